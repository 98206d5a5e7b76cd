import { likelyRecordSizes, SMALLEST_RECORD } from './record-sizes.ts';
import type { Sample } from './sample.ts';
import { type Fit, fitOf } from './score.ts';
import { HOPELESS_BITS, innerSizes, nextSizes, promisingSizes } from './size-choices.ts';
import { BARE_RECORD, Studier, type Study } from './study.ts';

const MOST_ROUNDS = 3;
/** No further size is tried once this much has been studied, so that a foreign file is soon refused. */
const EFFORT_BYTES = 16 * 1024;
const MOST_WITH_RIVALS = 3;
const CLOSE_BITS = 20;

const byBits = (a: Study, b: Study): number => a.fit.bits - b.fit.bits;

/** The results for each record size tried so far, best first. */
class Ranking {
  readonly all: Study[] = [];

  constructor(private readonly resultsFor: (size: number) => Study[]) {}

  add(sizes: number[]): void {
    for (const size of sizes)
      if (!this.all.some((known) => known.size === size)) this.all.push(...this.resultsFor(size));
    this.all.sort(byBits);
  }
}

export function proposeFixed(sample: Sample): Fit[] {
  const { length } = sample.source.bytes;
  const studier = new Studier(sample);
  const glances = new Ranking((size) =>
    studier
      .frames(size)
      .filter(({ count }, rank) => rank < 2 || count)
      .map((frame) => studier.glance(frame, size)),
  );
  glances.add(likelyRecordSizes(sample));
  const [leader] = glances.all;
  if (!leader) return [];
  glances.add(
    [2, 3, 4, 5]
      .map((share) => leader.size / share)
      .filter((size) => Number.isInteger(size) && size >= SMALLEST_RECORD),
  );

  const studies = new Ranking((size) => studier.frames(size).map((frame) => studier.study(frame, size)));
  studies.add(promisingSizes(glances.all, leader, length));
  for (let round = 0, tried = 0; round < MOST_ROUNDS && tried < studies.all.length; round++) {
    tried = studies.all.length;
    studies.add(studies.all.slice(0, 2).flatMap((study) => innerSizes(study).slice(0, round === 0 ? 2 : 1)));
    for (const size of nextSizes(studies.all, glances.all, length))
      if (studier.studiedBytes < EFFORT_BYTES) studies.add([size]);
  }

  const [best = leader] = studies.all;
  const bigEndian = studies.all
    .filter(
      ({ size, fit }, rank) =>
        rank < 2 || best.size % size === 0 || size <= 2 * BARE_RECORD || fit.bits < best.fit.bits + HOPELESS_BITS,
    )
    .map(({ fit, size }) => studier.study({ ...fit.layout, byteOrder: 'big' }, size));
  const all = [...studies.all, ...bigEndian].sort(byBits);
  const bestAtAGlance = all.find(({ size }) => size === glances.all[0]?.size);
  const isClose = (study: Study, rank: number): boolean =>
    study === bestAtAGlance || (rank < MOST_WITH_RIVALS && study.fit.bits < (all[0]?.fit.bits ?? 0) + CLOSE_BITS);
  // A lone number may be round in the other byte order, and is then not found there.
  const flips = all
    .slice(0, 1)
    .filter(({ fit }) => fit.live.length === 1)
    .map(({ fit: { layout } }) =>
      fitOf(sample, { ...layout, byteOrder: layout.byteOrder === 'big' ? 'little' : 'big' }, true),
    );
  return all
    .flatMap((each, rank) => (isClose(each, rank) ? studier.withRivals(each) : [each.fit]))
    .concat(leader.fit, flips);
}
