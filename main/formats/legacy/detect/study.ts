import type { Layout, LayoutField } from '../../../../shared/layout.ts';
import { LIMITS } from '../../../../shared/limits.ts';
import { statedCount } from '../decode/binary-records.ts';
import { isRepeatedByte, latin1 } from '../decode/bytes.ts';
import type { Source } from '../decode/source.ts';
import { EVERY_HABIT, MIXED } from '../model/leftovers.ts';
import { marginsFor } from './margins.ts';
import { Memo } from './memo.ts';
import { withNeighbours } from './neighbours/index.ts';
import { numberOptions } from './number-options.ts';
import { REVISIONS } from './revisions.ts';
import type { Sample } from './sample.ts';
import { FIRST_SLOTS, type Fit, fitOf } from './score.ts';
import { divide } from './segment.ts';
import { type FieldOption, Table } from './table.ts';
import { narrowTextOptions, orderedTextOptions } from './text-options.ts';

/** Records this small may be nothing but a pointer and a number. */
export const BARE_RECORD = 24;

const NEAR_RECORDS = 16;
const GLANCED_RECORDS = 6;
const FAR_RECORDS = 8;
const TABLE_BYTES = 4096;
const MOST_RIVALS = 12;

const knownTables = new Memo<Source, Table>();
const knownOptions = new Memo<Table, FieldOption[]>();

/** Where distinct records start: in the window, and a few from all over the file. */
function pickRecords(sample: Sample, frame: Layout, size: number, near: number): number[] {
  const { headerSize } = frame;
  const bytes = sample.source.bytes.subarray(0, headerSize + size * statedCount(sample.source.bytes, frame));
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
export interface Study {
  size: number;
  fit: Fit;
  table: Table;
  options: FieldOption[];
}

/** Finds the fields of fixed records, given their size. */
export class Studier {
  /** A measure of the work done so far, which is the same on every machine. */
  studiedBytes = 0;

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
    const starts = pickRecords(this.sample, frame, size, GLANCED_RECORDS);
    return this.fieldsOn(starts, frame, size, size <= BARE_RECORD);
  }

  /** In full; then again without the records that prove to be junk, as they blur the columns. */
  study(frame: Layout, size: number): Study {
    const starts = pickRecords(this.sample, frame, size, NEAR_RECORDS);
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
    return withNeighbours([fit, ...divisions.flatMap(({ fields }) => this.fitsWith(fit.layout, fields))]);
  }

  /** With these fields and with their revisions, best first. */
  private fitsWith(frame: Layout, fields: LayoutField[]): [Fit, ...Fit[]] {
    const fits: [Fit] = [fitOf(this.sample, { ...frame, fields: fields.slice(0, LIMITS.legacyFields) })];
    for (const revise of REVISIONS) {
      const revised = revise(fits[0]);
      if (JSON.stringify(revised) === JSON.stringify(fits[0].layout.fields)) continue;
      fits.push(fitOf(this.sample, { ...frame, fields: revised }));
      fits.sort((a, b) => a.bits - b.bits);
    }
    return fits;
  }

  private fieldsOn(starts: number[], frame: Layout, size: number, withNumbers: boolean): Study {
    const { source } = this.sample;
    const table = knownTables.get(source, `${size} ${starts.join()}`, () => new Table(source.bytes, starts, size));
    const little = frame.byteOrder === 'little';
    const known = (key: string, find: () => FieldOption[]): FieldOption[] => knownOptions.get(table, key, find);
    const narrow = known('narrow', () => narrowTextOptions(table));
    const numbers = withNumbers ? known(`numbers ${little}`, () => numberOptions(table, little)) : [];
    const ordered = known(`ordered ${little}`, () => orderedTextOptions(table, little));
    // A program keeps to one width of text, and noise easily passes for Chinese in UTF-16.
    const bestOf = (options: FieldOption[]): number => options.reduce((most, { gain }) => Math.max(most, gain), 0);
    const isWide = ({ type }: FieldOption): boolean => type === 'wide' || type === 'wide32';
    const mayBeWide = bestOf(ordered.filter(isWide)) > bestOf(narrow) / 2;
    const options = [...narrow, ...ordered.filter((option) => mayBeWide || !isWide(option)), ...numbers];
    const [best] = divide(table, options, { habits: withNumbers ? EVERY_HABIT : [MIXED] });
    if (withNumbers) this.studiedBytes += table.bytes.length;
    return { size, table, options, fit: this.fitsWith(frame, best?.fields ?? [])[0] };
  }
}
