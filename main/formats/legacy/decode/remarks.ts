import type { LayoutField } from '../../../../shared/layout.ts';
import { holdsAt, latin1 } from './bytes.ts';
import type { Span } from './lines.ts';
import type { RawRecord } from './record.ts';
import { isNameRole } from './values.ts';

const LONGEST_REMARK = 400;
/** Not \W, which takes every letter beyond ASCII for a mark. */
const MARK = String.raw`[^\w\x80-\xff]`;
const COUNTED = '(?:records?|entries|entry|contacts?|items|persons|people|registros|contatos|contactos|kontakte)';
export const DATE = String.raw`(?:(?:19|20)\d\d[-./]\d\d?[-./]\d\d?|\d\d?[-./]\d\d?[-./](?:19|20)\d\d)`;
const WORDINGS = [
  String.raw`(?:(?:total|count|number|no\.?|num|anzahl)(?: of| de)?[ _]?)+${COUNTED}(?: [a-z]+)?${MARK}+\d{1,7}`,
  String.raw`(?:total${MARK}+)?\d{1,5} ${COUNTED}(?: [a-z]+){0,2}`,
  // One word could be a name, so its number must be too short to ring.
  String.raw`(?:totale?|count|records|entries|contacts|anzahl|gesamt)${MARK}+\d{1,4}`,
  'eof|end(?: of [a-z]+)?',
  String.raw`(?:last )?(?:saved|created|updated|modified|generated|exported)(?: on| at)?${MARK}+${DATE}[\d: ]*(?:[ap]m)?`,
];
const REMARK = new RegExp(String.raw`^${MARK}*(?:${WORDINGS.join('|')})${MARK}*$`, 'i');

const NAME_HEADING = /^((first|last|full|sur)?name|given|first|nombre|nome?|nama)$/;
const PHONE_HEADING = /^((tele)?phone(no|number)?|tel(efone?|efono)?|mobile?|number|contact|cell)$/;
const OTHER_HEADING =
  /^(s|sr|sl|no|id|last|full|family|e|e?mail|address|city|age|sex|gender|group|company|home|work|notes?)$/;

function isHeadings(text: string): boolean {
  if (/[\d\x80-\xff@]/.test(text)) return false;
  const words = text.toLowerCase().match(/[a-z]+/g) ?? [];
  return (
    [NAME_HEADING, PHONE_HEADING].every((heading) => words.some((word) => heading.test(word))) &&
    words.every((word) => NAME_HEADING.test(word) || PHONE_HEADING.test(word) || OTHER_HEADING.test(word))
  );
}

/** The name and the number are their own headings, whatever the other fields are called. */
export function holdsHeadings(fields: LayoutField[], texts: string[]): boolean {
  const telling = fields.flatMap(({ role }, index) => (isNameRole(role) || role === 'phone' ? texts[index] : []));
  return isHeadings(telling.join(' '));
}

/** A line about the file. "Total records: 12" has the very shape of a name and a number. */
export function isRemark(bytes: Uint8Array, { from, to }: Span): boolean {
  if (to - from > LONGEST_REMARK) return false;
  const text = latin1(bytes, from, to);
  return REMARK.test(text) || isHeadings(text);
}

/** A program that appends writes its headings again on every run. */
export function repeatsHeadings(
  bytes: Uint8Array,
  { cells }: RawRecord,
  headings: (Uint8Array | undefined)[],
): boolean {
  return cells.every(
    ({ from, to }, index) => to - from === headings[index]?.length && holdsAt(bytes, from, headings[index]),
  );
}
