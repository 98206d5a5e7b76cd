import type { Layout, LayoutField } from '../../../../shared/layout.ts';
import { readNextCell } from '../decode/binary-cell.ts';
import { isLetter, latin1, NUL } from '../decode/bytes.ts';
import type { Cell } from '../decode/record.ts';
import { Background } from '../model/background.ts';
import { bestGain } from '../model/column.ts';
import { columnGains } from '../model/column-gains.ts';
import { CLEARED } from '../model/leftovers.ts';
import { numberOptions } from './number-options.ts';
import type { Sample } from './sample.ts';
import { divide } from './segment.ts';
import { Table } from './table.ts';
import { narrowTextOptions } from './text-options.ts';

/*
 * A record of varying length is texts that say where they end, with a constant number of bytes after each.
 * A rhythm lists those gaps; the last one reaches to the first text of the next record.
 */
interface Rhythm {
  first: number;
  gaps: number[];
  /** The texts met by following it, record after record. */
  cells: Cell[];
  gain: number;
}

type Family = Pick<LayoutField, 'type' | 'size'> & { little: boolean };

const FAMILIES: Family[] = [
  { type: 'cstring', size: 0, little: true },

  { type: 'sized', size: 1, little: true },

  ...[true, false].flatMap((little): Family[] => [
    ...[2, 4, 8].map((size): Family => ({ type: 'sized', size, little })),
    ...[2, 4, 8].map((size): Family => ({ type: 'sized-wide', size, little })),
  ]),
];

const MOST_TEXTS = 10;
const WIDEST_GAP = 64;
const USUAL_GAPS = [0, 1, 2, 4, 5, 6, 8, 9, 10, 12, 16];
const MOST_WIDE_GAPS = 3;
const SEARCH_STEPS = 1000;
const MOST_RHYTHMS = 150;
/** Padding and junk offer rhythms without end: a space is a length of 32, wherever it stands. */
const MOST_SCORED_BYTES = 500_000;
const FOLLOWED_TEXTS = 90;
const LONGEST_TEXT = 1024;
const SHORTEST_ARRAY = 8;
const KEPT = 4;

export function proposeSequences(sample: Sample): Layout[] {
  const { bytes } = sample.source;
  if (sample.from > 0) return [];
  const background = new Background(bytes, 0, sample.to, () => 0);
  // No number leaves so many NULs in a row.
  const isPadded = latin1(bytes, 8, sample.to).includes('\0'.repeat(10));
  const found = FAMILIES.filter(({ type }) => type !== 'cstring' || !isPadded).flatMap((family) =>
    rhythmsOf(background, family).map((rhythm) => ({ family, rhythm })),
  );
  const best = Math.max(...found.map(({ rhythm }) => rhythm.gain));
  return found
    .filter(({ rhythm }) => rhythm.gain > best / 2 || sample.to < 100)
    .flatMap(({ family, rhythm }) =>
      (family.size > 1 || (rhythm.first === 0 && !rhythm.gaps.some(Boolean))
        ? [family]
        : [family, { ...family, little: false }]
      ).flatMap((each) => layoutsOf(sample, each, rhythm)),
    );
}

function rhythmsOf(background: Background, family: Family): Rhythm[] {
  const { bytes, to } = background;
  const known = new Map<number, Cell>();
  const textAt = (at: number): Cell => {
    const cell =
      known.get(at) ?? readNextCell(bytes, at, family, family.little, Math.min(bytes.length, at + LONGEST_TEXT));
    known.set(at, cell);
    return cell;
  };
  const isText = (at: number): boolean =>
    textAt(at).state === 'text' && textAt(at).to - textAt(at).from > (family.size > 1 ? 0 : 1);
  // A sex or a grade.
  const isLoneLetter = (at: number): boolean =>
    family.type === 'cstring' && isLetter(bytes[at]) && bytes[at + 1] === NUL;
  const allGaps = family.type === 'cstring' ? USUAL_GAPS : Array.from({ length: WIDEST_GAP + 1 }, (_, gap) => gap);

  let scoredBytes = 0;
  const follow = (first: number, gaps: number[]): Rhythm | undefined => {
    const cells: Cell[] = [];
    for (let at = first; at < to && cells.length < FOLLOWED_TEXTS;) {
      const cell = textAt(at);
      if (cell.state === 'broken') {
        const isCut = cell.end > bytes.length && bytes.length - at < WIDEST_GAP && cells.length >= gaps.length;
        if (isCut || cells.length >= 8 * gaps.length) break;
        return undefined;
      }
      at = cell.end + (gaps[cells.length % gaps.length] ?? 0);
      cells.push(cell);
    }
    for (const { start, end } of cells) scoredBytes += end - start;
    const columns = gaps.map((_, column) => cells.filter((_cell, index) => index % gaps.length === column));
    const gain = columns.reduce(
      (sum, column) =>
        sum + bestGain(columnGains(background, column, { ...family, offset: 0 }, family.little, true)) - 10,
      0,
    );
    const reach = Math.max(cells.at(-1)?.end ?? 0, cells.length < FOLLOWED_TEXTS ? to : 0);
    return { first, gaps, cells, gain: gain / reach };
  };

  // Any tail of a NUL-ended text is one too, so a gap that is itself text would only multiply the rhythms.
  const isSkippable = (from: number, gap: number): boolean =>
    family.type !== 'cstring' ||
    gap === 0 ||
    !/^[\w@. +(-]{1,2}$|^[\w@. +()-]{4}|^[\w@. -]{3}\0[^\0]/.test(latin1(bytes, from, from + Math.min(gap, 5)));

  // The budget goes first to the rhythms with the fewest gaps.
  const found: Rhythm[] = [];
  let bestGainSoFar = 0;
  const firsts = allGaps.filter((gap) => isText(gap) && isSkippable(0, gap)).slice(0, 6);
  const queue = firsts.map((first) => ({ first, at: first, gaps: [] as number[] }));
  for (let step = 0, next = queue.shift(); next; step++, next = queue.shift()) {
    const { first, at, gaps } = next;
    if (step > SEARCH_STEPS || found.length > MOST_RHYTHMS || scoredBytes > MOST_SCORED_BYTES) break;
    const { end } = textAt(at);
    const mayWiden = gaps.filter(Boolean).length < MOST_WIDE_GAPS - (family.type === 'cstring' ? 1 : 0);
    const nextGaps = allGaps.filter((gap) =>
      gap === 0
        ? textAt(end).state === 'text' ||
          (textAt(end).state === 'empty' && (family.size > 0 || textAt(at).state === 'text'))
        : mayWiden && (isText(end + gap) || isLoneLetter(end + gap)) && isSkippable(end, gap),
    );
    const toEnd = bytes.length - end;
    for (const gap of new Set([...nextGaps, ...(toEnd <= WIDEST_GAP ? [toEnd, toEnd + first] : [])])) {
      const rhythm = follow(first, [...gaps, gap]);
      if (!rhythm || rhythm.gain <= bestGainSoFar / 2) continue;
      found.push(rhythm);
      bestGainSoFar = Math.max(bestGainSoFar, rhythm.gain);
    }
    if (gaps.length + 1 >= MOST_TEXTS) continue;
    for (const gap of family.type === 'cstring' ? nextGaps : nextGaps.slice(0, 2))
      queue[gap === 0 ? 'unshift' : 'push']({ first, at: end + gap, gaps: [...gaps, gap] });
  }
  // NUL-ended texts fall back into step by themselves, so a rhythm that starts on the wrong beat also does well.
  for (const { first, gaps } of found
    .toSorted((a, b) => b.gain - a.gain)
    .slice(0, family.type === 'cstring' ? KEPT : 0)) {
    const turns = gaps.slice(1).map((_, turn) => [...gaps.slice(turn + 1), ...gaps.slice(0, turn + 1)]);
    const isNew = (turned: number[]): boolean =>
      !found.some((other) => other.first === first && other.gaps.join() === turned.join());
    found.push(...turns.filter(isNew).flatMap((turned) => follow(first, turned) ?? []));
  }
  // How many texts make a record is for the full scoring to say, so the best of each length goes on.
  const ranked = found.sort((a, b) => b.gain - a.gain);
  const isBestOfLength = (rhythm: Rhythm, among: Rhythm[]): boolean =>
    rhythm === among.find(({ gaps }) => gaps.length === rhythm.gaps.length);
  // The bytes that a column of numbers has in common pass for the start of the next text, so whole numbers go on too.
  const inWords = ranked.filter(({ first, gaps }) => [first, ...gaps].every((gap) => gap % 4 === 0));
  return ranked.filter(
    (rhythm, rank) =>
      rank < KEPT ||
      isBestOfLength(rhythm, ranked) ||
      isBestOfLength(rhythm, inWords) ||
      inWords.slice(0, KEPT).includes(rhythm),
  );
}

/** The last gap is shared between the end of one record and the start of the next, in one of a few ways. */
function layoutsOf(sample: Sample, family: Family, { first, gaps, cells }: Rhythm): Layout[] {
  const { bytes } = sample.source;
  const between = gaps.at(-1) ?? 0;
  const leads = new Set([0, between, first, first - 2, first - 4, first - 8]);
  const text: LayoutField = { type: family.type, role: 'notes', offset: 0, size: family.size };
  const column = (index: number): Cell[] => cells.filter((_, at) => at % gaps.length === index);
  return [...leads]
    .filter((lead) => lead >= 0 && lead <= Math.min(first, between))
    .flatMap((lead) => {
      const stretches = [
        { starts: column(0).map(({ start }) => start - lead), size: lead },
        ...gaps.map((gap, index) => ({
          starts: column(index).map(({ end }) => end),
          size: index === gaps.length - 1 ? gap - lead : gap,
        })),
      ];
      const choices = stretches.map(({ starts, size }) => gapFields(bytes, starts, size, family.little));
      const build = (varied: number): Layout => ({
        ...sample.base,
        headerSize: first - lead,
        byteOrder: family.little ? 'little' : 'big',
        fields: choices.flatMap((ways, index) => [
          ...(index > 0 ? [text] : []),
          ...((index === varied && ways[1]) || ways[0] || []),
        ]),
      });
      return [build(-1), ...choices.flatMap((ways, index) => (ways[1] ? [build(index)] : []))];
    });
}

/** The likeliest fields for the bytes between two texts, and the runner-up if there is one. */
function gapFields(bytes: Uint8Array, starts: number[], size: number, little: boolean): LayoutField[][] {
  if (size === 0) return [[]];
  const parts = starts
    .filter((start) => start + size <= bytes.length)
    .slice(0, 24)
    .map((start) => bytes.subarray(start, start + size));
  const table = new Table(
    Buffer.concat(parts),
    parts.map((_, index) => index * size),
    size,
  );
  // So few bytes are hardly an array, and would only take letters from the texts beside them.
  const arrays = size >= SHORTEST_ARRAY ? narrowTextOptions(table) : [];
  const options = [...arrays, ...numberOptions(table, little)].filter(
    ({ type }) => type !== 'pascal' && type !== 'pointer',
  );
  return divide(table, options, { most: size > 4 ? 2 : 1, habits: [CLEARED] }).map(({ fields: found }) => {
    const fields: LayoutField[] = [];
    let at = 0;
    for (const field of [...found, undefined]) {
      for (const end = field?.offset ?? size; at < end; at += Math.min(4, end - at)) {
        fields.push({ type: 'int', role: 'ignore', offset: 0, size: Math.min(4, end - at) });
      }
      if (field) fields.push({ ...field, offset: 0 });
      at += field?.size ?? 0;
    }
    return fields;
  });
}
