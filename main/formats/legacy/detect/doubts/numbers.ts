import type { Layout } from '../../../../../shared/layout.ts';
import { readFloat, sameBytes } from '../../decode/bytes.ts';
import { endsInFlag, floatBits } from '../../model/number-bits.ts';
import type { Candidate } from '../candidates.ts';
import type { Facts } from '../facts.ts';
import { strayShare } from '../roles.ts';
import type { Fit } from '../score.ts';
import { shareOf, type Traits } from '../traits.ts';

const WIDEST_PLAIN_GAP = 16;

/** Signs that the phone number is in another field, or in other bytes. */
export function mayBeOtherNumber({ columns, fit }: Candidate, { digits }: Facts, phone: Traits): boolean {
  // The last of many fields, after the email, is more often some other number.
  const followsEmail = columns.some(({ index, values }) => index < phone.index && shareOf(values, /@/) > 0.5);
  if ((columns.length > 5 || phone.isAmongJunk) && followsEmail && !phone.hint && digits < 10) return true;
  return followsUnreadBytes(fit, phone) || (phone.isNumber && mayBeOtherBytes(fit, phone));
}

/** Before the phone, a wide stretch that no field explains differs from entry to entry, so it may hold the real one. */
function followsUnreadBytes({ layout: { framing, fields }, live, sample }: Fit, { index }: Traits): boolean {
  const [first] = live;
  if (framing.kind !== 'fixed' || !first) return false;
  return fields.slice(0, index).some(({ offset, size }, at) => {
    const from = offset + size;
    const gap = fields[at + 1]!.offset - from;
    return (
      gap > WIDEST_PLAIN_GAP &&
      live.some(({ start }) => !sameBytes(sample.source.bytes, first.start + from, start + from, gap))
    );
  });
}

/** The record's size or the number's offset shows packing, so a gap before the next field means that it is out of place. */
function isBeforeNeedlessGap({ framing, fields }: Layout, { index, field }: Traits): boolean {
  const isPacked = framing.kind === 'fixed' && (framing.recordSize % 4 !== 0 || field.offset % 4 !== 0);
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
