import {
  isBlank,
  isControl,
  isDigit,
  isFill,
  isLetter,
  isLower,
  isUpper,
  NUL,
  readUnsigned,
  runLength,
  SPACE,
} from '../decode/bytes.ts';
import { STRING_SIZES, type StringType } from '../decode/std-string.ts';
import { readSizedCell } from '../decode/binary-cell.ts';
import { isIdeograph } from '../model/cell-bits.ts';
import type { FieldOption, Table } from './table.ts';

const LONGEST_ARRAY = 1024;
const LONGEST_WIDE_ARRAY = 512;
const MOST_CUTS = 12;
const MOST_WIDE_CUTS = 4;
const LONGEST_CUT = 128;
const PROBED_RECORDS = 6;
/** A column that is mostly empty is tried only if some value is this long. */
const SHORTEST_SPARSE_TEXT = 12;

const isTextByte = (byte = 0): boolean => !isControl(byte) && !isBlank(byte);

/** Char arrays and Pascal strings, which read the same in either byte order. */
export function narrowTextOptions(table: Table): FieldOption[] {
  const { bytes, starts, size: recordSize } = table;
  const onsets = Array.from(
    { length: recordSize },
    (_, offset) => starts.filter((start) => isOnset(bytes, start + offset)).length / starts.length,
  );
  const varietyAt = (offset: number): number => new Set(starts.map((start) => bytes[start + offset])).size;
  const options: FieldOption[] = [];
  for (let offset = 0; offset < recordSize; offset++) {
    const room = recordSize - offset;
    if (table.some(offset, (_, at) => isPascal(bytes, at, room)))
      options.push(...table.weighArray('pascal', offset, 256, true));
    const runs = starts.map((start) => runLength(bytes, start + offset, Math.min(room, LONGEST_ARRAY)));
    const longest = Math.max(...runs);
    // After a binary number, even the first letter may not look like a start.
    const mayFollowNumber = offset <= 8 || offset % 4 === 0;
    const isColumn = runs.filter((run) => run > 0).length * 2 > starts.length;
    if (!table.some(offset, (_, at) => isTextByte(bytes[at]) && !isFill(bytes, at))) continue;
    // Nor may it after junk that is the same in every record.
    const followsJunk = varietyAt(offset - 1) === 1 && (varietyAt(offset) > 1 || varietyAt(offset - 2) === 1);
    const mayStart = mayFollowNumber || followsJunk || offset % 5 === 0 || starts.length < 4;
    const mayBeSparse = offset % 4 === 0 && longest >= SHORTEST_SPARSE_TEXT;
    if (!onsets[offset] && !(isColumn && mayStart) && !mayBeSparse) continue;
    options.push(...table.weighArray('chars', offset, LONGEST_ARRAY, true, longest));
    if (!isColumn || (offset > 8 && (onsets[offset] ?? 0) < 0.4)) continue;
    // An array that is full, or padded with spaces, runs straight into the next field.
    for (let size = 1, cuts = 0; size <= Math.min(longest, LONGEST_CUT); size++) {
      const share = onsets[offset + size] ?? 0;
      const isBoundary = share > (cuts < MOST_CUTS / 2 ? 0.25 : 0.5) && cuts++ < MOST_CUTS;
      const isBeforeNumber = size >= 8 && runs.some((run) => run >= size && run - size <= 7);
      const isRound = size >= 8 && size <= 32 && (size % 5 === 0 || size <= 12 || size % 8 === 0);
      if (isBoundary || isRound || (isBeforeNumber && longest - size <= 12))
        options.push(...table.weigh('chars', offset, size, true));
    }
  }
  return options;
}

/** Wide text and std::string objects. */
export function orderedTextOptions(table: Table, little: boolean): FieldOption[] {
  const options: FieldOption[] = [];
  for (let offset = 0; offset < table.size; offset += 2) {
    if (table.some(offset, (bytes, at) => isWide(bytes, at, little)))
      options.push(...wideOptions(table, offset, little));
    if (offset % 4 !== 0) continue;
    if (table.some(offset, (bytes, at) => isWide32(bytes, at, little)))
      options.push(...table.weighArray('wide32', offset, LONGEST_ARRAY, little));
    for (const [type, sizes] of Object.entries(STRING_SIZES) as [StringType, readonly number[]][]) {
      // Any pointer passes for this one, so it is looked for only where junk is unlikely.
      if (type === 'gcc4-string' && table.size > (offset === 0 ? 128 : 24)) continue;
      for (const size of sizes)
        if (holdsStrings(table, type, offset, size, little)) options.push(...table.weigh(type, offset, size, little));
    }
  }
  return options;
}

/** The whole run, and each shorter size at which another text starts in most records. */
function wideOptions(table: Table, offset: number, little: boolean): FieldOption[] {
  const unitAt = (at: number): number => readUnsigned(table.bytes, at, 2, little);
  const startsWord = (at: number): boolean =>
    unitAt(at) > SPACE &&
    (unitAt(at - 2) < SPACE || (unitAt(at - 2) > SPACE && unitAt(at) >> 5 !== unitAt(at - 2) >> 5));
  const isBoundary = (at: number): boolean =>
    table.starts.filter((start) => startsWord(start + at)).length * 2 > table.starts.length;
  const varietyAt = (at: number): number => new Set(table.starts.map((start) => unitAt(start + at))).size;
  const followsJunk = varietyAt(offset - 2) === 1 && (varietyAt(offset) > 1 || varietyAt(offset - 4) === 1);
  if (offset > 8 && !followsJunk && !table.some(offset, (_, at) => startsWord(at))) return [];
  const whole = table.weighArray('wide', offset, LONGEST_WIDE_ARRAY, little);
  const sizes = Array.from({ length: isBoundary(offset) ? (whole[0]?.size ?? 0) / 2 : 0 }, (_, units) => 2 * units);
  const cuts = sizes.filter((size) => size >= 16 && isBoundary(offset + size));
  // Nothing shows where one number that fills its array ends and the next begins.
  const usual = isDigit(unitAt(offset)) ? sizes.filter((size) => size >= 20 && size <= 24) : [];
  return [
    ...whole,
    ...[...new Set([...cuts.slice(0, MOST_WIDE_CUTS), ...usual])].flatMap((size) =>
      table.weigh('wide', offset, size, little),
    ),
  ];
}

function holdsStrings(
  { bytes, starts, size: recordSize }: Table,
  type: StringType,
  offset: number,
  size: number,
  little: boolean,
): boolean {
  if (offset + size > recordSize) return false;
  const probed = starts.slice(0, PROBED_RECORDS);
  let [broken, used] = [0, false];
  for (const start of probed) {
    const { state } = readSizedCell(bytes, start + offset, type, size, little);
    if (state === 'broken' && ++broken * 3 > probed.length) return false;
    used ||= state === 'text' || state === 'lost';
  }
  return used;
}

function isOnset(bytes: Uint8Array, at: number): boolean {
  const before = bytes[at - 1] ?? NUL;
  const byte = bytes[at] ?? NUL;
  if (!isTextByte(byte)) return false;
  if (isDigit(byte)) return !isDigit(before);
  if (isLetter(byte)) return !isLetter(before) || (isLower(before) && isUpper(byte));
  return byte < 0x80 || before < 0x80 || before === 0xcc || before === 0xcd;
}

function isPascal(bytes: Uint8Array, at: number, room: number): boolean {
  const length = bytes[at] ?? 0;
  if (length === 0 || (length === SPACE && bytes[at - 1] === SPACE) || length >= room || !isTextByte(bytes[at + 1]))
    return false;
  for (let index = length; index > 1; index--) if (isControl(bytes[at + index])) return false;
  return true;
}

/** Two characters from one small alphabet, or two ideographs and a terminator soon after. */
function isWide(bytes: Uint8Array, at: number, little: boolean): boolean {
  const low = at + (little ? 0 : 1);
  const high = at + (little ? 1 : 0);
  const first = bytes[high] ?? 0;
  const second = bytes[high + 2] ?? 0;
  if (first === 0)
    return (
      isTextByte(bytes[low]) &&
      (bytes[low + 2] !== NUL ? second < 2 || isIdeograph(second) : second === 0 && isLetter(bytes[low]))
    );
  if (first < 0x10) return second === first || (second === 0 && (isTextByte(bytes[low + 2]) || first === 4));
  return (
    isIdeograph(first) &&
    isIdeograph(second) &&
    [4, 6, 8, 10, 12].some((end) => !bytes[at + end] && !bytes[at + end + 1])
  );
}

function isWide32(bytes: Uint8Array, at: number, little: boolean): boolean {
  const isCharacter = (from: number): boolean => {
    const [low, high, ...rest] = little
      ? [0, 1, 2, 3].map((index) => bytes[from + index])
      : [3, 2, 1, 0].map((index) => bytes[from + index]);
    return rest.every((byte) => byte === NUL) && (high !== NUL || isTextByte(low));
  };
  return (
    bytes[at + (little ? 0 : 3)] !== NUL &&
    bytes[at + (little ? 2 : 1)] === NUL &&
    isCharacter(at) &&
    isCharacter(at + 4)
  );
}
