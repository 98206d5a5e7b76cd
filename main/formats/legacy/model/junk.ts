import { NUL, readUnsigned } from '../decode/bytes.ts';
import { byteChance } from './background.ts';
import { pointerBits } from './number-bits.ts';
import { Trust } from './trust.ts';

/* Memory that the program never wrote, with no other record to go by: scraps of text, addresses and noise. */

/** The third and fourth bytes of the addresses that a 32-bit stack is full of. */
const ADDRESS_BYTES = [[], [], [0x12, 0x18, 0x19, 0x22, 0x28, 0x40, 0x60, 0x61], [0x74, 0x75, 0x76, 0x77, 0xbf, 0xff]];
const ADDRESS_BYTE_CHANCE = 0.025;
const ADDRESS_BITS = 2.5;
const LONG_RUN = 6;
const LONG_RUN_CHANCE = 0.9;
/** By how many bytes of an earlier stretch have just recurred, beyond the first three. */
const ECHO_CHANCES = [0.4, 0.55, 0.7, 0.8, 0.85, 0.9];

/** The chance of each byte from `from` on. Records begin at `starts`, and so do the machine's words. */
export function junkChances(bytes: Uint8Array, from: number, to: number, starts: number[], size: number): Float32Array {
  const chances = new Float32Array(to - from);
  const lastSeen = new Map<number, number>();
  const inWordBefore = new Trust([0.2, 1, 0.5, 2], 16);
  let [run, echo, echoed, recent] = [0, -1, 0, 0];
  for (let at = from; at < to; at++) {
    const byte = bytes[at] ?? NUL;
    let chance = byteChance(bytes, at);
    if (run >= LONG_RUN) chance = byte === bytes[at - 1] ? LONG_RUN_CHANCE : chance / 3;
    else if (echo >= 0) {
      const trust = ECHO_CHANCES[Math.min(echoed, ECHO_CHANCES.length - 1)] ?? 0;
      chance = (1 - trust) * chance + (bytes[echo] === byte ? trust : 0);
    }
    // A 64-bit stack is full of addresses that are much like the one before.
    const wordBefore = bytes[at - 8] ?? NUL;
    if (wordBefore !== NUL && at - 8 >= from) {
      const state =
        Number(bytes[at - 1] === bytes[at - 9]) + 2 * Number(bytes[at - 7] === NUL && bytes[at - 6] === NUL);
      chance = inWordBefore.chance(state, byte === wordBefore, chance);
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
  for (const start of starts) favourAddresses(bytes, chances.subarray(start - from, start - from + size), start);
  return chances;
}

function favourAddresses(bytes: Uint8Array, chances: Float32Array, start: number): void {
  const size = chances.length;
  for (let offset = 0; offset < size; offset++) {
    if (ADDRESS_BYTES[offset % 4]?.includes(bytes[start + offset] ?? NUL))
      chances[offset] = Math.max(chances[offset] ?? 0, ADDRESS_BYTE_CHANCE);
  }
  for (const width of [4, 8]) {
    for (let offset = 0; offset + width <= size; offset += width) {
      const at = start + offset;
      const bits = Math.min(addressBits(bytes, at, width, size, true), addressBits(bytes, at, width, size, false) + 2);
      if (bits === Infinity) continue;
      const word = chances.subarray(offset, offset + width);
      const asBytes = word.reduce((sum, chance) => sum - Math.log2(chance), 0);
      if (bits >= asBytes) continue;
      // The bytes that differ from the record before bear the cost, or reuse would discount it a second time.
      const weights = word.map(
        (chance, index) => -Math.log2(chance) * (bytes[at + index] === bytes[at + index - size] ? 0.02 : 1),
      );
      const total = weights.reduce((sum, weight) => sum + weight);
      weights.forEach((weight, index) => (word[index] = 2 ** -((bits * weight) / total)));
    }
  }
}

function addressBits(bytes: Uint8Array, at: number, width: number, stride: number, little: boolean): number {
  const value = readUnsigned(bytes, at, width, little);
  if (value < (width === 4 ? 0x10000 : 2 ** 32)) return Infinity;
  const above = readUnsigned(bytes, at - stride, width, little);
  return ADDRESS_BITS + pointerBits(value, above % 8 === 0 && value % 8 === 0 ? above : undefined);
}
