import { FAMILY_NAMES, GIVEN_NAMES, OTHER_WORDS } from './word-lists.ts';

/* The bits for a word of plain letters and its end, whatever its case. */

const SYMBOLS = 27;
const EDGE = 0;
/** Added to the count of every pair of letters, for other languages and for "asdf". */
const SMOOTHING = 3;
const LISTED_CHANCE = 0.3;
/** For each of the two words that fill a whole column in many old programs. */
const SEX_BITS = 5;

const symbolOf = (letter: number): number => (letter | 0x20) - 0x60;
/** Hashes keep to 30 bits, which a Map stores without boxing. */
export const mix = (hash: number, code: number): number =>
  (Math.imul(hash ^ (hash >> 15), 0x2c1b3c6d) + code + 1) & 0x3fffffff;

const symbolsOf = (word: string): number[] => Array.from(word, (letter) => symbolOf(letter.charCodeAt(0)));
const listed = [...GIVEN_NAMES, ...FAMILY_NAMES, ...OTHER_WORDS].filter((word) => /^[a-z]+$/.test(word)).map(symbolsOf);
const SEXES = ['male', 'female'].map((word) => symbolsOf(word).reduce(mix, 0));
const LISTED = new Set(listed.map((symbols) => symbols.reduce(mix, 0)));

const PAIR_BITS = Array.from({ length: SYMBOLS }, () => Array<number>(SYMBOLS).fill(SMOOTHING));
for (const symbols of listed) [...symbols, EDGE].forEach((next, at) => PAIR_BITS[symbols[at - 1] ?? EDGE]![next]!++);
for (const counts of PAIR_BITS) {
  const total = counts.reduce((sum, count) => sum + count);
  counts.forEach((count, symbol) => (counts[symbol] = Math.log2(total / count)));
}

export function wordBits(letters: ArrayLike<number>, from: number, to: number): number {
  let [bits, hash, before] = [0, 0, EDGE];
  for (let at = from; at < to; at++) {
    const symbol = symbolOf(letters[at] ?? 0);
    bits += PAIR_BITS[before]?.[symbol] ?? 0;
    hash = mix(hash, symbol);
    before = symbol;
  }
  bits += (PAIR_BITS[before]?.[EDGE] ?? 0) - Math.log2(1 - LISTED_CHANCE);
  if (SEXES.includes(hash)) return SEX_BITS;
  return LISTED.has(hash) ? Math.min(bits, Math.log2(LISTED.size / LISTED_CHANCE)) : bits;
}
