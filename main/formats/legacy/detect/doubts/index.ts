import type { Row } from '../../../../../shared/reading.ts';
import { isBinary } from '../../decode/source.ts';
import { isNameRole } from '../../decode/values.ts';
import type { Candidate } from '../candidates.ts';
import type { Facts } from '../facts.ts';
import { strayShare } from '../roles.ts';
import { shareOf, type Traits } from '../traits.ts';
import { hidesNextField, isCutShort, mayBeClipped, mayBeOneOff, mayBeOtherBytes } from './edges.ts';
import { mayBeMisframed } from './frames.ts';
import { mayBeDividedElsewhere } from './words.ts';
import { leavesOutDigits, leavesUnexplained } from './unexplained.ts';

/** A reading can lead every rival and still be wrong, if the true layout was never proposed. These are the signs. */
export function mayBeMisread(candidate: Candidate, rows: Row[], facts: Facts): boolean {
  const { fit, layout } = candidate;
  const { name, phone } = facts;
  return (
    !phone ||
    hasPoorValues(candidate, rows, facts, phone) ||
    mayBeOtherNumber(candidate, facts, phone) ||
    mayBeOtherBytes(fit, phone) ||
    layout.fields.filter(({ role }) => role === 'ignore').length > 3 ||
    leavesOutDigits(candidate) ||
    mayBeDividedElsewhere(layout, facts, phone) ||
    (layout.framing.kind === 'fixed' && hasLooseEdges(candidate, facts, phone)) ||
    (isBinary(layout) && (mayBeMisframed(candidate, name, phone) || leavesUnexplained(candidate, rows, name, phone)))
  );
}

function hasPoorValues({ fit, layout }: Candidate, rows: Row[], facts: Facts, phone: Traits): boolean {
  const { count, name, names } = facts;
  const isMostlyCut = count < 3 && rows.some(({ status, entry }) => status === 'skipped' && entry.name !== '');
  // Records cut in two give a row with a town or a group for its name after each true one.
  const mayBeHalves = facts.reachShare < 0.6 || (name.other > 1 && name.other * 3 > name.values.length);
  const types = [name.field.type, phone.field.type];
  const mixesStrings = types.includes('pascal') && types.includes('chars');
  const emails = rows.flatMap(({ entry }) => entry.emails.map(({ address }) => address));
  const hasOddEmails = shareOf(emails, /[^ -~].*@/) > 0.5;
  return (
    isMostlyCut ||
    mayBeHalves ||
    mixesStrings ||
    hasOddEmails ||
    facts.digits > 15 ||
    strayShare(phone) > 0.4 ||
    (count < 4 && facts.numberedShare < 1 && (!phone.isNumber || phone.field.size === 8)) ||
    facts.nameShare < 0.8 ||
    shareOf(names, /\ufffd/) > 0.1 ||
    name.presence < 0.7 ||
    facts.numberShare < 0.8 ||
    facts.faultShare > 0.1 ||
    (layout.framing.kind !== 'fixed' && facts.skippedShare > 0.34) ||
    name.regret.name > 20 ||
    phone.regret.phone > 8 ||
    (facts.signs === 0 && layout.fields.length > 2) ||
    fit.records.some(({ fault }) => fault === 'doubtful')
  );
}

/** The last of many fields, after the email, is more often some other number. */
function mayBeOtherNumber({ columns }: Candidate, { digits }: Facts, phone: Traits): boolean {
  const followsEmail = columns.some(({ index, values }) => index < phone.index && shareOf(values, /@/) > 0.5);
  return columns.length > 5 && followsEmail && !phone.hint && digits < 10;
}

function hasLooseEdges({ fit, columns, roles }: Candidate, { count, name, names }: Facts, phone: Traits): boolean {
  // A name that fills its array runs into the next text, which few records may not be enough to show.
  const mayRunOn = count <= 8 && shareOf(names, /\S \S*[\p{Ll}\p{Lu}]{10}$|\p{Ll}{3}[\p{Lu}\d]\S*( .*)?$/u) >= 0.3;
  return (
    mayRunOn ||
    mayBeOneOff(fit, phone) ||
    hidesNextField(fit, name.index) ||
    [name, phone].some((column) => isCutShort(fit, column)) ||
    columns.some((column) => isNameRole(roles.get(column.index) ?? '') && mayBeClipped(fit, column))
  );
}
