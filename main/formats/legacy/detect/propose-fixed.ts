import { isNumberType } from '../model/column.ts';
import { likelyRecordSizes, SMALLEST_RECORD } from './record-sizes.ts';
import type { Sample } from './sample.ts';
import { type Fit, fitOf } from './score.ts';
import { BARE_RECORD, Studier, type Study } from './study.ts';

const SIZES_STUDIED = 3;
/** Record sizes this far behind on their text alone cannot catch up. */
const HOPELESS_BITS = 60;
const SMALL_FILE = 300;
const LARGEST_USUAL_RECORD = 300;
const MOST_ROUNDS = 3;
/** No further size is tried once this much has been studied, so that a foreign file is soon refused. */
const EFFORT_BYTES = 16 * 1024;
const MOST_WITH_RIVALS = 3;
const CLOSE_BITS = 20;

const byBits = (a: Study, b: Study): number => a.fit.bits - b.fit.bits;

/** Where a record is several taken as one, its first text comes again after one of them. */
function innerSizes({ size, fit: { layout, live } }: Study): number[] {
  const [first, ...others] = layout.fields.filter(({ type }) => !isNumberType(type));
  return others
    .flatMap(({ type, offset }) => (type === first?.type ? offset - first.offset : []))
    .filter((step) => step >= SMALLEST_RECORD && (size % step === 0 || live.length <= 2))
    .concat(size % 2 === 0 && size >= 2 * SMALLEST_RECORD && live.length <= 4 ? size / 2 : [])
    .sort((a, b) => Math.sign(size % a) - Math.sign(size % b));
}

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

const sizesOf = (studies: Study[]): number[] => [...new Set(studies.map(({ size }) => size))];

/** The sizes that the glances make worth a full study. `leader` was the best before its parts were tried. */
function promisingSizes(glances: Study[], leader: Study, fileSize: number): number[] {
  const close = glances.filter(({ fit }) => fit.bits < leader.fit.bits * 1.03 + HOPELESS_BITS);
  // So few records say little by their text alone, and cost little to study.
  const exact = glances.filter(({ size }) => fileSize <= SMALL_FILE && size > BARE_RECORD && fileSize % size === 0);
  // Without its numbers, a record of two texts looks like two records.
  const doubled = glances.filter(
    ({ size, fit }) => size > leader.size && size % leader.size === 0 && fit.live.length > 1,
  );
  const counted = glances.filter(({ fit }) => fit.layout.count && fit.live.length > 1);
  return [
    ...sizesOf(counted).slice(0, 1),
    ...sizesOf(close).slice(0, SIZES_STUDIED),
    ...sizesOf(exact).slice(0, SIZES_STUDIED),
    ...sizesOf(doubled).slice(0, 1),
  ];
}

/** A glance can mislead. Where the best study so far leaves something odd, these sizes are worth one too. */
function nextSizes(studies: Study[], glances: Study[], fileSize: number): number[] {
  const [best] = studies;
  if (!best) return [];
  const { oddEntries, live, records } = best.fit;
  // Records cut in parts give entries that make no sense, with junk or blanks between them.
  const isPatchy =
    best.size <= BARE_RECORD || oddEntries * 4 > live.length || records.indexOf(live.at(-1)!) >= 1.5 * live.length;
  const multiples = isPatchy ? [2 * best.size, 3 * best.size].filter((size) => size <= fileSize / 2) : [];
  const dividing = sizesOf(glances).filter((size) => size <= LARGEST_USUAL_RECORD && fileSize % size === 0);
  const isThin = live.length <= 2 || (isPatchy && live.length < 8);
  return [...multiples, ...(isThin ? dividing.slice(0, 2 * SIZES_STUDIED) : [])];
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
        rank < 2 || size === best.size || size <= BARE_RECORD || fit.bits < best.fit.bits + HOPELESS_BITS,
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
