import { NUL } from '../decode/bytes.ts';
import { AddressFinder } from './addresses.ts';
import { byteChance } from './background.ts';
import { Trust } from './trust.ts';

/* Memory that the program never wrote, with no other record to go by: scraps of text, addresses and noise. */

/** For each byte, that the words after it begin elsewhere. */
const SHIFT_CHANCE = 0.01;
const LONG_RUN = 6;
/** At most: the longer a run, the likelier it is to go on. */
const RUN_END_CHANCE = 0.1;
/** By how many bytes of an earlier stretch have just recurred, beyond the first three. */
const ECHO_CHANCES = [0.4, 0.55, 0.7, 0.8, 0.85, 0.9];

/** The chance of each byte from `from` on. Records begin at `starts`, and so do the machine's words. */
export function junkChances(bytes: Uint8Array, from: number, to: number, starts: number[], size: number): Float32Array {
  const chances = byteChances(bytes, from, to);
  const addresses = new AddressFinder(bytes, chances, from, size || undefined);
  addresses.favourWide();
  addresses.favourAligned(starts, size);
  // In an array of odd-sized records, only the first begins at a word.
  if (size % 4 !== 0 && starts.length > 1) addresses.favourAligned(starts.slice(0, 1), starts.length * size);
  return chances;
}

/** Running totals of the bits from `from` on, with nothing known of where records or words begin. */
export function unframedTotals(bytes: Uint8Array, from: number, to: number): Float64Array {
  const chances = byteChances(bytes, from, to);
  new AddressFinder(bytes, chances, from).favourWide();
  const byShift = [0, 1, 2, 3].map((shift) => {
    const shifted = chances.slice();
    new AddressFinder(bytes, shifted, from).favourAligned([from + shift], to - from - shift);
    return shifted;
  });
  const totals = new Float64Array(to - from + 1);
  const weights = [0.7, 0.1, 0.1, 0.1];
  for (let at = 0; at < to - from; at++) {
    const chance = weights.reduce((sum, weight, shift) => sum + weight * byShift[shift]![at]!, 0);
    for (const [shift, weight] of weights.entries())
      weights[shift] = ((1 - SHIFT_CHANCE) * weight * byShift[shift]![at]!) / chance + SHIFT_CHANCE / 4;
    totals[at + 1] = totals[at]! - Math.log2(chance);
  }
  return totals;
}

function byteChances(bytes: Uint8Array, from: number, to: number): Float32Array {
  const chances = new Float32Array(to - from);
  const lastSeen = new Map<number, number>();
  const inWordBefore = new Trust([0.2, 1, 0.5, 2], 16);
  let [run, echo, echoed, recent] = [0, -1, 0, 0];
  for (let at = from; at < to; at++) {
    const byte = bytes[at] ?? NUL;
    let chance = byteChance(bytes, at);
    if (run >= LONG_RUN) {
      const ending = Math.min(RUN_END_CHANCE, 2 / run);
      chance = byte === bytes[at - 1] ? 1 - ending : (chance * ending) / (3 * RUN_END_CHANCE);
    } else if (echo >= 0) {
      const trust = ECHO_CHANCES[Math.min(echoed, ECHO_CHANCES.length - 1)] ?? 0;
      chance = (1 - trust) * chance + (bytes[echo] === byte ? trust : 0);
    }
    // A 64-bit stack is full of addresses that are much like the one before.
    const wordBefore = bytes[at - 8] ?? NUL;
    if (wordBefore !== NUL && at - 8 >= from) {
      const state =
        Number(bytes[at - 1] === bytes[at - 9]) + 2 * Number(bytes[at - 7] === NUL && bytes[at - 6] === NUL);
      chance = inWordBefore.chance(state, Number(byte === wordBefore), chance);
    }
    chances[at - from] = chance;
    run = byte === bytes[at - 1] ? run + 1 : 0;
    recent = ((recent << 8) | byte) & 0xffffff;
    const mayEcho = run === 0 && byte !== NUL && recent > 0xffff;
    [echo, echoed] =
      echo >= 0 && bytes[echo] === byte && run < 2
        ? [echo + 1, echoed + 1]
        : [mayEcho ? (lastSeen.get(recent) ?? -1) : -1, 0];
    if (mayEcho) lastSeen.set(recent, at + 1);
  }
  return chances;
}
