import { fold } from '../../../../shared/fold.ts';
import type { Row } from '../../../../shared/reading.ts';
import { isNameRole } from '../decode/values.ts';
import { FAMILY_NAMES, GIVEN_NAMES } from '../model/word-lists.ts';
import type { Candidate } from './candidates.ts';
import { usualDigits } from './roles.ts';
import { shareOf, type Traits } from './traits.ts';

const NAME = /^(?=.*\p{L})[\p{L}\p{M}\p{N}\p{So}\ufffd][\p{L}\p{M}\p{N}\p{So}\ufffd\s.,'’`&()・_-]{0,63}$/u;
const TIDY_NAME = /^(\p{Lu}[\p{Ll}\p{M}'’.-]+(\p{Lu}\p{Ll}+)?[ ,]*)+$|^[\p{Lo} ]{2,8}$/u;
/** Identifiers, file names and sentences. */
const NOT_A_NAME =
  /_|^\S+\.[a-z]{1,4}$|^[a-z]+[A-Z]|^(\S+\s+){6}|(^| )(the|is|of|to|for|was|with|this|that|are|in|on|at|from|by)( |$)/;
const NUMBER = /^[+(]?\d[\d\s()./-]*((x|ext\.?) ?\d+)?$/i;
const MEASURE =
  /^-?\d+[.,]\d+( |$)|^\d{4}-\d\d-\d\d|^\d\d?[./]\d\d?[./](19|20)?\d\d$|^\d\d?-\d\d?-(19|20)\d\d$|^\d{1,3}(\.\d{1,3}){3}$|^\d+(\.\d\d?){2,3}$/;

/** People typed Ada_Voss where a space would have ended the name. */
function withSpaces(name: string): string {
  const words = name.split('_');
  const isName = (word: string): boolean => GIVEN_NAMES.has(fold(word)) || FAMILY_NAMES.has(fold(word));
  return words.length > 1 && (words.some(isName) || words.every((word) => TIDY_NAME.test(word)))
    ? words.join(' ')
    : name;
}

/** The facts on which a reading's standing rests. Shares run from 0 to 1. */
export function factsOf({ fit, roles, columns }: Candidate, rows: Row[]) {
  const kept = rows.filter(({ status }) => status !== 'skipped');
  const names = kept.map(({ entry }) => withSpaces(entry.name)).filter(Boolean);
  const numbers = kept.flatMap(({ entry }) => entry.phones.slice(0, 1).map(({ number }) => number));
  const columnsWith = (test: (role: string) => boolean): Traits[] =>
    columns.filter(({ index }) => test(roles.get(index) ?? ''));
  const [name] = columnsWith(isNameRole);
  const phone = columnsWith((role) => role === 'phone').sort((a, b) => usualDigits(b) - usualDigits(a))[0];
  const faulty = fit.records.filter(({ fault }) => fault === 'misfit' || fault === 'unreadable');
  const facts = {
    count: kept.length,
    name,
    phone,
    names,
    nameShare: names.filter((text) => NAME.test(text) && !NOT_A_NAME.test(text)).length / (names.length || 1),
    isPeople: columnsWith(isNameRole).some(
      ({ given, family, values }) =>
        given >= 2 || (Math.max(given, family) * 12 >= values.length && given + family > 0),
    ),
    isTidy: shareOf(names, TIDY_NAME) >= 0.7,
    variety: new Set(names).size,
    numberShare: numbers.filter((text) => NUMBER.test(text) && !MEASURE.test(text)).length / (numbers.length || 1),
    reachShare: kept.filter(({ entry }) => entry.phones.length + entry.emails.length > 0).length / (kept.length || 1),
    numberedShare: numbers.length / (kept.length || 1),
    hasEmails:
      kept.filter(({ entry }) => entry.emails.some(({ address }) => /^[\w.+-]+@[\w-]+\.[\w.]+$/.test(address))).length *
        2 >
      kept.length,
    digits: phone ? usualDigits(phone) : 0,
    faultShare: faulty.reduce((sum, { start, end }) => sum + end - start, 0) / (fit.sample.to - fit.sample.from),
    skippedShare: 1 - kept.length / (rows.length || 1),
    hasLongNumbers: shareOf(phone?.values ?? [], /^\D*(\d\D*){7,13}$/) >= 0.4 && (phone?.regret.phone ?? 0) < 4,
  };
  const { isPeople, isTidy, hasEmails, hasLongNumbers } = facts;
  const signs = [
    isPeople,
    isTidy,
    hasEmails,
    hasLongNumbers,
    hasLongNumbers && !phone?.isNumber,
    phone?.hint === 'phone',
  ];
  return { ...facts, signs: signs.filter(Boolean).length };
}

/** Those of a reading that has a name column. `signs` counts the marks of a phonebook that it shows. */
export type Facts = ReturnType<typeof factsOf> & { name: Traits };
