import type { Layout } from '../../../../shared/layout.ts';
import type { Row } from '../../../../shared/reading.ts';
import { isBinary } from '../decode/source.ts';
import { isNameRole } from '../decode/values.ts';
import { type Candidate, sampleRows } from './candidates.ts';
import { factsOf } from './facts.ts';
import { CLEAR_LEAD_BITS, LONE_RECORD_LEAD_BITS, type Standing, standingOf, STRUCTURE_LEAD_BITS } from './verdict.ts';

const MOST_RIVALS = 4;
const MOST_TRIED = 8;
/** Rivals further behind than this are not worth the person's time. */
const SHOWN_BITS = 14;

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

/** The readings to offer, and whether the first leads the others clearly. */
export function weigh(candidates: Candidate[]): Finding | undefined {
  const [top] = candidates;
  if (!top) return undefined;
  // A reading that makes no sense does not rule out one that does, if it is close behind on little evidence.
  const reach = top.fit.live.length < 8 ? SHOWN_BITS : isBinary(top.layout) ? CLEAR_LEAD_BITS / 2 : CLEAR_LEAD_BITS;
  const near = candidates.filter(({ bits }) => bits < top.bits + reach).slice(0, MOST_TRIED);
  const best = near.find((candidate) => standingOf(candidate, sampleRows(candidate)) !== 'implausible') ?? top;
  const { sample, live } = best.fit;
  const flipsLoneRecord = ({ layout }: Candidate): boolean =>
    live.length === 1 && layout.byteOrder !== best.layout.byteOrder && isFlipOf(layout, best.layout);
  // One record in the other byte order comes next, as it is the rival that a person can tell at a glance.
  const others = candidates
    .filter((candidate) => candidate !== best)
    .sort((a, b) => Number(flipsLoneRecord(b)) - Number(flipsLoneRecord(a)));
  const seesAll = sample.to === sample.source.bytes.length;
  const rows = sampleRows(best);
  let standing = standingOf(best, rows);
  const { hasLongNumbers } = factsOf(best, rows);
  const shown = [{ layout: best.layout, outcome: outcomeOf(rows) }];
  for (const rival of others) {
    const isLoneFlip = flipsLoneRecord(rival);
    const lead = rival.bits - best.bits;
    if (lead > (isLoneFlip ? LONE_RECORD_LEAD_BITS : SHOWN_BITS) || shown.length > MOST_RIVALS) continue;
    const rivalRows = sampleRows({ ...rival, layout: { ...rival.layout, encoding: best.layout.encoding } });
    const outcome = outcomeOf(rivalRows);
    if (shown.some((other) => isSameOutcome(other.outcome, outcome, seesAll))) continue;
    const hasNumbers = rivalRows.some(({ entry }) => entry.phones.length > 0);
    // Short numbers could as well be postcodes or ids, if another column can be the phone.
    const hasPlainRoles = rival.fit === best.fit && (hasLongNumbers || !hasNumbers) && !disputesRepeats(rival, best);
    const isWellPriced =
      hasPlainRoles || isMultipleOf(rival.layout, best.layout) || dropsFirstDigits(outcome, shown[0]!.outcome);
    const clearLead = isWellPriced ? CLEAR_LEAD_BITS : STRUCTURE_LEAD_BITS;
    if (standing === 'sound' && (lead < clearLead || (isLoneFlip && hasNumbers))) standing = 'doubtful';
    if (lead < clearLead || hasNumbers) shown.push({ layout: rival.layout, outcome });
  }
  return { layouts: shown.map(({ layout }) => layout), standing };
}

/** A value that comes again may be a town or a group, but also the name that a family shares. */
function disputesRepeats(rival: Candidate, best: Candidate): boolean {
  const isName = ({ roles }: Candidate, index: number): boolean => isNameRole(roles.get(index) ?? '');
  return best.columns.some(
    ({ index, cells, values }) =>
      isName(rival, index) !== isName(best, index) && values.length < Math.min(3, cells.filter(Boolean).length),
  );
}

/** Two records taken as one describe the bytes just as well, so their lag never grows with the evidence. */
const isMultipleOf = ({ framing: a }: Layout, { framing: b }: Layout): boolean =>
  a.kind === 'fixed' && b.kind === 'fixed' && a.recordSize > b.recordSize && a.recordSize % b.recordSize === 0;

/** A code that every number begins with could be junk, but the score already makes that likelier than it is. */
function dropsFirstDigits(rival: string[], best: string[]): boolean {
  return best.every((row, index) => {
    const [own, other] = [row.split('\t'), rival[index]?.split('\t') ?? []];
    return (
      own.length === other.length && own[0] === other[0] && own.every((value, at) => value.endsWith(other[at] ?? ''))
    );
  });
}

const isFlipOf = (a: Layout, b: Layout): boolean =>
  JSON.stringify([a.fields, a.headerSize, a.framing]) === JSON.stringify([b.fields, b.headerSize, b.framing]);
