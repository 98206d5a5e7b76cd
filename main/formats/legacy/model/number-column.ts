import type { FieldType } from '../../../../shared/layout.ts';
import { hasControl, isDigit, isLetter, NUL, readFloat, SPACE } from '../decode/bytes.ts';
import type { Cell } from '../decode/record.ts';
import type { Background } from './background.ts';
import { ESCAPE_BITS, type Gains } from './column.ts';
import { figureBits, floatBits, isIdle, isOverflow, phoneNumberBits, pointerBits } from './number-bits.ts';

/** A phone number that an earlier record also has is more likely leftover memory. */
const REPEAT_BITS = 3;
/** Leftover memory is full of pointers, so finding one earns no more than the field costs. */
const MOST_POINTER_GAIN = 5;
const MOST_REPEATS = 12;
const CONSTANT_BITS = 4;
const RECENT = 4;
const OUTLINE_BITS = 3;
const SEX_LETTERS = [...Buffer.from('MFmf')];

/** For numbers, `other` stands for addresses in memory and floating-point values. Only fixed records give an `offset`. */
export function numberGains(
  background: Background,
  cells: Cell[],
  type: FieldType,
  little: boolean,
  offset?: number,
): Gains {
  const { bytes } = background;
  const isInteger = type === 'int' || type === 'uint';
  let [phone, figure, pointer, float] = [0, 0, 0, 0];
  const earlier: number[] = [];
  let repeats = 0;
  for (const { state, start, end, number: value } of cells) {
    const size = end - start;
    if (state === 'broken' || state === 'empty') {
      const cost = state === 'broken' ? ESCAPE_BITS : 2;
      [phone, figure, pointer, float] = [phone - cost, figure - cost, pointer - cost, float - cost];
      continue;
    }
    const before = earlier.at(-1);
    const standsOut = offset !== undefined && value !== before && Math.abs(value) > 0xffff;
    const saved = background.bits(start, end) + (standsOut ? outlineBits(background, start, end, offset) : 0);
    const gain = (bits: number): number =>
      bits === Infinity ? -ESCAPE_BITS : Math.max(saved - bits, -Math.min(ESCAPE_BITS, saved / 4));
    const largest = type === 'float' ? Infinity : 2 ** (size * 8 - (type === 'int' ? 1 : 0));
    const mayRecur = (isOverflow(value) && value !== 2 ** 32 - 1) || (value !== before && isIdle(value));
    if (value === 0 || (earlier.includes(value) && !mayRecur)) phone -= ++repeats > MOST_REPEATS ? 0 : REPEAT_BITS;
    else if (type !== 'pointer' && type !== 'gcc4-string') {
      phone +=
        gain(phoneNumberBits(value, earlier.slice(-RECENT), size, largest)) - textLikeBits(bytes, start, end, value);
    }
    if (value !== before) {
      if (isInteger) figure += gain(figureBits(value, before)) - (SEX_LETTERS.includes(value) ? 4 : 0);
      if (type !== 'float') pointer += gain(pointerBits(value, before));
      // Eight bytes may also be a float with a flag or padding after it.
      const half = size === 8 && isInteger ? readFloat(bytes, start, 4, little) : 0;
      const asHalf = half === 0 ? Infinity : floatBits(half, 4) + 3;
      if (size === 4 || size === 8)
        float += gain(Math.min(asHalf, floatBits(readFloat(bytes, start, size, little), size)));
    }
    // That library's pointer falls three words into a heap block.
    if (type === 'gcc4-string') pointer += value % (2 * size) === size ? (earlier.length === 0 ? 4 : 1) : -6;
    earlier.push(value);
  }
  if (earlier.length > 2 && earlier.every((value) => value === earlier[0])) figure -= CONSTANT_BITS;
  const never = -Infinity;
  const isWord = (cells[0] ? cells[0].end - cells[0].start : 0) >= 4;
  const other = type === 'float' ? float : !isWord ? never : isInteger ? Math.max(pointer, float) : pointer;
  if (!isInteger) figure = never;
  if (!isInteger && !(type === 'float' && earlier.every(Number.isInteger))) phone = never;
  const excess =
    type === 'gcc4-string' || type === 'float' || other < Math.max(phone, figure)
      ? 0
      : Math.max(0, other - MOST_POINTER_GAIN);
  return {
    name: never,
    address: never,
    email: never,
    phone: phone - excess,
    figure: figure - excess,
    other: other - excess,
  };
}

/**
 * A phone number's bytes are as random as junk. What gives it away is its outline: it changes from record to record
 * while the bytes on both sides are padding, text or unchanged. Noise beside an unaligned one suggests a slice of another.
 */
function outlineBits({ bytes, strideAt }: Background, start: number, end: number, offset: number): number {
  const stride = strideAt(start);
  const isQuiet = (at: number, step: number): boolean => {
    const isText = (isLetter(bytes[at]) || isDigit(bytes[at])) && (bytes[at + step] ?? 0) >= SPACE;
    return !bytes[at] || bytes[at] === bytes[at - stride] || bytes[at] === bytes[at + stride] || isText;
  };
  const isBeforeText = !hasControl(bytes, end, end + 4) || offset + end - start === stride;
  if ((offset === 0 || isQuiet(start - 1, -1)) && (isQuiet(end, 1) || isBeforeText)) return OUTLINE_BITS;
  return offset % 4 === 0 ? 0 : -OUTLINE_BITS / 2;
}

/** "male" and "123" are numbers too if read as such, and so is a 32-bit number with an "M" after it. */
function textLikeBits(bytes: Uint8Array, start: number, end: number, value: number): number {
  if (isLetter(Math.floor(value / 2 ** 32)) && value < 2 ** 39) return ESCAPE_BITS / 2;
  const isTyped = (at: number): boolean => isLetter(bytes[at]) || isDigit(bytes[at]);
  if (isTyped(start) && isTyped(start - 1) && isTyped(start - 2) && bytes.subarray(start, start + 3).includes(NUL))
    return ESCAPE_BITS;
  let characters = 0;
  for (let at = start; at < end; at++) {
    if (isTyped(at)) characters++;
    else if (bytes[at] !== NUL && bytes[at] !== SPACE) return 0;
  }
  return characters >= 4 ? ESCAPE_BITS : characters >= 2 ? ESCAPE_BITS / 3 : 0;
}
