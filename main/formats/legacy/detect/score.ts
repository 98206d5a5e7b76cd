import type { Layout } from '../../../../shared/layout.ts';
import { isRepeatedByte, latin1 } from '../decode/bytes.ts';
import { type Liveness, liveness } from '../decode/liveness.ts';
import type { RawRecord } from '../decode/record.ts';
import { firstRecordAt, splitRecords } from '../decode/records.ts';
import { isBinary } from '../decode/source.ts';
import { Background } from '../model/background.ts';
import { bestGain, type Gains } from '../model/column.ts';
import { columnGains } from '../model/column-gains.ts';
import { layoutBits } from '../model/layout-bits.ts';
import { Memo } from './memo.ts';
import { columnKey, columnOf, describe, type Description, punctuationGain } from './description.ts';
import { firstGuess } from './first-guess.ts';
import { marginsOf } from './margins.ts';
import { countOddEntries, resumptions } from './oddities.ts';
import type { Sample } from './sample.ts';

/** How well a layout explains the sample. Fewer bits is better, and fits of any framing can be compared. */
export interface Fit extends Omit<Description, 'bits'> {
  sample: Sample;
  /** With a first guess at the name and the phone. */
  layout: Layout;
  /** For the layout and the bytes, whatever the roles. */
  structureBits: number;
  /** With an estimate for the roles. */
  bits: number;
  /** Roughly what the fields save over having none. */
  gain: number;
  /** How many names and numbers look like neither. */
  oddEntries: number;
  /** How well each field suits each kind of value. */
  columns: Gains[];
  records: RawRecord[];
  /** Without repeats. */
  live: RawRecord[];
  junk: RawRecord[];
}

const FAULT_BITS = { cut: 13, unreadable: 16, surplus: 0, misfit: 12, doubtful: 0, remark: 0 };

/** Models are never exact, so their evidence is taken at less than face value. */
const TEMPER = 0.7;
export const FIRST_SLOTS = 3;
export const FULL_WEIGHT_RECORDS = 6;
const ODD_ENTRY_BITS = 6;
const UNUSED_FIELD_BITS = 12;
const JUNK_BITS = 8;

const knownBackgrounds = new Memo<Sample, Background>();
const knownGains = new Memo<Background, Gains>();

function windowRecords({ source, from, to }: Sample, layout: Layout): RawRecord[] {
  let first = firstRecordAt(source.bytes, layout);
  if (layout.framing.kind === 'fixed') {
    const size = layout.framing.recordSize;
    first += Math.max(0, Math.floor((from - first) / size)) * size;
  }
  // Cut short, so that an endless line costs no more than a small file.
  const reach = Math.max(first, to) + 16 * 1024;
  const isShortened = !isBinary(layout) && reach < source.bytes.length;
  const records: RawRecord[] = [];
  for (const record of splitRecords(
    isShortened ? { ...source, bytes: source.bytes.subarray(0, reach) } : source,
    layout,
    first,
    to,
  )) {
    if (record.start >= to) break;
    records.push(record);
  }
  return records;
}

/** Each value may be foretold by the one before it in its column. */
function backgroundFor(sample: Sample, layout: Layout, records: RawRecord[]): Background {
  const {
    source: { bytes },
    from,
    to,
  } = sample;
  const { framing } = layout;
  if (framing.kind === 'fixed')
    return knownBackgrounds.get(
      sample,
      `${framing.recordSize}`,
      () => new Background(bytes, from, to, () => framing.recordSize),
    );
  const strides = new Int32Array(to);
  records.forEach(({ cells }, index) => {
    cells.forEach((cell, column) => {
      const before = records[index - 1]?.cells[column];
      if (before && cell.from > before.from)
        strides.fill(cell.from - before.from, isBinary(layout) ? cell.start : cell.from, cell.usedTo);
    });
  });
  return new Background(bytes, from, to, (at) => strides[at] ?? 0);
}

/** The one measure by which every hypothesis is judged: the length of the sample, described with its help. */
export function fitOf(sample: Sample, proposal: Layout, keepRoles = false): Fit {
  const { bytes } = sample.source;
  const isFixed = proposal.framing.kind === 'fixed';
  const records = windowRecords(sample, proposal);
  const background = backgroundFor(sample, proposal, records);
  const seen = new Set<string>();
  const isNew = (key: string): boolean => seen.size < seen.add(key).size;
  const isDull = ({ start, end }: RawRecord): boolean =>
    isFixed && (isRepeatedByte(bytes, start, end) || !isNew(latin1(bytes, start, end)));
  const telling = records.filter(
    (record) => record.fault !== 'unreadable' && record.fault !== 'remark' && !isDull(record),
  );

  const gainsOn = (chosen: RawRecord[]): Gains[] =>
    proposal.fields.map((field, index) => {
      const cells = columnOf(sample, proposal, chosen, index);
      return knownGains.get(background, `${field.offset} ${columnKey(cells, field, proposal)}`, () =>
        columnGains(background, cells, field, proposal.byteOrder === 'little', isFixed),
      );
    });
  const cautionFor = (chosen: RawRecord[]): number => Math.max(sample.caution, chosen.length / FULL_WEIGHT_RECORDS);
  let columns = gainsOn(telling.filter(({ fault }) => fault !== 'surplus'));
  const statesBy = (chosen: RawRecord[], gains = gainsOn(chosen)): Map<RawRecord, Liveness> => {
    const first = keepRoles ? proposal : firstGuess(proposal, gains, cautionFor(chosen)).layout;
    return new Map(
      telling.map((record) => [record, record.fault === 'surplus' ? 'junk' : liveness(bytes, first, record)]),
    );
  };
  let states = statesBy(telling, columns);
  // Where most slots hold junk, it blurs the columns, and the entries are in the first few.
  const isMostlyJunk = [...states.values()].filter((state) => state === 'live').length * 2 < telling.length;
  if (isFixed && isMostlyJunk && !proposal.count && telling.length > FIRST_SLOTS)
    states = statesBy(telling.slice(0, FIRST_SLOTS));
  const live = telling.filter((record) => states.get(record) === 'live');
  const junk = telling.filter((record) => states.get(record) !== 'live');
  if (junk.length > 0 && isFixed) columns = gainsOn(live);
  const guess = firstGuess(proposal, columns, cautionFor(live));

  const margins = marginsOf(sample, keepRoles ? proposal : guess.layout, records, junk);
  const isJunk = (record?: RawRecord): boolean =>
    !!record && states.get(record) !== 'live' && (states.get(record) !== 'blank' || !isFixed);
  const dead = junk.filter(isJunk).length;
  // Unused slots come in one run, however many there are.
  const junkRuns = telling.filter((record, index) => isJunk(record) && !isJunk(telling[index - 1])).length;
  const oddEntries = countOddEntries(bytes, guess.layout, live);
  const mishapBits =
    records.reduce((sum, { fault }) => sum + (fault && fault !== 'cut' ? FAULT_BITS[fault] : 0), 0) +
    ODD_ENTRY_BITS * (oddEntries + Math.max(0, resumptions(records, live) - 3)) +
    JUNK_BITS * (isFixed ? junkRuns : dead);
  const savedBits =
    columns.reduce((sum, gains) => sum + bestGain(gains), 0) +
    (isBinary(proposal) ? 0 : punctuationGain((from, to) => background.bits(from, to), records)) -
    mishapBits;

  // The high half of a length passes for an empty text.
  const unused =
    proposal.framing.kind === 'sequence'
      ? proposal.fields.filter((_, index) => live.every(({ cells }) => cells[index]?.state === 'empty')).length
      : 0;
  const priorBits =
    UNUSED_FIELD_BITS * unused +
    layoutBits(proposal) +
    margins.bits +
    (records.at(-1)?.fault === 'cut' ? FAULT_BITS.cut : 0);
  const gain = savedBits - priorBits;
  const { bits: contentBits, habit, savings } = describe(sample, proposal, records, isFixed ? live : telling);
  const structureBits = TEMPER * ((contentBits + mishapBits) / sample.caution + priorBits);
  const whole = live.filter(({ fault }) => fault !== 'cut');
  return {
    sample,
    layout: margins.layout,
    structureBits,
    bits: structureBits + guess.bits,
    gain,
    oddEntries,
    columns,
    habit,
    savings,
    records,
    live: whole,
    junk,
  };
}
