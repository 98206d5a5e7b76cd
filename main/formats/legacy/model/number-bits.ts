import { isAddress, isStackAddress } from '../decode/std-string.ts';
import { IDLE_DIGITS_BITS, idleDigitBits, phoneLengthBits } from './digits.ts';

/* The bits that it takes to describe a binary number as each kind of value; Infinity if it cannot be one. */

const INT_MAX = 2 ** 31 - 1;
const POWERS = Array.from({ length: 16 }, (_, power) => 10 ** power);
const digitCount = (value: number): number => (value < 1 ? 0 : Math.floor(Math.log10(value + 0.5)) + 1);
export const distanceBits = (distance: number): number => 3 + 1.15 * Math.log2(Math.abs(distance) + 1);

export const isOverflow = (value: number): boolean => value === INT_MAX || value === 2 ** 32 - 1 || value === 2 ** 63;

/** `recent` are the column's last few values: a book's numbers tend to share a length and an area code. */
export function phoneNumberBits(value: number, recent: number[], size: number, largest: number): number {
  if (isOverflow(value)) return 5;
  if (value === -1 || value === -(2 ** 31)) return 10;
  // Ten digits typed into 32 bits can wrap round to anything.
  if (value < 0) return value < -(2 ** 31) ? Infinity : size === 4 ? 35 : 42;
  if (isStackAddress(value) || [0xcccc, 0xcdcd, 0x2020].includes(value >>> 16)) return 38;
  if (value >= 1e15 || !Number.isInteger(value)) return Infinity;
  const digits = digitCount(value);
  const lowest = POWERS[digits - 1] ?? 1;
  let [alike, sameLead, nearest] = [0, 0, Infinity];
  for (const other of recent) {
    if (other >= lowest && other < lowest * 10) alike++;
    if (Math.floor(other / lowest) === Math.floor(value / lowest)) sameLead++;
    nearest = Math.min(nearest, Math.abs(value - other));
  }
  const lengthBits = -Math.log2((alike + 2 ** -phoneLengthBits(digits)) / (recent.length + 1));
  const anyBits = Math.log2(Math.max(2, Math.min(largest, lowest * 10) - lowest));
  const leadBits = Math.log2(lowest) - Math.log2((sameLead + lowest / 2 ** anyBits) / (alike + 1));
  const nearBits = digits >= 7 && nearest < lowest / 100 ? distanceBits(nearest) + 1 : Infinity;
  // Round binary values are flags, sizes and parts of other fields.
  const roundBits = value % 65536 === 0 ? 10 : value % 256 === 0 ? 4 : value % 16 === 0 ? 2 : 0;
  return (
    lengthBits +
    Math.min(leadBits, nearBits, idleBits(value)) +
    roundBits +
    (digits < 5 ? 2 : digits > 12 ? 4 : 0) +
    (size === 4 && value > INT_MAX ? 1.5 : 0)
  );
}

function idleBits(value: number): number {
  let bits = IDLE_DIGITS_BITS + 3;
  for (let rest = value; rest >= 10; rest = Math.floor(rest / 10))
    bits += idleDigitBits(Math.floor(rest / 10) % 10, rest % 10);
  return bits;
}

/** A flag that is always set, right after a 32-bit number, makes it look like a 64-bit one. */
export const endsInFlag = (values: number[]): boolean =>
  values.length > 0 && values.every((value) => Math.floor(value / 2 ** 32) === 1);

/** Typed by running a finger along the keys. */
export const isIdle = (value: number): boolean => value >= 100 && idleBits(value) < 6 + 2.3 * (digitCount(value) - 1);

/** An id, age, flag, year, postcode, amount or time. */
export function figureBits(value: number, before: number | undefined): number {
  if (before !== undefined && value === before + 1 && value < 1e6) return 1.5;
  if (value === 0 || value === 1) return 3;
  if (value < 0) return value === -1 ? 8 : Infinity;
  if (value < 1e6) return value < 128 ? 7.5 : 4.5 + Math.log2(value) + (value > 1e5 ? 1.5 : 0);
  const isDate = value > 19000000 && value < 20500000 && value % 100 <= 31 && value % 10000 < 1232;
  if (isDate) return 19;
  if (value < 6e8 || value > 1.95e9) return Infinity;
  return before !== undefined && value >= before && value - before < 3e7 ? distanceBits(value - before) - 1 : 34;
}

/** The top bytes of heap addresses in 32-bit Linux programs. */
const HEAP_PAGES = [0x08, 0x09, 0x10, 0x56, 0x57, 0x58];

/** Where Windows, and then Linux, load a 32-bit program and its libraries. */
const CODE_RANGES = [
  [0x400000, 0x410000],
  [0x74000000, 0x78000000],
  [0x56555000, 0x56660000],
  [0xf7a00000, 0xf8000000],
] as const;

const codeRangeOf = (value: number) => CODE_RANGES.find((range) => value >= range[0] && value < range[1]);
export const isCodeAddress = (value: number): boolean => codeRangeOf(value) !== undefined;

export function pointerBits(value: number, before: number | undefined): number {
  if (value === 0) return 4;
  const code = codeRangeOf(value);
  if (code) return 2.3 + Math.log2(code[1] - code[0]);
  if (!isAddress(value)) return isStackAddress(value) ? 20 : Infinity;
  const grain = value % 8 === 0 ? 8 : 4;
  if (before && Math.abs(value - before) < 2 ** 22)
    return distanceBits((value - before) / grain) + (grain === 4 ? 1 : 0);
  if (value >= 2 ** 32) return [0x55, 0x56, 0x7f].includes(Math.floor(value / 2 ** 40)) ? 37 : 42;
  return isStackAddress(value) ? 16 : HEAP_PAGES.includes(value >>> 24) ? 26 : 31;
}

export function floatBits(value: number, size: number): number {
  const magnitude = Math.abs(value);
  if (value === 0) return 5;
  if (!(magnitude >= 1e-3 && magnitude < 1e7)) return Infinity;
  const cents = Math.round(magnitude * 100);
  const isTyped = (size === 4 ? Math.fround(cents / 100) : cents / 100) === magnitude;
  return Math.min(
    size === 4 ? 31 : 59,
    isTyped ? 5 + Math.log2(Number.isInteger(value) ? magnitude + 1 : cents) : Infinity,
  );
}
