import type { FieldType } from '../../../../shared/layout.ts';
import { isDigit, isLetter, NUL, readFloat, readUnsigned, SPACE } from '../decode/bytes.ts';
import type { Cell } from '../decode/record.ts';
import { isStackAddress } from '../decode/std-string.ts';
import { choiceBits, type ColumnCode } from './column.ts';
import { Either, Repeats, Steps } from './memory.ts';
import { endsInFlag, figureBits, floatBits, isOverflow, phoneNumberBits, pointerBits } from './number-bits.ts';
import { mix } from './word-bits.ts';

const RECENT = 4;
const CONSTANT_BITS = 4;
const HALVED_BITS = 7;
/** Two people seldom have one number. */
const SHARED_PHONE_BITS = 3;
const MOST_SHARED = 4;
/** For each number of a column in which all could be the first letters of the text after them. */
const SPELLING_BITS = 3;

const isTyped = (byte = 0): boolean => isLetter(byte) || isDigit(byte) || byte === SPACE;
const isOdd = (value: number): boolean => value >= 1e15 || isStackAddress(value);

/** For a value within the range of the earlier ones of its length, or near it. */
function rangeBits(value: number, earlier: number[]): number {
  const lowest = 10 ** Math.floor(Math.log10(value + 0.5));
  let [least, most, count] = [Infinity, 0, 0];
  for (const other of earlier) {
    if (other >= lowest && other < lowest * 10)
      [least, most, count] = [Math.min(least, other), Math.max(most, other), count + 1];
  }
  if (count < 2) return Infinity;
  const slack = (1.2 * (most - least)) / (count - 1) + 1;
  if (value < least - slack || value > most + slack) return Infinity;
  return Math.log2(((most - least + 2 * slack) * earlier.length) / count);
}

/** Describes a column's numbers one after another as each kind of value, with the help of those before. */
class NumberCoder {
  readonly earlier: number[] = [];
  private readonly repeats = new Repeats(0.2);
  private readonly phones = new Either();
  private readonly figures = new Either();
  private readonly steps = new Steps();
  private sharedPhones = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly type: FieldType,
    private readonly little: boolean,
  ) {}

  /** As a phone number, a figure, a pointer and a floating-point value. */
  take(cell: Cell): number[] {
    const { number: value } = cell;
    const inRange = value > 0 ? rangeBits(value, this.earlier) : Infinity;
    const asNew = [this.asPhone(cell, inRange), this.asFigure(cell, inRange), this.asPointer(cell), this.asFloat(cell)];
    const bits = asNew.map((each) => (each === Infinity ? each : this.repeats.bits(value, each)));
    if (this.repeats.has(value) && !isOverflow(value) && this.sharedPhones++ < MOST_SHARED)
      bits[0]! += SHARED_PHONE_BITS;
    this.repeats.add(value);
    this.earlier.push(value);
    return bits;
  }

  private get isInteger(): boolean {
    return this.type === 'int' || this.type === 'uint';
  }

  private asPhone({ start, end, number: value }: Cell, inRange: number): number {
    const { type, earlier } = this;
    const size = end - start;
    if (size === 1 || !(this.isInteger || (type === 'float' && Number.isInteger(value)))) return Infinity;
    const largest = type === 'float' ? Infinity : 2 ** (size * 8 - (type === 'int' ? 1 : 0));
    const recent = earlier.slice(-RECENT).filter((other) => other !== value);
    const alone = phoneNumberBits(value, recent, size, largest);
    const bits = earlier.length < 2 ? alone : this.phones.bits(alone, isOdd(value) ? Infinity : inRange);
    return this.steps.take(value, bits);
  }

  private asFigure({ start, end, number: value }: Cell, inRange: number): number {
    const { bytes, earlier } = this;
    const size = end - start;
    const isInWord =
      size <= 2 && isTyped(bytes[start]) && [-size, -1, 1, size].some((step) => isTyped(bytes[start + step]));
    const alone = this.isInteger && !isInWord ? figureBits(value, earlier.at(-1)) : Infinity;
    return alone === Infinity || earlier.length < 2 ? alone : this.figures.bits(alone, inRange);
  }

  private asPointer({ start, end, number: value }: Cell): number {
    const size = end - start;
    if (this.type === 'float' || size < 4) return Infinity;
    // That library's pointer falls three words into a heap block.
    const grain = this.type !== 'gcc4-string' ? 0 : value % (2 * size) === size ? -1 : 6;
    return pointerBits(value, this.earlier.at(-1)) + grain;
  }

  private asFloat({ start, end }: Cell): number {
    const size = end - start;
    if (size < 4 || !(this.isInteger || this.type === 'float')) return Infinity;
    return floatBits(readFloat(this.bytes, start, size === 4 ? 4 : 8, this.little), size);
  }
}

/** The number ends in letters, or in one two-byte character after zeros, and more of them follow it. */
function mayBeginWord(bytes: Uint8Array, { start, end }: Cell): boolean {
  const isLetters = (from: number): boolean => bytes.subarray(from, end + 1).every((byte) => byte >= 0x40);
  const isLoneCharacter =
    bytes.subarray(start, end - 2).every((byte) => byte === NUL) && bytes[end - 2]! > 0x7f && bytes[end]! > 0x7f;
  return isLetters(Math.max(start, end - (isLoneCharacter ? 2 : 4)));
}

export function numberCode(bytes: Uint8Array, cells: Cell[], type: FieldType, little: boolean): ColumnCode {
  const coder = new NumberCoder(bytes, type, little);
  const rows = cells.map((cell) => (cell.state === 'broken' || cell.state === 'empty' ? [] : coder.take(cell)));
  const asKind = (kind: number): number[] =>
    cells.map(({ state }, row) => rows[row]?.[kind] ?? (state === 'empty' ? 0 : Infinity));
  const { earlier: values } = coder;
  const isConstant = values.length > 1 && values.every((value) => value === values[0] && value !== 1);
  // Ten-digit numbers in 64 bits have a 2 or so in their upper half.
  const isHalved = cells.every(({ start, end }) => {
    const upper = readUnsigned(bytes, little ? end : start - 4, 4, little);
    return end - start === 4 && (upper === 2 || upper === 3);
  });
  const spellsWords = cells.every((cell) => mayBeginWord(bytes, cell));
  return {
    phone: asKind(0),
    others: [1, 2, 3].map(asKind),
    sharedBits:
      choiceBits(cells.filter(({ state }) => state === 'empty').length, cells.length) +
      (isConstant || endsInFlag(values) ? CONSTANT_BITS : 0) +
      (isHalved ? HALVED_BITS : 0) +
      (spellsWords ? SPELLING_BITS * cells.length : 0),
    hashes: cells.map(({ number }) => mix(mix(1, number | 0), (number / 2 ** 32) | 0)),
  };
}
