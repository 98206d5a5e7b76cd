import type { Layout } from '../../../../../shared/layout.ts';
import { NUL, runLength } from '../../decode/bytes.ts';
import type { RawRecord } from '../../decode/record.ts';
import { isNameRole } from '../../decode/values.ts';
import { isNumberType } from '../../model/column.ts';
import { cutWordBits } from '../../model/text-column.ts';
import type { Survey } from '../survey.ts';

/**
 * Nothing shows where an array ends and the padding before a number begins, unless a value fills the array. That value
 * then runs on into the padding, and it may lie anywhere in the file.
 */
export function mayRunIntoPadding({ source: { bytes }, records, rows }: Survey, { framing, fields }: Layout): boolean {
  if (framing.kind !== 'fixed') return false;
  const entries = records.filter((_, index) => rows[index] && rows[index].status !== 'skipped');
  const alignments = fields.map(({ type, size }) => (isNumberType(type) ? size : 1));
  return fields.some(({ type, role, name, offset, size }, index) => {
    if (type !== 'chars' || name || !(isNameRole(role) || role === 'phone')) return false;
    if (
      entries.some(({ cells }) => cells[index]?.filled && cutWordBits(bytes, cells[index].to) > 0) &&
      (fields[index + 1]?.offset ?? Infinity) > offset + size
    )
      return true;
    const alignment = alignments[index + 1] ?? Math.max(...alignments);
    const lengths = entries.map(({ start }) => runLength(bytes, start + offset, size));
    const last = Math.max(...lengths) - 1;
    if (last <= size - alignment) return false;
    const there = entries.map(({ start }) => bytes[start + offset + last] ?? NUL);
    const changes = there.filter((byte, row) => (lengths[row] ?? 0) < last && byte !== there[row - 1]);
    return new Set(changes).size > 1 || (new Set(there).size === 1 && holdsJunk(bytes, entries[0]));
  });
}

const holdsJunk = (bytes: Uint8Array, record?: RawRecord): boolean =>
  record?.cells.some(({ usedTo, end }) => new Set(bytes.subarray(usedTo, end)).size > 1) ?? false;
