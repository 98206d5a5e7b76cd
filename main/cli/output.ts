// Contacts and readings as tables and as JSON.
import { displayName, type Contact } from '../../shared/entry.ts';
import { printable, printableJson } from '../../shared/printable.ts';
import type { Inspection } from '../../shared/reading.ts';
import { asBuffer } from '../formats/phb/fields.ts';
import { reportLines } from '../formats/report.ts';

const WIDEST_COLUMN = 40;
const WIDE = /[\p{Script=Han}\p{Script=Hangul}\p{Script=Hiragana}\p{Script=Katakana}\p{Emoji_Presentation}]/gu;

function forJson(contact: Contact): object {
  const { photo } = contact;
  if (!photo) return contact;
  return { ...contact, photo: { mediaType: photo.mediaType, base64: asBuffer(photo.bytes).toString('base64') } };
}

const json = (value: unknown) => printableJson(JSON.stringify(value));

/** One item a line, so that a million of them never make one string. */
function* jsonArray<Item>(items: Iterable<Item>, pieces: (item: Item) => Iterable<string>): Generator<string> {
  let before = '[';
  for (const item of items) {
    yield `${before}\n`;
    yield* pieces(item);
    before = ',';
  }
  yield before === '[' ? '[]' : '\n]';
}

export function* contactsAsJson(contacts: Iterable<Contact>): Generator<string> {
  yield* jsonArray(contacts, (contact) => [json(forJson(contact))]);
  yield '\n';
}

export function* inspectionAsJson({ format, certain, readings }: Inspection): Generator<string> {
  yield `{"format":${json(format)},"certain":${certain},"readings":`;
  yield* jsonArray(readings, function* (reading) {
    const { id, description, notes, encoding, layout, columns } = reading;
    yield `${json({ id, description, notes, encoding, layout, columns }).slice(0, -1)},"rows":`;
    yield* jsonArray(reading.rows(), (row) => [json({ ...row, entry: forJson(row.entry) })]);
    yield '}';
  });
  yield '}\n';
}

export function* inspectionAsText({ format, certain, readings }: Inspection): Generator<string> {
  yield `Format: ${format}\nCertain: ${certain ? 'yes' : 'no; check the rows, then name a reading with --reading ID'}\n`;
  for (const reading of certain ? readings.slice(0, 1) : readings) {
    yield '\n';
    yield* reportLines(reading, reading.rows());
  }
}

function columnsTaken(text: string): number {
  if (!/[^ -~]/.test(text)) return text.length;
  return [...text.replace(/\p{M}|\p{Cf}/gu, '').replace(WIDE, '  ')].length;
}

function cellsOf(contact: Contact): string[] {
  return [
    displayName({ ...contact, phones: [], emails: [] }),
    contact.phones.map((phone) => phone.number).join(', '),
    contact.emails.map((email) => email.address).join(', '),
  ].map(printable);
}

/** Column widths come from the first rows, so printing starts at once. Nothing is cut short. */
export function* contactsAsTable(contacts: () => Iterable<Contact>): Generator<string> {
  const heading = ['Name', 'Phone', 'Email'];
  let widths = heading.map(columnsTaken);
  let measured = 0;
  for (const contact of contacts()) {
    widths = cellsOf(contact).map((cell, at) => Math.max(widths[at]!, Math.min(columnsTaken(cell), WIDEST_COLUMN)));
    if (++measured === 2000) break;
  }
  const line = (cells: string[]) => {
    // A cell that is too wide takes the next one's spare room, so that later columns line up again.
    let spare = 0;
    const padded = cells.map((cell, at) => {
      spare = Math.min(0, spare) + widths[at]! - columnsTaken(cell);
      return cell + ' '.repeat(Math.max(0, spare));
    });
    return `${padded.join('  ').trimEnd()}\n`;
  };
  yield line(heading);
  for (const contact of contacts()) yield line(cellsOf(contact));
}
