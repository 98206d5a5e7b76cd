import type { FieldType } from '../../../../shared/layout.ts';
import { isDigit, isLetter, isLower, SPACE } from '../decode/bytes.ts';
import type { Cell } from '../decode/record.ts';
import { choiceBits, type ColumnCode } from './column.ts';
import { IDLE_DIGITS_BITS, idleDigitBits } from './digits.ts';
import { DigitPlaces, Repeats, Spelling, Steps } from './memory.ts';
import { cutWordBits, isFromEnvironment, LONGEST_SCORED_TEXT } from './text-column.ts';
import { LETTER_BITS, partsOf, type TextParts } from './text-parts.ts';
import { mix } from './word-bits.ts';

const HYPHEN = 0x2d;
const LOST_BITS = 7;
/** For an array with no room for a NUL. Ten digits often fill theirs, but words seldom do. */
const FULL_BITS = { digits: 2, words: 4 };
const INDENT_BITS = 5;
const ECHO_BITS = 4;
const STRAY_LETTER_BITS = 5;
const MID_VALUE_BITS = 3;
const CONSTANT_BITS = 6;
const WORD_IN_PHONE_BITS = 8;
const SORTED_CHANCE = 0.1;
const LONGEST_COUNTER = 15;

const idleBits = (digits: number[]): number =>
  digits.reduce((sum, digit, at) => sum + (at ? idleDigitBits(digits[at - 1]!, digit) : 3), IDLE_DIGITS_BITS);

/** Describes a column's texts one after another, each with the help of those before it. */
class TextCoder {
  private readonly values = new Repeats(0.12);
  private readonly forms = new Repeats(0.45);
  /** Given names come again in first place, and family names in a later one. */
  private readonly words = [new Repeats(0.08), new Repeats(0.08)] as const;
  private readonly sizes = new Repeats(0.2);
  private readonly steps = new Steps();
  private readonly spelling = new Spelling();
  private readonly places = new Map<number, DigitPlaces>();
  private initials = { last: -1, met: 0, shared: 0 };

  take(parts: TextParts): { words: number; phone: number } {
    const { hash, form, formBits } = parts;
    const isNew = !this.values.has(hash);
    const content = isNew ? this.wordsBits(parts) + this.digitsBits(parts) + parts.oddBits : Infinity;
    const bits = {
      words: this.values.bits(hash, content + this.forms.bits(form, formBits.words)),
      phone:
        WORD_IN_PHONE_BITS * parts.words.length +
        (isNew ? content + this.forms.bits(form, formBits.phone) : this.values.bits(hash, Infinity) + 3),
    };
    if (isNew) this.forms.add(form);
    this.values.add(hash);
    return bits;
  }

  /** Of a text on the heap, only the length and the capacity are left. Each usually takes one byte. */
  takeLost(bytes: Uint8Array, { usedFrom, usedTo, tail, end }: Cell): { words: number; phone: number } {
    const set = [...bytes.subarray(usedFrom, usedTo), ...bytes.subarray(tail, end)].filter((byte) => byte % 0x80 !== 0);
    const hash = set.reduce(mix, 0);
    const bits = this.sizes.bits(hash, LOST_BITS) + 12 * Math.max(0, set.length - 2);
    this.sizes.add(hash);
    return { words: bits, phone: bits + 6 };
  }

  private wordsBits({ words, initial }: TextParts): number {
    let bits = 0;
    for (const word of words) {
      const spelt = word.foreign
        ? this.spelling.take(word.foreign, word.bits)
        : word.bits - (initial && word === words[0] ? this.initialSaving(initial) : 0);
      const known = this.words[word === words[0] ? 0 : 1];
      bits += Math.min(known.bits(word.hash, spelt), word.isEcho ? ECHO_BITS : Infinity);
      known.add(word.hash);
    }
    return bits;
  }

  /** The names at the start of a sorted file all begin alike. */
  private initialSaving(code: number): number {
    const { last, met, shared } = this.initials;
    const chance = met === 0 ? 0 : (shared + SORTED_CHANCE) / (met + 1);
    this.initials = { last: code, met: met + 1, shared: shared + Number(code === last) };
    return Math.log2(1 - chance + (code === last ? chance * 2 ** LETTER_BITS : 0));
  }

  private digitsBits({ form, digits }: TextParts): number {
    if (digits.length === 0) return 0;
    const places = this.places.get(form) ?? new DigitPlaces();
    this.places.set(form, places);
    const bits = Math.min(places.take(digits), idleBits(digits));
    return digits.length > LONGEST_COUNTER
      ? bits
      : this.steps.take(
          digits.reduce((sum, digit) => 10 * sum + digit),
          bits,
        );
  }
}

/** A lone letter before every value, each of which goes on in small letters, is more likely its first. */
function strayLetterBits(bytes: Uint8Array, cells: Cell[]): number {
  const texts = cells.filter(({ state }) => state === 'text');
  const isBeheaded = ({ start }: Cell): boolean =>
    isLower(bytes[start]) && isLetter(bytes[start - 1]) && !isLetter(bytes[start - 2]);
  if (!texts.every(isBeheaded)) return 0;
  return STRAY_LETTER_BITS * Math.min(3, new Set(texts.map(({ start }) => bytes[start - 1])).size);
}

/** Every NUL-ended text goes on from the byte before it, so the field in front has likely taken its beginning. */
export function startsMidValue(bytes: Uint8Array, cells: Cell[]): boolean {
  const texts = cells.filter(({ state }) => state === 'text');
  const goesOn = ({ start }: Cell): boolean =>
    isDigit(bytes[start - 1])
      ? isDigit(bytes[start]) || bytes[start] === HYPHEN
      : isLetter(bytes[start - 1]) && isLower(bytes[start]);
  return texts.length > 1 && texts.every(goesOn);
}

export function textCode(bytes: Uint8Array, cells: Cell[], type: FieldType, little: boolean): ColumnCode {
  const coder = new TextCoder();
  const [words, phone]: [number[], number[]] = [[], []];
  const hashes: number[] = [];
  let [empty, lost, indented, fullBits] = [0, 0, 0, 0];
  for (const cell of cells) {
    let bits = { words: Infinity, phone: Infinity };
    let hash = cell.state === 'lost' ? -1 : 0;
    if (cell.state === 'empty') [empty, bits] = [empty + 1, { words: 0, phone: 0 }];
    else if (cell.state === 'lost') [lost, bits] = [lost + 1, coder.takeLost(bytes, cell)];
    else if (cell.state === 'text' && cell.to - cell.from <= LONGEST_SCORED_TEXT && !isFromEnvironment(bytes, cell)) {
      const parts = partsOf(bytes, cell, little, type === 'text' || type === 'word');
      bits = coder.take(parts);
      hash = parts.hash;
      if (type === 'chars' && cell.from > cell.start) indented++;
      const endsInSpace = type === 'chars' && cell.to === cell.end - 1 && bytes[cell.to] === SPACE;
      if (endsInSpace || (cell.filled && cell.to - cell.from > 1 && type !== 'sized'))
        fullBits = Math.max(fullBits, isDigit(bytes[cell.to - 1]) && !endsInSpace ? FULL_BITS.digits : FULL_BITS.words);
    }
    const cut = type === 'chars' && cell.state === 'text' && cell.to >= cell.end - 1 ? cutWordBits(bytes, cell.to) : 0;
    hashes.push(hash);
    words.push(bits.words + cut);
    phone.push(bits.phone + cut);
  }
  const texts = hashes.filter((hash) => hash > 0);
  const isConstant = texts.length > 1 && texts.every((hash) => hash === texts[0]);
  const all = cells.length;
  return {
    phone,
    others: [words],
    sharedBits:
      choiceBits(empty, all) +
      choiceBits(lost, all - empty) +
      (indented > 0 ? INDENT_BITS + choiceBits(indented, texts.length) : 0) +
      fullBits +
      (type === 'chars' ? strayLetterBits(bytes, cells) : 0) +
      (type === 'cstring' && startsMidValue(bytes, cells) ? MID_VALUE_BITS * texts.length : 0) +
      (isConstant ? CONSTANT_BITS : 0),
    hashes,
  };
}
