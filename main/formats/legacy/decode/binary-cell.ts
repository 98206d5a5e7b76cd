import type { FieldType } from '../../../../shared/layout.ts';
import { hasControl, isControl, isFill, NUL, readFloat, readSigned, readUnsigned } from './bytes.ts';
import { type Cell, makeCell, textCell } from './record.ts';
import { isStringType, readStdString } from './std-string.ts';

/** Reads a field whose size is known beforehand. */
export function readSizedCell(bytes: Uint8Array, start: number, type: FieldType, size: number, little: boolean): Cell {
  const end = start + size;
  if (size === 0) return makeCell('empty', start, end);
  switch (type) {
    case 'pascal':
      return readPascal(bytes, start, end);
    case 'wide':
    case 'wide32':
      return readWide(bytes, start, end, type === 'wide' ? 2 : 4, little);
    case 'int':
    case 'uint':
    case 'float':
    case 'pointer':
      return readNumber(bytes, start, type, size, little);
    default:
      return isStringType(type) ? readStdString(bytes, start, size, type, little) : readChars(bytes, start, end);
  }
}

function readChars(bytes: Uint8Array, start: number, end: number): Cell {
  if (isFill(bytes, start)) return makeCell('empty', start, end);
  let to = start;
  while (to < end && !isControl(bytes[to]) && !(to + 4 <= end && isFill(bytes, to))) to++;
  if (to < end && bytes[to] !== NUL && isControl(bytes[to])) return makeCell('broken', start, end);
  const cell = textCell(bytes, start, end, start, to);
  cell.filled = cell.to === end && cell.state === 'text';
  // Padding with spaces is left out, as padding with NULs is.
  cell.usedFrom = Math.max(start, cell.from - 1);
  cell.usedTo = Math.min(end, to - cell.to > 2 ? cell.to + 1 : to + 1);
  return cell;
}

function readPascal(bytes: Uint8Array, start: number, end: number): Cell {
  const to = start + 1 + (bytes[start] ?? 0);
  if (to > end || hasControl(bytes, start + 1, to))
    return makeCell(isFill(bytes, start) ? 'empty' : 'broken', start, end);
  return textCell(bytes, start, end, start + 1, to);
}

export function readWide(bytes: Uint8Array, start: number, end: number, unit: 2 | 4, little: boolean): Cell {
  if (isFill(bytes, start)) return makeCell('empty', start, end);
  let to = start;
  for (; to + unit <= end; to += unit) {
    const code = readUnsigned(bytes, to, unit, little);
    // A full array has no terminator, and the padding after it may hold a debug build's fill.
    if (code === NUL || (to + 2 * unit > end && (code === 0xcccc || code === 0xcdcd))) break;
    if (isControl(code) || code > 0x10ffff || code === 0xffff || code === 0xfffe) return makeCell('broken', start, end);
  }
  const cell = makeCell(to > start ? 'text' : 'empty', start, end, start, to);
  cell.unit = unit;
  cell.filled = to + unit > end;
  cell.usedTo = cell.filled ? to : to + unit;
  return cell;
}

function readNumber(bytes: Uint8Array, start: number, type: FieldType, size: number, little: boolean): Cell {
  const end = start + size;
  if (size > 8) return makeCell('broken', start, end);
  if (size >= 4 && isFill(bytes, start)) return makeCell('empty', start, end);
  const cell = makeCell(type === 'pointer' ? 'lost' : 'number', start, end, start, end);
  if (type !== 'float') cell.number = (type === 'int' ? readSigned : readUnsigned)(bytes, start, size, little);
  else if (size === 4 || size === 8) cell.number = readFloat(bytes, start, size, little);
  else cell.state = 'broken';
  if (type === 'pointer' && cell.number === 0) cell.state = 'empty';
  return cell;
}

/** Reads a field that says where it ends. Its `end` lies past `limit` if the bytes run out first. */
export function readNextCell(
  bytes: Uint8Array,
  start: number,
  field: { type: FieldType; size: number },
  little: boolean,
  limit: number,
): Cell {
  const { type, size } = field;
  if (type === 'cstring') {
    let to = start;
    while (to < limit && !isControl(bytes[to])) to++;
    if (to >= limit || bytes[to] !== NUL) return makeCell('broken', start, to + 1);
    return Object.assign(textCell(bytes, start, to + 1, start, to), { usedTo: to + 1 });
  }
  if (type !== 'sized' && type !== 'sized-wide') {
    return start + size > limit
      ? makeCell('broken', start, start + size)
      : readSizedCell(bytes, start, type, size, little);
  }
  const from = start + size;
  const end = from + readUnsigned(bytes, start, Math.min(size, 8), little) * (type === 'sized' ? 1 : 2);
  if (end > limit) return makeCell('broken', start, end);
  const cell = type === 'sized' ? readChars(bytes, from, end) : readWide(bytes, from, end, 2, little);
  // The length may count a closing NUL, but nothing after one.
  if (cell.usedTo < end && hasControl(bytes, cell.to, end)) cell.state = 'broken';
  return Object.assign(cell, { start, usedFrom: start, usedTo: end, filled: false });
}
