import type { LayoutField } from '../../../../../shared/layout.ts';
import { LIMITS } from '../../../../../shared/limits.ts';
import { type Fit, fitOf } from '../score.ts';
import { twins, widenings } from './numbers.ts';
import { firstTexts, otherEdges } from './texts.ts';

/* The search for fields passes by what leaves no mark. A neighbour differs from a fit in one such thing. */

const MOST_CLIMBS = 3;

const neighboursOf = (fit: Fit): LayoutField[][] =>
  fit.layout.framing.kind === 'fixed' ? [...otherEdges(fit), ...firstTexts(fit), ...twins(fit)] : widenings(fit);

/** The fits, the neighbours of the best, and then theirs for as long as one of them is better. */
export function withNeighbours(fits: Fit[]): Fit[] {
  const all = [...fits];
  const visited = new Set<Fit>();
  while (all.length > 0 && visited.size < MOST_CLIMBS) {
    const best = all.reduce((leader, fit) => (fit.bits < leader.bits ? fit : leader));
    if (visited.has(best)) break;
    visited.add(best);
    for (const fields of neighboursOf(best))
      if (fields.length <= LIMITS.legacyFields) all.push(fitOf(best.sample, { ...best.layout, fields }));
  }
  return all;
}
