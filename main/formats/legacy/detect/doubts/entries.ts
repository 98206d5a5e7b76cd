import type { Layout } from '../../../../../shared/layout.ts';
import type { Row } from '../../../../../shared/reading.ts';
import { latin1, NUL, runLength, sameBytes } from '../../decode/bytes.ts';
import { isNameRole } from '../../decode/values.ts';
import { isNumberType } from '../../model/column.ts';
import { isArrayType } from '../../model/layout-bits.ts';
import { startsMidValue } from '../../model/text-code.ts';
import { cutWordBits } from '../../model/text-column.ts';
import type { Fit } from '../score.ts';
import type { Traits } from '../traits.ts';

/* A reading of binary records is not certain while it leaves out what may be an entry's, or takes in what may be junk. */

const PLAIN_NAME = /^[\p{L}\p{M}][\p{L}\p{M}\d .,'’&()・_-]+$/u;
/** Two texts run together, a stray letter before a word, or a first word without its beginning. */
const MISCUT = /\p{Ll}{3}\p{Lu}| \p{L}{3,}\d|[\p{sc=Han}\p{sc=Hangul}]{7}|\p{Lu}{2}\p{Ll}{2}|^\p{Ll}{4,} \p{Lu}/u;
const ENDS_IN_SEX = /.{4}([男女남여]|male)$|\p{Lu}{3}\p{Ll}$/u;
const SCRIPTS = [/\p{sc=Latin}/u, /[^\P{L}\p{sc=Latin}]/u];
const SMALLEST_ARRAY = 7;
const SHORTEST_SECOND_TEXT = 4;
/** More are the unused slots of an array. */
const FEW_JUNK_RECORDS = 2;

/** A word goes on past the end of its array, or the array is smaller than any programmer would make it. */
export function isCutShort({ layout, live, sample }: Fit, { index, field }: Traits): boolean {
  if (layout.framing.kind !== 'fixed') return false;
  if (field.type === 'chars' && !field.name && field.size < SMALLEST_ARRAY) return true;
  return live.some(
    ({ cells: { [index]: cell } }) =>
      cell?.state === 'text' && cell.to >= cell.end - 1 && cutWordBits(sample.source.bytes, cell.to) > 0,
  );
}

/** The field before a NUL-ended text seems to hold its first letters or digits. */
export function lacksBeginning({ live, sample }: Fit, { index, field }: Traits): boolean {
  const cells = live.flatMap((record) => record.cells[index] ?? []);
  return field.type === 'cstring' && startsMidValue(sample.source.bytes, cells);
}

/** In an array's cleared end, a new text begins where a longer value goes on: that value may be two, run together. */
export function holdsSecondText({ layout: { framing }, live, sample }: Fit, { index }: Traits): boolean {
  if (framing.kind !== 'fixed') return false;
  const { bytes } = sample.source;
  const cells = live.flatMap((record) => record.cells[index] ?? []).filter(({ state }) => state === 'text');
  const longest = Math.max(...cells.map(({ start, to }) => to - start));
  return cells.some((cell) => {
    const spare = bytes.subarray(cell.usedTo, cell.end);
    const from = spare.findIndex((byte) => byte !== NUL);
    if (from < 1 || cell.usedTo + from - cell.start + SHORTEST_SECOND_TEXT > longest) return false;
    const run = runLength(spare, from, spare.length - from);
    const isAlone = run >= SHORTEST_SECOND_TEXT && spare.subarray(from + run).every((byte) => byte === NUL);
    return isAlone && !sameBytes(bytes, cell.usedTo + from, cell.usedTo + from - framing.recordSize, run);
  });
}

/** A record is taken for junk, though it has a name and stands among the entries, or is spelt like one beside them. */
export function skipsLikelyEntry({ live, junk, sample }: Fit, { index }: Traits): boolean {
  const [first = 0, last = 0] = [live[0]?.start, live.at(-1)?.end];
  return junk.some(({ start, end, cells }) => {
    const cell = cells[index];
    if (cell?.state !== 'text') return false;
    const text = latin1(sample.source.bytes, cell.from, cell.to);
    const isAmongEntries = (start > first && end < last) || junk.length <= FEW_JUNK_RECORDS;
    return (isAmongEntries && text.length >= 4) || (end >= first && start <= last && /^[A-Za-z ]{3,}$/.test(text));
  });
}

/** Junk now and then spells a letter or two, and an array that is full runs on into whatever follows it. */
export function keepsLikelyJunk(layout: Layout, rows: Row[]): boolean {
  const inArrays = layout.fields.some(({ role, type }) => isNameRole(role) && isArrayType(type));
  if (layout.framing.kind !== 'fixed' || !inArrays) return false;
  const kept = rows.filter(({ status }) => status !== 'skipped').map(({ entry }) => entry);
  const entries = kept.filter(({ name }) => name);
  // Any four bytes are a number, so one without a name vouches for nothing.
  if (entries.length < kept.length && layout.fields.some(({ role, type }) => role === 'phone' && isNumberType(type)))
    return true;
  const hasUnusedSlots = entries.length < rows.length;
  return entries.some(
    ({ name, phones, emails }) =>
      !PLAIN_NAME.test(name) ||
      MISCUT.test(name) ||
      ENDS_IN_SEX.test(name) ||
      (name.length <= 4 && phones.length + emails.length === 0 && (hasUnusedSlots || /[^ -~]/.test(name))) ||
      name.split(' ').some((word) => SCRIPTS.every((script) => script.test(word))),
  );
}
