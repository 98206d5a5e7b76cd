import type { LayoutField } from '../../../../shared/layout.ts';
import { isBlank, isDigit, latin1 } from './bytes.ts';
import type { Span } from './lines.ts';

const MOST_WORDS = 64;
/** Longer than a house number or a postcode. */
const SHORTEST_LONG_NUMBER = 7;
const NUMBER_MARKS = new Set(Buffer.from('+-()./'));

export function splitWords(bytes: Uint8Array, { from, to }: Span): Span[] {
  const words: Span[] = [];
  for (let at = from; at < to && words.length <= MOST_WORDS; at++) {
    if (isBlank(bytes[at])) continue;
    const start = at;
    while (at < to && !isBlank(bytes[at])) at++;
    words.push({ from: start, to: at });
  }
  return words;
}

export function isNumberWord(bytes: Uint8Array, { from, to }: Span): boolean {
  let digits = 0;
  for (let at = from; at < to; at++) {
    if (isDigit(bytes[at])) digits++;
    else if (!NUMBER_MARKS.has(bytes[at] ?? 0)) return false;
  }
  return digits > 0;
}

export const isLongNumber = (bytes: Uint8Array, word: Span): boolean =>
  word.to - word.from >= SHORTEST_LONG_NUMBER && isNumberWord(bytes, word);

/** Shares a line's words among the fields. Text takes as few as it can, and spaced digits as many. */
export function matchWords(bytes: Uint8Array, line: Span, fields: LayoutField[]): Span[] | undefined {
  const words = splitWords(bytes, line);
  if (words.length > MOST_WORDS) return undefined;
  const isNumber = words.map((word) => isNumberWord(bytes, word));
  const deadEnds = new Set<number>();

  const lengthsFor = (index: number, first: number): number[] => {
    const { type } = fields[index] ?? {};
    if (first >= words.length) return [];
    if (type === 'word') return [1];
    if (type === 'digits') return isNumber[first] ? [1] : [];
    const lengths: number[] = [];
    for (let last = first; last < words.length && (type !== 'spaced-digits' || isNumber[last]); last++) {
      // A first text that swallowed a whole number would hide it in the name.
      if (type === 'text' && index === 0 && isLongNumber(bytes, words[last]!)) break;
      lengths.push(last - first + 1);
    }
    if (type === 'spaced-digits') return lengths.reverse();
    // Between two texts, a house number is the likeliest start of the second.
    const houseNumber = fields[index + 1]?.type === 'text' ? isNumber.indexOf(true, first + 1) : -1;
    return houseNumber > 0 ? [houseNumber - first, ...lengths] : lengths;
  };

  const match = (index: number, at: number): Span[] | undefined => {
    const field = fields[index];
    if (!field) return at === words.length ? [] : undefined;
    const key = index * (MOST_WORDS + 2) + at;
    const first = afterLabel(bytes, words, at, field.label);
    if (first === undefined || deadEnds.has(key)) return undefined;
    for (const length of lengthsFor(index, first)) {
      const rest = match(index + 1, first + length);
      if (rest) return [{ from: words[first]?.from ?? 0, to: words[first + length - 1]?.to ?? 0 }, ...rest];
    }
    deadEnds.add(key);
    return undefined;
  };
  return match(0, 0);
}

function afterLabel(bytes: Uint8Array, words: Span[], at: number, label?: string): number | undefined {
  if (!label) return at;
  const parts = label.split(' ');
  const holds = parts.every((part, index) => {
    const word = words[at + index];
    return word && latin1(bytes, word.from, word.to) === part;
  });
  return holds ? at + parts.length : undefined;
}
