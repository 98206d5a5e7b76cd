import type { Layout, LayoutField } from '../../../../shared/layout.ts';
import { LIMITS } from '../../../../shared/limits.ts';
import { isRepeatedByte, latin1, readUnsigned } from '../decode/bytes.ts';
import { isNumberType } from '../model/column.ts';
import { isArrayType } from '../model/layout-bits.ts';
import { EVERY_HABIT, MIXED } from '../model/leftovers.ts';
import { numberOptions } from './number-options.ts';
import { likelyRecordSizes, SMALLEST_RECORD } from './record-sizes.ts';
import type { Sample } from './sample.ts';
import { FIRST_SLOTS, type Fit, fitOf } from './score.ts';
import { divide } from './segment.ts';
import { type FieldOption, Table } from './table.ts';
import { narrowTextOptions, orderedTextOptions } from './text-options.ts';

const NEAR_RECORDS = 16;
const GLANCED_RECORDS = 6;
const FAR_RECORDS = 8;
const TABLE_BYTES = 4096;
const SIZES_STUDIED = 3;
/** Record sizes this far behind on their text alone cannot catch up. */
const HOPELESS_BITS = 60;
/** Records this small may be nothing but a pointer and a number. */
const BARE_RECORD = 24;
const IDLE_BITS = 12;
const SMALL_FILE = 300;

type Margins = Pick<Layout, 'headerSize' | 'trailerSize'>;

/** The ways to account for the bytes that are left over after whole records. */
export function marginsFor({ source: { bytes }, isWhole }: Sample, size: number): Margins[] {
  const spare = isWhole ? bytes.length % size : 0;
  const slots = isWhole ? bytes.length / size : 1e7;
  const isCount = (at: number, width: number, most: number): boolean =>
    [true, false].some((little) => {
      const count = readUnsigned(bytes, at, width, little);
      return count >= 1 && count <= most;
    });
  const headers = new Set([0, spare]);
  for (const width of [4, 8]) if ((spare > 0 || !isWhole) && isCount(0, width, 2 * slots + 1)) headers.add(width);
  const margins = [...headers].filter((header) => header + size <= bytes.length).map((headerSize) => ({ headerSize }));
  const endsWithCount =
    [1, 2, 4, 8].includes(spare) &&
    [spare, Math.min(spare, 4)].some((width) => isCount(bytes.length - spare, width, slots));
  return endsWithCount ? [...margins, { headerSize: 0, trailerSize: spare }] : margins;
}

/** Where distinct records start: in the window, and a few from all over the file. */
function pickRecords(sample: Sample, size: number, headerSize: number, near: number): number[] {
  const { bytes } = sample.source;
  const chosen = new Map<string, number>();
  const most = Math.max(3, Math.min(near, Math.floor(TABLE_BYTES / size)));
  const take = (start: number): void => {
    if (start + size > bytes.length || isRepeatedByte(bytes, start, start + size)) return;
    const content = latin1(bytes, start, start + size);
    if (!chosen.has(content)) chosen.set(content, start);
  };
  let start = headerSize + Math.max(0, Math.ceil((sample.from - headerSize) / size)) * size;
  for (; start < sample.to && chosen.size < most; start += size) take(start);
  const left = Math.floor((bytes.length - start) / size);
  const far = Math.min(left, FAR_RECORDS, near < NEAR_RECORDS ? 1 : most >> 1);
  for (let index = 1; index <= far; index++) take(start + (Math.floor((left * index) / far) - 1) * size);
  return [...chosen.values()];
}

/** The fields found for one record size and header. */
interface Study {
  size: number;
  fit: Fit;
  table: Table;
  options: FieldOption[];
}

const MOST_RIVALS = 12;
const MOST_WITH_RIVALS = 3;
const CLOSE_BITS = 20;

class Studier {
  private readonly tables = new Map<string, { table: Table; narrow: FieldOption[] }>();

  constructor(private readonly sample: Sample) {}

  frames(size: number): Layout[] {
    return marginsFor(this.sample, size).map((margins) => ({
      ...this.sample.base,
      ...margins,
      framing: { kind: 'fixed', recordSize: size },
    }));
  }

  /** By text alone, which is quick and enough to rank record sizes. */
  glance(frame: Layout, size: number): Study {
    const starts = pickRecords(this.sample, size, frame.headerSize, GLANCED_RECORDS);
    return this.fieldsOn(starts, frame, size, size <= BARE_RECORD);
  }

  /** In full; then again without the records that prove to be junk, as they blur the columns. */
  study(frame: Layout, size: number): Study {
    const starts = pickRecords(this.sample, size, frame.headerSize, NEAR_RECORDS);
    const on = (chosen: number[]): Study => this.fieldsOn(chosen, frame, size, true);
    const refined = (rough: Study): Study => {
      const live = rough.fit.live.slice(0, NEAR_RECORDS).map(({ start }) => start);
      if (live.length === 0 || rough.fit.junk.length === 0) return rough;
      const again = on(live);
      return again.fit.bits < rough.fit.bits ? again : { ...again, fit: rough.fit };
    };
    const first = refined(on(starts));
    // Where most slots hold junk, the entries are in the first few.
    if (first.fit.junk.length < first.fit.live.length || starts.length <= FIRST_SLOTS) return first;
    const second = refined(on(starts.slice(0, FIRST_SLOTS)));
    return second.fit.bits < first.fit.bits ? second : first;
  }

  /** The best division and those close behind it, so that a close call is seen to be one. */
  withRivals({ fit, table, options }: Study): Fit[] {
    // The table's evidence counts as it will in the window.
    const weight = Math.min(1, fit.live.length / table.starts.length / this.sample.caution) || 1;
    const divisions = divide(table, options, { most: MOST_RIVALS, weight });
    return [fit, ...divisions.map(({ fields }) => this.fitWith(fit.layout, fields))];
  }

  private fitWith(frame: Layout, fields: LayoutField[]): Fit {
    const fit = fitOf(this.sample, { ...frame, fields: fields.slice(0, LIMITS.legacyFields) });
    const paying = withoutIdleNumbers(fit);
    if (paying.length === fit.layout.fields.length) return fit;
    const leaner = fitOf(this.sample, { ...frame, fields: paying });
    return leaner.bits < fit.bits ? leaner : fit;
  }

  private fieldsOn(starts: number[], frame: Layout, size: number, withNumbers: boolean): Study {
    const key = `${size} ${starts.join()}`;
    let known = this.tables.get(key);
    if (!known) {
      const table = new Table(this.sample.source.bytes, starts, size);
      this.tables.set(key, (known = { table, narrow: narrowTextOptions(table) }));
    }
    const little = frame.byteOrder === 'little';
    const numbers = withNumbers ? numberOptions(known.table, little) : [];
    const ordered = orderedTextOptions(known.table, little);
    // A program keeps to one width of text, and noise easily passes for Chinese in UTF-16.
    const bestOf = (options: FieldOption[]): number => options.reduce((most, { gain }) => Math.max(most, gain), 0);
    const isWide = ({ type }: FieldOption): boolean => type === 'wide' || type === 'wide32';
    const mayBeWide = bestOf(ordered.filter(isWide)) > bestOf(known.narrow) / 2;
    const options = [...known.narrow, ...ordered.filter((option) => mayBeWide || !isWide(option)), ...numbers];
    const { table } = known;
    return {
      size,
      table,
      options,
      fit: this.fitWith(
        frame,
        divide(table, options, { habits: withNumbers ? EVERY_HABIT : [MIXED] })[0]?.fields ?? [],
      ),
    };
  }
}

/** A number that paid its way on a few records may not in the whole window. Its bytes go back to the array before it. */
function withoutIdleNumbers({ layout, savings }: Fit): LayoutField[] {
  const fields: LayoutField[] = [];
  layout.fields.forEach((field, index) => {
    const before = fields.at(-1);
    const isIdle = field.role === 'ignore' && (savings[index] ?? 0) < IDLE_BITS;
    if (!isIdle || !before || !isArrayType(before.type)) fields.push({ ...field });
    else before.size = (layout.fields[index + 1]?.offset ?? field.offset + field.size) - before.offset;
  });
  return fields;
}

const byBits = (a: Study, b: Study): number => a.fit.bits - b.fit.bits;

/** Where a record is several taken as one, its first text comes again after one of them. */
function innerSizes({ size, fit: { layout, live } }: Study): number[] {
  const [first, ...others] = layout.fields.filter(({ type }) => !isNumberType(type));
  return others
    .flatMap(({ type, offset }) => (type === first?.type ? offset - first.offset : []))
    .filter((step) => step >= SMALLEST_RECORD && (size % step === 0 || live.length <= 2))
    .concat(size % 2 === 0 && size >= 2 * SMALLEST_RECORD && live.length <= 4 ? size / 2 : [])
    .sort((a, b) => Math.sign(size % a) - Math.sign(size % b));
}

export function proposeFixed(sample: Sample): Fit[] {
  const studier = new Studier(sample);
  const glances: Study[] = [];
  const glanceAt = (sizes: number[]): void => {
    for (const size of sizes) {
      if (glances.some((glance) => glance.size === size)) continue;
      glances.push(
        ...studier
          .frames(size)
          .slice(0, 2)
          .map((frame) => studier.glance(frame, size)),
      );
    }
    glances.sort(byBits);
  };
  const studies: Study[] = [];
  const study = (sizes: number[]): void => {
    for (const size of sizes) {
      if (studies.some((other) => other.size === size)) continue;
      studies.push(...studier.frames(size).map((frame) => studier.study(frame, size)));
    }
    studies.sort(byBits);
  };

  glanceAt(likelyRecordSizes(sample));
  const [leader] = glances;
  if (!leader) return [];
  glanceAt(
    [2, 3, 4, 5]
      .map((share) => leader.size / share)
      .filter((size) => Number.isInteger(size) && size >= SMALLEST_RECORD),
  );
  const isPromising = ({ fit }: Study): boolean => fit.bits < leader.fit.bits * 1.03 + HOPELESS_BITS;
  study([...new Set(glances.filter(isPromising).map(({ size }) => size))].slice(0, SIZES_STUDIED));
  // So few records say little by their text alone, and cost little to study.
  const { length } = sample.source.bytes;
  const exact = glances.map(({ size }) => size).filter((size) => size > BARE_RECORD && length % size === 0);
  if (length <= SMALL_FILE) study([...new Set(exact)].slice(0, SIZES_STUDIED));
  // Without its numbers, a record of two texts looks like two records.
  const doubled = glances.find(
    ({ size, fit }) => size > leader.size && size % leader.size === 0 && fit.live.length > 1,
  );
  if (doubled) study([doubled.size]);
  study(studies.slice(0, 2).flatMap((each) => innerSizes(each).slice(0, 2)));
  // Where many entries make no sense, the record may be a part of the true one.
  const [best] = studies;
  if (best && best.fit.oddEntries * 4 > best.fit.live.length)
    study([2 * best.size, 3 * best.size].filter((size) => size <= length / 2));
  const least = studies[0]?.fit.bits ?? 0;
  const bigEndian = studies
    .filter(
      ({ size, fit }, rank) =>
        rank < 2 || size === studies[0]?.size || size <= BARE_RECORD || fit.bits < least + HOPELESS_BITS,
    )
    .map(({ fit, size }) => studier.study({ ...fit.layout, byteOrder: 'big' }, size));
  const all = [...studies, ...bigEndian].sort(byBits);
  const isClose = ({ fit, size }: Study, rank: number): boolean =>
    rank === 0 ||
    (rank < MOST_WITH_RIVALS && fit.bits < (all[0]?.fit.bits ?? 0) + CLOSE_BITS) ||
    (all[rank] === all.find((other) => other.size === size) && size === glances[0]?.size);
  return all.flatMap((each, rank) => (isClose(each, rank) ? studier.withRivals(each) : [each.fit])).concat(leader.fit);
}
