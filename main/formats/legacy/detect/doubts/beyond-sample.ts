import type { Layout, LayoutField } from '../../../../../shared/layout.ts';
import type { Row } from '../../../../../shared/reading.ts';
import { NUL, runLength } from '../../decode/bytes.ts';
import type { Cell, RawRecord } from '../../decode/record.ts';
import { isNameRole } from '../../decode/values.ts';
import { isNumberType } from '../../model/column.ts';
import { cutWordBits } from '../../model/text-column.ts';
import type { Survey } from '../survey.ts';
import { hasOddInnerLine, hasOddOuterEntry, mayBeOutOfStep } from './lines.ts';

/** Past this share of records with problems, the layout may not hold for the whole file. */
const TROUBLED_SHARE = 0.5;

/** Signs that a layout which suits the sample fails further on. */
export function mayFailBeyondSample(survey: Survey, layout: Layout): boolean {
  const { records } = survey;
  const troubled = records.filter(({ fault }) => fault === 'misfit' || fault === 'unreadable' || fault === 'doubtful');
  if (troubled.length > records.length * TROUBLED_SHARE) return true;
  if (layout.framing.kind !== 'fixed')
    return (
      'headerLines' in layout.framing &&
      (hasOddOuterEntry(survey) || hasOddInnerLine(survey) || mayBeOutOfStep(survey, layout))
    );
  return (
    isOutOfPlace(survey, layout) || layout.fields.some((_, index) => mayEndElsewhere(survey, layout.fields, index))
  );
}

/** An unused slot passes for an entry though it has no number or hardly a name, or a named record between two entries for junk. */
function isOutOfPlace({ source, records, rows }: Survey, { fields }: Layout): boolean {
  const isSkipped = (index: number): boolean => rows[index]?.status === 'skipped';
  const isKept = (index: number): boolean => rows[index] !== undefined && !isSkipped(index);
  const isSlight = ({ entry }: Row): boolean => entry.phones.length === 0 || /^[ -~]{0,2}$/.test(entry.name);
  const name = fields.findIndex(({ role }) => isNameRole(role));
  // A name that fills its array is broken by a flag behind it.
  const lengthOf = ({ state, start, end, from, to }: Cell): number =>
    state === 'broken' ? runLength(source.bytes, start, end - start) : to - from;
  return records.some(({ cells: { [name]: cell } }, index) =>
    isKept(index)
      ? isSlight(rows[index]!) && (isSkipped(index - 1) || isSkipped(index + 1))
      : isSkipped(index) && isKept(index - 1) && isKept(index + 1) && !!cell && lengthOf(cell) >= 4,
  );
}

/**
 * Nothing shows where an array ends and the padding before a number begins, unless a value fills the array. That value
 * is then cut short or runs on into the padding, and it may lie anywhere in the file.
 */
function mayEndElsewhere({ source: { bytes }, records, rows }: Survey, fields: LayoutField[], index: number): boolean {
  const { type, role, name, offset, size } = fields[index]!;
  if (type !== 'chars' || name || !(isNameRole(role) || role === 'phone')) return false;
  const entries = records.filter((_, row) => rows[row] && rows[row].status !== 'skipped');
  const isCut = ({ cells: { [index]: cell } }: RawRecord): boolean => !!cell?.filled && cutWordBits(bytes, cell.to) > 0;
  if ((fields[index + 1]?.offset ?? Infinity) > offset + size && entries.some(isCut)) return true;

  const alignments = fields.map((field) => (isNumberType(field.type) ? field.size : 1));
  const lengths = entries.map(({ start }) => runLength(bytes, start + offset, size));
  const last = Math.max(...lengths) - 1;
  if (last <= size - (alignments[index + 1] ?? Math.max(...alignments))) return false;
  // Where the longest value ends, the others have fresh junk, or all have the very same byte.
  const there = entries.map(({ start }) => bytes[start + offset + last] ?? NUL);
  const changes = there.filter((byte, row) => (lengths[row] ?? 0) < last && byte !== there[row - 1]);
  return new Set(changes).size > 1 || (new Set(there).size === 1 && holdsJunk(bytes, entries[0]));
}

const holdsJunk = (bytes: Uint8Array, record?: RawRecord): boolean =>
  record?.cells.some(({ usedTo, end }) => new Set(bytes.subarray(usedTo, end)).size > 1) ?? false;
