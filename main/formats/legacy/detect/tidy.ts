import type { Layout, LayoutField } from '../../../../shared/layout.ts';
import { isDigit, isLetter, isLower, NUL, sameBytes, SPACE } from '../decode/bytes.ts';
import { WORDS } from '../decode/text-records.ts';
import { isNameRole } from '../decode/values.ts';
import { isNumberType } from '../model/column.ts';
import { isArrayType } from '../model/layout-bits.ts';
import { cutWordBits } from '../model/text-column.ts';
import type { Fit } from './score.ts';

/** Brings a layout nearer to what the programmer wrote, so that it also holds beyond the sample. */
export const tidied = (layout: Layout, fit: Fit): Layout =>
  withWholeBeginnings(withSpareRoom(withoutLeftovers(withWholeName(layout), fit), fit), fit);

const MOST_LOST_LETTERS = 4;
const STALE_BYTES = 6;

/**
 * A house number's first digit or an email's first letter varies little, so it can pass for a number or for padding.
 * So can a first letter that is a NUL where the value is empty, with the rest of an older value behind it.
 */
function withWholeBeginnings(layout: Layout, { live, sample, layout: fitted }: Fit): Layout {
  if (layout.framing.kind !== 'fixed') return layout;
  const { bytes } = sample.source;
  const { recordSize } = layout.framing;
  const isStale = (at: number): boolean => bytes[at] === NUL || sameBytes(bytes, at, at - recordSize, STALE_BYTES);
  const isKept = (index: number): boolean =>
    layout.fields.some(({ offset, role }) => offset === fitted.fields[index]?.offset && role !== 'ignore');
  const beginsEarlier = ({ offset, role }: LayoutField, lead: number): boolean => {
    const belongs = (byte = NUL): boolean =>
      isDigit(byte) || (role === 'email' ? isLower(byte) : isLetter(byte) || byte === SPACE);
    const leads = live.map(({ start }) => bytes.subarray(start + offset - lead, start + offset + 1));
    const typed = leads.filter(([first]) => first !== NUL);
    const isFree = live.every(({ start, cells }) =>
      cells.every(
        (cell, index) => !isKept(index) || cell.start >= start + offset || cell.usedTo <= start + offset - lead,
      ),
    );
    return (
      isFree &&
      live.every(({ start }) => bytes[start + offset - lead] !== NUL || isStale(start + offset)) &&
      typed.length * 3 >= leads.length &&
      typed.every((text) => text.every(belongs) && (role === 'email' ? text[0] !== SPACE : isDigit(text[0]))) &&
      new Set(leads.map(([first]) => first)).size > 1
    );
  };
  let fields: LayoutField[] = [];
  for (const field of layout.fields) {
    const mayGrow = field.type === 'chars' && !field.name && (field.role === 'address' || field.role === 'email');
    let lead = mayGrow ? Math.min(MOST_LOST_LETTERS, field.offset) : 0;
    while (lead > 0 && !beginsEarlier(field, lead)) lead--;
    const offset = field.offset - lead;
    if (lead > 0) {
      fields = fields
        .filter((before) => before.offset < offset)
        .map((before) => ({ ...before, size: Math.min(before.size, offset - before.offset) }));
    }
    fields.push({ ...field, offset, size: field.size + lead });
  }
  return { ...layout, fields };
}

/**
 * A few bytes after an array may be its own, for values longer than those sampled. A Pascal string's length says where
 * it ends, and no compiler pads between two arrays.
 */
function withSpareRoom(layout: Layout, { live }: Fit): Layout {
  const { framing, fields } = layout;
  if (framing.kind !== 'fixed') return layout;
  const grown = fields.map((field, index) => {
    const room = Math.min(field.size + 3, (fields[index + 1]?.offset ?? framing.recordSize) - field.offset, 256);
    const isFull = live.some(({ start, cells }) =>
      cells.some((cell) => cell.filled && cell.start === start + field.offset),
    );
    const mayGrow =
      field.type === 'pascal' || (field.type === 'chars' && fields[index + 1]?.type === 'chars' && !isFull);
    return mayGrow && !field.name ? { ...field, size: Math.max(field.size, room) } : field;
  });
  return { ...layout, fields: grown };
}

/** What was found in an array's unused end, and is of no use, goes back to that array. */
function withoutLeftovers(layout: Layout, { live, sample }: Fit): Layout {
  const isFull = (offset: number): boolean =>
    live.some(({ start, cells }) =>
      cells.some(
        (cell) => cell.filled && cell.start === start + offset && cutWordBits(sample.source.bytes, cell.to) === 0,
      ),
    );
  if (layout.framing.kind !== 'fixed') return layout;
  const fields: LayoutField[] = [];
  for (const field of layout.fields) {
    const before = fields.at(-1);
    const isLeftover = field.role === 'ignore' && !isNumberType(field.type) && !field.name;
    if (isLeftover && before && isArrayType(before.type) && !isFull(before.offset))
      fields[fields.length - 1] = { ...before, size: field.offset + field.size - before.offset };
    else fields.push(field);
  }
  return { ...layout, fields };
}

/** Words of one name become one field, so that the layout also reads names with more or fewer words. */
function withWholeName(layout: Layout): Layout {
  const { framing, fields } = layout;
  if (framing.kind !== 'delimited' || framing.separator !== WORDS) return layout;
  const parts = fields.filter(({ role }) => isNameRole(role));
  const isAmongWords = fields.some(
    (field) => !parts.includes(field) && field.role !== 'email' && /word|text/.test(field.type),
  );
  if (isAmongWords || parts.slice(1).some(({ label }) => label)) return layout;
  const whole = (field: LayoutField): LayoutField[] =>
    field === parts[0] ? [{ ...field, type: 'text', role: 'name' }] : [];
  return { ...layout, fields: fields.flatMap((field) => (parts.includes(field) ? whole(field) : [field])) };
}
