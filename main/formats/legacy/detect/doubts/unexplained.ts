import type { Row } from '../../../../../shared/reading.ts';
import { isControl, isFill, isLetter, latin1, NUL, readSigned, readUnsigned } from '../../decode/bytes.ts';
import type { Cell, RawRecord } from '../../decode/record.ts';
import { isNameRole } from '../../decode/values.ts';
import { isArrayType } from '../../model/layout-bits.ts';
import { pointerBits } from '../../model/number-bits.ts';
import type { Candidate } from '../candidates.ts';
import { shareOf, type Traits } from '../traits.ts';

/* A reading is not certain while it leaves out what may be an entry's, or takes in what may be junk. */

const SHORTEST_NUMBER = 100;
const PLAIN_NAME = /^[\p{L}\p{M}][\p{L}\p{M}\d .,'’&()・-]+$/u;
const WORD = /^[A-Za-z\xa1-\xff ]{3,}(?=\0)/;
/** Two texts run together, a stray letter before a word, or a first word without its beginning. */
const MISCUT = /\p{Ll}{3}\p{Lu}| \p{L}{3,}\d|[\p{sc=Han}\p{sc=Hangul}]{7}|\p{Lu}{2}\p{Ll}{2}|^\p{Ll}{4,} \p{Lu}/u;
const SMALLEST_NAME_ARRAY = 8;
const SCRIPTS = [/\p{sc=Latin}/u, /[^\P{L}\p{sc=Latin}]/u];

const isHeld = (cells: Cell[], at: number): boolean =>
  cells.some(({ usedFrom, usedTo }) => usedFrom <= at && at < usedTo);

export function leavesUnexplained(candidate: Candidate, rows: Row[], name: Traits, phone: Traits): boolean {
  return (
    hasTwinNumber(candidate, phone) ||
    leavesOutFamilyNames(candidate, name) ||
    mayBeHalfANumber(candidate, phone) ||
    splitsNextNumber(candidate, phone) ||
    startsInsideText(candidate, name) ||
    skipsLikelyEntry(candidate, name) ||
    keepsLikelyJunk(candidate, rows) ||
    leavesOutText(candidate) ||
    endsInPadding(candidate, name) ||
    isCramped(candidate, name)
  );
}

/** Right beside a binary number lies another of its size that is as good a phone number, and is left out. */
function hasTwinNumber(
  { fit: { live, sample, layout }, roles }: Candidate,
  { index, field, isNumber }: Traits,
): boolean {
  if (!isNumber || field.type === 'float') return false;
  const [{ bytes }, little] = [sample.source, layout.byteOrder === 'little'];
  return [-1, 1].some((side) => {
    const twins = live.filter(({ cells, start, end }) => {
      const own = cells[index];
      const at = (own?.start ?? -Infinity) + side * field.size;
      if (!own || at < start || at + field.size > end) return false;
      // A text may have taken the twin's last byte for its first letter.
      const isTaken = cells.some(
        (cell, other) =>
          (cell.state === 'text' || roles.get(other) === 'phone') &&
          Math.min(cell.usedTo, at + field.size) - Math.max(cell.usedFrom, at) > 1,
      );
      const value = readSigned(bytes, at, field.size, little);
      // Among zeros, any large number was written on purpose.
      const isAlone =
        value >= 1e4 &&
        bytes
          .subarray(start, end)
          .every(
            (byte, place) =>
              byte === NUL || isHeld(cells, start + place) || (start + place >= at && start + place < at + field.size),
          );
      const isAlike = isAlone || (value >= SHORTEST_NUMBER && Math.abs(Math.log10(value / Math.abs(own.number))) < 1);
      const isPlausible =
        field.size === 8 && value >= SHORTEST_NUMBER && value < 1e12 && pointerBits(value, undefined) > 42;
      return !isTaken && (isAlike || isPlausible || value === 2 ** 31 - 1);
    });
    const values = new Set(
      twins.map(({ cells }) => readSigned(bytes, cells[index]!.start + side * field.size, field.size, little)),
    );
    return twins.length * 3 >= live.length * 2 && values.size > 1;
  });
}

/** Ids, ages and postcodes keep to one length or two, so digits of many lengths may be phone numbers. */
export function leavesOutDigits({ columns, roles }: Candidate): boolean {
  return columns.some(
    ({ index, isNumber, hint, values }) =>
      roles.get(index) === 'notes' &&
      !isNumber &&
      !hint &&
      shareOf(values, /^\d{3,13}$/) === 1 &&
      new Set(values.map(({ length }) => length)).size > 2,
  );
}

/** The name is one word, and scraps part it from a column of well-known family names. */
function leavesOutFamilyNames({ columns, roles }: Candidate, name: Traits): boolean {
  if (roles.get(name.index) !== 'name' || shareOf(name.values, / /) > 0) return false;
  return columns
    .filter(({ index }) => index > name.index && roles.get(index) !== 'ignore')
    .slice(0, 2)
    .some(({ values, family }) => family > 0 && shareOf(values, / /) === 0);
}

/** In every record, the four bytes on its high side would make a 32-bit number a longer one. */
function mayBeHalfANumber({ fit: { live, sample, layout } }: Candidate, { index, field, isNumber }: Traits): boolean {
  const cells = live.flatMap((record) => record.cells[index] ?? []);
  if (isNumber && cells.every(({ number }) => Math.floor(number / 2 ** 32) === 1)) return true;
  if (!isNumber || field.size !== 4) return false;
  const little = layout.byteOrder === 'little';
  const [record] = live;
  if (!record || (little ? record.cells[index]?.end === record.end : record.cells[index]?.start === record.start))
    return false;
  const wholes = cells.map(({ start }) => readUnsigned(sample.source.bytes, little ? start : start - 4, 8, little));
  if (wholes.some((whole) => whole >= 1e13) || wholes.every((whole) => whole < 2 ** 32)) return false;
  // An age beside the number looks the same, but is a field that varies, and leaves no number negative.
  const neighbour = record.cells[index + (little ? 1 : -1)];
  const isField = neighbour && Math.abs(neighbour.start - (cells[0]?.start ?? 0)) <= 4;
  const highs = new Set(wholes.map((whole) => Math.floor(whole / 2 ** 32)));
  const isAlwaysAlike = cells.length > 3 && highs.size <= 2 && !highs.has(1);
  return !isField || isAlwaysAlike || cells.some(({ number }) => number < -1);
}

/** A second number that ends in a zero byte can pass for a byte and a short text. */
function splitsNextNumber({ fit: { layout } }: Candidate, { index, isNumber }: Traits): boolean {
  const [byte, text] = layout.fields.slice(index + 1);
  return isNumber && byte?.type === 'int' && byte.size === 1 && text?.type === 'cstring';
}

/** In nearly every record, text that differs from record to record leads straight into the name. */
function startsInsideText({ fit: { live, sample, layout } }: Candidate, { index, field }: Traits): boolean {
  if (layout.framing.kind !== 'fixed' || !isArrayType(field.type) || field.type === 'pascal' || !field.offset)
    return false;
  const { bytes } = sample.source;
  const leadOf = ({ start, unit }: Cell): number =>
    readUnsigned(bytes, start - unit, unit, layout.byteOrder === 'little');
  const isText = (cell: Cell): boolean => {
    if (cell.unit > 1) return leadOf(cell) > 0xff || isLetter(leadOf(cell));
    const before = bytes.subarray(Math.max(0, cell.start - 4), cell.start);
    const isDoubleByte = before.subarray(-2).every((byte) => byte > 0xa0) && !isFill(bytes, cell.start - 4);
    return (
      isDoubleByte ||
      (!before.some((byte) => isControl(byte)) &&
        !isFill(bytes, cell.start - 4) &&
        (leadOf(cell) > 0x7f || isLetter(leadOf(cell))))
    );
  };
  const named = live.filter(({ cells }) => cells[index]?.state === 'text');
  const leads = named
    .filter(({ cells }) => isText(cells[index]!) && cells[index - 1]?.state !== 'text')
    .map(({ cells }) => leadOf(cells[index]!));
  // The top byte of a phone number passes for a letter.
  const followsPhone = layout.fields[index - 1]?.role === 'phone';
  return !followsPhone && leads.length >= named.length * 0.8 && new Set(leads).size > 1;
}

/** A record is taken for junk, though it has a name and stands among the entries, or is spelt like one beside them. */
function skipsLikelyEntry({ fit: { live, junk, sample } }: Candidate, { index }: Traits): boolean {
  const [first = 0, last = 0] = [live[0]?.start, live.at(-1)?.end];
  return junk.some(({ start, end, cells }) => {
    const cell = cells[index];
    if (cell?.state !== 'text' || end < first || start > last) return false;
    const text = latin1(sample.source.bytes, cell.from, cell.to);
    return start > first && end < last ? text.length >= 4 : /^[A-Za-z ]{3,}$/.test(text);
  });
}

/** Junk now and then spells a letter or two, and an array that is full runs on into whatever follows it. */
function keepsLikelyJunk({ layout }: Candidate, rows: Row[]): boolean {
  const inArrays = layout.fields.some(({ role, type }) => isNameRole(role) && isArrayType(type));
  if (layout.framing.kind !== 'fixed' || !inArrays) return false;
  const entries = rows.filter(({ status, entry }) => status !== 'skipped' && entry.name).map(({ entry }) => entry);
  const hasUnusedSlots = entries.length < rows.length;
  return entries.some(
    ({ name, phones, emails }) =>
      !PLAIN_NAME.test(name) ||
      MISCUT.test(name) ||
      (name.length <= 4 && phones.length + emails.length === 0 && (hasUnusedSlots || /[^ -~]/.test(name))) ||
      name.split(' ').some((word) => SCRIPTS.every((script) => script.test(word))),
  );
}

/** Different names that fill the array end in a letter that every record has there. */
function endsInPadding({ fit: { live, sample } }: Candidate, { index }: Traits): boolean {
  const { bytes } = sample.source;
  const cells = live.flatMap((record) => record.cells[index] ?? []);
  const full = new Set(cells.filter(({ filled }) => filled).map(({ from, to }) => latin1(bytes, from, to)));
  return full.size > 0 && cells.length > 2 && new Set(cells.map(({ end, unit }) => bytes[end - unit])).size === 1;
}

/** At one place in every record a word begins, not always the same one, and no field holds it. */
function leavesOutText({ fit: { live, sample, layout } }: Candidate): boolean {
  if (layout.framing.kind !== 'fixed' || live.length < 2) return false;
  const { bytes } = sample.source;
  const wordAt = (offset: number, { start, end, cells }: RawRecord): string | undefined => {
    const at = start + offset;
    if (isHeld(cells, at + 1) || (offset > 0 && bytes[at - 1] !== NUL) || isFill(bytes, at)) return undefined;
    return WORD.exec(latin1(bytes, at, Math.min(end, at + 32)))?.[0];
  };
  return Array.from({ length: layout.framing.recordSize }).some((_, offset) => {
    if (!live.every((record) => wordAt(offset, record))) return false;
    const words = [...new Set(live.map((record) => wordAt(offset, record) ?? ''))];
    return words.length > 1 || offset % 4 === 0 || offset % 5 === 0;
  });
}

/** No programmer makes a name's array so small; the rest of it has been taken for other fields. */
function isCramped({ fit: { layout } }: Candidate, { field }: Traits): boolean {
  return layout.framing.kind === 'fixed' && field.type === 'chars' && !field.name && field.size < SMALLEST_NAME_ARRAY;
}
