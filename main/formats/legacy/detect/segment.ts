import type { LayoutField } from '../../../../shared/layout.ts';
import { isNumberType } from '../model/column.ts';
import { fixedFieldBits, gapBits, isArrayType, NEEDLESS_GAP_BITS, WIDE_GAP_BITS } from '../model/layout-bits.ts';
import { EVERY_HABIT, HABIT_BITS } from '../model/leftovers.ts';
import { mix } from '../model/word-bits.ts';
import { BEAM_BITS, NO_FIELDS, type Path, Paths } from './paths.ts';
import { type FieldOption, LEAST_GAIN, LEAST_PHONE_GAIN, type Table } from './table.ts';

/** A phonebook without numbers is unusual, so a number need not pay its own way. */
export const NO_PHONE_BITS = 24;

const MOST_SLACK = 1024;
const MOST_OPTIONS = 400;
/** The name is among a record's first few texts. */
const NAME_TEXTS = 3;
const PHONE_LIKE_BITS = 8;

/** A way to divide a record into fields. */
export interface Division {
  fields: LayoutField[];
  /** The bits that it saves, less what it costs to have no phone. */
  gain: number;
}

/** An option, with what it saves under one habit. */
interface Offer {
  option: FieldOption;
  gain: number;
  phoneGain: number;
  mayBePhone: boolean;
}

/** The options worth trying under one habit, by offset. */
function offersOf(options: FieldOption[], habit: number, weight: number): Map<number, Offer[]> {
  const useful: Offer[] = [];
  for (const option of options) {
    const gain = weight * option.savings.best[habit]!;
    const phoneGain = weight * option.savings.phone[habit]!;
    const mayBePhone = phoneGain > gain - NO_PHONE_BITS;
    if (gain >= LEAST_GAIN || (mayBePhone && phoneGain > (option.mayGrow ? 0 : LEAST_PHONE_GAIN)))
      useful.push({ option, gain, phoneGain, mayBePhone });
  }
  const worth = ({ option, gain, mayBePhone }: Offer): number =>
    gain + (mayBePhone && isNumberType(option.type) ? NO_PHONE_BITS : 0);
  const least = useful.length < MOST_OPTIONS ? -Infinity : Float64Array.from(useful, worth).sort().at(-MOST_OPTIONS)!;
  const byOffset = new Map<number, Offer[]>();
  for (const offer of useful.filter((each) => worth(each) >= least).slice(0, 2 * MOST_OPTIONS)) {
    const { offset } = offer.option;
    if (!byOffset.get(offset)?.push(offer)) byOffset.set(offset, [offer]);
  }
  return byOffset;
}

/** The best paths to each offset. */
class Frontier {
  private readonly ends: (Paths | undefined)[];
  /** Of all that end before `seenTo`, to cross a wide gap from. */
  private readonly earlier: Paths;
  private seenTo = 0;

  constructor(
    recordSize: number,
    private readonly width: number,
  ) {
    this.ends = Array<undefined>(recordSize + 1).fill(undefined);
    this.earlier = new Paths(width);
  }

  endingAt(at: number): Paths {
    return (this.ends[at] ??= new Paths(this.width));
  }

  /** The best paths that lead here, across a gap or not. Offsets must be asked for in order. */
  arrivalsAt(at: number): Path[] {
    for (; this.seenTo <= at; this.seenTo++) this.earlier.addAll(this.ends[this.seenTo], 0);
    const arrivals = new Paths(this.width);
    arrivals.addAll(this.earlier, WIDE_GAP_BITS);
    for (let from = Math.max(0, at - 8); from <= at; from++)
      if (this.ends[from]) arrivals.addAll(this.ends[from], gapBits(from, at));
    return arrivals.all;
  }

  /** The best arrival may have crossed padding, which an array has no need of. */
  withAdjoining(arrivals: Path[], at: number): Path[] {
    if (!arrivals.some(({ option, end }) => option && end < at)) return arrivals;
    return [...arrivals, ...(this.ends[at]?.all ?? [])].sort((a, b) => b.gain - a.gain);
  }

  /** Adds a field, which saves `net` bits, to each of the paths. */
  extend(paths: Path[], { option, gain, phoneGain }: Offer, net: number, end: number): void {
    const target = this.endingAt(end);
    for (const previous of paths) {
      if (previous.gain + net <= target.floor) break;
      const isText = !isNumberType(option.type);
      const matters = phoneGain > gain - PHONE_LIKE_BITS || (isText && previous.texts < NAME_TEXTS);
      const isNeedless =
        previous.option &&
        previous.end < option.offset &&
        isArrayType(previous.option.type) &&
        isArrayType(option.type);
      target.add({
        gain: previous.gain + net - (isNeedless ? NEEDLESS_GAP_BITS : 0),
        key: matters ? mix(previous.key, option.savings.key) : previous.key,
        texts: previous.texts + Number(isText),
        previous,
        option,
        end,
      });
    }
  }
}

function fieldsOf({ previous, option, end }: Path): LayoutField[] {
  if (!previous || !option) return [];
  return [
    ...fieldsOf(previous),
    { type: option.type, role: 'notes', offset: option.offset, size: end - option.offset },
  ];
}

/** The `width` paths through the record that save the most bits, each with other names or numbers. */
function segment(offers: Map<number, Offer[]>, recordSize: number, width: number): Path[] {
  const stops = [...new Set([...offers.keys(), recordSize])].sort((a, b) => a - b);
  const [without, withPhone] = [new Frontier(recordSize, width), new Frontier(recordSize, width)];
  without.endingAt(0).add(NO_FIELDS);
  for (const at of stops.slice(0, -1)) {
    const arrivals = { without: without.arrivalsAt(at), withPhone: withPhone.arrivalsAt(at) };
    const forArrays = {
      without: without.withAdjoining(arrivals.without, at),
      withPhone: withPhone.withAdjoining(arrivals.withPhone, at),
    };
    for (const offer of offers.get(at) ?? []) {
      const { type, size, mayGrow } = offer.option;
      const paths = isArrayType(type) ? forArrays : arrivals;
      for (const end of mayGrow ? stops : [at + size]) {
        if (end < at + size || end > at + size + MOST_SLACK) continue;
        const bits = fixedFieldBits(type, at, end - at, recordSize);
        without.extend(paths.without, offer, offer.gain - bits, end);
        withPhone.extend(paths.withPhone, offer, offer.gain - bits, end);
        if (offer.mayBePhone) withPhone.extend(paths.without, offer, offer.phoneGain - bits, end);
      }
    }
  }
  const best = new Paths(width);
  for (const path of withPhone.arrivalsAt(recordSize)) best.add(path);
  for (const path of without.arrivalsAt(recordSize)) best.add({ ...path, gain: path.gain - NO_PHONE_BITS });
  return best.all;
}

/**
 * The best division under each habit, and up to `most` that come close to the very best. Best first.
 * `weight` is what the table's evidence counts for against the cost of the fields.
 */
export function divide(
  table: Table,
  options: FieldOption[],
  { most = 1, habits = EVERY_HABIT, weight = 1 },
): Division[] {
  const { leftovers, bytes, size } = table;
  const under = (habit: number, width: number): Division[] => {
    const bits = (HABIT_BITS[habit] ?? 0) + weight * leftovers.bits(habit, 0, bytes.length);
    const paths = segment(offersOf(options, habit, weight), size, width);
    return paths.map((path) => ({ fields: fieldsOf(path), gain: path.gain - bits }));
  };
  const leaders = habits.map((habit) => under(habit, 1));
  const least = Math.max(...leaders.flat().map(({ gain }) => gain)) - BEAM_BITS;
  const isNear = ({ gain }: Division): boolean => gain > least;
  const near = leaders.flatMap((leader, index) => (most > 1 && leader.some(isNear) ? under(habits[index]!, most) : []));
  return distinct([...distinct(near.filter(isNear)).slice(0, most), ...leaders.flat()]);
}

function distinct(divisions: Division[]): Division[] {
  const ranked = divisions.toSorted((a, b) => b.gain - a.gain);
  const shapes = ranked.map(({ fields }) => JSON.stringify(fields));
  return ranked.filter((_, rank) => shapes.indexOf(shapes[rank] ?? '') === rank);
}
