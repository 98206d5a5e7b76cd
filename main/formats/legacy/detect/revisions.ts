import type { LayoutField } from '../../../../shared/layout.ts';
import { isControl } from '../decode/bytes.ts';
import { isArrayType } from '../model/layout-bits.ts';
import type { Fit } from './score.ts';

/* Fields are chosen on a few records. The whole window may call for these changes, and the score decides. */

const IDLE_BITS = 12;

/** A number that paid its way on a few records may not in the whole window. Its bytes go back to the array before it. */
function withoutIdleNumbers({ layout, savings }: Fit): LayoutField[] {
  const fields: LayoutField[] = [];
  layout.fields.forEach((field, index) => {
    const before = fields.at(-1);
    const isIdle = field.role === 'ignore' && (savings[index] ?? 0) < IDLE_BITS;
    if (!isIdle || !before || !isArrayType(before.type)) fields.push({ ...field });
    else before.size = (layout.fields[index + 1]?.offset ?? field.offset + field.size) - before.offset;
  });
  return fields;
}

/** A full array's text goes on into the gap after it, so the array may reach to the next field. */
function withGapsClosed({ layout, live, sample }: Fit): LayoutField[] {
  return layout.fields.map((field, index) => {
    const runsOn = live.some(
      ({ cells: { [index]: cell } }) => cell?.filled && !isControl(sample.source.bytes[cell.end]),
    );
    const next = layout.fields[index + 1];
    return field.type === 'chars' && runsOn && next ? { ...field, size: next.offset - field.offset } : field;
  });
}

export const REVISIONS = [withoutIdleNumbers, withGapsClosed];
