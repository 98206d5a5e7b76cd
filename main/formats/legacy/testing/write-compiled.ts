import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { type Book, type Dump, expectedOf, makeBook } from './book.ts';
import type { Meaning } from './people.ts';
import { Random } from './random.ts';
import { ARRAY_SIZES } from './write-fixed.ts';

/* Real programs leave junk that nobody thought of making up. The seed fixes the program, but not its addresses. */

const WRITE = 'fwrite(r, sizeof *r, 1, file);';
const NEW_RECORD = '(struct entry *)malloc(sizeof(struct entry))';

/** Where a program keeps its records while it asks for `count` of them. */
const KEEPING = {
  local: `for (int i = 0; i < count; i++) add(file);`,
  reused: `struct entry e, *r = &e; for (int i = 0; i < count; i++) { ask(r); ${WRITE} }`,
  heap: `for (int i = 0; i < count; i++) { struct entry *r = ${NEW_RECORD}; ask(r); ${WRITE} }`,
  freed: `for (int i = 0; i < count; i++) { struct entry *r = ${NEW_RECORD}; ask(r); ${WRITE} free(r); }`,
  array: `struct entry all[SLOTS]; for (int i = 0; i < count; i++) ask(all + i); fwrite(all, sizeof *all, count, file);`,
  countedArray: `struct entry all[SLOTS]; for (int i = 0; i < count; i++) ask(all + i);
    fwrite(&count, sizeof count, 1, file); fwrite(all, sizeof all, 1, file);`,
};

function arraySize(random: Random, book: Book, meanings: Meaning[]): number {
  const values = book.people.flatMap((person) => meanings.map((meaning) => person[meaning]));
  const longest = Math.max(...values.map((value) => iconv.encode(value, book.encoding).length));
  return random.pick(ARRAY_SIZES.filter((size) => size > longest).slice(0, longest < 13 ? 12 : 16));
}

function memberOf(book: Book, meaning: Meaning, size: number): { declaration: string; reading: string } {
  const integer = meaning.startsWith('phone') ? book.phoneBytes : meaning === 'id' || meaning === 'age' ? 4 : 0;
  const type = meaning === 'balance' ? 'float' : integer === 8 ? 'long long' : integer === 4 ? 'int' : undefined;
  if (type) return { declaration: `${type} ${meaning};`, reading: `r->${meaning} = atof(line());` };
  return { declaration: `char ${meaning}[${size}];`, reading: `strcpy(r->${meaning}, line());` };
}

function sourceOf(random: Random, book: Book, keeping: keyof typeof KEEPING, isCpp: boolean): string {
  const parts: Meaning[] = random.chance(0.85) ? ['given', 'family'] : [];
  const partSize = arraySize(random, book, parts);
  const members = book.meanings.map((meaning) =>
    memberOf(book, meaning, parts.includes(meaning) ? partSize : arraySize(random, book, [meaning])),
  );
  return `
    #include <stdio.h>
    #include <stdlib.h>
    #include <string.h>
    ${isCpp ? '#include <iostream>' : ''}
    #define SLOTS ${random.pick([20, 50, 100].filter((slots) => slots >= book.people.length))}
    struct entry { ${members.map(({ declaration }) => declaration).join(' ')} };
    char typed[200];
    char *line(void) {
      ${isCpp ? 'std::cout << "Next: "; std::cin.getline(typed, 200);' : 'printf("Next: "); scanf(" %199[^\\n]", typed);'}
      return typed;
    }
    void ask(struct entry *r) { ${members.map(({ reading }) => reading).join(' ')} }
    __attribute__((noinline)) void add(FILE *file) { struct entry e, *r = &e; ask(r); ${WRITE} }
    __attribute__((noinline)) void keep(FILE *file, int count) { ${KEEPING[keeping]} }
    int main(void) {
      printf("%s, %d entries at most\\n", "Directory", SLOTS);
      int count = atoi(line());
      FILE *file = fopen("book.dat", "ab");
      keep(file, count);
      return fclose(file);
    }`;
}

/** The file that a made-up program writes once GCC has built it. Needs gcc and g++ with their 32-bit libraries. */
export function compileDump(seed: number): Dump {
  const random = new Random(seed);
  const book = makeBook(random, { counts: [1, 1, 2, 3, 3, 4, 5, 8, 12, 20] });
  const keeping = random.weighted({ local: 6, reused: 5, heap: 1, freed: 1, array: 2, countedArray: 1 });
  const isCpp = random.chance(0.3);
  const flags = [random.pick(['-m32', '-m64']), random.pick(['-O0', '-O0', '-O2'])];
  const runsForEach = !/array/i.test(keeping) && random.chance(0.5);
  const source = sourceOf(random, book, keeping, isCpp);
  const cwd = mkdtempSync(join(tmpdir(), 'phonebook-program-'));
  try {
    execFileSync(isCpp ? 'g++' : 'gcc', [...flags, '-w', '-x', isCpp ? 'c++' : 'c', '-', '-o', 'program'], {
      cwd,
      input: source,
    });
    for (const people of runsForEach ? book.people.map((person) => [person]) : [book.people]) {
      const lines = [people.length, ...people.flatMap((person) => book.meanings.map((meaning) => person[meaning]))];
      // An empty environment keeps this machine's settings out of the junk.
      execFileSync('./program', { cwd, env: {}, input: iconv.encode(`${lines.join('\n')}\n`, book.encoding) });
    }
    return {
      bytes: readFileSync(join(cwd, 'book.dat')),
      expected: book.people.map((person) => expectedOf(book, person)),
      about: [keeping, isCpp ? 'C++' : 'C', ...flags, runsForEach ? 'many runs' : 'one run', book.encoding]
        .concat(/struct entry (\{.*\});/.exec(source)?.[1] ?? [])
        .join(' '),
    };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
