import type { Layout, LayoutField } from '../../../../shared/layout.ts';
import { isRepeatedByte, latin1 } from '../decode/bytes.ts';
import type { Cell, RawRecord } from '../decode/record.ts';
import { isBinary } from '../decode/source.ts';
import { unframedTotals } from '../model/junk.ts';
import { earlierRecord, FRESH, HABIT_BITS, Leftovers } from '../model/leftovers.ts';
import { type Savings, savingsOf } from '../model/savings.ts';
import { mix } from '../model/word-bits.ts';
import { Memo } from './memo.ts';
import type { Sample } from './sample.ts';

const REPEAT_BITS = 5;
/** A stack often holds the same word two or three times over. */
const LEAST_TRUE_RUN = 4;

const knownLeftovers = new Memo<Sample, Leftovers>();
const knownTotals = new Memo<Sample, Float64Array>();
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

/** What an unused slot holds says nothing of the record's size, so it costs the same under every layout. */
function unusedBits(sample: Sample, { start, end }: RawRecord): number {
  const { source, from, to } = sample;
  const totals = knownTotals.get(sample, '', () => unframedTotals(source.bytes, from, to));
  const totalAt = (at: number): number => totals[Math.max(from, Math.min(to, at)) - from]!;
  return totalAt(end) - totalAt(start);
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
    if (fault && fault !== 'doubtful') return sum;
    const values = cells.reduce(
      (bits, cell) => bits + (cell.state === 'broken' ? bitsOf(cell.start, cell.end) : bitsOf(cell.from, cell.to)),
      0,
    );
    return sum + bitsOf(start, records[index + 1]?.start ?? end) - values;
  }, 0);
}

/**
 * The bits for the records that are not entries. Blank and repeated ones cost only saying which they are, and nothing if
 * that one came next the last time too. Among junk they are junk, or tiny records would gain by its chance repeats.
 */
function otherRecordsBits(sample: Sample, records: RawRecord[], entries: Set<RawRecord>): number {
  const { bytes } = sample.source;
  const successors = new Map<string, string>();
  let [bits, last, run, isAmongJunk] = [0, '', 0, false];
  for (const record of records) {
    const { start, end } = record;
    const key = latin1(bytes, start, end);
    const isBlank = isRepeatedByte(bytes, start, end);
    run = key === last ? run + 1 : 0;
    isAmongJunk = !entries.has(record) && (isAmongJunk || !(isBlank || run > 0 || successors.has(key)));
    if (isAmongJunk && (run < LEAST_TRUE_RUN || isBlank)) bits += unusedBits(sample, record);
    else if (run > 0) bits += run === 1 ? REPEAT_BITS / 2 : 1 / run;
    else if (isBlank) bits += REPEAT_BITS;
    else if (successors.has(key) && successors.get(last) !== key) bits += REPEAT_BITS + Math.log2(successors.size);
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
export function describe(sample: Sample, layout: Layout, records: RawRecord[], entries: RawRecord[]): Description {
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
  const otherBits = isFixed ? otherRecordsBits(sample, records, isEntry) : 0;
  const under = (habit: number): number => {
    const bitsOf = (from: number, to: number): number => leftovers.bits(habit, from, to);
    let bits = bitsOf(sample.from, sample.to) - columns.reduce((sum, { best }) => sum + (best[habit] ?? 0), 0);
    if (!isFixed) return bits - (isBinary(layout) ? 0 : punctuationGain(bitsOf, records));
    for (const { start, end } of others) bits -= bitsOf(start, end);
    return bits + otherBits;
  };
  const totals = isFixed ? HABIT_BITS.map((bits, habit) => bits + under(habit)) : [under(FRESH)];
  const bits = Math.min(...totals);
  const habit = totals.indexOf(bits);
  return { bits, habit, savings: columns.map(({ best }) => best[habit] ?? 0) };
}
