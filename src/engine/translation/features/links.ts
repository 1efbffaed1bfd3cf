import type { TokenRange } from '../../model/span';
import { Gap, type TokenizedText } from '../../model/text';
import { isNaturalEdge } from '../edges';
import type { Occurrence } from '../occurrence';
import type { Phrase } from '../phrases';

/** Links of the term this close to a phrase suggest that it was cut short. */
const NEARBY = 3;
/** Places where the phrase merely stands, and was not guessed, count this much. */
const LEAST_WEIGHT = 0.05;

/** What the word links say of a phrase, averaged over the occurrences that hold it. */
export function linkFeatures(
  text: TokenizedText,
  phrase: Phrase,
  occurrences: readonly Occurrence[],
  places: readonly (TokenRange | undefined)[],
) {
  const sums = {
    coverage: 0,
    leastCovered: 0,
    firstBelongs: 0,
    lastBelongs: 0,
    firstClaimed: 0,
    lastClaimed: 0,
    beforeBelongs: 0,
    afterBelongs: 0,
    beforeLoose: 0,
    afterLoose: 0,
    claimed: 0,
    leftOut: 0,
    marks: 0,
  };
  let total = 0;
  places.forEach((place, k) => {
    if (!place) return;
    const { passage, belongs, claimed, covered } = occurrences[k];
    const weight = LEAST_WEIGHT + (phrase.guesses[k]?.share ?? 0);
    const start = place.start - passage.start;
    const end = place.end - passage.start;
    let least = 1;
    for (const before of covered) {
      sums.coverage += (weight * (before[end] - before[start])) / covered.length;
      least = Math.min(least, before[end] - before[start]);
    }
    let mostClaimed = 0;
    let marks = 0;
    let outside = 0;
    for (let token = Math.max(0, start - NEARBY); token < Math.min(belongs.length, end + NEARBY); token++) {
      if (token < start || token >= end) outside = Math.max(outside, belongs[token]);
      else {
        mostClaimed = Math.max(mostClaimed, claimed[token]);
        if (token > start && text.tokens.gap[passage.start + token] >= Gap.Mark) marks = 1;
      }
    }
    total += weight;
    sums.leastCovered += weight * least;
    sums.firstBelongs += weight * Math.max(0, belongs[start]);
    sums.lastBelongs += weight * Math.max(0, belongs[end - 1]);
    sums.firstClaimed += weight * claimed[start];
    sums.lastClaimed += weight * claimed[end - 1];
    sums.claimed += weight * mostClaimed;
    sums.leftOut += weight * outside;
    sums.marks += weight * marks;
    if (start > 0 && !isNaturalEdge(text, place.start, 'before')) {
      sums.beforeBelongs += weight * Math.max(0, belongs[start - 1]);
      sums.beforeLoose += weight * (1 - claimed[start - 1]);
    }
    if (end < belongs.length && !isNaturalEdge(text, place.end, 'after')) {
      sums.afterBelongs += weight * Math.max(0, belongs[end]);
      sums.afterLoose += weight * (1 - claimed[end]);
    }
  });
  return Object.values(sums).map((sum) => sum / total);
}
