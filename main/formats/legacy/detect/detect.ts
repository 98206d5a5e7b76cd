import type { FieldRole, Layout } from '../../../../shared/layout.ts';
import { isControl, latin1 } from '../decode/bytes.ts';
import { isNameRole } from '../decode/values.ts';
import { type Candidate, candidatesOf } from './candidates.ts';
import { commonest } from './commonest.ts';
import { marginsFor } from './margins.ts';
import { withNeighbours } from './neighbours/index.ts';
import { isNoise } from './noise.ts';
import { dbaseLayout } from './propose-dbase.ts';
import { proposeFixed } from './propose-fixed.ts';
import { proposeSequences } from './propose-sequence.ts';
import { proposeText, withTextEncoding } from './propose-text.ts';
import { cautionWithin, type Sample, type Samples, takeSamples } from './sample.ts';
import { type Fit, fitOf } from './score.ts';

/** Form feed and escape, which documents and scripts hold. */
const PRINTER_CODES = [0x0c, 0x1b];

/** Every hypothesis worth keeping, best first. */
export function detectCandidates(file: Uint8Array, encoding?: string): Candidate[] {
  const { text, binary } = takeSamples(file);
  const table = binary[0] && dbaseLayout(binary[0]);
  if (table && binary[0])
    return fitCandidates(
      [fitOf({ ...binary[0], to: Math.min(file.length, table.headerSize + binary[0].to) }, table)],
      table,
      encoding,
    );
  const fits = proposeAll({ text, binary }, encoding);
  const caution = cautionForEntries(fits);
  const bolder = binary.map((sample) => ({ ...sample, caution: caution ?? sample.caution }));
  return candidatesOf(caution && !text ? proposeAll({ binary: bolder }) : fits, encoding);
}

function proposeAll({ text, binary }: Samples, encoding?: string): Fit[] {
  const fits: Fit[] = [];
  if (text) {
    const sample = withTextEncoding(text, encoding);
    fits.push(...proposeText(sample).map((layout) => fitOf(sample, layout)));
  }
  for (const sample of binary) {
    if (text ? !mayBePadded(sample) : isNoise(sample.source.bytes.subarray(sample.from, sample.to))) continue;
    const sequences = proposeSequences(sample).map((layout) => fitOf(sample, layout));
    fits.push(...proposeFixed(sample), ...withNeighbours(sequences));
  }
  return fits;
}

/** Unused slots cost every layout the same, so their junk is no reason to discount the few entries before them. */
function cautionForEntries(fits: Fit[]): number | undefined {
  const [best] = fits.toSorted((a, b) => a.bits - b.bits);
  if (!best || best.junk.length <= best.live.length || best.live[0] !== best.records[0]) return undefined;
  const caution = cautionWithin(best.sample, best.live);
  return caution * 1.5 < best.sample.caution ? caution : undefined;
}

/** What looks like text may still be binary records, if fill or spaces pad it and any lines are all as long. */
function mayBePadded({ source, to }: Sample): boolean {
  const text = latin1(source.bytes, 0, to);
  const hasBinary = source.bytes
    .subarray(0, Math.max(0, to - 2))
    .some((byte) => isControl(byte) && !PRINTER_CODES.includes(byte));
  if (hasBinary || text.includes('\xcd'.repeat(4)) || text.includes('\xcc'.repeat(4))) return true;
  const lengths = text
    .split('\n')
    .slice(0, -1)
    .map((line) => line.length);
  const isEven = commonest(lengths)[1] >= lengths.length * 0.9 || lengths.length < to / 1000;
  return isEven && text.split(/ {3,}/).length > to / 150 + 1;
}

function fitCandidates(fits: Fit[], declared: Layout, encoding?: string): Candidate[] {
  return candidatesOf(
    fits,
    encoding,
    () => new Map(declared.fields.flatMap(({ role }, index) => (role === 'notes' ? [] : [[index, role]]))),
  );
}

/** Settles what a declaration leaves open, and ranks its layouts as any others are ranked. */
export function declaredCandidates(file: Uint8Array, layouts: Layout[], encoding?: string): Candidate[] {
  const samples = takeSamples(file, true).binary;
  const fits = layouts.flatMap((declared) =>
    samples.flatMap((sample) => {
      const size = declared.framing.kind === 'fixed' ? declared.framing.recordSize : 1;
      const hasName = declared.fields.some(({ role }) => isNameRole(role));
      return marginsFor(sample, size).flatMap((margins) =>
        (['little', 'big'] as const).map((byteOrder) =>
          fitOf(sample, { ...declared, ...margins, byteOrder, textMode: sample.base.textMode }, hasName),
        ),
      );
    }),
  );
  const settle = ({ layout }: Fit): Map<number, FieldRole> => {
    const declared = layouts.find(
      ({ fields }) =>
        fields.length === layout.fields.length &&
        fields.every((field, index) => field.name === layout.fields[index]?.name),
    );
    const isTold = (role: FieldRole, type: string): boolean =>
      role !== 'notes' && (role !== 'ignore' || !/int/.test(type));
    return new Map(declared?.fields.flatMap(({ role, type }, index) => (isTold(role, type) ? [[index, role]] : [])));
  };
  return candidatesOf(fits, encoding, settle);
}
