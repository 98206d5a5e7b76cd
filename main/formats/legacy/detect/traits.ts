import { fold } from '../../../../shared/fold.ts';
import type { FieldRole, LayoutField } from '../../../../shared/layout.ts';
import { cellText } from '../decode/values.ts';
import { bestGain, type Gains, isNumberType } from '../model/column.ts';
import { CLEARED, CLEARED_ONCE } from '../model/leftovers.ts';
import { isFamilyName, LABEL_ROLES, PATRONYMIC, PLACE_ENDING } from '../model/lexicon.ts';
import { FAMILY_NAMES, GIVEN_NAMES, OTHER_WORDS } from '../model/word-lists.ts';
import { type Fit, FULL_WEIGHT_RECORDS } from './score.ts';

/** What a column's values are like, for deciding its role. */
export interface Traits {
  index: number;
  field: LayoutField;
  isNumber: boolean;
  /** The program did not clear its memory, so a number may be a stray address. */
  isAmongJunk: boolean;
  /** One for each live record; "" where empty. */
  cells: string[];
  /** The distinct ones that are not empty. */
  values: string[];
  /** The share of records that have a value here, even a lost one. */
  presence: number;
  gain: number;
  /** How much worse than the best kind each kind fits. The models are rough, so long columns are scaled down. */
  regret: Gains;
  /** How many values hold a well-known word of each sort. */
  given: number;
  family: number;
  patronymic: number;
  other: number;
  /** How many end in such a word, after something else. */
  otherAtEnd: number;
  /** It looks like scraps of older text, rather than anything that was typed for these records. */
  isLeftover: boolean;
  /** The role that its label or heading names. */
  hint?: FieldRole;
}

const SURE_FIELD_BITS = 13;
/** A few characters, some of them ASCII and some not. */
const SCRAP = /^(?=.*[^ -~])(?=.*[!-~]).{2,4}$/u;
const MOST_RECORDS = 60;

export const shareOf = (values: string[], test: RegExp): number =>
  values.filter((value) => test.test(value)).length / (values.length || 1);

export const COUNTER_BITS = 16;
const MOST_DIGITS_REGRET = 3;

/** Plain digits can be phone numbers at any length, unless they count the records or tell the time. */
function phoneRegret(regret: number, cells: string[], isNumber: boolean): number {
  const steps = cells.slice(1).filter((cell, row) => cell.length < 7 && Number(cell) === Number(cells[row]) + 1);
  if (steps.length >= 2 && steps.length >= 0.7 * (cells.length - 1)) return Math.max(regret, COUNTER_BITS);
  const times = cells.filter(
    (cell, row) =>
      Number(cell) > 6e8 &&
      Number(cell) < 1.95e9 &&
      Number(cell) >= Number(cells[row - 1] ?? 0) &&
      Number(cell) - Number(cells[row - 1] ?? cell) !== 1,
  );
  if (cells.length >= 8 && times.length === cells.length) return Math.max(regret, COUNTER_BITS);
  const areDigits = cells.every((cell) => /^(\d{3,7}|\d{9,13})?$/.test(cell));
  const isHasty = cells.every((cell) => /^\d{0,7}$/.test(cell)) && cells.some((cell) => cell.length >= 4);
  if (!isNumber) return areDigits || isHasty ? Math.min(regret, MOST_DIGITS_REGRET) : regret;
  const isShort =
    cells.filter((cell) => cell.length < 7).length * 3 > cells.length && cells.some((cell) => cell.length >= 5);
  return areDigits && isShort && regret < Infinity ? Math.min(regret, 3 * MOST_DIGITS_REGRET) : regret;
}

export function traitsOf({ sample, layout, columns, habit, live }: Fit, encoding: string): Traits[] {
  const source = { ...sample.source, encoding };
  const records = live.slice(0, MOST_RECORDS);
  const scale = Math.max(1, live.length / FULL_WEIGHT_RECORDS);
  // A program keeps to one width of text, and its number is seldom the exception.
  const phone = layout.fields.find(({ role, type }) => role === 'phone' && !isNumberType(type));
  const usual = phone ?? layout.fields.find(({ role }) => role === 'name');
  const isOddWidth = ({ type }: LayoutField): boolean => usual?.type.startsWith('wide') === !type.startsWith('wide');
  return layout.fields.flatMap((field, index) => {
    const gains = columns[index];
    if (!gains) return [];
    const cells = records.map((record) =>
      record.cells[index] ? cellText(source, layout, record.cells[index], field) : '',
    );
    const values = [...new Set(cells)].filter(Boolean);
    const worded = values.map((value) =>
      fold(value)
        .split(/[\s,.\d/_-]+/)
        .filter(Boolean),
    );
    const count = (test: (word: string) => boolean): number => worded.filter((words) => words.some(test)).length;
    const isName = (word: string): boolean => GIVEN_NAMES.has(word) || FAMILY_NAMES.has(word);
    const isOther = (word: string, words: string[]): boolean =>
      (OTHER_WORDS.has(word.normalize('NFC')) && (word.length > 1 || words.length === 1)) ||
      PLACE_ENDING.test(word.normalize('NFC'));
    const gain = bestGain(gains);
    const regretOf = (kind: keyof Gains): number => (gain - gains[kind]) / scale;
    const heading = fold(field.name ?? field.label ?? '')
      .replaceAll('_', ' ')
      .normalize('NFC');
    return {
      index,
      field,
      isNumber: isNumberType(field.type),
      isAmongJunk: habit !== CLEARED && habit !== CLEARED_ONCE && layout.framing.kind === 'fixed',
      cells,
      values,
      presence:
        records.filter((record) => !/empty|broken/.test(record.cells[index]?.state ?? 'empty')).length /
        (records.length || 1),
      // Between texts of varying length a number cannot be padding, however little it saves.
      gain: layout.framing.kind === 'sequence' ? Math.max(gain, SURE_FIELD_BITS) : gain,
      regret: {
        name: regretOf('name'),
        address: regretOf('address'),
        email: regretOf('email'),
        phone: phoneRegret(regretOf('phone'), cells, isNumberType(field.type)),
        figure: regretOf('figure'),
        other: regretOf('other'),
      },
      given: count((word) => GIVEN_NAMES.has(word)),
      family: count(isFamilyName),
      patronymic: count((word) => PATRONYMIC.test(word)),
      other: worded.filter((words) => words.some((word) => isOther(word, words)) && !isName(words[0] ?? '')).length,
      otherAtEnd: worded.filter((words) => words.length > 1 && OTHER_WORDS.has(words.at(-1)!.normalize('NFC'))).length,
      isLeftover:
        layout.framing.kind === 'fixed' &&
        habit !== CLEARED &&
        !field.name &&
        !isNumberType(field.type) &&
        ((gain < 16 &&
          gain < 4 * values.length + 10 &&
          field.offset > 0 &&
          shareOf(values, /^\p{L}[\p{Ll} ]*$|^[\p{Lu} ]+$|^\d+$/u) < 0.5) ||
          (isOddWidth(field) && shareOf(values, /^[ -~]+$/) < 0.5) ||
          (cells.includes('') && shareOf(values, SCRAP) >= 0.5 && gain < 8 * values.length) ||
          records.filter(({ cells }) => cells[index]?.state === 'broken').length * 4 > records.length ||
          shareOf(values, /__|[A-Z]=|:\\|\\[A-Za-z]|\.(exe|dll)|^[A-Z]+_[A-Z_]+$|\ufffd/) > 0.3),
      hint: LABEL_ROLES.find(([, pattern]) => pattern.test(heading))?.[0],
    };
  });
}
