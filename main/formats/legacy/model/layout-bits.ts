import type { FieldType, Layout, LayoutField } from '../../../../shared/layout.ts';
import { WORDS } from '../decode/text-records.ts';

/* The bits that it takes to describe a layout itself: the less usual a choice, the more it costs. */

export const BIG_ENDIAN_BITS = 4;

const TYPE_BITS: Partial<Record<FieldType, number>> = {
  chars: 8,
  cstring: 9,
  pascal: 11,
  wide: 13,
  wide32: 14,
  int: 6,
  uint: 10,
  float: 9,
  pointer: 6,
  'gcc-string': 6,
  'gcc4-string': 6,
  'libcxx-string': 8,
  'libcxx-apple-string': 10,
  'msvc-string': 7,
  'msvc-debug-string': 7,
};

export const isArrayType = (type: FieldType): boolean =>
  type === 'chars' || type === 'pascal' || type === 'wide' || type === 'wide32';

const isRound = (length: number): boolean =>
  length % (length <= 50 ? 5 : 10) === 0 ||
  (length & (length - 1)) === 0 ||
  length === 12 ||
  length === 24 ||
  length === 255;

/** Programmers pick round array sizes, and the compiler may pad what follows. */
function arraySizeBits(type: FieldType, offset: number, size: number): number {
  const length = type === 'pascal' ? size - 1 : type === 'wide' ? size / 2 : type === 'wide32' ? size / 4 : size;
  if (length < 10) return 3;
  if (isRound(length)) return 0;
  if (isRound(length - 1) || length < 15) return 1.5;
  const end = offset + size;
  if (end % 4 === 0 && (isRound(length - 2) || isRound(length - 3))) return 1.5;
  return end % 8 === 0 || length % 5 === 0 ? 3 : 4.5;
}

export function fixedFieldBits(type: FieldType, offset: number, size: number, recordSize: number): number {
  const bits = TYPE_BITS[type] ?? 9;
  if (isArrayType(type)) return bits + arraySizeBits(type, offset, size);
  // A single byte is a flag, and those come first or last.
  const isAtEdge = offset === 0 || offset >= recordSize - 8;
  const widthBits = size === 1 ? (isAtEdge ? 1 : 4) : size === 2 ? 2 : size === 8 && type === 'int' ? 1.5 : 0;
  return bits + misalignmentBits(type, offset, size, recordSize) + widthBits;
}

function misalignmentBits(type: FieldType, offset: number, size: number, recordSize: number): number {
  if (isArrayType(type) || offset % Math.min(size, 4) === 0) return 0;
  // A compiler that aligns numbers also rounds up the record's size.
  return (offset % 2 === 0 ? 1.5 : 2.5) + (recordSize % 4 === 0 ? 3 : 0);
}

export const WIDE_GAP_BITS = 12;

/** Bytes that belong to no field: alignment, a number that was not recognised, or more. */
export function gapBits(from: number, to: number): number {
  const length = to - from;
  if (length === 0) return 0;
  const isPadding = (length < 4 && to % 4 === 0) || (length < 8 && to % 8 === 0) || (length === 1 && to % 2 === 0);
  if (isPadding) return 1;
  // A first byte that no field explains is more likely a first letter.
  if (to === 1) return 10;
  return length === 1 || length === 2 || length === 4 || length === 8 ? 6 : WIDE_GAP_BITS;
}

/** No compiler pads between two arrays. */
export const NEEDLESS_GAP_BITS = 5;

function fixedBits(fields: LayoutField[], recordSize: number): number {
  let [bits, at] = [0, 0];
  for (const [index, { type, offset, size }] of fields.entries()) {
    bits += gapBits(at, Math.max(at, offset)) + fixedFieldBits(type, offset, size, recordSize);
    if (index > 0 && at < offset && isArrayType(type) && isArrayType(fields[index - 1]!.type))
      bits += NEEDLESS_GAP_BITS;
    at = offset + size;
  }
  // Packing is chosen once for the whole record.
  const packing = fields.map(({ type, offset, size }) => misalignmentBits(type, offset, size, recordSize));
  const overcharged = packing.reduce((sum, each) => sum + each, 0) - Math.max(0, ...packing);
  return bits + gapBits(at, Math.max(at, recordSize)) - overcharged;
}

export function layoutBits({ framing, fields, byteOrder, textMode }: Layout): number {
  const common = (byteOrder === 'big' ? BIG_ENDIAN_BITS : 0) + (textMode ? 2 : 0);
  const labels = fields.reduce((sum, { label }) => sum + (label ? 3 : 0), 0);
  switch (framing.kind) {
    case 'fixed':
      return common + 4 + fixedBits(fields, framing.recordSize);
    case 'sequence':
      return (
        common +
        6 +
        fields.reduce((sum, { type, size }) => sum + (TYPE_BITS[type] ?? 8) + (type === 'int' && size < 4 ? 3 : 0), 0)
      );
    case 'delimited':
      return labels + (framing.terminator ? 8 : 2) + 4 * fields.length + (framing.separator === WORDS ? 0 : 1);
    case 'lines':
      return labels + (framing.terminator ? 6 : 2) + (framing.gaps ? 5 : 0) + 4 * fields.length;
    case 'joined':
      return 12 + fields.reduce((sum, { size }) => sum + (size > 0 ? 4 : 0), 0);
  }
}
