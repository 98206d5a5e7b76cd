import { isNumberType } from '../model/column.ts';
import { SMALLEST_RECORD } from './record-sizes.ts';
import { BARE_RECORD, type Study } from './study.ts';

/* Which record sizes deserve a full study, going by the results so far. */

const SIZES_STUDIED = 3;
/** Record sizes this far behind on their text alone cannot catch up. */
export const HOPELESS_BITS = 60;
const SMALL_FILE = 300;
const LARGEST_USUAL_RECORD = 300;

/** Where a record is several taken as one, its first text comes again after one of them. */
export function innerSizes({ size, fit: { layout, live } }: Study): number[] {
  const [first, ...others] = layout.fields.filter(({ type }) => !isNumberType(type));
  return others
    .flatMap(({ type, offset }) => (type === first?.type ? offset - first.offset : []))
    .filter((step) => step >= SMALLEST_RECORD && (size % step === 0 || live.length <= 2))
    .concat(size % 2 === 0 && size >= 2 * SMALLEST_RECORD && live.length <= 4 ? size / 2 : [])
    .sort((a, b) => Math.sign(size % a) - Math.sign(size % b));
}

const sizesOf = (studies: Study[]): number[] => [...new Set(studies.map(({ size }) => size))];

/** The sizes that the glances make worth a full study. `leader` was the best before its parts were tried. */
export function promisingSizes(glances: Study[], leader: Study, fileSize: number): number[] {
  const close = glances.filter(({ fit }) => fit.bits < leader.fit.bits * 1.03 + HOPELESS_BITS);
  // So few records say little by their text alone, and cost little to study.
  const exact = glances.filter(({ size }) => fileSize <= SMALL_FILE && size > BARE_RECORD && fileSize % size === 0);
  // Without its numbers, a record of two texts looks like two records.
  const doubled = glances.filter(
    ({ size, fit }) => size > leader.size && size % leader.size === 0 && fit.live.length > 1,
  );
  const counted = glances.filter(({ fit }) => fit.layout.count && fit.live.length > 1);
  return [
    ...sizesOf(counted).slice(0, 1),
    ...sizesOf(close).slice(0, SIZES_STUDIED),
    ...sizesOf(exact).slice(0, SIZES_STUDIED),
    ...sizesOf(doubled).slice(0, 1),
  ];
}

/** A glance can mislead. Where the best study so far leaves something odd, these sizes are worth one too. */
export function nextSizes(studies: Study[], glances: Study[], fileSize: number): number[] {
  const [best] = studies;
  if (!best) return [];
  const { oddEntries, live, records } = best.fit;
  // Records cut in parts give entries that make no sense, with junk or blanks between them.
  const isPatchy =
    best.size <= BARE_RECORD || oddEntries * 4 > live.length || records.indexOf(live.at(-1)!) >= 1.5 * live.length;
  const multiples = isPatchy ? [2 * best.size, 3 * best.size].filter((size) => size <= fileSize / 2) : [];
  const dividing = sizesOf(glances).filter((size) => size <= LARGEST_USUAL_RECORD && fileSize % size === 0);
  const isThin = live.length <= 2 || (isPatchy && live.length < 8);
  // A few records drift little if their size is a byte out, and a cut file gives no hint of it.
  const nearby = records.at(-1)?.fault === 'cut' && live.length < 8 ? [best.size - 1, best.size + 1] : [];
  // Several records taken as one leave only one or two entries.
  const parts = live.length <= 2 ? [2, 3, 4].map((share) => best.size / share) : [];
  const others = [...nearby, ...parts].filter((size) => Number.isInteger(size) && size >= SMALLEST_RECORD);
  return [...multiples, ...others, ...(isThin ? dividing.slice(0, 2 * SIZES_STUDIED) : [])];
}
