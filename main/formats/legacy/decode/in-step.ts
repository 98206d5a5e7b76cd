import type { Layout } from '../../../../shared/layout.ts';
import { isDigit, isLetter } from './bytes.ts';
import { type Span, splitLines } from './lines.ts';
import type { Cell, RawRecord } from './record.ts';

/* Where only a count of lines ends a record, one line too many or too few would give every later name another's number. */

/** So many records in a row must contradict the count, and agree from another line on, before the count gives way. */
const WITNESSES = 4;

type Kind = 'number' | 'text' | undefined;

interface Reader {
  bytes: Uint8Array;
  read: (span: Span) => Iterable<RawRecord>;
  terminator?: string;
  /** What each line of a record usually holds. */
  shape: Kind[];
}

function kindOf(bytes: Uint8Array, { from, to }: Cell): Kind {
  let hasDigit = false;
  for (let at = from; at < to; at++) {
    if (isLetter(bytes[at]) || (bytes[at] ?? 0) >= 0x80) return 'text';
    hasDigit ||= isDigit(bytes[at]);
  }
  return hasDigit ? 'number' : undefined;
}

const hasShape = ({ bytes, shape }: Reader, { cells }: RawRecord): boolean =>
  shape.every((kind, index) => !kind || (kindOf(bytes, cells[index]!) ?? kind) === kind);

/** One record alone may be the damaged one, so it takes two to change what is known of a line. */
function learnShape({ bytes, shape }: Reader, { cells }: RawRecord, previous?: RawRecord): void {
  for (const [index, cell] of cells.entries()) {
    const kind = kindOf(bytes, cell);
    if (!shape[index] || (kind && previous && kind === kindOf(bytes, previous.cells[index]!))) shape[index] = kind;
  }
}

function firstOf<Item>(items: Iterable<Item>, count: number): Item[] {
  const taken: Item[] = [];
  for (const item of items) if (taken.push(item) === count) break;
  return taken;
}

/** Where the records take up their shape again, if `odd` and those after it have lost it. */
function nextStep(reader: Reader, previous: RawRecord, odd: RawRecord, to: number): number | undefined {
  const { bytes, read, terminator, shape } = reader;
  const lines = firstOf(splitLines(bytes, { from: previous.start, to }, terminator), (WITNESSES + 3) * shape.length);
  const witnesses = (from: number): RawRecord[] =>
    firstOf(read({ from, to: lines.at(-1)?.next ?? to }), WITNESSES).filter(({ fault }) => fault !== 'remark');
  if (witnesses(odd.start).some((record) => !record.fault && hasShape(reader, record))) return undefined;
  return lines.slice(1, 2 * shape.length).find(({ from }) => {
    const records = witnesses(from);
    return records.length > 0 && records.every((record) => !record.fault && hasShape(reader, record));
  })?.from;
}

const isRecord = ({ fault }: RawRecord): boolean => !fault || fault === 'cut';

const asMisfit = (record: RawRecord): RawRecord => (isRecord(record) ? { ...record, fault: 'misfit' } : record);

/** The records that `read` gives, started afresh after a stray or missing line. Those at the break become misfits. */
export function* keptInStep(bytes: Uint8Array, layout: Layout, body: Span, read: Reader['read']): Generator<RawRecord> {
  if (layout.framing.kind !== 'lines' || layout.framing.blocks) return yield* read(body);
  const reader: Reader = { bytes, read, terminator: layout.framing.terminator, shape: [] };
  let from: number | undefined = body.from;
  let isAfterBreak = false;
  while (from !== undefined) {
    const records = read({ from, to: body.to });
    let held: RawRecord | undefined;
    from = undefined;
    for (const record of records) {
      if (held && isRecord(record) && !hasShape(reader, record)) from = nextStep(reader, held, record, body.to);
      if (held && from !== undefined) {
        const [kept, ...strays] = read({ from: held.start, to: from });
        const isWhole: boolean = kept?.end === held.end;
        if (kept) yield isWhole ? held : asMisfit(kept);
        yield* strays.map(asMisfit);
        isAfterBreak = !isWhole || strays.length > 0;
        held = undefined;
        break;
      }
      if (!record.fault) learnShape(reader, record, held);
      if (held) yield held;
      held = isAfterBreak ? asMisfit(record) : record;
      isAfterBreak = false;
    }
    if (held) yield held;
  }
}
