import type { Layout } from '../../../../shared/layout.ts';
import { isBinary } from '../decode/source.ts';
import { bestGain, type Gains, isNumberType } from '../model/column.ts';
import { NO_PHONE_BITS } from './segment.ts';

const NO_NAME_BITS = 40;
const LOST_NAME_BITS = 10;
/** Made-up names that differ only in a number look like copies of one another, and so seem to save nothing. */
const MOST_WEAKNESS_BITS = 12;
/** A column of M and F saves as much as one kind of value as it does as another. */
const INDIFFERENCE_BITS = 8;

/** The first column that reads as names and the best for numbers: enough to tell entries from junk. */
export function firstGuess(layout: Layout, columns: Gains[], caution: number): { layout: Layout; bits: number } {
  const regrets = (kind: keyof Gains): number[] =>
    columns.map((gains) => (gains[kind] === -Infinity ? Infinity : (bestGain(gains) - gains[kind]) / caution));
  const cheapest = (costs: number[], most: number): [index: number, bits: number] => {
    const least = Math.min(most, ...costs);
    return [costs.indexOf(least), least];
  };
  const { fields } = layout;
  const weakness = columns.map((gains) =>
    gains.phone > Math.max(0, gains.name)
      ? MOST_WEAKNESS_BITS
      : Math.max(0, Math.min(MOST_WEAKNESS_BITS, 6 - bestGain(gains))),
  );
  const nameCosts = regrets('name').map((regret, index) =>
    fields[index]?.type === 'gcc4-string' ? LOST_NAME_BITS : regret / 4 + (weakness[index] ?? 0) + index * 0.5,
  );
  const [name, nameBits] = cheapest(nameCosts, NO_NAME_BITS);
  const phoneCosts = regrets('phone').map((regret, index) => {
    const { phone: asPhone = 0, name: asName = 0 } = columns[index] ?? {};
    if (index === name || asPhone < asName) return Infinity;
    return regret + Math.max(0, 3 - asPhone / 10) + (asPhone === asName && !isBinary(layout) ? INDIFFERENCE_BITS : 0);
  });
  const [phone, phoneBits] = cheapest(phoneCosts, NO_PHONE_BITS);
  return {
    bits: nameBits + phoneBits,
    layout: {
      ...layout,
      fields: fields.map((field, index) => {
        const gains = columns[index];
        if (index === name || index === phone) return { ...field, role: index === name ? 'name' : 'phone' };
        if (isNumberType(field.type) || field.role === 'ignore') return { ...field, role: 'ignore' };
        return {
          ...field,
          role: gains && gains.email === bestGain(gains) && gains.email > gains.name ? 'email' : 'notes',
        };
      }),
    },
  };
}
