// Scores the layout detector on generated files.
import { generateDump, type Outcome, outcomeOf } from '../main/formats/legacy/testing/generate.ts';
import { compileDump } from '../main/formats/legacy/testing/write-compiled.ts';
import { untidyDump } from '../main/formats/legacy/testing/write-untidy.ts';

/** The detector is tuned on lower seeds only. */
const HELD_OUT_SEED = 100_000_000;
const LEAST_RIGHT_SHARE = 0.95;

const OTHER_WRITERS = new Map([
  ['--compiled', compileDump],
  ['--untidy', untidyDump],
]);
const otherWriter = OTHER_WRITERS.get(process.argv[2] ?? '');
const [first = HELD_OUT_SEED, count = 1000] = process.argv.slice(otherWriter ? 3 : 2).map(Number);
if (!Number.isInteger(first) || !Number.isInteger(count) || count < 1) {
  console.error('usage: legacy-score [--compiled | --untidy] [FIRST_SEED] [COUNT]');
  process.exit(2);
}

const emptyTally = (): Record<Outcome, number> => ({
  right: 0,
  'right, asked': 0,
  'wrong, asked': 0,
  'wrong, certain': 0,
  refused: 0,
});
const all = emptyTally();
const byFamily: Record<string, Record<Outcome, number>> = {};
for (let seed = first; seed < first + count; seed++) {
  const dump = (otherWriter ?? generateDump)(seed);
  const outcome = outcomeOf(dump);
  all[outcome]++;
  (byFamily[dump.about.split(' ')[0] ?? ''] ??= emptyTally())[outcome]++;
  if (!outcome.startsWith('right')) console.log(`seed ${seed}: ${outcome}: ${dump.about}`);
}

const right = all.right + all['right, asked'];
console.table({ ...byFamily, all });
console.log(
  `Seeds ${first} to ${first + count - 1}: ${right} of ${count} right, ${all['wrong, certain']} wrong and certain.`,
);
// Compiled programs also write files of one or two records, for which no share is promised.
const isEnough = otherWriter === compileDump || right >= count * LEAST_RIGHT_SHARE;
process.exitCode = isEnough && all['wrong, certain'] === 0 ? 0 : 1;
