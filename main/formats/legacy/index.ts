import type { Layout, LayoutField } from '../../../shared/layout.ts';
import { Problem } from '../../../shared/problem.ts';
import type { ImportOptions, Inspection, Reading } from '../../../shared/reading.ts';
import { describeForeign } from '../foreign.ts';
import { canonicalEncoding } from '../text/encodings.ts';
import { layoutsFromDeclaration } from './declaration/index.ts';
import { latin1 } from './decode/bytes.ts';
import { decodeRows } from './decode/rows.ts';
import { describeLayout, notesOn } from './describe.ts';
import { declaredCandidates, detectCandidates } from './detect/detect.ts';
import { mayFailBeyondSample } from './detect/doubts/beyond-sample.ts';
import { judgeEncoding, surveyOf } from './detect/survey.ts';
import { type Finding, weigh } from './detect/weigh.ts';
import { guessNature } from './refusal.ts';

export { anatomy } from './decode/anatomy.ts';

const OTHER_ENCODINGS_SHOWN = 2;
const SAMPLE_NAMES = 3;

const PLAIN: Omit<Layout, 'framing' | 'fields'> = {
  version: 1,
  headerSize: 0,
  byteOrder: 'little',
  encoding: 'utf-8',
  textMode: false,
};

/** The ways to read a file that an old phonebook program wrote. Throws a Problem if it is no such file. */
export function inspectLegacy(bytes: Uint8Array, options: ImportOptions): Inspection {
  const encoding = options.encoding === undefined ? undefined : canonicalEncoding(options.encoding);
  if (options.layout) {
    const layout = { ...options.layout, encoding: encoding ?? canonicalEncoding(options.layout.encoding) };
    return { format: 'legacy', certain: true, readings: [readingOf(bytes, layout, 'layout')] };
  }
  if (options.declaration !== undefined) return inspectDeclared(bytes, options.declaration, encoding);
  const foreign = describeForeign(bytes);
  const finding = foreign ? undefined : (digitsOnly(bytes) ?? findLayouts(bytes, encoding));
  if (!finding || finding.standing === 'implausible') {
    throw new Problem(
      bytes.length === 0
        ? 'The file is empty.'
        : `This is not a phonebook. It seems to be ${foreign ?? guessNature(bytes)}.`,
    );
  }
  return inspectionOf(bytes, finding, encoding);
}

/** A person who tries a wrong encoding should see wrong names, not a refusal. */
function findLayouts(bytes: Uint8Array, encoding?: string): Finding | undefined {
  const unaided = weigh(detectCandidates(bytes));
  return encoding && (unaided?.standing ?? 'implausible') === 'implausible'
    ? weigh(detectCandidates(bytes, encoding))
    : unaided;
}

function inspectDeclared(bytes: Uint8Array, source: string, encoding?: string): Inspection {
  const declared = layoutsFromDeclaration(source);
  const layouts = declared.map(({ layout }) => layout);
  const shapeOf = ({ framing, fields }: Layout): string =>
    JSON.stringify([framing, fields.map(({ type, offset, size }) => [type, offset, size])]);
  // The person asked for these layouts, so they are shown even when none fits.
  const finding = weigh(declaredCandidates(bytes, layouts, encoding)) ?? { layouts, standing: 'implausible' };
  const shown = new Set(finding.layouts.map(shapeOf));
  const rest = finding.standing === 'implausible' ? layouts.filter((layout) => !shown.has(shapeOf(layout))) : [];
  const platformOf = (layout: Layout) => declared.find((other) => shapeOf(other.layout) === shapeOf(layout))?.platform;
  const inspection = inspectionOf(bytes, { ...finding, layouts: [...finding.layouts, ...rest] }, encoding, platformOf);
  if (finding.standing === 'implausible') {
    for (const { notes } of inspection.readings)
      notes.unshift('The declaration does not fit this file well. It may be from another version of the program.');
  }
  return inspection;
}

function inspectionOf(
  bytes: Uint8Array,
  { layouts, standing }: Finding,
  chosen?: string,
  platformOf?: (layout: Layout) => string | undefined,
): Inspection {
  let certain = standing === 'sound';
  const encoded = layouts.flatMap((layout, rank) => {
    const survey = surveyOf(bytes, layout);
    const judged = chosen ? { encodings: [chosen], certain: true } : judgeEncoding(survey, layout);
    if (rank === 0) certain &&= judged.certain && !mayFailBeyondSample(survey, layout);
    const encodings = judged.encodings.slice(0, rank === 0 && !judged.certain ? 1 + OTHER_ENCODINGS_SHOWN : 1);
    return encodings.map((encoding) => ({ ...layout, encoding }));
  });
  const readings = encoded.map((layout, rank) =>
    readingOf(bytes, layout, `${layout.framing.kind}-${rank + 1}`, platformOf?.(layout)),
  );
  return { format: 'legacy', certain, readings };
}

function readingOf(bytes: Uint8Array, layout: Layout, id: string, platform?: string): Reading {
  return {
    id,
    description: describeLayout(layout, platform),
    notes: notesOn(layout, surveyOf(bytes, layout)),
    encoding: layout.encoding,
    layout,
    rows: () => decodeRows(bytes, layout),
  };
}

/** A number with a name of digits, or with none, leaves nothing to score: every division is as good as the next. */
function digitsOnly(bytes: Uint8Array): Finding | undefined {
  const digits = bytes.length <= 16 ? /^(\d{3,14})\s*$/.exec(latin1(bytes))?.[1] : undefined;
  if (!digits) return undefined;
  const name: LayoutField = { type: 'text', role: 'name', offset: 0, size: 0 };
  const layouts = Array.from({ length: Math.min(digits.length, 8) }, (_, nameLength): Layout => {
    const phone: LayoutField = { type: 'digits', role: 'phone', offset: 0, size: digits.length - nameLength };
    return { ...PLAIN, framing: { kind: 'joined' }, fields: [phone, name] };
  });
  return { layouts, standing: 'doubtful' };
}

/** A few names as an encoding would show them, those that depend on it first. */
export function sampleNames(bytes: Uint8Array, layout: Layout, encoding: string): string[] {
  const { rows } = surveyOf(bytes, { ...layout, encoding: canonicalEncoding(encoding) });
  const names = [...new Set(rows.flatMap((row) => (row && row.status !== 'skipped' && row.entry.name) || []))];
  const dependsOnIt = (name: string): number => Number(/[^ -~]/.test(name));
  return names.sort((a, b) => dependsOnIt(b) - dependsOnIt(a)).slice(0, SAMPLE_NAMES);
}

/** The best guess however poor, for the person to correct. */
export function starterLayout(bytes: Uint8Array): Layout {
  const size = Math.max(1, Math.min(32, bytes.length));
  const fields: LayoutField[] = [{ type: 'chars', role: 'name', offset: 0, size }];
  return detectCandidates(bytes)[0]?.layout ?? { ...PLAIN, framing: { kind: 'fixed', recordSize: size }, fields };
}
