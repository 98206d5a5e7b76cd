import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { inspectLegacy } from './index.ts';
import { chars, int, join, listed } from './testing/assemble.ts';
import { Random } from './testing/random.ts';

const PEOPLE = [
  ['Nora Vale', '5550171'],
  ['Tom Ashby', '81234567'],
  ['Imran Dar', '447700912'],
  ['Liz Pardoe', '5559038'],
  ['Kofi Annor', '30219876'],
];
const lines = (people) => people.map(([name, number]) => `${name}: ${number}`);
const record = ([name, number]) => join(chars(name, 30), chars(number, 15));
const first = (bytes) => inspectLegacy(bytes, {}).readings[0];

describe('what people type', () => {
  it.each([
    ['Nora_Vale', 'Tom_Ashby', 'Imran_Dar'],
    ['JOHN_DOE', 'MARY_SMITH', 'BOB_LEE'],
    ['john_doe', 'mary_smith', 'bob_lee'],
    ['Nguyen Van An', 'Tran Thi Mai', 'Le Duc Minh'],
  ])('reads names such as %s', (...names) => {
    const people = names.map((name, index) => [name, PEOPLE[index][1]]);
    expect(listed(first(join(people.map(record))))).toEqual(lines(people));
    expect(listed(first(join(people.map(([name, number]) => `${name} ${number}\n`))))).toEqual(lines(people));
  });

  it.each([0, 0xcc])('keeps an entry of one letter and one digit in records filled with %i', (fill) => {
    const people = [
      ['a', '1'],
      ['aa', '11'],
      ['qwe', '123'],
      ['abc', '1234'],
    ];
    const bytes = join(...people.map(([name, number]) => [chars(name, 20, fill), chars(number, 15, fill)]));
    expect(listed(first(bytes))).toEqual(lines(people));
  });

  it('keeps two-character Chinese names whose bytes are partly valid UTF-8', () => {
    const people = ['王伟', '龚伟', '王小明', '李四'].map((name, index) => [name, 1638157580 + index * 77_345_611]);
    const bytes = join(...people.map(([name, number]) => [chars(iconv.encode(name, 'gbk'), 12, 0xcc), int(number)]));
    expect(listed(first(bytes))).toEqual(lines(people));
  });

  it('keeps the sex out of the name', () => {
    const text = '张三 男 20 13800138000 北京\r\n李四 女 21 13912345678 上海\r\n王五 男 19 13700001234 广州\r\n';
    expect(listed(first(iconv.encode(text, 'gbk')))).toEqual([
      '张三: 13800138000',
      '李四: 13912345678',
      '王五: 13700001234',
    ]);
  });

  it('takes nothing in a cleared record for a leftover', () => {
    const [given, family] = ['MAŁGORZATA', 'ZAJĄC'].map((name) => chars(iconv.encode(name, 'windows-1250'), 31));
    const [{ entry }] = inspectLegacy(join(given, family, chars('93653002', 10)), {
      encoding: '1250',
    }).readings[0].rows();
    expect(`${entry.name} ${entry.notes}`).toContain('MAŁGORZATA ZAJĄC');
  });
});

describe('what programs do', () => {
  it('reads entries that a loop made up', () => {
    const people = Array.from({ length: 300 }, (_, index) => [`name${index}`, String(1000000 + index * 7)]);
    expect(listed(first(join(people.map(record))))).toEqual(lines(people));
    const numbered = people.map(([name, number], index) => [int(index), chars(name, 32), int(Number(number))]);
    expect(listed(first(join(...numbered)))).toEqual(lines(people));
  });

  it('skips the slots that a constructor filled, but not an unknown caller', () => {
    const people = [...PEOPLE, ['Unknown', '5550199']];
    const rows = [...first(join([...people, ...Array(94).fill(['empty', '0'])].map(record))).rows()];
    expect(listed(rows)).toEqual(lines(people));
    expect(rows.at(-1).problems).toEqual([expect.stringContaining('unused')]);
  });

  it('asks about a name whose first letter was erased, and offers both readings', () => {
    const { certain, readings } = inspectLegacy(
      join(PEOPLE.toSpliced(2, 0, ['\0ary Gone', '5550000']).map(record)),
      {},
    );
    expect(certain).toBe(false);
    expect(readings.slice(0, 2).map(listed)).toEqual([lines(PEOPLE), lines(PEOPLE).toSpliced(2, 0, ': 5550000')]);
  });

  it('takes no address for a number, though each run of the program moved them all', () => {
    const random = new Random(3);
    const records = PEOPLE.map(([name, number]) => {
      const [heap, library] = [0x57000000, 0xf7d00000].map((base) => base + 4096 * random.between(0, 700));
      const words = [heap + 0x1c0, library + 0x568, heap + 0x1c0, 1, library + 0xff4, heap + 0x3e, library + 0x5e2];
      const bytes = join(
        [...words, ...words].map((word) => int(word)),
        int(Number(number)),
      );
      bytes.write(`${name}\0`);
      return bytes;
    });
    expect(listed(first(join(records)))).toEqual(lines(PEOPLE));
  });

  it('finds the two entries in a counted array of 64-bit stack memory', () => {
    const random = new Random(5);
    const word = () => random.pick([0, 0, 1, 0x7ffc3a210000, 0x7f3b91a40000, 0x55d0c0a00000]);
    const slots = join(
      Array.from({ length: 50 * 7 }, word).map((base) => int(base > 1 ? base + random.between(0, 9999) : base, 8)),
    );
    PEOPLE.slice(0, 2).forEach(([name, number], index) => {
      slots.write(`${name}\0`, 56 * index);
      slots.write(`${number}\0`, 56 * index + 36);
    });
    expect(listed(first(join(int(2), slots)))).toEqual(lines(PEOPLE.slice(0, 2)));
  });
});

it.each([true, false])(
  'keeps the digits that all numbers begin with, after a one-letter text (little: %s)',
  (little) => {
    const towns = ['Raipur', 'Ranchi', 'Salem', 'Kochi', 'Pune'];
    const people = Array.from({ length: 12 }, (_, index) => [
      `${PEOPLE[index % 5][0].split(' ')[0]} ${PEOPLE[index % 3][0].split(' ')[1]}`,
      String(13_100_000_000 + ((index * 377_345_611) % 899_999_999)),
    ]);
    const records = people.map(([name, number], index) =>
      join(
        `${name}\0`,
        int(18 + ((index * 23) % 57), 4, little),
        `${'MFF'[index % 3]}\0${number}\0${towns[(index * 3) % 5]}\0`,
      ),
    );
    expect(listed(first(join(int(people.length, 4, little), records)))).toEqual(lines(people));
  },
);

describe('four bytes after a binary number', () => {
  const people = PEOPLE.slice(0, 3).map(([name], index) => [name, 2025550101 + index * 1_234_567]);
  const shortString = (text) => join(int(0x7fffdde871b0, 8), int(text.length, 8), chars(text, 16));
  const dump = (after) => join(people.map(([name, number], row) => join(shortString(name), int(number), after(row))));

  it.each([0x5f004554, 0x4c4c4548, 0x3d485441, 0x6e69622f])('are padding if every record has %i there', (junk) => {
    const { certain, readings } = inspectLegacy(
      dump(() => int(junk)),
      {},
    );
    expect(listed(readings[0])).toEqual(lines(people));
    expect(certain).toBe(true);
  });

  it('stay out of the first reading when the number could also begin two bytes later', () => {
    expect(listed(first(dump(() => int(0x1ecb7a10))))).toEqual(lines(people));
  });

  it.each([
    ['no padding can be there', (name) => chars(name, 24)],
    ['it begins like the others', shortString],
  ])('are offered as a number that all share if %s', (_, nameOf) => {
    const records = people.map(([name], row) => join(nameOf(name), int(5550171 + row * row * 347), int(5559000)));
    const { certain, readings } = inspectLegacy(join(records), {});
    expect(readings.map(listed).join()).toContain('5559000');
    expect(certain).toBe(false);
  });

  it('are offered as a second number if they differ', () => {
    const others = [2025550151, 1938274655, 2125559876];
    const { readings } = inspectLegacy(
      dump((row) => int(others[row])),
      {},
    );
    expect(readings.map(listed).join()).toContain(String(others[1]));
  });
});
