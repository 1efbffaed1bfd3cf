/**
 * Word correspondences inside one sentence pair: Gale and Church, section 9. The paper does not print its table of slope
 * probabilities, so a power law stands in that gives the scores of its example. A word never repeats the link before it.
 */

const NULL_SCORE = -5;
/** By fan-in, the number of source words that could take a target word: one, two, or more. */
const FAN_IN_SCORES = [-0.05, -0.34, -0.43];
/** A near miss is a slope of 2 or -1: one word skipped, or two words swapped. */
const SLOPE = { next: -0.46, nearMiss: -2.2, decay: 2.1 };
/** Paths this far behind the best are dropped, which bounds the work when a word is repeated very often. */
const BEAM = { score: 15, paths: 30 };

/** The log probability that a link lies `slope` words after the link before it. */
export function slopeScore(slope: number): number {
  if (slope === 1) return SLOPE.next;
  return SLOPE.nearMiss - SLOPE.decay * Math.log(slope > 0 ? slope / 2 : -slope);
}

/** The best path whose last link is this one. Its score is what it gains over linking nothing. */
interface Path {
  readonly source: number;
  readonly target: number;
  readonly score: number;
  readonly before?: Path;
}

function extend(paths: readonly Path[], source: number, target: number, gain: number): Path {
  let best: Path = { source, target, score: -Infinity };
  for (const before of paths) {
    const score = before.target === target ? -Infinity : before.score + slopeScore(target - before.target) + gain;
    if (score > best.score) best = { source, target, score, before };
  }
  return best;
}

function prune(paths: Path[]): Path[] {
  const [{ score: top }] = paths.sort((first, second) => second.score - first.score);
  const reached = new Set<number>();
  return paths
    .filter(({ target, score }) => score > top - BEAM.score && !reached.has(target) && reached.add(target))
    .slice(0, BEAM.paths);
}

/** `choices` holds the target positions that each source word could take. Gives the one that it takes, or -1. */
export function matchWords(choices: readonly (readonly number[])[]): Int32Array {
  const fanIn = new Map<number, number>();
  for (const targets of choices) for (const target of targets) fanIn.set(target, (fanIn.get(target) ?? 0) + 1);
  const gainOf = (target: number) =>
    FAN_IN_SCORES[Math.min(fanIn.get(target) ?? 1, FAN_IN_SCORES.length) - 1] - NULL_SCORE;

  let paths: Path[] = [{ source: -1, target: -1, score: 0 }];
  choices.forEach((targets, source) => {
    if (targets.length)
      paths = prune([...paths, ...targets.map((target) => extend(paths, source, target, gainOf(target)))]);
  });
  const links = new Int32Array(choices.length).fill(-1);
  for (let path = paths[0]; path.before; path = path.before) links[path.source] = path.target;
  return links;
}
