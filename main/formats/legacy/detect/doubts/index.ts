import type { Row } from '../../../../../shared/reading.ts';
import { isBinary } from '../../decode/source.ts';
import type { Candidate } from '../candidates.ts';
import type { Facts } from '../facts.ts';
import { holdsSecondText, isCutShort, keepsLikelyJunk, lacksBeginning, skipsLikelyEntry } from './entries.ts';
import { mayBeMisframed } from './frames.ts';
import { mayBeOtherNumber } from './numbers.ts';
import { hasUnknownHeader } from './lines.ts';
import { hasPoorValues } from './values.ts';
import { mayBeDividedElsewhere } from './words.ts';

/**
 * A reading can lead every rival and still be wrong, if the true layout was never proposed. These signs never change
 * which reading comes first; they only make the person be asked.
 */
export function mayBeMisread(candidate: Candidate, rows: Row[], facts: Facts): boolean {
  const { fit, layout } = candidate;
  const { name, phone } = facts;
  return (
    !phone ||
    hasPoorValues(candidate, rows, facts, phone) ||
    mayBeOtherNumber(candidate, facts, phone) ||
    mayBeDividedElsewhere(layout, facts, phone) ||
    isCutShort(fit, name) ||
    isCutShort(fit, phone) ||
    lacksBeginning(fit, name) ||
    lacksBeginning(fit, phone) ||
    holdsSecondText(fit, name) ||
    keepsLikelyJunk(layout, rows) ||
    skipsLikelyEntry(fit, name) ||
    (isBinary(layout) ? mayBeMisframed(candidate, name, phone) : hasUnknownHeader(fit))
  );
}
