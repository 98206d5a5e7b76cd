import type { LayoutField } from '../../../../../shared/layout.ts';
import { isControl, readUnsigned } from '../../decode/bytes.ts';
import type { Cell } from '../../decode/record.ts';
import { isArrayType } from '../../model/layout-bits.ts';
import type { Fit } from '../score.ts';

/* Nothing marks the edge of an array that is full, or that follows junk which is text too. */

const UNITS: Partial<Record<LayoutField['type'], number>> = { chars: 1, wide: 2 };
const STEPS = [-2, -1, 1, 2];
const MOST_PADDING = 3;
const SMALLEST_FULL_ARRAY = 8;
const MOST_SPLITS = 8;

interface Column {
  field: LayoutField;
  unit: number;
  /** Those that hold a text. */
  cells: Cell[];
  /** In bytes, from the array's start. */
  longest: number;
}

export function otherEdges(fit: Fit): LayoutField[][] {
  const { fields } = fit.layout;
  const isTelling = (index: number): boolean => fields[index]?.role === 'name' || fields[index]?.role === 'phone';
  return fields.flatMap((field, index) => {
    const unit = UNITS[field.type];
    // A family name or a second number comes straight after the first.
    const matters = isTelling(index) || isTelling(index - 1);
    if (!unit || !(matters || isTelling(index + 1))) return [];
    const cells = fit.live.flatMap((record) => record.cells[index] ?? []).filter(({ state }) => state === 'text');
    const column = { field, unit, cells, longest: Math.max(0, ...cells.map(({ start, to }) => to - start)) };
    const next = fields[index + 1];
    const isBeforeArray = next?.type === field.type;
    return [
      ...(isBeforeArray ? shifts(column, next).map((pair) => fields.toSpliced(index, 2, ...pair)) : []),
      ...(matters && !isBeforeArray ? trims(column).map((trimmed) => fields.with(index, trimmed)) : []),
      ...(field.role === 'name' ? reunions(fields, index) : []),
      ...(isTelling(index) ? splits(fit, column).map((pair) => fields.toSpliced(index, 1, ...pair)) : []),
    ];
  });
}

/** The edge between two arrays, a character or two earlier or later. */
function shifts({ field, unit }: Column, next: LayoutField): LayoutField[][] {
  return STEPS.map((step) => step * unit)
    .map((step) => [
      { ...field, size: next.offset + step - field.offset },
      { ...next, offset: next.offset + step, size: next.size - step },
    ])
    .filter((pair) => pair.every(({ size }) => size > 0));
}

/** What passes for numbers between the name and the next text is junk in the name's unused end. */
function reunions(fields: LayoutField[], index: number): LayoutField[][] {
  const name = fields[index]!;
  const count = fields.slice(index + 1).findIndex(({ role }) => role !== 'ignore');
  const next = fields[index + 1 + count];
  if (count < 1 || next?.type !== name.type || next.role !== 'notes') return [];
  return [fields.toSpliced(index, count + 1, { ...name, size: next.offset - name.offset })];
}

/** The array's end is padding, into which the longest value runs on. */
function trims({ field, unit, longest }: Column): LayoutField[] {
  const sizes = Array.from({ length: MOST_PADDING }, (_, less) => field.size - (less + 1) * unit);
  return sizes.filter((size) => size >= SMALLEST_FULL_ARRAY && size < longest).map((size) => ({ ...field, size }));
}

/** The longest value runs on into another array, which has a text in every record. */
function splits({ sample, layout }: Fit, { field, unit, cells, longest }: Column): LayoutField[][] {
  const isText = (at: number): boolean => {
    const code = readUnsigned(sample.source.bytes, at, unit, layout.byteOrder === 'little');
    return code > 0xff || !isControl(code);
  };
  const sizes = Array.from({ length: longest / unit }, (_, units) => units * unit).filter(
    (size) =>
      size >= SMALLEST_FULL_ARRAY * unit &&
      cells.every(({ start }) => isText(start + size)) &&
      cells.some(({ start, usedTo }) => usedTo <= start + size),
  );
  return sizes.slice(0, MOST_SPLITS).map((size) => [
    { ...field, size },
    { ...field, role: 'notes', offset: field.offset + size, size: field.size - size },
  ]);
}

/** The bytes before the first field hold a text too, which is then the likeliest to be the name. */
export function firstTexts({ layout: { fields } }: Fit): LayoutField[][] {
  const [first] = fields;
  if (!first || first.offset < SMALLEST_FULL_ARRAY) return [];
  const type = fields.find((field) => isArrayType(field.type))?.type ?? 'chars';
  return [[{ type, role: 'notes', offset: 0, size: first.offset }, ...fields]];
}
