import type { Sides } from '../model/sides';
import type { Points } from './points';

/** How points are strung into chains. */
export interface ChainSettings {
  /** The longest step between two points of a chain, in words. Higher bridges thin evidence, and more false points. */
  readonly reach: number;
  /** Words of sideways drift that a step gets nearly free. Higher follows free translations, and noise. */
  readonly drift: number;
  /** Chains that score less are dropped. Lower finds shorter moved passages, and more false ones. */
  readonly minScore: number;
}

export const DEFAULT_CHAIN_SETTINGS: ChainSettings = { reach: 600, drift: 25, minScore: 4 };

/** Points that rise together in both texts: one stretch of translation. */
export interface Chain {
  /** Rows of the points, ascending. */
  readonly points: Uint32Array;
  readonly score: number;
}

/** How large the texts are, in tokens, and how many target tokens translate a source token. */
export interface Proportions extends Sides<number> {
  readonly ratio: number;
}

/** A point looks this far back along each nearby diagonal. More follows a chain through denser noise, slowly. */
const MAX_PREDECESSORS = 20;

/**
 * The best chain that ends at each point, by sparse dynamic programming as in long-read DNA mappers: a point adds its
 * weight, and a step pays for its length and its sideways drift. Points are kept in buckets by diagonal.
 */
function scoreChains(points: Points, size: Proportions, { reach, drift }: ChainSettings) {
  const { source, target, weight } = points;
  const scale = 1 / size.ratio;
  const bucketWidth = reach / 2;
  const driftCosts = Float32Array.from({ length: Math.ceil(reach) + 2 }, (_, words) => Math.log(1 + words / drift));
  const lastInBucket = new Int32Array(Math.ceil((size.source + size.target * scale) / bucketWidth) + 3).fill(-1);
  const earlierInBucket = new Int32Array(source.length);
  const scores = new Float32Array(source.length);
  const previous = new Int32Array(source.length);

  for (let point = 0; point < source.length; point++) {
    const x = source[point];
    const y = target[point];
    const bucket = Math.floor((y * scale - x + size.source) / bucketWidth) + 1;
    let best = 0;
    let bestPrevious = -1;
    for (let nearby = bucket - 1; nearby <= bucket + 1; nearby++) {
      let other = lastInBucket[nearby];
      for (let tried = 0; other >= 0 && tried < MAX_PREDECESSORS; tried++, other = earlierInBucket[other]) {
        const dx = x - source[other];
        if (dx > reach) break;
        if (scores[other] <= best || dx === 0 || target[other] >= y) continue;
        const score = scores[other] - driftCosts[Math.abs((y - target[other]) * scale - dx) | 0] - dx / reach;
        if (score > best) {
          best = score;
          bestPrevious = other;
        }
      }
    }
    scores[point] = best + weight[point];
    previous[point] = bestPrevious;
    earlierInBucket[point] = lastInBucket[bucket];
    lastInBucket[bucket] = point;
  }
  return { scores, previous };
}

/** Chains that share no point, best first. They may still overlap in the texts. */
function traceChains(scores: Float32Array, previous: Int32Array, minScore: number): Chain[] {
  const isContinued = new Uint8Array(scores.length);
  for (let point = 0; point < scores.length; point++) {
    if (previous[point] >= 0 && scores[point] > scores[previous[point]]) isContinued[previous[point]] = 1;
  }
  const ends: number[] = [];
  for (let point = 0; point < scores.length; point++)
    if (scores[point] >= minScore && !isContinued[point]) ends.push(point);

  const isUsed = new Uint8Array(scores.length);
  const chains: Chain[] = [];
  for (const end of ends.sort((a, b) => scores[b] - scores[a] || a - b)) {
    const members: number[] = [];
    let point = end;
    for (; point >= 0 && !isUsed[point]; point = previous[point]) {
      isUsed[point] = 1;
      members.push(point);
    }
    const score = scores[end] - (point < 0 ? 0 : scores[point]);
    if (members.length && score >= minScore) chains.push({ points: Uint32Array.from(members.reverse()), score });
  }
  return chains.sort((a, b) => b.score - a.score || a.points[0] - b.points[0]);
}

/**
 * The best chains that overlap in neither text, in source order. Several chains are what survives a missing chapter
 * or a moved section, where one monotonic path fails.
 */
export function chainPoints(points: Points, size: Proportions, settings: ChainSettings): Chain[] {
  const { source, target, weight } = points;
  const { scores, previous } = scoreChains(points, size, settings);
  const [inSource, inTarget] = [new Uint8Array(size.source), new Uint8Array(size.target)];
  const isFree = (first: number, last: number) =>
    !inSource[source[last]] &&
    !inTarget[target[last]] &&
    (first === last ||
      (!inSource.subarray(source[first], source[last]).includes(1) &&
        !inTarget.subarray(target[first], target[last]).includes(1)));

  const kept: Chain[] = [];
  for (const { points: members } of traceChains(scores, previous, settings.minScore)) {
    for (let start = 0, end = 1; start < members.length; start = end++) {
      const first = members[start];
      if (!isFree(first, first)) continue;
      while (end < members.length && isFree(members[end - 1], members[end])) end++;
      const last = members[end - 1];
      const score = scores[last] - scores[first] + weight[first];
      if (score < settings.minScore) continue;
      kept.push({ points: members.slice(start, end), score });
      inSource.fill(1, source[first], source[last] + 1);
      inTarget.fill(1, target[first], target[last] + 1);
    }
  }
  return kept.sort((a, b) => a.points[0] - b.points[0]);
}
