import { fold } from '../../../../shared/fold.ts';
import type { FieldRole, Layout } from '../../../../shared/layout.ts';
import { WORDS } from '../decode/text-records.ts';
import { isNameRole } from '../decode/values.ts';
import { isArrayType } from '../model/layout-bits.ts';
import { shareOf, type Traits } from './traits.ts';

/** Roles for some columns, by index, and how unlikely that is in bits. */
export interface Choice {
  roles: Map<number, FieldRole>;
  bits: number;
}

const SEVERAL_WORDS = /^\p{L}[\p{L}.'-]*,?( \p{L}[\p{L}.'-]*){1,2}$/u;
const IDEOGRAPHS = /^[\p{Script=Han}\p{Script=Hangul}\p{Script=Hiragana}\p{Script=Katakana}]+$/u;
const CAPITALISED = /^\p{Lu}/u;
const HINT_BITS = 20;
const VIABLE_BITS = 7;

/** Towns, sexes and groups repeat; people seldom do. */
const repeatBits = ({ cells, values, isAmongJunk, given, family }: Traits): number => {
  const filled = cells.filter(Boolean).length;
  // Among junk, a text that never changes was more likely there before the first entry.
  if (isAmongJunk && filled === 2 && values.length === 1 && given + family === 0) return 8;
  return filled < 3 ? 0 : (1 - values.length / filled) * Math.min(filled, 8) * Math.min(1.5, 6 / values.length);
};

/** Against a column being people's names, taken by itself. */
function strangenessBits(column: Traits): number {
  const { field, values, regret, hint, presence, other } = column;
  if (field.type === 'gcc4-string' || field.type === 'pointer') return field.type === 'pointer' ? 16 : 10;
  if (column.isNumber || presence === 0) return Infinity;
  const otherShare = other / (values.length || 1);
  return (
    Math.min(regret.name, 40) +
    12 * (1 - presence) +
    18 * shareOf(values, /^(\S+ ){3}/) ** 2 +
    (column.otherAtEnd > Math.max(1, values.length * 0.6) ? 12 : 0) +
    25 * shareOf(values, /^\P{L}+$/u) +
    Math.min(16, 5 * other) * Math.min(1, otherShare * 2) +
    4 * Math.floor(otherShare) +
    repeatBits(column) +
    6 * shareOf(values, /^[\0-\x7f]$|^(\S+ ){5}|^[\p{Script=Han}\p{Script=Hangul}]{6}/u) +
    (hint && !isNameRole(hint) ? HINT_BITS : 0)
  );
}

const personBits = ({ given, family, values }: Traits): number =>
  Math.min(6, 2 * Math.max(given, family)) + 3 * shareOf(values, SEVERAL_WORDS);

/** For two neighbours being parts of one name, rather than a name and something else. */
function pairOdds(first: Traits, second: Traits, columns: Traits[], { framing }: Layout): number {
  if (first.hint && second.hint)
    return isNameRole(first.hint) && isNameRole(second.hint) && first.hint !== second.hint ? HINT_BITS : -HINT_BITS;
  if (second.isNumber || second.values.length === 0) return second.presence > 0 && !second.isNumber ? -2 : -Infinity;
  const areWords = framing.kind === 'delimited' && framing.separator === WORDS;
  const ratio = second.field.size / first.field.size;
  const hasSizes = framing.kind === 'fixed' && isArrayType(first.field.type);
  // The second's size may include padding.
  const isSameSize =
    second.field.size - first.field.size >= 0 &&
    second.field.size - first.field.size <
      ((second.field.offset + second.field.size) % 8 === 0 && second.field.size % 5 !== 0 ? 8 : 4);
  const bySize = !hasSizes ? 1.2 : isSameSize ? 3 : ratio < 0.6 ? -5 : ratio < 0.75 ? -1 : ratio < 1.3 ? 1 : -4;
  const emails = columns.find(({ values }) => shareOf(values, /@/) > 0.5)?.cells ?? [];
  const inEmail = second.cells.filter(
    (cell, row) => cell.length > 2 && emails[row]?.toLowerCase().split('@')[0]?.includes(fold(cell)),
  ).length;
  const known = Math.max(second.family, Math.min(first.family, second.given));
  const share = (count: number): number => Math.min(1, (3 * count) / second.values.length);
  const ideographs = shareOf(first.values, IDEOGRAPHS);
  return (
    bySize +
    // Whoever typed a given name alone was more likely to be asked for the family name next than for a town.
    (first.given > 0 && second.other === 0 ? 1.5 : -0.5) +
    (shareOf(first.values, CAPITALISED) > 0.8 && shareOf(second.values, CAPITALISED) > 0.8 ? (areWords ? 6 : 1) : 0) +
    Math.min(10, 4 * known) * share(known) +
    Math.min(10, 6 * inEmail) -
    Math.min(16, 6 * second.other) * share(second.other) -
    14 * shareOf(first.values, /\S \S{2}/) -
    6 * shareOf(second.values, / /) -
    6 * shareOf(second.values, /^[\0-\x7f]$/) -
    (ideographs > 0.5
      ? 10 * shareOf(first.values, /^..+$/u) + (shareOf(second.values, /^.{1,3}$/u) < 0.8 ? 8 : -3)
      : 0) -
    8 * (1 - second.presence) -
    10 * Math.abs(ideographs - shareOf(second.values, IDEOGRAPHS)) -
    6 * Math.min(1, first.other / first.values.length) -
    Math.min(second.regret.name, 30) -
    Math.max(0, repeatBits(second) - repeatBits(first) - 1) * (known > 0 ? 0.3 : 1)
  );
}

/** For the family name coming first. */
function reversedOdds(first: Traits, second: Traits): number {
  if (first.hint === 'family' || second.hint === 'family') return first.hint === 'family' ? HINT_BITS : -HINT_BITS;
  const evidence = first.family - first.given + second.given - second.family;
  return Math.max(-8, Math.min(10, 2.5 * evidence)) - 6.5;
}

/** The ways for a name to start at a column, with the odds of each against that column alone being the name. */
function groupingsFrom(place: number, columns: Traits[], layout: Layout): { odds: number; roles: FieldRole[] }[] {
  const [first, second, third] = columns.slice(place);
  const groupings: { odds: number; roles: FieldRole[] }[] = [{ odds: 0, roles: ['name'] }];
  if (!first || !second || first.isNumber || second.isNumber) return groupings;
  const pair = pairOdds(first, second, columns, layout);
  const reversed = pair + reversedOdds(first, second);
  groupings.push({ odds: pair, roles: ['given', 'family'] }, { odds: reversed, roles: ['family', 'given'] });
  if (!third || third.isNumber || third.values.length === 0) return groupings;
  const isInitial = shareOf(second.values, /^\p{L}\.?$/u) > 0.7 && shareOf(second.values, /^[mf]$/i) < 1;
  const inFull = Math.min(pair, 3) - 5 - Math.min(8, 3 * (second.family - second.given));
  const middle = second.hint === 'middle' ? HINT_BITS : isInitial || second.values.length === 0 ? 0 : inFull;
  groupings.push({ odds: pairOdds(first, third, columns, layout) + middle, roles: ['given', 'middle', 'family'] });
  if (third.patronymic * 2 > third.values.length)
    groupings.push({ odds: Math.max(pair, reversed) + 8, roles: ['family', 'given', 'middle'] });
  return groupings;
}

/** Scraps in an array's unused end do not part it from the next array. */
function withoutLeftovers(all: Traits[]): Traits[] {
  const columns: Traits[] = [];
  for (const column of all) {
    const before = columns.at(-1);
    const isScrap =
      column.isLeftover || (column.isNumber && column.gain < 12 && column.field.offset > 0 && !column.field.name);
    if (!isScrap || !before || !isArrayType(before.field.type)) columns.push(column);
    else
      columns[columns.length - 1] = {
        ...before,
        field: { ...before.field, size: before.field.size + column.field.size },
      };
  }
  return columns;
}

/** Which column, or which neighbouring columns, hold the name. */
export function nameChoices(all: Traits[], layout: Layout): Choice[] {
  const columns = withoutLeftovers(all);
  const choices: Choice[] = [];
  const hasNamed = columns.some(({ hint }) => isNameRole(hint ?? ''));
  let [precedence, seenNamed] = [0, false];
  for (const [place, column] of columns.entries()) {
    const strangeness = strangenessBits(column);
    if (strangeness === Infinity) continue;
    const isNamed = isNameRole(column.hint ?? '');
    const bits =
      (isNamed ? strangeness / 4 : strangeness + (hasNamed ? HINT_BITS : 0)) -
      personBits(column) +
      (isNamed && !seenNamed ? 0 : precedence);
    seenNamed ||= isNamed;
    const groupings = groupingsFrom(place, columns, layout);
    // Evidence for one grouping counts against the others, and earns nothing in itself.
    const best = Math.max(...groupings.map(({ odds }) => odds));
    const relief = best > 0 ? repeatBits(column) / 2 : 0;
    for (const { odds, roles } of groupings) {
      choices.push({
        bits: bits - relief + best - odds,
        roles: new Map(roles.map((role, step) => [columns[place + step]?.index ?? -1, role])),
      });
    }
    // The name nearly always comes before other text, such as a father's name.
    if (strangeness < VIABLE_BITS)
      precedence = Math.max(precedence, personBits(column) > 1.5 ? 18 : strangeness > 3 ? 6 : 12);
    else if (strangeness < 2 * VIABLE_BITS && !column.isNumber) precedence = Math.max(precedence, 5);
  }
  return choices.filter(({ bits }) => Number.isFinite(bits)).sort((a, b) => a.bits - b.bits);
}
