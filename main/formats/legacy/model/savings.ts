import type { FieldType } from '../../../../shared/layout.ts';
import { readUnsigned } from '../decode/bytes.ts';
import type { Cell } from '../decode/record.ts';
import { isAddress, isStringType, STRING_SIZES } from '../decode/std-string.ts';
import { isNumberType } from './column.ts';
import { FRESH, HABITS, type Leftovers } from './leftovers.ts';
import { Repeats } from './memory.ts';
import { pointerBits } from './number-bits.ts';
import { numberCode } from './number-code.ts';
import { textCode } from './text-code.ts';
import { mix } from './word-bits.ts';

/** The bits that a field saves over leaving its bytes to the leftovers, under each habit. */
export interface Savings {
  /** As whatever kind of value suits it best. */
  best: number[];
  phone: number[];
  /** Fields that give the same values have the same key. */
  key: number;
}

/** For leaving one more value to the leftovers. Where some records are junk, more will be. */
const ESCAPE_BITS = [9, 7, 6, 5, 4];
const JUNK_MARGIN_BITS = 10;

export function savingsOf(leftovers: Leftovers, cells: Cell[], type: FieldType, little: boolean): Savings {
  const code = (isNumberType(type) ? numberCode : textCode)(leftovers.bytes, cells, type, little);
  const addresses = isStringType(type) && !isNumberType(type) ? addressesIn(leftovers.bytes, cells, type, little) : [];
  const savings: Savings = { best: [], phone: [], key: code.hashes.reduce(mix, 0) };
  const held = new Float64Array(cells.length);
  const firsts = code.hashes.map((hash) => code.hashes.indexOf(hash));
  const heldBits = (habit: number, { usedFrom, usedTo, tail, end }: Cell): number =>
    leftovers.bits(habit, usedFrom, usedTo) + (tail < end ? leftovers.bits(habit, tail, end) : 0);
  const asJunk = cells.map((cell) => heldBits(FRESH, cell));
  const savedAs = (bits: number[]): number => {
    let saved = -code.sharedBits;
    let escapes = 0;
    for (let index = 0; index < bits.length; index++) {
      const first = firsts[index]!;
      // Junk recurs too, so a value that looked like junk the first time earns nothing by coming again.
      const isJunk = first < index && bits[first]! > Math.max(asJunk[first]!, held[first]!) + JUNK_MARGIN_BITS;
      const gain = Math.min(held[index]! - bits[index]!, isJunk ? 0 : Infinity);
      const escape = ESCAPE_BITS[Math.min(escapes, ESCAPE_BITS.length - 1)]!;
      if (gain < -escape) escapes++;
      saved += Math.max(gain, -escape);
    }
    return saved;
  };
  for (let habit = 0; habit < HABITS.length; habit++) {
    for (let index = 0; index < cells.length; index++) held[index] = heldBits(habit, cells[index]!);
    for (const { index, from, to, bits } of addresses)
      held[index]! += Math.max(0, leftovers.bits(habit, from, to) - bits);
    const phone = savedAs(code.phone);
    savings.phone.push(phone);
    let best = phone;
    for (const bits of code.others) best = Math.max(best, savedAs(bits));
    savings.best.push(best);
  }
  return savings;
}

/** The pointers in std::string objects, and what each costs. */
function addressesIn(bytes: Uint8Array, cells: Cell[], type: keyof typeof STRING_SIZES, little: boolean) {
  const found: { index: number; from: number; to: number; bits: number }[] = [];
  const repeats = new Repeats(0.3);
  let before: number | undefined;
  cells.forEach(({ state, start, end, usedFrom, usedTo, tail }, index) => {
    const word = end - start === STRING_SIZES[type][1] ? 8 : 4;
    const hasPointer = state === 'lost' || type === 'gcc-string' || type === 'msvc-debug-string';
    for (let from = start; hasPointer && state !== 'broken' && from < tail; from += word) {
      const value = readUnsigned(bytes, from, word, little);
      if ((from >= usedFrom && from < usedTo) || !isAddress(value)) continue;
      found.push({ index, from, to: from + word, bits: repeats.bits(value, pointerBits(value, before)) });
      if (!repeats.has(value)) before = value;
      repeats.add(value);
    }
  });
  return found;
}
