import type { LayoutField } from '../../../../../shared/layout.ts';
import { isNumberType } from '../../model/column.ts';
import { isArrayType } from '../../model/layout-bits.ts';
import type { Fit } from '../score.ts';

/** A second number with the same area code hardly changes from record to record, and passes for reused memory. */
export function twins({ layout: { fields, framing }, live }: Fit): LayoutField[][] {
  const index = fields.findIndex(({ role, type }) => role === 'phone' && isNumberType(type));
  const phone = fields[index];
  if (!phone || framing.kind !== 'fixed') return [];
  const [before, after] = [fields[index - 1], fields[index + 1]];
  const earlier = { ...phone, offset: phone.offset - phone.size };
  const later = { ...phone, offset: phone.offset + phone.size };
  const isFree = live.every(({ start, cells }) => (cells[index - 1]?.usedTo ?? start) <= start + earlier.offset);
  const shortened = before ? [{ ...before, size: Math.min(before.size, earlier.offset - before.offset) }] : [];
  return [
    ...(isFree && (!before || isArrayType(before.type)) && shortened.every(({ size }) => size > 0)
      ? [fields.toSpliced(index - shortened.length, shortened.length, ...shortened, earlier)]
      : []),
    ...(later.offset + later.size <= (after?.offset ?? framing.recordSize)
      ? [fields.toSpliced(index + 1, 0, later)]
      : []),
  ];
}

/** Among records of varying length, the high bytes of a 64-bit number pass for a small number or an empty text. */
export function widenings({ layout: { fields, byteOrder }, live }: Fit): LayoutField[][] {
  const isUnused = (index: number): boolean => live.every(({ cells }) => cells[index]?.state === 'empty');
  const widthOf = (index: number): number => {
    const field = fields[index];
    return field && (isNumberType(field.type) || isUnused(index)) ? field.size || 1 : Infinity;
  };
  const step = byteOrder === 'little' ? 1 : -1;
  return fields.flatMap((field, index) => {
    if (field.type !== 'int' && field.type !== 'uint') return [];
    let [far, size] = [index, field.size];
    while (size < 8) size += widthOf((far += step));
    if (size > 8 || field.size !== 4) return [];
    return [fields.toSpliced(Math.min(index, far), Math.abs(far - index) + 1, { ...field, type: 'int', size })];
  });
}
