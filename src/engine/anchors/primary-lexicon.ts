import type { Sides } from '../model/sides';
import { groupCount, groupOf, type Groups } from '../stats/groups';
import { warpDistance } from './dtw';
import { type RecencyMatching, recencySignal, type RecencySignal, signalSpread } from './recency';

/** Two stems whose recency vectors match. */
export interface PrimaryEntry extends Sides<number> {
  /** The time-warped distance; lower is closer. */
  readonly distance: number;
  /** The distance in proportion to the signal, by which pairs of different frequency compare. */
  readonly relativeDistance: number;
}

export interface RecencyQuery {
  /** The source stems to find partners for. */
  readonly stems: readonly number[];
  /** Each stem's positions. */
  readonly occurrences: Sides<Groups>;
  /** Target words for each source word. */
  readonly ratio: number;
}

function signalOf(occurrences: Groups, stem: number, scale: number, recency: RecencyMatching): RecencySignal {
  const positions = groupOf(occurrences, stem);
  const values = recencySignal(positions, scale, recency);
  let [sum, squares] = [0, 0];
  for (const value of values) {
    sum += value;
    squares += value * value;
  }
  const mean = sum / values.length;
  const deviation = Math.sqrt(Math.max(0, squares / values.length - mean * mean));
  const size = occurrences.items.length;
  return { stem, values, mean, deviation, start: positions[0] / size, middle: positions[positions.length >> 1] / size };
}

function nearest(
  source: RecencySignal,
  byLength: readonly RecencySignal[][],
  recency: RecencyMatching,
): PrimaryEntry[] {
  const { lengthRatio, mayMatch, shortlist } = recency;
  const length = source.values.length;
  const closest: { target: RecencySignal; spread: number }[] = [];
  for (const signals of byLength.slice(Math.ceil(length / lengthRatio), Math.floor(length * lengthRatio) + 1)) {
    for (const target of signals) {
      const spread = signalSpread(source, target);
      if ((closest.length === shortlist && spread >= closest[shortlist - 1].spread) || !mayMatch(source, target))
        continue;
      let place = Math.min(closest.length, shortlist - 1);
      for (; place > 0 && closest[place - 1].spread > spread; place--) closest[place] = closest[place - 1];
      closest[place] = { target, spread };
    }
  }

  let [best, distance] = [-1, Infinity];
  for (const { target } of closest) {
    const found = warpDistance(source.values, target.values, recency.costs, distance);
    if (found < distance) [best, distance] = [target.stem, found];
  }
  const relativeDistance = recency.isLogarithmic ? distance : distance / source.mean;
  return best < 0 ? [] : [{ source: source.stem, target: best, distance, relativeDistance }];
}

/** For each source stem asked about, the target stem with the nearest recency vector, if any passes the filters. */
export function matchByRecency({ stems, occurrences, ratio }: RecencyQuery, recency: RecencyMatching): PrimaryEntry[] {
  const sources = stems.map((stem) => signalOf(occurrences.source, stem, 1, recency));
  const lengths = sources.map(({ values }) => values.length);
  const { lengthRatio } = recency;
  const [shortest, longest] = [Math.min(...lengths) / lengthRatio, Math.max(0, ...lengths) * lengthRatio];
  const byLength = Array.from({ length: Math.floor(longest) + 1 }, (): RecencySignal[] => []);
  for (let stem = 0; stem < groupCount(occurrences.target); stem++) {
    const length = occurrences.target.starts[stem + 1] - occurrences.target.starts[stem] - 1;
    if (length >= shortest && length <= longest)
      byLength[length].push(signalOf(occurrences.target, stem, 1 / ratio, recency));
  }
  return sources.flatMap((source) => nearest(source, byLength, recency));
}

/** The more reliable of the matched pairs, best first. */
export function selectPrimaryLexicon(matches: readonly PrimaryEntry[], recency: RecencyMatching): PrimaryEntry[] {
  const ranked = matches.toSorted((a, b) => a.relativeDistance - b.relativeDistance || a.source - b.source);
  return ranked.slice(0, Math.ceil(recency.keptShare * ranked.length));
}
