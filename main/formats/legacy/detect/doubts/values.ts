import type { Row } from '../../../../../shared/reading.ts';
import type { Candidate } from '../candidates.ts';
import type { Facts } from '../facts.ts';
import { shareOf, type Traits } from '../traits.ts';

/** Too many names are no names or numbers no numbers, or too much of the record is put aside. */
export function hasPoorValues(candidate: Candidate, rows: Row[], facts: Facts, phone: Traits): boolean {
  const { fit, layout } = candidate;
  const { count, name, names } = facts;
  const isMostlyCut = count < 3 && rows.some(({ status, entry }) => status === 'skipped' && entry.name !== '');
  // Records cut in two give a row with a town or a group for its name after each true one.
  const mayBeHalves = facts.reachShare < 0.6 || (name.other > 1 && name.other * 3 > name.values.length);
  return (
    isMostlyCut ||
    mayBeHalves ||
    leavesOutFamilyNames(candidate, name) ||
    fit.oddEntries > fit.live.length * 0.15 ||
    layout.fields.filter(({ role }) => role === 'ignore').length > 3 ||
    facts.digits > 15 ||
    (count < 4 && facts.numberedShare < 1 && (!phone.isNumber || phone.field.size === 8)) ||
    facts.nameShare < 0.8 ||
    shareOf(names, /\ufffd/) > 0.1 ||
    name.presence < 0.7 ||
    facts.numberShare < 0.8 ||
    facts.numberedShare < 0.5 ||
    facts.faultShare > 0.1 ||
    (layout.framing.kind !== 'fixed' && facts.skippedShare > 0.34) ||
    name.regret.name > 20 ||
    phone.regret.phone > 8 ||
    (facts.signs === 0 && layout.fields.length > 2) ||
    fit.records.some(({ fault }) => fault === 'doubtful')
  );
}

/** The name is one word, and a column of well-known family names comes soon after it. */
function leavesOutFamilyNames({ columns, roles }: Candidate, name: Traits): boolean {
  if (roles.get(name.index) !== 'name' || shareOf(name.values, / /) > 0) return false;
  return columns
    .filter(({ index }) => index > name.index && roles.get(index) !== 'ignore')
    .slice(0, 2)
    .some(({ values, family }) => family > 0 && shareOf(values, / /) === 0);
}
