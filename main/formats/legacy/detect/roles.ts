import type { FieldRole, Layout, LayoutField } from '../../../../shared/layout.ts';
import { isStackAddress, isStringType, STRING_SIZES } from '../decode/std-string.ts';
import { isCodeAddress } from '../model/number-bits.ts';
import { type Choice, nameChoices } from './name-choices.ts';
import { NO_PHONE_BITS } from './segment.ts';
import { COUNTER_BITS, shareOf, type Traits } from './traits.ts';

const HINT_BITS = 20;
const PADDING_BITS = 10;
const MOST_PHONE_COLUMNS = 4;
const KEPT = 4;
/** So far into a record, many fields have gone before, even if junk hides some. */
const LATE_OFFSET = 150;

/** The middle number of digits in a column. */
export function usualDigits({ values }: Traits): number {
  const counts = values.map((value) => value.replace(/\D/g, '').length).sort((a, b) => a - b);
  return counts[counts.length >> 1] ?? 0;
}

/** The share of a binary column that looks like what a stack is full of: addresses, small numbers and -1. */
export function strayShare({ isNumber, isAmongJunk, cells }: Traits): number {
  const isStray = (value: number): boolean =>
    (value > -1000 && value < 100) ||
    value % 65536 === 0 ||
    (isAmongJunk && (isStackAddress(value) || isCodeAddress(value)));
  return isNumber ? cells.filter((cell) => isStray(Number(cell))).length / (cells.length || 1) : 0;
}

/** Against a column being the phone number, taken by itself. */
function phoneBits(column: Traits): number {
  const digits = usualDigits(column);
  if (digits === 0 || column.regret.phone === Infinity) return Infinity;
  const byLength =
    digits >= 14 ? 6 : digits >= 12 ? 1 : digits >= 10 ? 0 : digits >= 7 ? 1 : digits === 6 ? 3 : digits >= 3 ? 7 : 12;
  const byHint = column.hint && column.hint !== 'phone' ? HINT_BITS : 0;
  // Any four bytes are a number, whereas digits were typed.
  const byType = column.isNumber ? Math.max(3, 7 - column.gain / 3) + (column.field.size < 4 ? 5 : 0) : 0;
  const bits =
    byType +
    14 * strayShare(column) +
    14 * Math.floor(shareOf(column.values, /^-|^4294967295$/)) +
    column.regret.phone +
    byLength +
    6 * (1 - column.presence);
  return column.hint === 'phone' ? bits / 4 : bits + byHint;
}

/** Ages, ids and postcodes keep to one length or two; numbers typed in haste do not. */
const isRagged = ({ values, isNumber }: Traits): boolean =>
  !isNumber && new Set(values.map(({ length }) => length)).size > 1 && values.some(({ length }) => length >= 6);

const isAlignedToEight = ({ type, size }: LayoutField): boolean =>
  isStringType(type) ? size === STRING_SIZES[type][1] : type === 'pointer' && size === 8;

/** A reused record keeps the same junk where alignment leaves a gap. An office's shared number begins like the others. */
function isLikePadding({ isNumber, field, cells }: Traits, main: Traits, { fields }: Layout): boolean {
  const fillsGap = isNumber && field.size === 4 && field.offset % 8 === 4 && fields.some(isAlignedToEight);
  if (!fillsGap || new Set(cells).size > 1 || main.values.length < 3) return false;
  return !main.values.some((value) => value.slice(0, 3) === cells[0]?.slice(0, 3));
}

/** For a further column of numbers being phones too, rather than ids, citizen numbers or postcodes. */
function furtherPhoneOdds(column: Traits, main: Traits, chosen: Traits[], layout: Layout): number {
  if (column.hint) return column.hint === 'phone' ? HINT_BITS : -HINT_BITS;
  const [digits, mainDigits] = [usualDigits(column), usualDigits(main)];
  const isNeighbour = chosen.some(({ index }) => Math.abs(index - column.index) === 1);
  const odds =
    (isNeighbour ? 5 : -2) +
    (column.isNumber === main.isNumber ? 0 : -8) +
    (digits === mainDigits ? 2 : Math.abs(digits - mainDigits) > 4 && !isRagged(column) ? -3 : 0) +
    (digits < 7 && mainDigits > digits && !isRagged(column) ? -8 : digits > 13 ? -8 : 0) +
    (column.isNumber && column.gain < 12 ? -4 : 0) +
    3 * shareOf(column.values, /^[+(0]./) -
    24 * strayShare(column) -
    column.regret.phone;
  if (isLikePadding(column, main, layout)) return Math.min(odds, -PADDING_BITS);
  // Programs declare a second number right after the first, whatever is then typed into it.
  const isTwin =
    column.isNumber &&
    column.field.type === main.field.type &&
    column.field.size === main.field.size &&
    Math.abs(column.field.offset - main.field.offset) <= main.field.size &&
    isNeighbour &&
    digits >= 3 &&
    strayShare(column) < 0.3 &&
    column.regret.phone < COUNTER_BITS;
  // A postcode may stand before the number too, but always has the same length.
  const isBeside =
    column.index === main.index + 1 ||
    (column.index === main.index - 1 && new Set(column.values.map(({ length }) => length)).size > 1);
  const isTypedTwin = !column.isNumber && !main.isNumber && isBeside && digits >= 3 && digits <= 13;
  return isTwin ? Math.max(odds, -3) : isTypedTwin && column.regret.phone <= 3 ? Math.max(odds, -5) : odds;
}

function phoneChoices(columns: Traits[], layout: Layout): Choice[] {
  const candidates = columns
    .filter((column) => phoneBits(column) < 2 * NO_PHONE_BITS)
    .sort((a, b) => phoneBits(a) - phoneBits(b))
    .slice(0, MOST_PHONE_COLUMNS);
  const email = columns.find(({ values }) => shareOf(values, /.@./) > 0.5)?.index ?? Infinity;
  const choices: Choice[] = [{ roles: new Map(), bits: NO_PHONE_BITS - (email < Infinity ? 8 : 0) }];
  for (let mask = 1; mask < 1 << candidates.length; mask++) {
    const chosen = candidates.filter((_, index) => mask & (1 << index));
    const [main, ...further] = chosen;
    if (!main) continue;
    // Of two that look alike, the earlier is more often the phone.
    const passedOver = candidates.filter(
      (column) =>
        !chosen.includes(column) &&
        column.index < main.index &&
        (column.isNumber === main.isNumber || main.index > email) &&
        phoneBits(column) < phoneBits(main) + 7 &&
        column.regret.phone < 5 &&
        usualDigits(column) >= (main.index > email ? 6 : 7) &&
        column.gain > 6,
    );
    // Digits that were typed outweigh bytes that only read as a number.
    const overlooksText =
      main.isNumber &&
      candidates.some(
        (column) => !column.isNumber && column.index < email && usualDigits(column) >= 6 && phoneBits(column) < 7,
      );
    const against = (column: Traits): number =>
      Math.max(0, furtherPhoneOdds(column, main, chosen, layout) * (further.includes(column) ? -1 : 1));
    const others = candidates.filter((column) => column !== main);
    const bits = others.reduce(
      (sum, column) => sum + against(column),
      phoneBits(main) +
        (overlooksText ? 5 : 0) +
        5 * passedOver.length +
        (main.index > email && (passedOver.length > 0 || columns.length > 5 || main.field.offset > LATE_OFFSET)
          ? 4
          : 0),
    );
    choices.push({ roles: new Map(chosen.map(({ index }) => [index, 'phone'])), bits });
  }
  return choices.sort((a, b) => a.bits - b.bits);
}

/** For a column that is neither name nor phone. Getting this wrong moves text between fields but loses none. */
function minorRole(column: Traits, layout: Layout): FieldRole {
  const { values, regret, hint, other, field } = column;
  if (column.isNumber)
    return field.type === 'int' && regret.phone < 2 && usualDigits(column) >= 5 && column.gain > 12
      ? 'notes'
      : 'ignore';
  if (column.isLeftover) return 'ignore';
  if (hint === 'email' || shareOf(values, /.@./) >= 0.5) return 'email';
  if (hint === 'address' || hint === 'company') return hint;
  if (values.length === 0 && column.presence === 0 && layout.framing.kind !== 'lines') return 'notes';
  if (shareOf(values, /^[-=*_#~+|.$%]*$/) === 1 || values.length + column.presence === 0) return 'ignore';
  const isStreet = shareOf(values, /\d.*\p{L}{3}|\p{L}{3}.*[ ,]\d|.[省市区县路街号県町區縣시구로길]/u) >= 0.5;
  return !hint && (isStreet || (other * 2 >= values.length && shareOf(values, / /) >= 0.5)) ? 'address' : 'notes';
}

/** Visual C++'s 64-bit debug string is the release one behind a pointer, whose low half looks like a number. */
const isDebugPointer = ({ offset, size }: LayoutField, { fields }: Layout): boolean =>
  size === 4 &&
  offset > 0 &&
  fields.some((next) => next.type === 'msvc-string' && next.size === 32 && next.offset === offset + 8) &&
  fields.every((next) => next.offset !== offset + 4);

/** The likeliest ways to give every column a role. Those in `settled` keep theirs. */
export function roleChoices(columns: Traits[], layout: Layout, settled = new Map<number, FieldRole>()): Choice[] {
  const open = columns.filter(({ index, field }) => !settled.has(index) && !isDebugPointer(field, layout));
  const has = (test: RegExp): boolean => [...settled.values()].some((role) => test.test(role));
  const nothing: Choice[] = [{ roles: new Map(), bits: 0 }];
  const names = has(/^(name|given|family)$/) ? nothing : nameChoices(open, layout).slice(0, KEPT);
  const phones = has(/^phone$/) ? nothing : phoneChoices(open, layout).slice(0, KEPT);
  const minor = columns.map((column): [number, FieldRole] => [
    column.index,
    open.includes(column) ? minorRole(column, layout) : 'ignore',
  ]);
  return names
    .flatMap((name) =>
      phones
        .filter((phone) => ![...phone.roles.keys()].some((index) => name.roles.has(index)))
        .map((phone) => ({
          bits: name.bits + phone.bits,
          roles: new Map([...minor, ...phone.roles, ...name.roles, ...settled]),
        })),
    )
    .sort((a, b) => a.bits - b.bits);
}
