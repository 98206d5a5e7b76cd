import { isBlank } from './bytes.ts';

/** One field of one record, as positions in the bytes. Nothing is turned into a string until it is needed. */
export interface Cell {
  /** `lost` was kept outside the record, in the old program's memory; `broken` cannot be a value of its type. */
  state: 'text' | 'number' | 'empty' | 'lost' | 'broken';
  /** All the field's bytes. */
  start: number;
  end: number;
  /** The value itself. */
  from: number;
  to: number;
  /** The value with the length or terminator that touches it. */
  usedFrom: number;
  usedTo: number;
  /** Where the bookkeeping at the field's end starts; `end` if there is none. */
  tail: number;
  /** Bytes to a character. */
  unit: 1 | 2 | 4;
  number: number;
  /** The text runs to the end of its array, with no terminator. */
  filled: boolean;
}

/**
 * `cut` ends with the file, `unreadable` is bytes that are no record, `surplus` lies past the file's own count,
 * `misfit` has too few or too many fields, `doubtful` could as well have been divided elsewhere, and `remark` is a line
 * about the file.
 */
export type RecordFault = 'cut' | 'unreadable' | 'surplus' | 'misfit' | 'doubtful' | 'remark';

export interface RawRecord {
  start: number;
  end: number;
  /** One for each field of the layout. A `misfit` or `remark` may have one more, holding what was left over. */
  cells: Cell[];
  fault?: RecordFault;
}

export function makeCell(state: Cell['state'], start: number, end: number, from = start, to = from): Cell {
  return { state, start, end, from, to, usedFrom: start, usedTo: to, tail: end, unit: 1, number: 0, filled: false };
}

/** The text between two positions, without the white space around it. */
export function textCell(bytes: Uint8Array, start: number, end: number, from = start, to = end): Cell {
  const usedTo = to;
  while (from < to && isBlank(bytes[from])) from++;
  while (to > from && isBlank(bytes[to - 1])) to--;
  const cell = makeCell(to > from ? 'text' : 'empty', start, end, from, to);
  cell.usedTo = usedTo;
  return cell;
}

export const emptyCells = (count: number, at: number): Cell[] =>
  Array.from({ length: Math.max(0, count) }, () => makeCell('empty', at, at));
