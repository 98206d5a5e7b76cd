import type { FieldType } from '../../../../shared/layout.ts';
import { readSizedCell } from '../decode/binary-cell.ts';
import type { Cell } from '../decode/record.ts';
import { isNumberType } from '../model/column.ts';
import { earlierRecord, Leftovers } from '../model/leftovers.ts';
import { type Savings, savingsOf } from '../model/savings.ts';
import { holdsPadding } from '../model/text-column.ts';

/** A field that could start at some offset, and what it would save. */
export interface FieldOption {
  type: FieldType;
  offset: number;
  size: number;
  /** An array whose every value is terminated may be longer than `size`. */
  mayGrow: boolean;
  savings: Savings;
  /** The most that it saves under any habit. */
  gain: number;
  phoneGain: number;
}

const SCORINGS_PER_BYTE = 400;
const MOST_SCORED_BYTES = 600_000;
/** Scoring a cell at all costs as much as this many of its bytes. */
const CELL_COST = 16;
export const LEAST_GAIN = 5;
export const LEAST_PHONE_GAIN = -20;

/** Records of one size laid end to end, on which fields can be tried. */
export class Table {
  readonly starts: number[];
  readonly bytes: Uint8Array;
  readonly leftovers: Leftovers;
  /** Bytes of text that may still be scored. Only a file that is one long run of text uses them up. */
  private budget: number;

  constructor(
    file: Uint8Array,
    origins: number[],
    readonly size: number,
  ) {
    const bytes = (this.bytes = Buffer.concat(origins.map((origin) => file.subarray(origin, origin + size))));
    this.starts = Array.from({ length: bytes.length / size }, (_, index) => index * size);
    this.budget = Math.min(MOST_SCORED_BYTES, SCORINGS_PER_BYTE * Math.max(bytes.length, 512));
    const slots = origins.map((origin, index) => ({ start: index * size, earlier: earlierRecord(file, origin, size) }));
    this.leftovers = new Leftovers(bytes, 0, bytes.length, slots, size);
  }

  /** Whether any record passes a test of its byte position at this offset. */
  some(offset: number, test: (bytes: Uint8Array, at: number) => boolean): boolean {
    return this.starts.some((start) => test(this.bytes, start + offset));
  }

  read(type: FieldType, offset: number, size: number, little: boolean): Cell[] {
    return this.starts.map((start) => readSizedCell(this.bytes, start + offset, type, size, little));
  }

  /** Nothing if the field is not worth considering. */
  weigh(
    type: FieldType,
    offset: number,
    size: number,
    little: boolean,
    cells = this.read(type, offset, size, little),
  ): FieldOption[] {
    if (!isNumberType(type) && (this.spansPadding(cells) || !this.affords(cells))) return [];
    const savings = savingsOf(this.leftovers, cells, type, little);
    const [gain, phoneGain] = [Math.max(...savings.best), Math.max(...savings.phone)];
    if (gain < LEAST_GAIN && phoneGain < LEAST_PHONE_GAIN) return [];
    return [{ type, offset, size, mayGrow: false, savings, gain, phoneGain }];
  }

  /** A run through the padding of several fields is no one value. */
  private spansPadding(cells: Cell[]): boolean {
    return cells.filter((cell) => holdsPadding(this.bytes, cell)).length * 2 > cells.length;
  }

  private affords(cells: Cell[]): boolean {
    for (const { from, to } of cells) this.budget -= to - from + CELL_COST;
    return this.budget >= 0;
  }

  /** An array as long as its longest value, which may then grow to meet the next field. */
  weighArray(type: FieldType, offset: number, longest: number, little: boolean, least = 0): FieldOption[] {
    const cells = this.read(type, offset, Math.min(longest, this.size - offset), little);
    const used = cells.reduce((most, cell) => Math.max(most, cell.state === 'text' ? cell.usedTo - cell.start : 0), 0);
    if (used === 0) return [];
    return this.weigh(type, offset, Math.max(used, least), little, cells).map((option) => ({
      ...option,
      mayGrow: true,
    }));
  }
}
