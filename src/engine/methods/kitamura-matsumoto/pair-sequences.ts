/**
 * Steps 3 to 7 of Kitamura and Matsumoto: pairs of word sequences by log-weighted Dice, mutual best choice and a falling
 * threshold. Departures: frequencies count segments; a tie goes to the longer sequence; an accepted pair also takes away
 * the sequences inside it; and once a threshold has had its first round, only sequences that had a candidate try again.
 */
import { mapSides, SIDES, type Sides } from '../../model/sides';
import { type ContingencyTable, contingencyTable } from '../../stats/contingency';
import { groupCount } from '../../stats/groups';
import { logDice } from '../../stats/measures';
import { CoOccurrences } from '../../stats/co-occurrences';
import { RemainingSequences } from './remaining-sequences';
import type { SequenceIndex } from './sequence-index';

/** Two sequence ids. */
interface Match extends Sides<number> {
  readonly score: number;
  /** Over the segments that earlier pairs had left. */
  readonly table: ContingencyTable;
}

export interface AcceptedMatch extends Match {
  /** The least frequency that was asked for when the pair was found. */
  readonly threshold: number;
}

/** Above this the threshold is halved; from here it falls by one. */
const FINE_THRESHOLD = 10;

/** The paper's schedule (section 5.1), from half the highest frequency down to `lowest`. */
export function fallingThresholds(highestFrequency: number, lowest: number): number[] {
  const thresholds: number[] = [];
  let threshold = Math.max(lowest, highestFrequency >> 1);
  while (threshold >= lowest) {
    thresholds.push(threshold);
    threshold = threshold > FINE_THRESHOLD ? Math.max(FINE_THRESHOLD, threshold >> 1) : threshold - 1;
  }
  return thresholds;
}

const beats = (match: Match, other: Match | undefined) =>
  !other || (match.score - other.score || other.source - match.source || other.target - match.target) > 0;

/** Steps 4 to 6(a): each sequence's best candidate, if it has any that reaches the threshold. */
function bestCandidates(
  remaining: Sides<RemainingSequences>,
  sources: Iterable<number>,
  threshold: number,
  together: CoOccurrences,
): Sides<Map<number, Match>> {
  const best = mapSides(remaining, () => new Map<number, Match>());
  const { frequency, bySegment, count: taken } = remaining.target;
  const leastScore = Math.log2(threshold);
  for (const source of sources) {
    if (remaining.source.frequency[source] < threshold) continue;
    const segments = remaining.source.segmentsOf(source);
    for (const target of together.count(segments, bySegment)) {
      if (together.counts[target] < threshold || target === taken) continue;
      const table = contingencyTable(
        together.counts[target],
        segments.length,
        frequency[target],
        groupCount(bySegment),
      );
      const score = logDice(table);
      if (score < leastScore) continue;
      const match = { source, target, score, table };
      for (const side of SIDES) if (beats(match, best[side].get(match[side]))) best[side].set(match[side], match);
    }
  }
  return best;
}

/** Takes a pair out of the segments that hold both its sides, unless a better pair has just changed its counts. */
function takeOut(remaining: Sides<RemainingSequences>, match: Match): boolean {
  const inTarget = new Set(remaining.target.segmentsOf(match.target));
  const shared = remaining.source.segmentsOf(match.source).filter((segment) => inTarget.has(segment));
  if (shared.length < match.table.a) return false;
  for (const segment of shared) for (const side of SIDES) remaining[side].take(match[side], segment);
  return true;
}

/** The pairs in the order found: by threshold, then by round, then by score. */
export function pairSequences(indexes: Sides<SequenceIndex>, lowestThreshold: number): AcceptedMatch[] {
  const remaining = mapSides(indexes, (index) => new RemainingSequences(index));
  const together = new CoOccurrences(remaining.target.count + 1);
  const highest = mapSides(remaining, ({ frequency }) => frequency.reduce((most, count) => Math.max(most, count), 0));
  const accepted: AcceptedMatch[] = [];
  for (const threshold of fallingThresholds(Math.max(highest.source, highest.target), lowestThreshold)) {
    let best = bestCandidates(remaining, remaining.source.frequency.keys(), threshold, together);
    while (best.source.size) {
      const mutual = [...best.source.values()].filter((match) => best.target.get(match.target) === match);
      for (const match of mutual.sort((first, second) => (beats(first, second) ? -1 : 1))) {
        if (takeOut(remaining, match)) accepted.push({ ...match, threshold });
      }
      best = bestCandidates(remaining, best.source.keys(), threshold, together);
    }
  }
  return accepted;
}
