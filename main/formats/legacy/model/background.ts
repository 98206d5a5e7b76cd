import { isDigit, isLetter, isLower, isUpper, NUL, SPACE } from '../decode/bytes.ts';
import { Trust } from './trust.ts';

/*
 * A rough price for bytes that are only padding and leftover memory, with scraps of text in it. Against it, a column is
 * tried as names, addresses, emails and numbers, to find its role. Layouts are ranked with leftovers.ts instead.
 */

function chance(before: number, byte: number, inRun: boolean): number {
  if (inRun && before !== NUL && !isLetter(before) && !isDigit(before))
    return byte === before ? 0.9 : 0.1 * chance(NUL, byte, false);
  if (before === NUL) return byte === NUL ? (inRun ? 0.85 : 0.55) : (inRun ? 0.15 : 0.45) / 255;
  if (isLetter(before)) {
    if (isLower(byte)) return (isUpper(before) ? 0.4 : 0.6) / 26;
    if (isUpper(byte)) return (isUpper(before) ? 0.26 : 0.06) / 26;
    return byte === NUL ? 0.1 : byte === SPACE ? 0.05 : 0.19 / 202;
  }
  if (isDigit(before)) return isDigit(byte) ? 0.05 : byte === NUL ? 0.12 : 0.38 / 245;
  if (before === SPACE && isLetter(byte)) return 0.5 / 52;
  return byte === before ? 0.08 : byte === NUL ? 0.17 : 0.75 / 254;
}

/** No byte costs much more than pure noise does, or noise would pass for numbers. */
const NOISE_BITS = 8.3;
const NOISE_CHANCE = 2 ** -NOISE_BITS;

const CHANCES = Float32Array.from({ length: 1 << 17 }, (_, index) =>
  Math.max(NOISE_CHANCE, chance((index >> 8) & 255, index & 255, index >> 16 === 1)),
);
const BITS = CHANCES.map((value) => -Math.log2(value));

function context(bytes: Uint8Array, at: number): number {
  const before = bytes[at - 1] ?? NUL;
  return (before === (bytes[at - 2] ?? NUL) ? 1 << 16 : 0) | (before << 8) | (bytes[at] ?? NUL);
}

/** Of a byte of leftover memory, given the two before it. */
export function byteChance(bytes: Uint8Array, at: number): number {
  // The surprise falls on the second letter, since one byte before a field is no sign of text.
  return (CHANCES[context(bytes, at)] ?? 0) / (startsFreshText(bytes, at - 1) ? 2 ** (FRESH_TEXT_BITS + 3) : 1);
}

/** For a value taken alone. */
export function backgroundBits(bytes: Uint8Array, from: number, to: number): number {
  let bits = NOISE_BITS;
  for (let at = from + 1; at < to; at++) bits += BITS[context(bytes, at)] ?? 0;
  return bits;
}

/** Scraps of old text follow a single NUL or noise. A word that follows padding was put there. */
const FRESH_TEXT_BITS = 7;

function startsFreshText(bytes: Uint8Array, at: number): boolean {
  const before = bytes[at - 1] ?? NUL;
  const isPadding = before === NUL || before === 0xcc || before === 0xcd || before === SPACE;
  if (bytes[at] === before || !isPadding || (bytes[at - 2] ?? NUL) !== before) return false;
  let [plain, high] = [0, 0];
  for (let next = at; next < at + 4; next++) {
    if (isLetter(bytes[next]) || isDigit(bytes[next])) plain += Number(plain === next - at);
    else if ((bytes[next] ?? 0) > 0x7f && bytes[next] !== bytes[next - 1] && bytes[next] !== 0xff) high++;
  }
  return plain >= 3 || high === 4;
}

const MOST_TRUST = 0.95;

/** Running totals of the bits for a stretch of bytes. */
export class Background {
  private readonly totals: Float64Array;

  /** `strideAt` gives how far back the same place in the previous record is; 0 if there is none. */
  constructor(
    readonly bytes: Uint8Array,
    readonly from: number,
    readonly to: number,
    readonly strideAt: (at: number) => number,
  ) {
    this.totals = new Float64Array(to - from + 1);
    let [total, matched] = [0, 0];
    // How far copying can be trusted is learnt on the way, apart for NULs and by how many bytes have just matched.
    const trust = new Trust([0.3, 0.2, 1.2, 0.6, 2.6, 1.2], 4, MOST_TRUST);
    for (let at = from; at < to; at++) {
      const key = context(bytes, at);
      const stride = strideAt(at);
      const surprise = startsFreshText(bytes, at) ? FRESH_TEXT_BITS : 0;
      const bits = (BITS[key] ?? 0) + surprise;
      let cost = bits;
      if (stride > 0 && at - stride >= from) {
        const matches = bytes[at] === bytes[at - stride];
        const state = 2 * Math.min(matched, 2) + (bytes[at - stride] === NUL ? 1 : 0);
        // A byte that was all but certain anyway teaches nothing.
        cost = -Math.log2(
          trust.chance(state, Number(matches), (CHANCES[key] ?? 0) / (1 << surprise), bits > 1 || !matches),
        );
        matched = !matches ? 0 : bits > 1 ? matched + 1 : matched;
      }
      this.totals[at - from + 1] = total += cost;
    }
  }

  /** Bytes may be copied from the record before, as stale memory is. */
  bits(from: number, to: number): number {
    return this.totalAt(to) - this.totalAt(from);
  }

  private totalAt(at: number): number {
    return this.totals[Math.max(this.from, Math.min(this.to, at)) - this.from] ?? 0;
  }
}
