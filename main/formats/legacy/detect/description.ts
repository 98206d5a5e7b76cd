import type { Layout, LayoutField } from '../../../../shared/layout.ts';
import { isRepeatedByte, latin1 } from '../decode/bytes.ts';
import type { Cell, RawRecord } from '../decode/record.ts';
import { isBinary } from '../decode/source.ts';
import { earlierRecord, EVERY_HABIT, FRESH, HABIT_BITS, Leftovers } from '../model/leftovers.ts';
import { type Savings, savingsOf } from '../model/savings.ts';
import { mix } from '../model/word-bits.ts';
import { Memo } from './memo.ts';
import type { Sample } from './sample.ts';

const REPEAT_BITS = 5;

const knownLeftovers = new Memo<Sample, Leftovers>();
const knownSavings = new Memo<Leftovers, Savings>();

function leftoversFor(sample: Sample, { framing }: Layout, records: RawRecord[]): Leftovers {
  const { bytes } = sample.source;
  const size = framing.kind === 'fixed' ? framing.recordSize : 0;
  const whole = records.filter(({ start, end }) => end - start === size && start >= sample.from && end <= sample.to);
  return knownLeftovers.get(sample, `${size} ${whole[0]?.start} ${whole.length}`, () => {
    const slots = whole.map(({ start }) => ({ start, earlier: earlierRecord(bytes, start, size) }));
    return new Leftovers(bytes, sample.from, sample.to, slots, size);
  });
}

/** The same for columns that hold the same. */
export function columnKey(cells: Cell[], { type }: LayoutField, { byteOrder }: Layout): string {
  let [first, second] = [0, 0];
  for (const { start, end, from, to, usedTo, state } of cells) {
    first = mix(mix(mix(first, start), end), state.charCodeAt(0));
    second = mix(mix(mix(second, from), to), usedTo);
  }
  return `${type} ${byteOrder} ${first} ${second}`;
}

/** One field's cells within the window. */
export function columnOf(sample: Sample, layout: Layout, records: RawRecord[], index: number): Cell[] {
  const column: Cell[] = [];
  for (const { cells, fault } of records) {
    const cell = cells[index];
    if (!cell || cell.start < sample.from || cell.usedTo > sample.to) continue;
    if (fault === 'cut' && cell.state === 'empty') continue;
    column.push(isBinary(layout) ? cell : { ...cell, usedFrom: cell.from, usedTo: cell.to, tail: cell.end });
  }
  return column;
}

/** Separators, labels, quotes and line ends follow from the layout, so they cost nothing more. */
export function punctuationGain(bitsOf: (from: number, to: number) => number, records: RawRecord[]): number {
  return records.reduce((sum, { start, end, cells, fault }, index) => {
    if (fault === 'unreadable' || fault === 'misfit' || fault === 'cut') return sum;
    const values = cells.reduce(
      (bits, cell) => bits + (cell.state === 'broken' ? bitsOf(cell.start, cell.end) : bitsOf(cell.from, cell.to)),
      0,
    );
    return sum + bitsOf(start, records[index + 1]?.start ?? end) - values;
  }, 0);
}

/** Blank and repeated records cost only saying which they are, and nothing if that one came next the last time too. */
function repeatBits(bytes: Uint8Array, records: RawRecord[]): number {
  const successors = new Map<string, string>();
  let [bits, last, run] = [0, '', 0];
  for (const { start, end } of records) {
    const key = latin1(bytes, start, end);
    const isKnown = key === last || successors.has(key);
    run = key === last ? run + 1 : 0;
    if (run > 0) bits += run === 1 ? REPEAT_BITS / 2 : 1 / run;
    else if (isRepeatedByte(bytes, start, end)) bits += REPEAT_BITS;
    else if (isKnown && successors.get(last) !== key) bits += REPEAT_BITS + Math.log2(successors.size);
    successors.set(last, key);
    last = key;
  }
  return bits;
}

export interface Description {
  bits: number;
  /** What the program seems to have done with its memory. */
  habit: number;
  /** The bits that each field saves. */
  savings: number[];
}

/** The bits for every byte of the window: the values of the `entries`, and all else as leftover memory. */
export function describe(
  sample: Sample,
  layout: Layout,
  records: RawRecord[],
  telling: RawRecord[],
  entries: RawRecord[],
): Description {
  const leftovers = leftoversFor(sample, layout, records);
  const isFixed = layout.framing.kind === 'fixed';
  const columns = layout.fields.map((field, index) => {
    const cells = columnOf(sample, layout, entries, index);
    return knownSavings.get(leftovers, columnKey(cells, field, layout), () =>
      savingsOf(leftovers, cells, field.type, layout.byteOrder === 'little'),
    );
  });
  const isEntry = new Set(entries);
  const others = isFixed ? records.filter((record) => !isEntry.has(record)) : [];
  const otherBits = isFixed ? repeatBits(leftovers.bytes, records) : 0;
  const junkBits = telling
    .filter((record) => !isEntry.has(record))
    .reduce(
      (sum, { start, end }) => sum + Math.min(...EVERY_HABIT.map((habit) => leftovers.bits(habit, start, end))),
      0,
    );
  const under = (habit: number): number => {
    const bitsOf = (from: number, to: number): number => leftovers.bits(habit, from, to);
    let bits = bitsOf(sample.from, sample.to) - columns.reduce((sum, { best }) => sum + (best[habit] ?? 0), 0);
    if (!isFixed) return bits - (isBinary(layout) ? 0 : punctuationGain(bitsOf, records));
    for (const { start, end } of others) bits -= bitsOf(start, end);
    return bits + otherBits + junkBits;
  };
  const totals = isFixed ? HABIT_BITS.map((bits, habit) => bits + under(habit)) : [under(FRESH)];
  const bits = Math.min(...totals);
  const habit = totals.indexOf(bits);
  return { bits, habit, savings: columns.map(({ best }) => best[habit] ?? 0) };
}
