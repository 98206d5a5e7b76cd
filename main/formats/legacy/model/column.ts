import type { FieldType } from '../../../../shared/layout.ts';
import type { TextBits } from './text-bits.ts';

/** The bits saved over the background by taking a field's values as each kind. */
export type Gains = TextBits;

/** The bits that it takes to describe each of a column's cells as each kind of value; Infinity if it cannot be one. */
export interface ColumnCode {
  phone: number[];
  others: number[][];
  /** For what holds of the whole column, such as which cells are empty. */
  sharedBits: number;
  /** The same for cells that hold the same. */
  hashes: number[];
}

export const KINDS = ['name', 'address', 'email', 'phone', 'figure', 'other'] as const;

export const bestGain = (gains: Gains): number =>
  Math.max(gains.name, gains.address, gains.email, gains.phone, gains.figure, gains.other);

export const isNumberType = (type: FieldType): boolean =>
  type === 'int' || type === 'uint' || type === 'float' || type === 'pointer' || type === 'gcc4-string';

/** For leaving one value to the background. */
export const ESCAPE_BITS = 9;

/** For saying which `some` of `all` values are the odd ones out. */
export function choiceBits(some: number, all: number): number {
  if (some === 0) return 0;
  let bits = 2;
  for (let index = 0; index < Math.min(some, all - some); index++) bits += Math.log2((all - index) / (index + 1));
  return bits;
}
