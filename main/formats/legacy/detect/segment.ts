import type { LayoutField } from '../../../../shared/layout.ts';
import { isNumberType } from '../model/column.ts';
import { fixedFieldBits, gapBits, isArrayType, needlessGapBits, WIDE_GAP_BITS } from '../model/layout-bits.ts';
import { EVERY_HABIT, HABIT_BITS } from '../model/leftovers.ts';
import { mix } from '../model/word-bits.ts';
import { BEAM_BITS, type Path, Paths } from './paths.ts';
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
  /** The bits that it saves. */
  gain: number;
  hasPhone: boolean;
}

const worthOf = ({ gain, hasPhone }: Division): number => gain + (hasPhone ? NO_PHONE_BITS : 0);

/** The `width` divisions that save the most bits under one habit, each with other names or numbers. */
function segment(options: FieldOption[], recordSize: number, habit: number, weight: number, width: number): Division[] {
  const byOffset = new Map<number, FieldOption[]>();
  const gainOf = ({ savings }: FieldOption): number => weight * (savings.best[habit] ?? 0);
  const phoneGainOf = ({ savings }: FieldOption): number => weight * (savings.phone[habit] ?? 0);
  const isPhone = (option: FieldOption): boolean => phoneGainOf(option) > gainOf(option) - NO_PHONE_BITS;
  const useful = options.filter(
    (option) =>
      gainOf(option) >= LEAST_GAIN ||
      (isPhone(option) && phoneGainOf(option) > (option.mayGrow ? 0 : LEAST_PHONE_GAIN)),
  );
  const worth = (option: FieldOption): number =>
    gainOf(option) + (isPhone(option) && isNumberType(option.type) ? NO_PHONE_BITS : 0);
  const least = Float64Array.from(useful, worth).sort().at(-MOST_OPTIONS) ?? -Infinity;
  for (const option of useful.filter((each) => worth(each) >= least).slice(0, 2 * MOST_OPTIONS))
    byOffset.set(option.offset, [...(byOffset.get(option.offset) ?? []), option]);
  const stops = [...new Set([...byOffset.keys(), recordSize])].sort((a, b) => a - b);
  // The best paths to each offset, without and with a phone so far.
  const ends: (Paths | undefined)[][] = [[], []];
  const endingAt = (hasPhone: number, at: number): Paths => (ends[hasPhone]![at] ??= new Paths(width));
  endingAt(0, 0).add({ gain: 0, key: 0, texts: 0 });
  const widest = [new Paths(width), new Paths(width)];
  let seenTo = 0;

  const arrive = (hasPhone: number, at: number): Path[] => {
    const arrivals = new Paths(width);
    const cross = (paths: Paths | undefined, bits: number): void => {
      for (const path of paths?.all ?? [])
        if (arrivals.wants(path.gain - bits)) arrivals.add({ ...path, gain: path.gain - bits });
    };
    cross(widest[hasPhone], WIDE_GAP_BITS);
    for (let from = Math.max(0, at - 8); from <= at; from++) cross(ends[hasPhone]?.[from], gapBits(from, at));
    return arrivals.all;
  };
  const extend = (paths: Path[], hasPhone: number, net: number, option: FieldOption, end: number): void => {
    const { type, offset } = option;
    const target = endingAt(hasPhone, end);
    for (const previous of paths) {
      if (!target.wants(previous.gain + net)) break;
      const isText = !isNumberType(type);
      const matters = phoneGainOf(option) > gainOf(option) - PHONE_LIKE_BITS || (isText && previous.texts < NAME_TEXTS);
      target.add({
        gain: previous.gain + net - needlessGapBits(previous.field, type, offset),
        key: matters ? mix(previous.key, option.savings.key) : previous.key,
        texts: previous.texts + Number(isText),
        previous,
        field: { type, role: 'notes', offset, size: end - offset },
      });
    }
  };

  let finals: [Path[], Path[]] = [[], []];
  for (const at of stops) {
    for (; seenTo <= at; seenTo++) {
      for (const hasPhone of [0, 1])
        for (const path of ends[hasPhone]?.[seenTo]?.all ?? []) widest[hasPhone]?.add(path);
    }
    finals = [arrive(0, at), arrive(1, at)];
    // The best arrival may have crossed padding, which an array has no need of.
    const direct = finals.map((paths, hasPhone) =>
      [
        ...new Set([
          ...paths,
          ...(paths.some(({ field }) => field && field.offset + field.size < at)
            ? (ends[hasPhone]?.[at]?.all ?? [])
            : []),
        ]),
      ].sort((a, b) => b.gain - a.gain),
    );
    for (const option of byOffset.get(at) ?? []) {
      const [without = [], withPhone = []] = isArrayType(option.type) ? direct : finals;
      const shortest = at + option.size;
      const reach = option.mayGrow
        ? stops.filter((stop) => stop >= shortest && stop - shortest <= MOST_SLACK)
        : [shortest];
      for (const end of reach) {
        const bits = fixedFieldBits(option.type, at, end - at, recordSize);
        extend(without, 0, gainOf(option) - bits, option, end);
        extend(withPhone, 1, gainOf(option) - bits, option, end);
        if (isPhone(option)) extend(without, 1, phoneGainOf(option) - bits, option, end);
      }
    }
  }
  const best = new Paths(width);
  for (const path of finals[1]) best.add(path);
  for (const path of finals[0]) best.add({ ...path, gain: path.gain - NO_PHONE_BITS });
  return best.all.map((last) => {
    const fields: LayoutField[] = [];
    for (let path: Path | undefined = last; path; path = path.previous) if (path.field) fields.unshift(path.field);
    const hasPhone = finals[1].includes(last);
    return { fields, gain: last.gain + (hasPhone ? 0 : NO_PHONE_BITS), hasPhone };
  });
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
    return segment(options, size, habit, weight, width).map((division) => ({
      ...division,
      gain: division.gain - bits,
    }));
  };
  const leaders = habits.map((habit) => under(habit, 1));
  const least = Math.max(...leaders.flat().map(worthOf)) - BEAM_BITS;
  const isNear = (division: Division): boolean => worthOf(division) > least;
  const near = leaders.flatMap((leader, index) => (most > 1 && leader.some(isNear) ? under(habits[index]!, most) : []));
  return distinct([...distinct(near.filter(isNear)).slice(0, most), ...leaders.flat()]);
}

function distinct(divisions: Division[]): Division[] {
  const ranked = divisions.toSorted((a, b) => worthOf(b) - worthOf(a));
  const shapes = ranked.map(({ fields }) => JSON.stringify(fields));
  return ranked.filter((_, rank) => shapes.indexOf(shapes[rank] ?? '') === rank);
}
