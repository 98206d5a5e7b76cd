import type { Layout } from '../../../../shared/layout.ts';
import { latin1 } from '../decode/bytes.ts';
import type { Cell, RawRecord } from '../decode/record.ts';

/* What the entries look like when the records are taken at the wrong size. */

/** How often entries start again after a blank slot. At every other slot, the record size is half what it should be. */
export function resumptions(records: RawRecord[], live: RawRecord[]): number {
  const entries = new Set(live);
  const isBlank = (record?: RawRecord): boolean =>
    record?.cells.every(({ state }) => state !== 'text' && state !== 'lost') ?? false;
  return records.filter((record, index) => entries.has(record) && isBlank(records[index - 1])).length;
}

const lacksValue = (cell?: Cell): boolean => cell?.state !== 'text' && !cell?.number;

/** Counts the names that are no names and the numbers that are no numbers, as when records are out of step. */
export function countOddEntries(bytes: Uint8Array, { fields }: Layout, records: RawRecord[]): number {
  const [name = -1, phone = -1] = ['name', 'phone'].map((wanted) => fields.findIndex(({ role }) => role === wanted));
  const holds = (cell: Cell | undefined, pattern: RegExp): boolean =>
    cell?.state === 'text' &&
    cell.unit === 1 &&
    pattern.test(latin1(bytes, cell.from, Math.min(cell.to, cell.from + 64)));
  const hasEmails = fields.some(({ role }) => role === 'email');
  // Records cut in two leave every other entry without a number.
  const isGapOdd = records.length < 6 || records.every(({ cells }, row) => row % 2 === 0 || lacksValue(cells[phone]));
  return records.reduce(
    (sum, { cells }) =>
      sum +
      Number(holds(cells[name], /^[^A-Za-z\x80-\xff]*$|\w@\w|^\d+ /)) +
      Number(
        phone < 0 ? !hasEmails : holds(cells[phone], /^\D*$|[A-Za-z]{3}/) || (isGapOdd && lacksValue(cells[phone])),
      ),
    0,
  );
}
