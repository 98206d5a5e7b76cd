import fc from 'fast-check';
import * as v from 'valibot';
import { expect, it } from 'vitest';
import { FIELD_ROLES, FIELD_TYPES, type FieldType, type Layout, layoutSchema } from '../../../shared/layout.ts';
import { Problem } from '../../../shared/problem.ts';
import { anatomy, inspectLegacy, starterLayout } from './index.ts';
import { rowsWith } from './testing/assemble.ts';
import { generateDump, outcomeOf } from './testing/generate.ts';
import { untidyDump } from './testing/write-untidy.ts';

const small = fc.nat(40);
const mark = fc.constantFrom(',', ' ', '  ', '\n', '"', 'é', '::');
const layouts: fc.Arbitrary<Layout> = fc.record({
  version: fc.constant(1 as const),
  framing: fc.oneof(
    fc.record({ kind: fc.constant('fixed' as const), recordSize: fc.integer({ min: 1, max: 80 }) }),
    fc.record({ kind: fc.constantFrom('sequence' as const) }),
    fc.record({ kind: fc.constantFrom('joined' as const) }),
    fc.record({
      kind: fc.constant('delimited' as const),
      separator: mark,
      numbered: fc.boolean(),
      terminator: fc.option(mark, { nil: undefined }),
      headerLines: fc.nat(2),
    }),
    fc.record({
      kind: fc.constant('lines' as const),
      blocks: fc.boolean(),
      gaps: fc.boolean(),
      terminator: fc.option(mark, { nil: undefined }),
      headerLines: fc.nat(2),
    }),
  ),
  headerSize: small,
  trailerSize: fc.nat(4),
  byteOrder: fc.constantFrom('little' as const, 'big' as const),
  encoding: fc.constantFrom('utf-8', 'utf-16le', 'utf-16be', 'gbk', 'cp437'),
  textMode: fc.boolean(),
  fields: fc.array(
    fc.record({
      type: fc.constantFrom(...(Object.keys(FIELD_TYPES) as FieldType[])),
      role: fc.constantFrom(...FIELD_ROLES),
      offset: small,
      size: small,
    }),
    { maxLength: 5 },
  ),
});

/** Real shapes, cut anywhere and with a few bytes changed. */
const damaged = fc
  .tuple(fc.nat(9999), fc.nat(600), fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 4 }))
  .map(([seed, length, changes]) => {
    const bytes = (seed % 4 === 0 ? untidyDump(seed) : generateDump(seed, [3])).bytes.subarray(0, length);
    for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
    return bytes;
  });
const files = fc.oneof(damaged, fc.uint8Array({ maxLength: 200 }));

it('reads any file with any layout, in order, and can take every row apart', () => {
  const property = fc.property(files, layouts, (bytes, layout) => {
    let before = -1;
    for (const { offset, status, problems } of rowsWith(bytes, layout)) {
      expect(offset > before && offset < bytes.length).toBe(true);
      expect(problems.length === 0).toBe(status === 'ok');
      const { spans, values, bytes: shown } = anatomy(bytes, layout, (before = offset));
      expect([0, ...spans.map(({ end }) => end)]).toEqual([...spans.map(({ start }) => start), shown.length]);
      expect(values).toHaveLength(layout.fields.length);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});

it('either refuses a file or gives valid layouts that reproduce their rows, and never changes it', () => {
  const property = fc.property(files, (original) => {
    const bytes = new Uint8Array(new SharedArrayBuffer(original.length));
    bytes.set(original);
    try {
      for (const reading of inspectLegacy(bytes, {}).readings) {
        const saved = v.parse(layoutSchema, JSON.parse(JSON.stringify(reading.layout)));
        expect(rowsWith(bytes, saved)).toEqual([...reading.rows()]);
      }
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      v.parse(layoutSchema, starterLayout(bytes));
    }
    expect(Buffer.compare(bytes, original)).toBe(0);
  });
  fc.assert(property, { seed: 2, numRuns: 30 });
});

it('reads generated files right, and is never wrong and certain', () => {
  const outcomes = Array.from({ length: 20 }, (_, seed) => outcomeOf(generateDump(5000 + seed)));
  expect(outcomes).not.toContain('wrong, certain');
  expect(outcomes.filter((outcome) => outcome.startsWith('right')).length).toBeGreaterThanOrEqual(18);
});

it.each([
  ['a second binary number', [100247, 100499, 200543, 9003010]],
  ['half of a 64-bit number', [200774, 300719, 9002137]],
  ['the middle of a 64-bit number', [90000989]],
  ['a full name that a flag makes pass for junk', [90001866]],
  ['a name without its beginning', [200308, 3000514]],
  ['junk taken for an entry', [100896, 400505]],
  ['an entry taken for junk', [400135, 3000930]],
  ['a name that runs on', [100138, 400999, 35002230, 60000865]],
  ['fields out of step', [400279, 400770, 510580, 551500]],
  ['two records taken for one', [510055, 551039, 9003887]],
  ['one record taken for two', [7001485, 7004710]],
  ['a Pascal string taken for an array', [7001696, 7003257]],
  ['a field left out', [510562, 531193, 560386, 92003592]],
  ['a stray first letter', [521386, 552294, 572979]],
  ['a stray first digit', [551140, 9001957]],
  ['the wrong byte order', [550143, 572004]],
  ['a flag taken for the top of a number', [20006285]],
  ['a second number typed in haste', [7003495, 20020412, 20029128, 50003173]],
  ['two letters taken for a number', [50002755]],
  ['a number a byte out of place in a packed record', [50003383]],
  ['a full array beyond the sample', [561065]],
  ['a junk digit before every number', [9000316, 20006098]],
  ['a full name that runs into one letter', [20017068]],
])('is not certain of a reading with %s', (_, seeds) => {
  expect(seeds.map((seed) => outcomeOf(generateDump(seed)))).not.toContain('wrong, certain');
});

it.each([
  ['lengths that pass for the end of a number', [100775, 101018]],
  ['a Pascal string longer than those sampled', [500496]],
  ['junk that spells a short name among unused slots', [100990, 550318]],
  ['a faint entry between two others', [500623, 552240, 9000133]],
  ['two numbers with no NUL between them', [510449]],
  ['a separator between spaces', [510863, 7003912]],
  ['accented names behind a long run of blank records', [7004310]],
  ['a debug pointer before a string', [552242]],
  ['big-endian numbers behind zeros', [20000562]],
  ['numbers that differ in one byte only', [20000714]],
  ['three records that pass for one', [20000043, 20005731]],
  ['a family name among scraps of the environment', [7004187]],
  ['emails that repeat their owners’ names', [20009283, 20010638]],
  ['tabs between values with spaces', [20009370]],
  ['a short name whose number looks like an address', [20010135]],
  ['an array that is mostly junk', [20002063, 20009367]],
  ['a number between two NUL-ended texts', [20005312]],
  ['a fill byte that is a letter in its code page', [20011764]],
  ['a junk slot that spells a letter beside an empty one', [12001116]],
  ['one name that fills its array', [12001578, 33000364]],
  ['a number that passes for wide text', [12003323]],
  ['junk at its start that passes for a byte-order mark', [34001050]],
  ['big-endian records that are first taken at another size', [34001768, 35001520]],
  ['several short texts padded with spaces', [35002798]],
  ['mostly empty emails right behind a number', [34000780]],
  ['names that are also names without their first letter', [34000264]],
  ['junk that is text right up to each name', [35003032]],
  ['a full wide array before debug fill', [50002417]],
  ['a first letter that passes for a count', [33000314]],
  ['a count that passes for a number and a name', [70003007]],
  ['a one-letter text between an age and a number', [80001929]],
  ['two-byte family names that pass for numbers', [90000415]],
  ['the same many words on every line', [33000389]],
])('reads a file with %s', (_, seeds) => {
  for (const seed of seeds) expect(outcomeOf(generateDump(seed))).toMatch(/^right/);
});

const [FEW, FEWEST] = [
  [3, 3, 4, 5, 6, 8],
  [3, 3, 3, 4],
];

it.each([
  ['postcodes taken for short numbers', 61002286, FEW],
  ['the first of two numbers left out', 61004190, FEW],
  ['a group taken for the name', 61005338, FEW],
  ['junk numbers between the parts of a name', 62000554, FEWEST],
  ['a full name that runs into a sex', 62002856, FEWEST],
  ['an entry that is only a stray number', 62004094, FEWEST],
])('asks about a short file rather than be certain of %s', (_, seed, counts) => {
  expect(outcomeOf(generateDump(seed, counts))).not.toBe('wrong, certain');
});

it.each([
  ['a full wide name before padding', 61002026, FEW],
  ['a full wide name before a town that never changes', 61000032, FEW],
  ['a full name before a letter of junk', 61000907, FEW],
  ['a 64-bit number whose top passes for an empty text', 61002526, FEW],
  ['a 64-bit number that is negative in 32 bits', 61002389, FEW],
  ['three records that pass for one before unused slots', 61000737, FEW],
  ['one family name for everyone', 62004122, FEWEST],
  ['a cut record and a size that is nearly right', 62003577, FEWEST],
  ['a last entry behind one junk record', 62006963, FEWEST],
])('reads a short file with %s', (_, seed, counts) => {
  expect(outcomeOf(generateDump(seed, counts))).toMatch(/^right/);
});

it('does not take what is left of an older email for an empty one’s value', () => {
  const emails = ['', 'olivia@example.org', '', 'beth@example.com', 'tessa@example.org', '', 'maud@example.com', ''];
  const record = Buffer.alloc(76);
  const records = emails.map((email, index) => {
    record.write(`${['Ada Voss', 'Hugo Novak', 'Mina Reyes', 'Pia Byrne'][index % 4]}\0`, 0);
    record.write(`20255501${10 + index * 7}\0`, 30);
    record.write(`${email}\0`, 46);
    return Buffer.from(record);
  });
  const [reading] = inspectLegacy(Buffer.concat(records), {}).readings;
  expect([...reading.rows()].map(({ entry }) => entry.emails[0]?.address ?? '')).toEqual(emails);
});

it('keeps every email where a full address runs up to it', () => {
  const people = [
    ['Ada Voss', '35 Cedar Ave', 'ada@example.org'],
    ['Hugo Novak', '6 Cedar Ave', 'hugo@example.com'],
    ['Mina Reyes', '72 Maple Drive', 'mina1@example.net'],
    ['Pia Byrne', '3 Kingsway', 'pia@example.org'],
    ['Lars Quill', '1 Kingsway', 'lars23@example.com'],
  ];
  const record = Buffer.alloc(88);
  const records = people.map(([name, street, email], index) => {
    record.write(`${name}\0`, 0);
    record.write(`${street}\0`, 24, 14);
    record.write(`${email}\0`, 38);
    record.write(`${2025550110 + index * 1237}\0`, 73);
    return Buffer.from(record);
  });
  const [reading] = inspectLegacy(Buffer.concat(records), {}).readings;
  const read = [...reading.rows()].map(({ entry }) => [
    entry.name,
    entry.addresses[0]?.street,
    entry.emails[0]?.address,
  ]);
  expect(read).toEqual(people);
});

it('is certain of cleared records whose numbers all begin alike', () => {
  const records = ['Ada Voss', 'Hugo Novak', 'Mina Reyes', 'Pia Byrne', 'Lars Quill'].map((name, index) => {
    const record = Buffer.alloc(70);
    record.write(name);
    record.write(`98${17190935 + index * 13579246}`, 50);
    return record;
  });
  expect(inspectLegacy(Buffer.concat(records), {}).certain).toBe(true);
});

it('reads a line whose name still has its NUL', () => {
  const text = '5550101 Ada Voss\n5550102 Hugo Novak\0\n2025550193 Mina Reyes\n5550144 Pia Byrne\n';
  const [reading] = inspectLegacy(Buffer.from(text), {}).readings;
  expect([...reading.rows()].map(({ entry }) => entry.name)).toEqual([
    'Ada Voss',
    'Hugo Novak',
    'Mina Reyes',
    'Pia Byrne',
  ]);
});

it('says so when it leaves out a number that may be an area code', () => {
  const records = ['Ada Voss', 'Hugo Novak', 'Mina Reyes', 'Pia Byrne', 'Lars Quill'].map((name, index) => {
    const record = Buffer.alloc(28);
    record.write(name);
    record.writeInt32LE([202, 617, 312, 415, 303][index], 20);
    record.writeInt32LE(5550100 + index * 13, 24);
    return record;
  });
  expect(inspectLegacy(Buffer.concat(records), {}).readings[0].notes.join()).toContain('such as 202 or 617');
});
