import { isRepeatedByte, NUL } from '../decode/bytes.ts';
import { junkChances } from './junk.ts';
import { Reuse } from './reuse.ts';

/*
 * What the bytes outside the fields cost. A program has one habit with its memory, so these bytes are priced under each
 * habit and the cheapest counts. Under a strict habit, a single byte that a layout leaves out or takes in shows.
 */

/**
 * `fresh`: whatever the memory held. `cleared`: one byte throughout. `reused`: as in the record before, the first being
 * fresh. `clearedOnce`: the same, the first being cleared. `mixed`: some parts are reused and others are not.
 */
export const HABITS = ['fresh', 'cleared', 'reused', 'clearedOnce', 'mixed'] as const;
export const HABIT_BITS = [1, 0, 0.5, 1, 2.5];
export const [FRESH, CLEARED, REUSED, CLEARED_ONCE, MIXED] = [0, 1, 2, 3, 4];
export const EVERY_HABIT = HABITS.map((_, habit) => habit);

const LAPSE_CHANCE = 1 / 64;
const OTHER_FILL_CHANCE = 0.85;
const FILL_BYTES = [NUL, 0xcc, 0xcd, 0x20, 0xfe, 0xff];
const LEAST_SHARED = 0.3;
const MOST_BLANKS_PASSED = 4;

interface Slot {
  start: number;
  /** The record that was in the same memory before, if one seems to have been. */
  earlier?: Uint8Array;
}

/** The nearer or the further of the two records before, as one of them may be junk. */
export function earlierRecord(bytes: Uint8Array, start: number, size: number): Uint8Array | undefined {
  let [best, most, tried] = [-1, size * LEAST_SHARED, 0];
  for (let back = 1; back <= 2 + MOST_BLANKS_PASSED && tried < 2 && back * size <= start; back++) {
    const other = start - back * size;
    if (isRepeatedByte(bytes, other, other + size)) continue;
    let shared = 0;
    for (let offset = 0; offset < size; offset++) if (bytes[other + offset] === bytes[start + offset]) shared++;
    if (shared > most * (tried++ === 0 || best < 0 ? 1 : 1.5)) [best, most] = [other, shared];
  }
  return best < 0 ? undefined : bytes.subarray(best, best + size);
}

function fillOf(bytes: Uint8Array, slots: Slot[], size: number): number {
  const counts = new Uint32Array(256);
  for (const { start } of slots.filter((slot) => !isRepeatedByte(bytes, slot.start, slot.start + size))) {
    for (let at = start + 1; at < start + size; at++) if (bytes[at] === bytes[at - 1]) counts[bytes[at] ?? 0]!++;
  }
  return FILL_BYTES.reduce((best, byte) => (counts[byte]! > counts[best]! ? byte : best));
}

/** Running totals of the bits for a stretch of bytes, under each habit. Bytes outside the slots are fresh. */
export class Leftovers {
  private readonly totals: Float64Array;

  constructor(
    readonly bytes: Uint8Array,
    private readonly from: number,
    private readonly to: number,
    slots: Slot[],
    size: number,
  ) {
    const starts = slots.map(({ start }) => start);
    const junk = junkChances(bytes, from, to, starts, size);
    const fill = fillOf(bytes, slots, size);
    const reuse = new Reuse(size);
    const totals = (this.totals = new Float64Array((to - from + 1) * HABITS.length));
    const bits = new Float64Array(HABITS.length);
    for (let at = from, index = 0; at < to; at++) {
      if (at >= (slots[index]?.start ?? Infinity) + size) index++;
      const slot = slots[index];
      const chance = junk[at - from] ?? 1;
      bits.fill(-Math.log2(chance));
      if (slot && at >= slot.start) {
        const byte = bytes[at] ?? NUL;
        const isOtherFill = byte === bytes[at - 1] && byte === bytes[at - 2] && FILL_BYTES.includes(byte);
        const lapse = bits[FRESH]! - Math.log2(LAPSE_CHANCE);
        bits[CLEARED] = bits[CLEARED_ONCE] = byte === fill ? 0 : isOtherFill ? -Math.log2(OTHER_FILL_CHANCE) : lapse;
        const earlier = slot.earlier?.[at - slot.start];
        if (earlier !== undefined) bits[REUSED] = bits[CLEARED_ONCE] = byte === earlier ? 0 : lapse;
        const guide = earlier ?? (index > 0 ? bytes[slots[index - 1]!.start + at - slot.start] : undefined);
        if (guide !== undefined) bits[MIXED] = reuse.bits(at - slot.start, byte, guide, chance);
      }
      const place = (at - from) * HABITS.length;
      for (let habit = 0; habit < HABITS.length; habit++)
        totals[place + HABITS.length + habit] = totals[place + habit]! + bits[habit]!;
    }
  }

  bits(habit: number, from: number, to: number): number {
    return this.totalAt(habit, to) - this.totalAt(habit, from);
  }

  private totalAt(habit: number, at: number): number {
    return this.totals[(Math.max(this.from, Math.min(this.to, at)) - this.from) * HABITS.length + habit] ?? 0;
  }
}
