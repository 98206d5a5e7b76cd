import { describe, expect, it } from 'vitest';
import { decodeRows } from './decode/rows.ts';
import { inspectLegacy } from './index.ts';
import { listed } from './testing/assemble.ts';
import { Random } from './testing/random.ts';

const GIVEN = 'Ann Bob Carl Dora Emil Fay Gus Hana Ivan Jill Karl'.split(' ');
const FAMILY = 'Smith Jones Brown Okafor Meyer Rossi Novak Tanaka Silva Costa Berg Lund Hall'.split(' ');

const personAt = (index) => ({
  name: `${GIVEN[index % 11]} ${FAMILY[index % 13]}`,
  phone: String(2025550000 + ((index * 7919) % 9999)),
  email: `user${index}@example.org`,
  address: `${index + 1} Mill Lane`,
});
const peopleOf = (length) => Array.from({ length }, (_, index) => personAt(index));
const shown = ({ name, phone }) => `${name}: ${phone}`;
const fileOf = (records) => Buffer.from(`${records.flat().join('\n')}\n`);

function rowsOf(roles, records) {
  const layout = {
    version: 1,
    framing: { kind: 'lines', blocks: false, headerLines: 0 },
    headerSize: 0,
    byteOrder: 'little',
    encoding: 'utf-8',
    textMode: false,
    fields: roles.map((role) => ({ type: 'text', role, offset: 0, size: 0 })),
  };
  return [...decodeRows(fileOf(records), layout)];
}
const shownRow = ({ entry }) => shown({ name: entry.name, phone: entry.phones[0]?.number });

it('reads past an empty line that lies far beyond the sample', () => {
  const people = peopleOf(3000);
  const records = people.map(({ name, phone }) => [name, phone]).toSpliced(2500, 0, ['']);
  expect(listed(inspectLegacy(fileOf(records), {}).readings[0])).toEqual(people.map(shown));
});

it.each([1, 20, 38])('finds the layout though record %i has a further line', (broken) => {
  const people = peopleOf(40);
  const records = people.map(({ name, phone }) => [name, phone]).toSpliced(broken + 1, 0, ['call after six']);
  expect(listed(inspectLegacy(fileOf(records), {}).readings[0])).toEqual(people.map(shown));
});

describe.each(['name phone', 'phone name', 'name phone email', 'name address phone', 'name address phone email'])(
  'lines in the order %s',
  (order) => {
    const roles = order.split(' ');
    const people = peopleOf(30);
    const records = people.map((person) => roles.map((role) => person[role]));
    const DAMAGES = {
      'an empty line': (lines, at) => lines.toSpliced(at, 0, ''),
      'a stray text': (lines, at) => lines.toSpliced(at, 0, 'call after six'),
      'a stray number': (lines, at) => lines.toSpliced(at, 0, '5550123'),
      'a missing line': (lines, at) => lines.toSpliced(at, 1),
    };

    it.each(Object.keys(DAMAGES))('are in step again soon after %s, and the break shows', (damage) => {
      const random = new Random(order.length);
      for (let round = 0; round < 40; round++) {
        const [broken, line] = [random.between(2, 26), random.between(0, roles.length - 1)];
        const rows = rowsOf(roles, records.with(broken, DAMAGES[damage](records[broken], line)));
        const read = rows.map(shownRow);
        expect(read.slice(0, broken - 1)).toEqual(people.slice(0, broken - 1).map(shown));
        expect(read.slice(broken + 2 - people.length)).toEqual(people.slice(broken + 2).map(shown));
        if (rows.every(({ status }) => status === 'ok')) expect(read).toEqual(people.map(shown));
      }
    });
  },
);

it.each(['N/A', ''])('keeps its step through a run of records whose number is "%s"', (missing) => {
  const people = peopleOf(20);
  const records = people.map(({ name, address, phone }, index) => [
    name,
    address,
    index > 4 && index < 14 ? missing : phone,
    '5550100',
  ]);
  const rows = rowsOf(['name', 'address', 'phone', 'phone'], records);
  expect(rows.map(({ entry }) => entry.name)).toEqual(people.map(({ name }) => name));
});
