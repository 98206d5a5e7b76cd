import { fold } from '../../../../shared/fold.ts';
import type { FieldType, Framing, Layout, LayoutField } from '../../../../shared/layout.ts';
import { decodeText, rankEncodings } from '../../text/encodings.ts';
import { latin1 } from '../decode/bytes.ts';
import { isDivider, type Line, type Span, splitLines, stepperFor, textExtent } from '../decode/lines.ts';
import { isUtf16, openSource } from '../decode/source.ts';
import { COLUMNS, splitFields, WORDS } from '../decode/text-records.ts';
import { LABEL_ROLES } from '../model/lexicon.ts';
import type { Sample } from './sample.ts';
import { commonest } from './commonest.ts';
import { wordPatterns } from './word-patterns.ts';

const SEPARATORS = [...',;|\t:#$*~^/\\=%&!@_-\x1f\x1e', ' - ', '::', '||', '->', '=>', '--', COLUMNS];
const TERMINATORS = [...';|#$*~^/,\t\x1e', WORDS];
const MOST_FIELDS = 24;
const MOST_LINES = 200;
const MOST_HEADER_LINES = 6;

export const textField = (type: FieldType, size = 0): LayoutField => ({ type, role: 'notes', offset: 0, size });

/** The encoding has to be known first, as it decides which bytes can be separators and what labels say. */
export function withTextEncoding(sample: Sample, chosen?: string): Sample {
  if (isUtf16(sample.base.encoding)) return sample;
  const { bytes } = sample.source;
  const lines = [...splitLines(bytes, { from: textExtent(bytes).from, to: sample.to })].slice(0, 60);
  const encoding =
    chosen ?? rankEncodings(lines.map(({ from, to }) => bytes.subarray(from, to))).encodings[0] ?? 'utf-8';
  const base = { ...sample.base, encoding: isUtf16(encoding) ? 'utf-8' : encoding };
  return { ...sample, base, source: openSource(bytes, base) };
}

export function proposeText(sample: Sample): Layout[] {
  const { bytes } = sample.source;
  const { from, to } = textExtent(bytes);
  const window = { from, to: Math.min(to, sample.to) };
  const head = latin1(bytes, window.from, window.to);
  const lineCount = head.trim().split(/[\r\n]+/).length;
  // With few line ends, something else may end the records.
  const terminators = TERMINATORS.filter(
    (mark) => head.split(mark).length > 2 * lineCount && lineCount <= 2 && !head.includes(mark.repeat(3)),
  );
  const proposals = [undefined, ...terminators].flatMap((terminator) => {
    const lines = [...splitLines(bytes, window, terminator)]
      .slice(0, window.to < to ? -1 : undefined)
      .slice(0, MOST_LINES);
    return headerChoices(sample, lines).flatMap((headerLines) => {
      const shared = { headerLines, ...(terminator && { terminator }) };
      const body = lines.slice(headerLines);
      const headings = lines.slice(0, headerLines).findLast((line) => !isDivider(bytes, line));
      return [...delimited(sample, body, shared, headings), ...stacked(sample, body, shared)];
    });
  });
  return [...proposals, ...joined(head)].map(({ framing, fields }) => ({ ...sample.base, framing, fields }));
}

type Proposal = Pick<Layout, 'framing' | 'fields'>;
type Shared = { headerLines: number; terminator?: string };

const textOf = ({ source }: Sample, { from, to }: Span): string =>
  decodeText(source.bytes.subarray(from, to), source.encoding).trim();

/** A count, a title, headings and rules may come before the first record. */
function headerChoices(sample: Sample, lines: Line[]): number[] {
  const choices = [0];
  for (const [index, line] of lines.slice(0, Math.min(MOST_HEADER_LINES, lines.length - 1)).entries()) {
    const text = textOf(sample, line);
    if (/\d{3}|@/.test(text) && !/^\d{1,7}$/.test(text)) break;
    const isNamed =
      LABEL_ROLES.some(([, pattern]) => pattern.test(fold(text))) || /book|contact|directory|list/i.test(text);
    if (/^\d+$/.test(text) || isDivider(sample.source.bytes, line) || (isNamed && !/[:=]\s*\S/.test(text)))
      choices.push(index + 1);
    else break;
  }
  return choices;
}

/** Plain text fields, each with the label that nearly all its values start with. */
function labelled(sample: Sample, records: Span[][], count: number): LayoutField[] {
  return Array.from({ length: count }, (_, index) => {
    const texts = records.flatMap((spans) => (spans[index] ? textOf(sample, spans[index]) : []));
    const [label, times] = commonest(
      texts.map((text) => /^\p{L}[\p{L} .'_#/\t-]{0,24}[:=：](-(?= ))?/u.exec(text)?.[0] ?? ''),
    );
    const isTold = times > 1 || LABEL_ROLES.some(([, pattern]) => pattern.test(fold(label ?? '')));
    return label && isTold && times >= texts.length * 0.7 ? { ...textField('text'), label } : textField('text');
  });
}

function delimited(sample: Sample, lines: Line[], shared: Shared, headings?: Line): Proposal[] {
  const { bytes, encoding } = sample.source;
  const filled = lines.filter((line) => !isDivider(bytes, line));
  const framingFor = (separator: string): Framing => ({ kind: 'delimited', separator, ...shared });
  const proposals = SEPARATORS.flatMap((separator): Proposal[] => {
    const split = (line: Line): Span[] => splitFields(bytes, line, Buffer.from(separator), stepperFor(encoding));
    const records = filled.map(split).filter((spans) => spans.length > 1);
    const isInEmails =
      separator === '@' && records.some(([, rest]) => rest && /^[\w-]+\.\w/.test(textOf(sample, rest)));
    if (isInEmails || separator === shared.terminator || records.length < filled.length * 0.6 || records.length === 0)
      return [];
    const lengths = records.map((spans) => spans.length);
    const names = headings ? split(headings).map((span) => textOf(sample, span).replaceAll('"', '')) : [];
    // The usual number of fields, and the full number where empty ones at the end make lines look shorter.
    return [...new Set([commonest(lengths)[0] ?? 0, Math.max(...lengths)])]
      .filter((count) => count <= (records.length > 1 ? MOST_FIELDS : separator === COLUMNS ? 5 : MOST_FIELDS / 2))
      .map((count) => ({
        framing: framingFor(separator),
        fields: labelled(sample, records, count).map((field, index) =>
          names.length === count && names[index] ? { ...field, name: names[index] } : field,
        ),
      }));
  });
  const isPaddedRun = filled.length === 1 && filled.some((line) => textOf(sample, line).split(/ {3,}/).length > 5);
  // A mark that stands alone on every line, or beside its number, is a separator and no part of a word.
  const hasSpacedMark =
    proposals.length > 0 && filled.every((line) => / [|;] |[,;|] [+(]?\d{3}|\d{3}[,;|] /.test(textOf(sample, line)));
  const isInColumns = filled.length > 1 && filled.every((line) => textOf(sample, line).split(/ {3,}/).length > 2);
  if (shared.terminator === WORDS || isPaddedRun || hasSpacedMark || isInColumns) return proposals;
  return [...proposals, ...wordPatterns(bytes, filled).map((fields) => ({ framing: framingFor(WORDS), fields }))];
}

function stacked(sample: Sample, lines: Line[], shared: Shared): Proposal[] {
  const { bytes } = sample.source;
  const proposals: Proposal[] = [];
  for (let count = 2; count <= Math.min(MOST_FIELDS / 2, lines.length); count++) {
    const records = Array.from({ length: Math.ceil(lines.length / count) }, (_, index) =>
      lines.slice(index * count, (index + 1) * count),
    );
    proposals.push({ framing: { kind: 'lines', blocks: false, ...shared }, fields: labelled(sample, records, count) });
  }
  const blocks: Line[][] = [[]];
  for (const line of lines) {
    if (isDivider(bytes, line)) blocks.push([]);
    else blocks.at(-1)?.push(line);
  }
  const lengths = blocks.map((block) => block.length).filter(Boolean);
  for (const count of blocks.length > 1 ? new Set([commonest(lengths)[0] ?? 0, Math.max(0, ...lengths)]) : []) {
    if (count < 2 || count > MOST_FIELDS) continue;
    const whole = blocks.filter((block) => block.length === count);
    proposals.push({ framing: { kind: 'lines', blocks: true, ...shared }, fields: labelled(sample, whole, count) });
  }
  return proposals;
}

/** Name after name follows digits that end in its length, which chance does one time in ten. */
function hasLengths(text: string): boolean {
  const pairs = [...text.matchAll(/(\d{1,3})(\D+)/g)];
  const fitting = pairs.filter(([, digits = '', name = '']) => digits.endsWith(String(name.length)));
  return fitting.length >= 3 && fitting.length >= pairs.length * 0.8;
}

function joined(head: string): Proposal[] {
  const text = head.trim();
  const [name, sized, digits, spaced] = [
    textField('text'),
    textField('sized-text'),
    textField('digits'),
    textField('spaced-digits'),
  ];
  const startsWithNumber = /^[-+]?\d/.test(text);
  const orders: LayoutField[][] = [];
  const lines = text.split(/[\r\n]+/);
  if (
    lines.filter((line) => /\d[^\d\s.,;:|/-]|[^\d\s.,;:|/+(-]\d/.test(line) && !line.includes('@')).length >
    lines.length * 0.6
  ) {
    if (!hasLengths(text)) orders.push(startsWithNumber ? [digits, name] : [name, digits]);
    if (startsWithNumber) orders.push([sized, digits], [digits, sized]);
    // Where names may start with digits, numbers of one length are the other way to divide them.
    const [length] = commonest(Array.from(text.matchAll(/\d+/g), ([run]) => run.length));
    const lengths = startsWithNumber && /\d /.test(text) && length ? [length, length - 1, length - 2] : [];
    orders.push(...lengths.filter((size) => size > 2).map((size) => [textField('digits', size), name]));
  }
  if (!/[\r\n]| {3}/.test(text) && /\d \D|\D \d/.test(text))
    orders.push(startsWithNumber ? [spaced, name] : [name, spaced]);
  return orders.map((fields) => ({ framing: { kind: 'joined' }, fields }));
}
