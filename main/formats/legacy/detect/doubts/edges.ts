import { isDigit, isLetter, isLower, isUpper, NUL, readFloat, SPACE } from '../../decode/bytes.ts';
import type { Cell } from '../../decode/record.ts';
import { isArrayType } from '../../model/layout-bits.ts';
import { floatBits } from '../../model/number-bits.ts';
import { cutWordBits } from '../../model/text-column.ts';
import type { Fit } from '../score.ts';
import type { Traits } from '../traits.ts';

/* Signs that a field of a fixed record may start or end elsewhere. */

const SHORTEST_ARRAY = 8;

const isWordByte = (byte = 0): boolean => isLetter(byte) || (byte > 0x7f && byte !== 0xcc && byte !== 0xcd);

/** Where some names run on, others have ended and a new word begins. */
export function hidesNextField({ live, sample }: Fit, index: number): boolean {
  const { bytes } = sample.source;
  const cells = live.flatMap((record) => record.cells[index] ?? []);
  const recordSize = (live[0]?.end ?? 0) - (live[0]?.start ?? 0);
  const longest = Math.max(...cells.map(({ start, to }) => to - start));
  for (let offset = SHORTEST_ARRAY; offset < longest; offset++) {
    const places = cells.filter(({ start, to }) => to + 1 < start + offset).map(({ start }) => start + offset);
    // The tail of a longer name is as it was in the record before.
    const isWritten = (at: number): boolean => bytes[at - 1] === NUL && bytes[at] !== bytes[at - recordSize];
    if (places.length > 1 && places.every((at) => isWordByte(bytes[at])) && places.some(isWritten)) return true;
  }
  return false;
}

/** A digit that every record has at the edge of the number may be the number's own, or leftover memory. */
export function mayBeOneOff({ live, sample, layout }: Fit, { index, field, isNumber, values }: Traits): boolean {
  const before = layout.fields[index - 1];
  if (isNumber || field.offset === 0) return false;
  const { bytes } = sample.source;
  const afterDigit = live.filter(
    ({ start, cells }) => isDigit(bytes[start + field.offset - 1]) && !cells[index - 1]?.filled,
  );
  if (afterDigit.length >= live.length * 0.8) return true;
  if (!before) return false;
  const mostly = (test: (cell: Cell) => boolean): boolean =>
    live.filter(({ cells }) => cells[index] && test(cells[index])).length * 2 > live.length;
  const isUsual = (size: number): boolean => size % 5 === 0 || size % 8 === 0 || size === 12;
  const sharesFirstDigit = new Set(values.map((value) => value[0])).size === 1;
  const followsNoise =
    field.type === 'chars' && mostly(({ start }) => bytes[start - 1] !== NUL && bytes[start - 1] !== SPACE);
  const isShifted =
    !isUsual(field.size) &&
    isUsual(field.size - 1) &&
    (followsNoise || !isUsual(before.size)) &&
    isUsual(before.size + 1);
  const endsInHouseNumber = mostly(({ to, end }) => to >= end - 1 && bytes[to] === SPACE && isLetter(bytes[to + 1]));
  const followsJunk = mostly(({ start }) =>
    bytes.subarray(start - 4, start).some((byte) => byte !== NUL && byte !== SPACE && byte < 0xcc),
  );
  const isOneEarly =
    (!isUsual(before.size) && isUsual(before.size + 1)) || values.every((value) => /^\d{13,}$/.test(value));
  return (
    (sharesFirstDigit && (isShifted || (isOneEarly && followsJunk))) ||
    (endsInHouseNumber && values.some(({ length }) => length > 11))
  );
}

/** Letters before the name that differ between records, or a stray capital at the end of a full array. */
export function mayBeClipped({ live, sample, layout }: Fit, { index, field }: Traits): boolean {
  const { bytes } = sample.source;
  const cells = live.flatMap((record) => record.cells[index] ?? []);
  if (cells.some(({ filled, to }) => filled && isUpper(bytes[to - 1]) && isLower(bytes[to - 2]))) return true;
  const before = layout.fields[index - 1];
  if (!before || !isArrayType(before.type) || field.type === 'pascal') return false;
  if (before.size < 4) return true;
  const lead = cells.map(({ start }) => [bytes[start - 2] ?? NUL, bytes[start - 1] ?? NUL]);
  return (
    lead.filter((pair) => pair.every(isWordByte)).length * 3 > cells.length * 2 && new Set(lead.map(String)).size > 1
  );
}

/** Signs that a binary number lies elsewhere, has the other byte order, or is text or a floating-point value. */
export function mayBeOtherBytes({ live, junk, sample, layout }: Fit, { index, field, isNumber }: Traits): boolean {
  if (!isNumber || layout.framing.kind !== 'fixed') return field.type === 'uint';
  const { recordSize } = layout.framing;
  const touchesNext = field.offset + field.size === (layout.fields[index + 1]?.offset ?? recordSize);
  if (field.type === 'uint' || (field.offset % 2 !== 0 && (recordSize % 4 === 0 || !touchesNext))) return true;
  const cells = live.flatMap((record) => record.cells[index] ?? []);
  const isTyped = ({ start, end }: Cell): boolean =>
    sample.source.bytes.subarray(start, end).every((byte) => byte >= SPACE && byte < 0x7f);
  if (cells.length > 2 && cells.every(isTyped)) return true;
  const values = [...new Set(cells.map(({ number }) => number))];
  if (values.length > 3 && new Set(values.map((value) => value & 0xff)).size === 1) return true;
  // Few files are big-endian, so it takes clean records to believe it.
  const isClean = junk.length === 0 && field.offset % 4 === 0 && cells.every(({ number }) => number > 0);
  if (layout.byteOrder === 'big' && !isClean) return true;
  // Nothing lines a packed record's number up, so a small one may be the top of a larger one.
  const below = live.map(({ start }) => sample.source.bytes[start + field.offset - 1]);
  const isSmall = cells.every(({ number }) => number < 2 ** 24);
  const followsText = isArrayType(layout.fields[index - 1]?.type ?? 'int');
  if (recordSize % 2 !== 0 && isSmall && followsText && live.length < 6 && new Set(below).size === live.length)
    return true;
  const floats = live.filter(
    ({ start }) =>
      floatBits(readFloat(sample.source.bytes, start + field.offset, 4, layout.byteOrder === 'little'), 4) < 25,
  );
  return floats.length * 3 > live.length;
}

/** A word goes on past the end of the array. */
export function isCutShort({ live, sample }: Fit, { index }: Traits): boolean {
  return live.some(
    ({ cells: { [index]: cell } }) =>
      cell?.state === 'text' && cell.to >= cell.end - 1 && cutWordBits(sample.source.bytes, cell.to) > 0,
  );
}
