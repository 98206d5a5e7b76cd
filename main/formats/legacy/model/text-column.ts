import type { FieldType } from '../../../../shared/layout.ts';
import { isControl, isDigit, isLetter, isLower, isUpper, NUL, readUnsigned, SPACE } from '../decode/bytes.ts';
import type { Cell } from '../decode/record.ts';
import { isStringType } from '../decode/std-string.ts';
import type { Background } from './background.ts';
import { cellBits, cellCharacters } from './cell-bits.ts';
import { choiceBits, ESCAPE_BITS, type Gains } from './column.ts';
import { Precedents } from './precedents.ts';

const BROKEN_BITS = 6;
const MID_WORD_BITS = 7;
const MID_NUMBER_BITS = 3.5;
const FULL_BITS = 4;

/** For a std::string whose pointer, length and capacity agree. */
const CONSISTENCY_BITS = 4;
/** Bytes that cost the background less than this are mostly a copy of the record before. */
const NOVEL_BITS = 12;
const CONSTANT_BITS = 6;
export const LONGEST_SCORED_TEXT = 2000;

export function textGains(
  background: Background,
  cells: Cell[],
  type: FieldType,
  little: boolean,
  isFixed: boolean,
): Gains {
  const { bytes } = background;
  const gains = { name: 0, address: 0, email: 0, phone: 0, figure: 0, other: 0 };
  const precedents = new Precedents();
  const isObject = isStringType(type) && !type.startsWith('libcxx');
  const starts: number[] = [];
  let same = 0;
  let [empty, broken, filled, shared] = [0, 0, 0, 0];
  for (const cell of cells) {
    if (cell.state === 'broken' || cell.to - cell.from > LONGEST_SCORED_TEXT) {
      broken++;
      continue;
    }
    const saved = background.bits(cell.usedFrom, cell.usedTo) + background.bits(cell.tail, cell.end);
    if (cell.state === 'empty') {
      empty++;
      if (!isFixed || isObject) shared += saved;
      continue;
    }
    const novelty = Math.min(1, saved / NOVEL_BITS) ** 2;
    if (isObject) shared += CONSISTENCY_BITS * novelty;
    else if (type === 'pascal' && cell.to - cell.from > 2) shared += (CONSISTENCY_BITS / 2) * novelty;
    // The lengths are all but free, given that the pointer beside them is left to the background.
    if (cell.state === 'lost') {
      shared += saved * novelty;
      continue;
    }
    // Ten digits often fill their array, but words seldom do.
    const isFull = cell.filled || (type === 'chars' && cell.to === cell.end - 1 && bytes[cell.to] === SPACE);
    if (isFull) filled++;
    if (isFull && cell.to - cell.from > 1 && !(isDigit(bytes[cell.to - 1]) && cell.to - cell.from >= 6))
      shared -= FULL_BITS;
    if (isFull || type === 'sized') shared -= cutWordBits(bytes, cell.to);
    if (type === 'chars' || type === 'cstring') starts.push(midWordBits(background, cell.from));
    else starts.push(cell.unit === 2 && isWideMidWord(bytes, cell.from, little) ? MID_WORD_BITS : 0);
    precedents.meet(cellCharacters(bytes, cell, little));
    // Stale memory repeats too, so a repeat is no evidence either way.
    if (precedents.isSame && isFixed) {
      same++;
      continue;
    }
    if (isFromEnvironment(bytes, cell)) {
      shared -= BROKEN_BITS / 2;
      continue;
    }

    if (isFixed && holdsPadding(bytes, cell)) shared -= ESCAPE_BITS;
    const bits = cellBits(bytes, cell, little);
    gains.name += gainOf(bits.name, saved, precedents);
    gains.address += gainOf(bits.address, saved, precedents);
    gains.email += gainOf(bits.email, saved, precedents);
    gains.phone += gainOf(bits.phone, saved, precedents);
    gains.figure += gainOf(bits.figure, saved, precedents);
    gains.other += gainOf(bits.other, saved, precedents);
  }
  const all = cells.length;
  // Now and then a full array runs into this one; leftovers start mid-word nearly always.
  const midWord = starts.filter(Boolean);
  shared -= midWord.reduce((sum, bits) => sum + bits, 0) * Math.min(1, (1.5 * midWord.length) / (starts.length || 1));
  if (same > 1 && same === starts.length - 1) shared -= CONSTANT_BITS;
  shared -= choiceBits(empty, all) + choiceBits(broken, all) + broken * BROKEN_BITS + choiceBits(filled, all - empty);
  const { name, address, email, phone, figure, other } = gains;
  return {
    name: name + shared,
    address: address + shared,
    email: email + shared,
    phone: phone + shared,
    figure: figure + shared,
    other: other + shared,
  };
}

function gainOf(bits: number, saved: number, precedents: Precedents): number {
  // Where the background copies most of a value, little is lost by leaving it to the background.
  return Math.max(saved - precedents.cost(bits), -Math.min(ESCAPE_BITS, saved / 4));
}

const isNumberMark = (byte = 0): boolean => '+-() '.includes(String.fromCharCode(byte));
function isHouseNumber(bytes: Uint8Array, at: number): boolean {
  let end = at;
  while (end < at + 4 && isDigit(bytes[end])) end++;
  return end > at && bytes[end] === SPACE && (bytes[end + 1] ?? 0) > 0x40;
}

const isHigh = (byte = 0): boolean => byte > 0x7f && byte !== 0xcc && byte !== 0xcd;

/** Two values in one, with the first one's padding between them. */
export function holdsPadding(bytes: Uint8Array, { from, to }: Cell): boolean {
  for (let at = from + 2; at < to; at++)
    if (bytes[at] === SPACE && bytes[at - 1] === SPACE && bytes[at - 2] === SPACE) return true;
  return false;
}

/** Stack memory often holds "Path=C:\…", which reads as well as any text that was typed. */
export function isFromEnvironment(bytes: Uint8Array, { from, to, unit }: Cell): boolean {
  for (let at = from; at < to && unit === 1; at++) {
    if ((bytes[at] === 0x3d || bytes[at] === 0x5c) && isLetter(bytes[at + 1]) && (bytes[at - 1] ?? 0) < 0x80)
      return true;
  }
  return false;
}

/** The tail of an older, longer value starts in the middle of a word; a field does not. */
function midWordBits({ bytes, strideAt }: Background, at: number): number {
  const [byte, before, twoBefore] = [bytes[at], bytes[at - 1], bytes[at - 2]];
  if (isDigit(byte) || isNumberMark(byte)) {
    if (isHouseNumber(bytes, at)) return 0;
    const followsMark =
      isNumberMark(before) && (isDigit(twoBefore) || twoBefore === 0x29 || (before !== SPACE && !isLetter(twoBefore)));
    // One digit at the end of noise is as likely part of the noise, unless it is a leading zero.
    if (
      isDigit(before) &&
      before !== 0x30 &&
      (isHigh(twoBefore) || isLetter(twoBefore) || (twoBefore !== NUL && isControl(twoBefore)))
    )
      return 0;
    return isDigit(before) || followsMark ? MID_NUMBER_BITS : 0;
  }
  if (twoBefore === NUL && isLower(byte) && isLetter(before)) return MID_WORD_BITS / 2;
  // Junk that is the same in every record may end anyhow.
  const stride = strideAt(at);
  const isSteady = (step: number): boolean =>
    before === bytes[at - 1 + step] && twoBefore === bytes[at - 2 + step] && byte !== bytes[at + step];
  if (stride > 0 && (isSteady(-stride) || isSteady(stride))) return 0;
  if (before === SPACE) return isLetter(twoBefore) || isHigh(twoBefore) ? MID_WORD_BITS : 0;
  if (isHigh(byte)) return isHigh(before) && isHigh(twoBefore) ? MID_WORD_BITS : 0;
  const sameCase = isUpper(byte) ? isUpper : isLetter;
  return isLetter(byte) && sameCase(before) && sameCase(twoBefore) ? MID_WORD_BITS : 0;
}

/** After a letter of the same alphabet, or after the capital of a small letter's word. */
function isWideMidWord(bytes: Uint8Array, at: number, little: boolean): boolean {
  const [before, first] = [readUnsigned(bytes, at - 2, 2, little), readUnsigned(bytes, at, 2, little)];
  return before >> 5 === first >> 5 || (isUpper(before) && isLower(first));
}

/** Nor does a field end in the middle of one. */
export function cutWordBits(bytes: Uint8Array, end: number): number {
  const [last, next, afterNext] = [bytes[end - 1], bytes[end], bytes[end + 1]];
  if (isDigit(last) && isHouseNumber(bytes, end)) return MID_NUMBER_BITS / 3;
  if (isDigit(last))
    return isDigit(next) || next === 0x2d || (next === SPACE && (isDigit(afterNext) || isLetter(afterNext)))
      ? MID_NUMBER_BITS
      : 0;
  const goesOn = isLetter(afterNext) || afterNext === NUL || afterNext === SPACE;
  if (isHigh(last)) return isHigh(next) && (isHigh(afterNext) || goesOn) ? MID_WORD_BITS : 0;
  return goesOn && (isLower(next) || next === SPACE || (isUpper(last) && isUpper(next))) ? MID_WORD_BITS / 2 : 0;
}
