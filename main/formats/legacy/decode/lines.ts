import { CR, END_OF_FILE, holdsAt, isBlank, LF, NUL } from './bytes.ts';

export interface Span {
  from: number;
  to: number;
}

export interface Line extends Span {
  /** Where the following line starts. */
  next: number;
}

/** Finds how many bytes the character at a position takes, where its second byte may look like a separator. */
export type Stepper = (byte: number) => number;

export function stepperFor(encoding: string): Stepper {
  if (encoding === 'shift_jis') return (byte) => (byte > 0x80 && (byte < 0xa0 || byte >= 0xe0) ? 2 : 1);
  return /^(gbk|gb18030|big5)$/.test(encoding) ? (byte) => (byte > 0x80 ? 2 : 1) : () => 1;
}

const SECTOR_BYTES = 128;

/** CP/M and early BASICs wrote whole sectors, so whatever was in the buffer follows the mark. */
function markInLastSector(bytes: Uint8Array): number | undefined {
  // Lines that were appended after the mark end as lines do.
  const last = bytes.findLast((byte) => byte !== END_OF_FILE && byte !== NUL);
  if (bytes.length % SECTOR_BYTES !== 0 || last === LF || last === CR) return undefined;
  const at = bytes.indexOf(END_OF_FILE, Math.max(0, bytes.length - SECTOR_BYTES));
  return bytes[at - 1] === LF || bytes[at - 1] === CR ? at : undefined;
}

/** The text without its byte-order mark, and without the marks and padding that DOS left at its end. */
export function textExtent(bytes: Uint8Array): Span {
  let to = markInLastSector(bytes) ?? bytes.length;
  while (to > 0 && (bytes[to - 1] === END_OF_FILE || bytes[to - 1] === NUL)) to--;
  return { from: bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0, to };
}

/** Splits at every line end, of any system, and at `terminator`. */
export function* splitLines(bytes: Uint8Array, { from, to }: Span, terminator?: string): Generator<Line> {
  const mark = Buffer.from(terminator ?? '\n');
  while (from < to) {
    // Appending to a DOS file leaves its old end mark before the new lines.
    if (bytes[from] === END_OF_FILE) from++;
    let end = from;
    while (end < to && bytes[end] !== LF && bytes[end] !== CR && !(bytes[end] === mark[0] && holdsAt(bytes, end, mark)))
      end++;
    let next = end;
    if (bytes[end] !== LF && bytes[end] !== CR) {
      next += mark.length;
      while (next < to && isBlank(bytes[next])) next++;
    } else {
      // Writing "\r\n" in Windows text mode gives CR CR LF.
      if (bytes[next] === CR && bytes[next + 1] === CR && bytes[next + 2] === LF) next++;
      next += bytes[next] === CR && bytes[next + 1] === LF ? 2 : 1;
    }
    yield { from, to: end, next: Math.min(next, to) };
    from = next;
  }
}

const RULE_BYTES = new Set(Buffer.from('-=*_#~+|.$%/,; \t'));

/** An empty line, or one drawn between records. */
export function isDivider(bytes: Uint8Array, { from, to }: Span): boolean {
  let marks = 0;
  for (let at = from; at < to; at++) {
    if (!RULE_BYTES.has(bytes[at] ?? 0)) return false;
    if (!isBlank(bytes[at])) marks++;
  }
  // A lone dash stands for an empty value.
  return marks !== 1 || bytes[from] !== 0x2d;
}
