import type { Candidate } from '../candidates.ts';
import type { Traits } from '../traits.ts';

/* Signs that records may start or end elsewhere. */

const TWIN_REGRET_BITS = 8;
const LONGEST_PLAIN_HEADER = 16;
const FEW_RECORDS = 3;

export function mayBeMisframed(candidate: Candidate, name: Traits, phone: Traits): boolean {
  const { layout, records, live, junk } = candidate.fit;
  const last = records.at(-1);
  const isCut = last?.fault === 'cut';
  // Varying records that end in a cut, or begin after stray bytes, may all be one field out of step.
  if (layout.framing.kind !== 'fixed')
    return isCut || (layout.headerSize % 4 !== 0 && !layout.count) || (live.length === 1 && layout.fields.length > 4);
  // One or two large records can be laid over several small ones.
  const hasSeveral = (wanted: string): boolean =>
    candidate.layout.fields.filter(({ role }) => role === wanted).length > 1;
  if (live.length <= 2 && (junk.length > 0 || hasSeveral('ignore') || hasSeveral('email'))) return true;
  if (live.length === 1 && hasSeveral('notes')) return true;
  // A few spare bytes at the end may as well be a header, with every number belonging to the name before it.
  const mayBeShifted = isCut && last.end - last.start <= 8 && phone.field.offset === 0 && phone.isNumber;
  // Likewise, a header that is no count may be the first number.
  const endsRecord = phone.field.offset + phone.field.size === layout.framing.recordSize;
  const mayBeNumber = layout.headerSize === phone.field.size && !layout.count && phone.isNumber && endsRecord;
  // A long header that nothing explains may be a first record, in a file whose last one is cut.
  const mayBeRecord =
    layout.headerSize > (live.length > 1 ? LONGEST_PLAIN_HEADER : 0) && !layout.count && !name.field.name;
  // So few records drift little if their size is taken a byte too large, and the last then seems cut.
  const mayBeSmaller = isCut && live.length <= FEW_RECORDS && last.end - last.start >= layout.framing.recordSize - 8;
  return (
    mayBeShifted ||
    mayBeNumber ||
    mayBeRecord ||
    mayBeSmaller ||
    mayBeTwoRecords(candidate, layout.framing.recordSize, name, phone)
  );
}

/** Half a record on, there is another name and another number. */
function mayBeTwoRecords({ columns }: Candidate, recordSize: number, name: Traits, phone: Traits): boolean {
  const half = recordSize / 2;
  const twinOf = ({ field }: Traits): Traits | undefined =>
    columns.find((other) => other.field.type === field.type && Math.abs(other.field.offset - field.offset) === half);
  const inOneHalf = name.field.offset < half === phone.field.offset < half;
  return (
    inOneHalf &&
    (twinOf(name)?.regret.name ?? Infinity) < TWIN_REGRET_BITS &&
    (twinOf(phone)?.regret.phone ?? Infinity) < 2 * TWIN_REGRET_BITS
  );
}
