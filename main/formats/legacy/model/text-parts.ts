import { isDigit, isLetter, isLower, isUpper, latin1, readUnsigned, SPACE, TAB } from '../decode/bytes.ts';
import type { Cell } from '../decode/record.ts';
import { wideCharacterBits } from './cell-bits.ts';
import { phoneLengthBits } from './digits.ts';
import { markBits, textBits } from './text-bits.ts';
import { mix, wordBits } from './word-bits.ts';

interface Word {
  hash: number;
  bits: number;
  case: Case;
  /** Its characters, if some are beyond ASCII. */
  foreign?: number[];
  /** It stands just before this text too, as a name does before its owner's email. */
  isEcho?: boolean;
}

/** A text taken apart into what a column's values tend to share, its form, and what fills that form in. */
export interface TextParts {
  hash: number;
  /** Stands for its marks, the places of its digits and the case of its words. */
  form: number;
  formBits: { words: number; phone: number };
  /** For signs that it is two values, which no number of precedents makes usual. */
  oddBits: number;
  words: Word[];
  digits: number[];
  /** The first character, if a word begins the text. */
  initial?: number;
}

const CASE_BITS = { lower: 1.5, title: 1.2, upper: 3, foreign: 2.5 };
type Case = keyof typeof CASE_BITS;
const GLUED_BITS = 8;
const TWO_VALUES_BITS = 9;
const FIRST_IDEOGRAPH = 0x2e80;
const ECHO_REACH = 100;
const MOST_DIGITS = 16;
/** A number with spaces usually begins with a prefix. Without one, it is more often two numbers. */
const SPACED_BITS = 5;
export const LETTER_BITS = 4.3;

const isHigh = (code = 0): boolean => code > 0x7f;

function codesOf(bytes: Uint8Array, { from, to, unit }: Cell, little: boolean): ArrayLike<number> {
  if (unit === 1) return bytes.subarray(from, to);
  const codes: number[] = [];
  for (let at = from; at < to; at += unit) codes.push(readUnsigned(bytes, at, unit, little));
  return codes;
}

/** A capital after a small letter begins another word. */
function wordEnd(codes: ArrayLike<number>, from: number): number {
  let at = from;
  while (
    isHigh(codes[at]) ||
    (isLetter(codes[at]) && (at === from || !isUpper(codes[at]) || !isLower(codes[at - 1])))
  ) {
    const [code = 0, next = 0] = [codes[at], codes[at + 1]];
    const isShiftJis = code > 0x80 && code < 0xa0 && next >= 0x40 && next < 0x7f;
    at += isShiftJis ? 2 : 1;
  }
  return at;
}

function readWord(codes: ArrayLike<number>, from: number, to: number): Word {
  let [hash, high, upper, rarity] = [0, 0, 0, 0];
  for (let at = from; at < to; at++) {
    const code = codes[at] ?? 0;
    hash = mix(hash, isLetter(code) && !isHigh(code) ? code | 0x20 : code);
    if (isUpper(code)) upper++;
    if (!isHigh(code)) continue;
    high++;
    rarity += wideCharacterBits(code, codes[at - 1] ?? 0);
  }
  const length = to - from;
  const wordCase = high * 2 >= length ? 'foreign' : isLower(codes[from]) ? 'lower' : upper > 1 ? 'upper' : 'title';
  if (high > 0) {
    const bits =
      codes instanceof Uint8Array
        ? textBits(codes, from, to).name
        : rarity +
          2.5 +
          length * LETTER_BITS +
          (high < length && (codes[to - 1] ?? 0) >= FIRST_IDEOGRAPH ? GLUED_BITS : 0);
    const foreign: number[] = [];
    for (let at = from; at < to; at++) foreign.push(codes[at] ?? 0);
    return { hash, bits, case: wordCase, foreign };
  }
  const isMixed = upper > 1 && upper < length;
  return { hash, bits: wordBits(codes, from, to) + (isMixed ? GLUED_BITS : 0), case: wordCase };
}

const known = new WeakMap<Uint8Array, Map<number, TextParts>>();

export function partsOf(bytes: Uint8Array, cell: Cell, little: boolean, isInLines: boolean): TextParts {
  let texts = known.get(bytes);
  if (!texts) known.set(bytes, (texts = new Map<number, TextParts>()));
  const form = isInLines ? 0 : cell.unit === 1 || little ? cell.unit : cell.unit + 1;
  const key = (cell.from * 8192 + cell.to - cell.from) * 8 + form;
  let parts = texts.get(key);
  if (!parts) {
    const codes = codesOf(bytes, cell, little);
    // In a binary record any other echo is more likely a leftover.
    const mayEcho = isInLines || (codes instanceof Uint8Array && codes.includes(0x40));
    texts.set(key, (parts = takeApart(codes, mayEcho ? wordsBefore(bytes, cell.from) : [])));
  }
  return parts;
}

const wordsBefore = (bytes: Uint8Array, at: number): string[] =>
  latin1(bytes, Math.max(0, at - ECHO_REACH), at)
    .toLowerCase()
    .split(/[\0-@[-`{-\x7f]+/);

function takeApart(codes: ArrayLike<number>, nearby: string[]): TextParts {
  const parts: TextParts = { hash: 0, form: 0, formBits: { words: 1.5, phone: 0 }, oddBits: 0, words: [], digits: [] };
  const { formBits, words, digits } = parts;
  let lastCase: Case | undefined;
  let hasSpace = false;
  let hasAt = false;
  for (let at = 0, lastEnd = -1; at < codes.length;) {
    const [code = 0, before] = [codes[at], codes[at - 1]];
    const end = wordEnd(codes, at);
    if (end > at) {
      const word = readWord(codes, at, end);
      if (nearby.length > 0 && codes instanceof Uint8Array && !hasAt)
        word.isEcho = nearby.includes(latin1(codes, at, end).toLowerCase());
      words.push(word);
      formBits.words += !lastCase ? CASE_BITS[word.case] : word.case === lastCase ? 0.5 : 3;
      formBits.words += lastEnd === at ? GLUED_BITS : isDigit(before) ? GLUED_BITS / 2 : 0;
      parts.form = mix(parts.form, word.case.charCodeAt(0));
      parts.hash = mix(mix(parts.hash, word.hash), code);
      if (at === 0) parts.initial = code;
      [lastCase, lastEnd, at] = [word.case, end, end];
      continue;
    }
    if (isDigit(code)) {
      digits.push(code - 0x30);
      formBits.words += isDigit(before) ? 0.7 : 3;
    } else {
      hasSpace ||= code === SPACE;
      hasAt ||= code === 0x40;
      const costs = markBits(code);
      formBits.words += costs.words + (code === before ? 4 : 0) + (at === 0 ? 3 : 0);
      formBits.phone += costs.phone + (code === before ? 4 : 0);
      if (code === TAB || (code === SPACE && before === SPACE)) parts.oddBits = TWO_VALUES_BITS;
    }
    parts.form = mix(parts.form, isDigit(code) ? 0x30 : code);
    parts.hash = mix(parts.hash, code);
    at++;
  }
  const isLoosely = codes[0] !== 0x30 && isDigit(codes[0]) && hasSpace;
  const isOddEmail = hasAt && (hasSpace || words.some(({ foreign }) => foreign));
  if (isOddEmail || (digits.length > MOST_DIGITS && words.length === 0)) parts.oddBits = TWO_VALUES_BITS;
  formBits.phone += phoneLengthBits(digits.length) + (isLoosely ? SPACED_BITS : 0);
  return parts;
}
