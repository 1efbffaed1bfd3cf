import type { TokenRange } from '../../model/span';
import { isFunctionToken, type TokenizedText } from '../../model/text';
import { contentWordsBeside, isNaturalEdge } from '../edges';
import type { Occurrence } from '../occurrence';

/** Links of the term this close to a phrase suggest that it was cut short. */
const NEARBY = 3;
const NEGLIGIBLE = 0.001;

/** What one occurrence's word links say of the phrase at a place opposite. */
export function linkFeatures(text: TokenizedText, occurrence: Occurrence, place: TokenRange) {
  const { passage, belongs, claimed, covered } = occurrence;
  const [start, end] = [place.start - passage.start, place.end - passage.start];
  let [coverage, leastCovered] = [0, 1];
  for (const before of covered) {
    coverage += (before[end] - before[start]) / covered.length;
    leastCovered = Math.min(leastCovered, before[end] - before[start]);
  }
  let [mostClaimed, leftOut, inside, leastBelongs] = [0, 0, 0, 1];
  for (let k = Math.max(0, start - NEARBY); k < Math.min(belongs.length, end + NEARBY); k++) {
    if (k < start || k >= end) leftOut = Math.max(leftOut, belongs[k]);
    else if (!isFunctionToken(text, passage.start + k)) {
      mostClaimed = Math.max(mostClaimed, claimed[k]);
      leastBelongs = Math.min(leastBelongs, belongs[k]);
      inside += belongs[k];
    }
  }
  let everywhere = 0;
  for (let k = 0; k < belongs.length; k++)
    if (belongs[k] > NEGLIGIBLE && !isFunctionToken(text, passage.start + k)) everywhere += belongs[k];
  const runsOnBefore = start > 0 && !isNaturalEdge(text, place.start, 'before');
  const runsOnAfter = end < belongs.length && !isNaturalEdge(text, place.end, 'after');
  const [earlier, later] = contentWordsBeside(text, place, passage);
  return {
    coverage,
    leastCovered,
    leastBelongs,
    belongsOutside: everywhere - inside,
    firstBelongs: Math.max(0, belongs[start]),
    lastBelongs: Math.max(0, belongs[end - 1]),
    firstClaimed: claimed[start],
    lastClaimed: claimed[end - 1],
    mostClaimed,
    leftOut,
    beforeBelongs: runsOnBefore ? Math.max(0, belongs[start - 1]) : 0,
    afterBelongs: runsOnAfter ? Math.max(0, belongs[end]) : 0,
    /** A neighbour that nothing else accounts for may be the rest of the phrase. */
    beforeLoose: runsOnBefore ? 1 - claimed[start - 1] : 0,
    afterLoose: runsOnAfter ? 1 - claimed[end] : 0,
    /** The same past a function word, as in `court of appeal`. */
    earlierLoose: earlier < 0 ? 0 : 1 - claimed[earlier],
    laterLoose: later < 0 ? 0 : 1 - claimed[later],
  };
}
