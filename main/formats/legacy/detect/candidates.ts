import type { FieldRole, Layout } from '../../../../shared/layout.ts';
import type { Row } from '../../../../shared/reading.ts';
import { isAscii, rankEncodings } from '../../text/encodings.ts';
import { latin1 } from '../decode/bytes.ts';
import { splitRecords } from '../decode/records.ts';
import { recordRow } from '../decode/rows.ts';
import { isBinary, isUtf16 } from '../decode/source.ts';
import { retiringVariants } from './retired.ts';
import { roleChoices } from './roles.ts';
import type { Fit } from './score.ts';
import { tidied } from './tidy.ts';
import { type Traits, traitsOf } from './traits.ts';

/** A complete hypothesis: a structure, with roles and an encoding. */
export interface Candidate {
  fit: Fit;
  layout: Layout;
  bits: number;
  columns: Traits[];
  /** By index in the fit's layout, which may have more fields than the finished one. */
  roles: Map<number, FieldRole>;
}

const FITS_STUDIED = 16;
/** Roles cannot make up for more than this. */
const HOPELESS_BITS = 60;
const ROLE_CHOICES = 5;
const GLANCE_VALUES = 30;

export function candidatesOf(
  fits: Fit[],
  encoding: string | undefined,
  settle?: (fit: Fit) => Map<number, FieldRole>,
): Candidate[] {
  const worstFirst = fits.filter(({ live }) => live.length > 0).sort((a, b) => b.bits - a.bits);
  const distinct = new Map(worstFirst.map((fit) => [JSON.stringify(fit.layout), fit]));
  const ranked = [...distinct.values()].sort((a, b) => a.bits - b.bits);
  const encodings = new Map<string, string>();
  return ranked
    .filter(({ bits }, index) => index < FITS_STUDIED && bits < (ranked[0]?.bits ?? 0) + HOPELESS_BITS)
    .flatMap((fit) => {
      const glance = isBinary(fit.layout) ? (encoding ?? glanceAtEncoding(fit, encodings)) : fit.sample.source.encoding;
      const columns = traitsOf(fit, isUtf16(glance) ? 'utf-8' : glance);
      return roleChoices(columns, fit.layout, settle?.(fit))
        .slice(0, ROLE_CHOICES)
        .flatMap(({ roles, bits }) => {
          const fields = fit.layout.fields.map((field, index) => ({ ...field, role: roles.get(index) ?? field.role }));
          const layout = { ...fit.layout, fields, encoding: isBinary(fit.layout) ? glance : fit.layout.encoding };
          const variants = [{ layout, bits: 0 }, ...retiringVariants(fit, layout)];
          return variants.map((variant) => ({
            fit,
            columns,
            roles,
            layout: tidied(variant.layout, fit),
            bits: fit.structureBits + bits + variant.bits,
          }));
        });
    })
    .sort((a, b) => a.bits - b.bits);
}

function glanceAtEncoding({ sample, live }: Fit, known: Map<string, string>): string {
  const values = live
    .flatMap(({ cells }) => cells)
    .filter(({ state, unit }) => state === 'text' && unit === 1)
    .map(({ from, to }) => sample.source.bytes.subarray(from, to))
    .filter((value) => !isAscii(value))
    .slice(0, GLANCE_VALUES);
  const key = values.map((value) => latin1(value)).join('\n');
  const encoding = known.get(key) ?? rankEncodings(values).encodings[0] ?? 'utf-8';
  known.set(key, encoding);
  return encoding;
}

/** The rows that a candidate gives within the sample. */
export function sampleRows({ fit, layout }: Candidate): Row[] {
  const { sample, records } = fit;
  const source = { ...sample.source, encoding: isUtf16(layout.encoding) ? 'utf-8' : layout.encoding };
  const end = records.at(-1)?.end ?? 0;
  const bounded = isBinary(layout) ? source : { ...source, bytes: source.bytes.subarray(0, end) };
  const rows: Row[] = [];
  for (const record of splitRecords(bounded, layout, records[0]?.start, end)) {
    if (record.start >= end) break;
    const row = recordRow(source, layout, record);
    if (row) rows.push(row);
  }
  return rows;
}
