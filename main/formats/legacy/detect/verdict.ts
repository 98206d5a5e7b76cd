import type { Row } from '../../../../shared/reading.ts';
import { isBinary } from '../decode/source.ts';
import type { Candidate } from './candidates.ts';
import { mayBeMisread } from './doubts/index.ts';
import { mayBeOtherNumber } from './doubts/numbers.ts';
import { type Facts, factsOf } from './facts.ts';

/** A rival with other roles within this many bits, or about one chance in 80, has to be shown. */
export const CLEAR_LEAD_BITS = 6.3;
/** Junk can be the same in every record, and then misleads the score by far more than chance would. */
export const STRUCTURE_LEAD_BITS = 14;
/** One record offers so little evidence of its byte order that only a large lead settles it. */
export const LONE_RECORD_LEAD_BITS = 20;

export type Standing = 'sound' | 'doubtful' | 'implausible';

/** Whether the best reading is a phonebook at all, and whether it is good enough to need no second look. */
export function standingOf(candidate: Candidate, rows: Row[]): Standing {
  const { name, ...rest } = factsOf(candidate, rows);
  if (rest.count === 0 || !name || (!rest.phone && !rest.hasEmails)) return 'implausible';
  const facts = { ...rest, name };
  if (facts.names.length === 0) return standingWithoutNames(candidate, facts);
  if (isUnlikeAPhonebook(candidate, facts)) return 'implausible';
  return mayBeMisread(candidate, rows, facts) ? 'doubtful' : 'sound';
}

/** With every name lost, only the shape of the record and its numbers are left to go by. */
function standingWithoutNames(candidate: Candidate, facts: Facts): Standing {
  const { layout } = candidate;
  const { count, name, phone, digits, hasLongNumbers } = facts;
  const isBare =
    layout.fields.length <= 4 &&
    layout.framing.kind === 'fixed' &&
    layout.framing.recordSize <= 40 * layout.fields.length;
  if (
    !isBare ||
    (!hasLongNumbers && (digits < 5 || name.field.type === 'pointer')) ||
    (name.field.type === 'pointer' && phone && mayBeOtherNumber(candidate, facts, phone)) ||
    facts.skippedShare > 0.3 ||
    facts.reachShare < 0.5 ||
    name.presence < 0.9
  )
    return 'implausible';
  return !hasLongNumbers ||
    count < 2 ||
    name.field.type === 'pointer' ||
    (name.field.type === 'gcc4-string' && (count < 3 || name.field.size < 8))
    ? 'doubtful'
    : 'sound';
}

function isUnlikeAPhonebook({ fit, layout }: Candidate, facts: Facts): boolean {
  const { count, name, phone, names, digits, isPeople, hasEmails, signs } = facts;
  const isFixed = layout.framing.kind === 'fixed';
  const isFewLabels =
    names.length >= 12 && facts.variety * 4 <= names.length && facts.variety <= 8 && fit.live.length >= 12 && !isPeople;
  // An array's unused slots come after its entries, however many they are.
  const isLostInJunk = fit.junk.length > 2 * fit.live.length + 2 && (count < 3 || fit.live[2] !== fit.records[2]);
  // Any file that has a word and four more bytes is one large record.
  const isLoneBlob =
    layout.framing.kind === 'fixed' &&
    layout.framing.recordSize > 512 &&
    count < 3 &&
    signs < 3 &&
    !isPeople &&
    !hasEmails;
  // Entries that a loop made up are near copies of one another, and seem to save nothing.
  const savesTooLittle = isBinary(layout)
    ? fit.gain < (signs < 3 ? 3 : 0) * fit.live.length - 24 &&
      !(facts.hasLongNumbers && facts.variety >= 50 && fit.junk.length === 0)
    : fit.gain < -16;
  const isSentence = !isBinary(layout) && count < 3 && layout.fields.length > 3 && digits < 5 && !hasEmails;
  return (
    savesTooLittle ||
    (name.other > name.values.length * 0.6 &&
      name.other > 2 &&
      !isPeople &&
      !hasEmails &&
      phone?.values.every((value) => /^[1-9]\d*$/.test(value))) ||
    facts.nameShare < 0.6 ||
    name.presence < 0.3 ||
    (phone && !hasEmails && facts.numberShare < 0.6 && facts.reachShare > 0) ||
    (phone && !hasEmails && phone.regret.phone > (isPeople ? 24 : 12)) ||
    (facts.reachShare < 0.5 && !(phone?.isNumber && signs >= 1)) ||
    facts.faultShare > 0.4 ||
    (!isFixed && facts.skippedShare > 0.5) ||
    isLoneBlob ||
    isFewLabels ||
    isSentence ||
    (!hasEmails && digits < 3) ||
    (signs === 0 && (count > 12 || layout.fields.length > 8)) ||
    (signs < 2 && (layout.fields.length > 14 || name.regret.name > 20 || isLostInJunk))
  );
}
