import type { Layout } from '../../../../../shared/layout.ts';
import { readFloat } from '../../decode/bytes.ts';
import { endsInFlag, floatBits } from '../../model/number-bits.ts';
import type { Candidate } from '../candidates.ts';
import type { Facts } from '../facts.ts';
import { strayShare } from '../roles.ts';
import type { Fit } from '../score.ts';
import { shareOf, type Traits } from '../traits.ts';

/** Signs that the phone number is in another field, or in other bytes. */
export function mayBeOtherNumber({ columns, fit }: Candidate, { digits }: Facts, phone: Traits): boolean {
  // The last of many fields, after the email, is more often some other number.
  const followsEmail = columns.some(({ index, values }) => index < phone.index && shareOf(values, /@/) > 0.5);
  if ((columns.length > 5 || phone.isAmongJunk) && followsEmail && !phone.hint && digits < 10) return true;
  return phone.isNumber && mayBeOtherBytes(fit, phone);
}

/** A record of this size is packed, so a gap before the next field means that the number is out of place. */
function isBeforeNeedlessGap({ framing, fields }: Layout, { index, field }: Traits): boolean {
  const isPacked = framing.kind === 'fixed' && framing.recordSize % 4 !== 0;
  const gap = (fields[index + 1]?.offset ?? 0) - field.offset - field.size;
  return isPacked && gap > 0 && gap < 4;
}

function mayBeOtherBytes({ live, junk, sample, layout }: Fit, phone: Traits): boolean {
  const { index, field } = phone;
  const cells = live.flatMap((record) => record.cells[index] ?? []);
  const little = layout.byteOrder === 'little';
  if (field.size < 4 || isBeforeNeedlessGap(layout, phone)) return true;
  if (field.type === 'uint' || strayShare(phone) > 0.4 || endsInFlag(cells.map(({ number }) => number))) return true;
  // Few files are big-endian, so it takes clean records to believe it.
  const isClean = junk.length === 0 && field.offset % 4 === 0 && cells.every(({ number }) => number > 0);
  const floats = cells.filter(({ start }) => floatBits(readFloat(sample.source.bytes, start, 4, little), 4) < 25);
  return layout.framing.kind === 'fixed' && ((!little && !isClean) || floats.length * 3 > cells.length);
}
