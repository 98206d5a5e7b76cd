import { NUL, readFloat, readSigned, sameBytes } from '../decode/bytes.ts';
import { isAddress } from '../decode/std-string.ts';
import { type FieldOption, type Table } from './table.ts';

const NUMBERS = [
  ['int', 4],
  ['int', 8],
  ['uint', 4],
  ['int', 2],
  ['int', 1],
  ['float', 4],
  ['float', 8],
] as const;
const PROBED_RECORDS = 6;
/** Larger records are nearly always wrong guesses, and trying every offset in them takes long. */
const LARGEST_PACKED_RECORD = 640;

export function numberOptions(table: Table, little: boolean): FieldOption[] {
  const options: FieldOption[] = [];
  const step = table.size > LARGEST_PACKED_RECORD ? 4 : 1;
  for (let offset = 0; offset < table.size; offset += step) {
    for (const [type, size] of NUMBERS) {
      if (offset + size <= table.size && mayHoldNumbers(table, offset, type, size, little))
        options.push(...table.weigh(type, offset, size, little));
    }
  }
  return [...options.filter((option) => holdsPointers(table, option, little)).map(asPointer), ...options];
}

/** It wins a tie, but is never the phone. */
function asPointer({ savings: { best, key }, ...option }: FieldOption): FieldOption {
  const savings = { best: best.map((bits) => bits + 0.1), phone: best.map(() => -Infinity), key };
  return { ...option, type: 'pointer', phoneGain: -Infinity, savings };
}

const holdsPointers = (table: Table, { type, offset, size, gain, phoneGain }: FieldOption, little: boolean): boolean =>
  type === 'int' &&
  size >= 4 &&
  gain > phoneGain &&
  table
    .read(type, offset, size, little)
    .every(({ number }) => number === 0 || (isAddress(number) && number >= 2 ** 20));

/** A quick way to pass over padding, text and noise. */
function mayHoldNumbers(
  { bytes, starts }: Table,
  offset: number,
  type: string,
  size: number,
  little: boolean,
): boolean {
  const lowest = offset + (little ? 0 : size - 1);
  if (type !== 'float' && starts.every((start) => bytes[start + lowest] === NUL)) return false;
  if (size === 2 && offset % 2 !== 0) return false;
  // What never changes is left to the leftovers.
  if (starts.length > 2 && size > 1 && starts.every((start) => sameBytes(bytes, offset, start + offset, size)))
    return false;
  if (type === 'uint') return starts.some((start) => (bytes[start + offset + (little ? 3 : 0)] ?? 0) > 0x7f);
  const probed = Math.min(starts.length, PROBED_RECORDS);
  let sound = 0;
  for (let index = 0; index < probed; index++) {
    const at = (starts[index] ?? 0) + offset;
    const value =
      type === 'float'
        ? Math.abs(readFloat(bytes, at, size === 4 ? 4 : 8, little))
        : readSigned(bytes, at, size, little);
    if (
      type === 'float'
        ? value >= 1e-3 && value < 1e15
        : size === 8
          ? Math.abs(value) < 2 ** 48 || value >= 2 ** 63
          : size > 1 || value >= -1
    )
      sound++;
  }
  return sound * 2 >= probed;
}
