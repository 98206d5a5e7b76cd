import type { FieldRole, Layout } from '../../../../shared/layout.ts';
import type { Row } from '../../../../shared/reading.ts';
import { hasControl, latin1 } from '../decode/bytes.ts';
import { isBinary } from '../decode/source.ts';
import { isNameRole } from '../decode/values.ts';
import { type Candidate, candidatesOf, sampleRows } from './candidates.ts';
import { commonest } from './commonest.ts';
import { isNoise } from './noise.ts';
import { dbaseLayout } from './propose-dbase.ts';
import { marginsFor, proposeFixed } from './propose-fixed.ts';
import { proposeSequences } from './propose-sequence.ts';
import { proposeText, withTextEncoding } from './propose-text.ts';
import { type Sample, takeSamples } from './sample.ts';
import { type Fit, fitOf } from './score.ts';
import { CLEAR_LEAD_BITS, LONE_RECORD_LEAD_BITS, type Standing, standingOf } from './verdict.ts';

const MOST_RIVALS = 4;
const MOST_TRIED = 8;
/** Rivals further behind than this are not worth the person's time. */
const SHOWN_BITS = 14;

/** Every hypothesis worth keeping, best first. */
export function detectCandidates(file: Uint8Array, encoding?: string): Candidate[] {
  const { text, binary } = takeSamples(file);
  const table = binary[0] && dbaseLayout(binary[0]);
  if (table && binary[0])
    return fitCandidates(
      [fitOf({ ...binary[0], to: Math.min(file.length, table.headerSize + binary[0].to) }, table)],
      table,
      encoding,
    );
  const fits: Fit[] = [];
  if (text) {
    const sample = withTextEncoding(text, encoding);
    fits.push(...proposeText(sample).map((layout) => fitOf(sample, layout)));
  }
  for (const sample of binary) {
    if (text ? !mayBePadded(sample) : isNoise(sample.source.bytes.subarray(sample.from, sample.to))) continue;
    fits.push(...proposeFixed(sample), ...proposeSequences(sample).map((layout) => fitOf(sample, layout)));
  }
  return candidatesOf(fits, encoding);
}

/** What looks like text may still be binary records, if fill or spaces pad it and any lines are all as long. */
function mayBePadded({ source, to }: Sample): boolean {
  const text = latin1(source.bytes, 0, to);
  if (hasControl(source.bytes, 0, to - 2) || text.includes('\xcd'.repeat(4)) || text.includes('\xcc'.repeat(4)))
    return true;
  const lengths = text
    .split('\n')
    .slice(0, -1)
    .map((line) => line.length);
  const isEven = commonest(lengths)[1] >= lengths.length * 0.9 || lengths.length < to / 1000;
  return isEven && text.split(/ {3,}/).length > to / 150 + 1;
}

function fitCandidates(fits: Fit[], declared: Layout, encoding?: string): Candidate[] {
  return candidatesOf(
    fits,
    encoding,
    () => new Map(declared.fields.flatMap(({ role }, index) => (role === 'notes' ? [] : [[index, role]]))),
  );
}

/** Settles what a declaration leaves open, and ranks its layouts as any others are ranked. */
export function declaredCandidates(file: Uint8Array, layouts: Layout[], encoding?: string): Candidate[] {
  const samples = takeSamples(file, true).binary;
  const fits = layouts.flatMap((declared) =>
    samples.flatMap((sample) => {
      const size = declared.framing.kind === 'fixed' ? declared.framing.recordSize : 1;
      const hasName = declared.fields.some(({ role }) => isNameRole(role));
      return marginsFor(sample, size).flatMap((margins) =>
        (['little', 'big'] as const).map((byteOrder) =>
          fitOf(sample, { ...declared, ...margins, byteOrder, textMode: sample.base.textMode }, hasName),
        ),
      );
    }),
  );
  const settle = ({ layout }: Fit): Map<number, FieldRole> => {
    const declared = layouts.find(
      ({ fields }) =>
        fields.length === layout.fields.length &&
        fields.every((field, index) => field.name === layout.fields[index]?.name),
    );
    const isTold = (role: FieldRole, type: string): boolean =>
      role !== 'notes' && (role !== 'ignore' || !/int/.test(type));
    return new Map(declared?.fields.flatMap(({ role, type }, index) => (isTold(role, type) ? [[index, role]] : [])));
  };
  return candidatesOf(fits, encoding, settle);
}

export interface Finding {
  /** The best first, then those that would give other names or numbers. */
  layouts: Layout[];
  standing: Standing;
}

const outcomeOf = (rows: Row[]): string[] =>
  rows
    .filter(({ status }) => status !== 'skipped')
    .map(({ entry }) => [entry.name, ...entry.phones.map(({ number }) => number.replace(/\D/g, ''))].join('\t'));

/** The window may end inside a record, which some framings then hold and others do not. */
function isSameOutcome(a: string[], b: string[], seesAll: boolean): boolean {
  const length = seesAll ? Math.max(a.length, b.length) : Math.max(a.length - 1, b.length - 1, 1);
  return a.slice(0, length).join('\n') === b.slice(0, length).join('\n');
}

export function weigh(candidates: Candidate[]): Finding | undefined {
  const [top] = candidates;
  if (!top) return undefined;
  // A reading that makes no sense does not rule out one that does, if it is close behind on little evidence.
  const reach = top.fit.live.length < 8 ? SHOWN_BITS : isBinary(top.layout) ? CLEAR_LEAD_BITS / 2 : CLEAR_LEAD_BITS;
  const near = candidates.filter(({ bits }) => bits < top.bits + reach).slice(0, MOST_TRIED);
  const best = near.find((candidate) => standingOf(candidate, sampleRows(candidate)) !== 'implausible') ?? top;
  const others = candidates.filter((candidate) => candidate !== best);
  const { sample, live } = best.fit;
  const seesAll = sample.to === sample.source.bytes.length;
  const rows = sampleRows(best);
  let standing = standingOf(best, rows);
  const shown = [{ layout: best.layout, outcome: outcomeOf(rows) }];
  for (const rival of others) {
    const isLoneFlip =
      live.length === 1 && rival.layout.byteOrder !== best.layout.byteOrder && isFlipOf(rival.layout, best.layout);
    const lead = rival.bits - best.bits;
    if (lead > (isLoneFlip ? LONE_RECORD_LEAD_BITS : SHOWN_BITS) || shown.length > MOST_RIVALS) continue;
    const rivalRows = sampleRows({ ...rival, layout: { ...rival.layout, encoding: best.layout.encoding } });
    const outcome = outcomeOf(rivalRows);
    if (shown.some((other) => isSameOutcome(other.outcome, outcome, seesAll))) continue;
    // So few records say little about where they start and end, or about their byte order.
    const isReframed = live.length < 3 && JSON.stringify(rival.layout.framing) !== JSON.stringify(best.layout.framing);
    const isFlipped = live.length < 4 && rival.layout.byteOrder !== best.layout.byteOrder;
    const clearLead = isReframed || isFlipped ? 2 * CLEAR_LEAD_BITS : CLEAR_LEAD_BITS;
    const hasNumbers = rivalRows.some(({ entry }) => entry.phones.length > 0);
    if (standing === 'sound' && (lead < clearLead || (isLoneFlip && hasNumbers))) standing = 'doubtful';
    if (lead < clearLead || hasNumbers) shown.push({ layout: rival.layout, outcome });
  }
  return { layouts: shown.map(({ layout }) => layout), standing };
}

const isFlipOf = (a: Layout, b: Layout): boolean =>
  JSON.stringify([a.fields, a.headerSize, a.framing]) === JSON.stringify([b.fields, b.headerSize, b.framing]);
