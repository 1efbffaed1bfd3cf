import type { Sides } from '../model/sides';
import type { SearchText } from './word-evidence';
import type { Bead } from './pair-search';

/** Skips of up to this many units do not end a run of pairs. */
const MAX_SKIP_IN_RUN = 6;
/** A run of pairs that scores less in all is chance, unless it fills a hole among settled pairs. */
const MIN_RUN_SCORE = 3;
/** A text of so few sentences cannot show any evidence, and keeps its best run. */
const FEW_PAIRS = 10;

function runsOf(beads: readonly Bead[]): Bead[][] {
  const runs: Bead[][] = [];
  beads.forEach((bead, k) => {
    const before = beads[k - 1];
    const skip = before ? Math.max(bead.sourceFrom - before.sourceTo, bead.targetFrom - before.targetTo) : Infinity;
    if (skip > MAX_SKIP_IN_RUN) runs.push([]);
    runs[runs.length - 1].push(bead);
  });
  return runs;
}

/**
 * Bands may claim the same passage, as when boilerplate repeats. The pair that stands in the stronger run of pairs
 * wins. The result is in source order and overlaps on neither side.
 */
export function settlePairs(found: readonly (readonly Bead[])[], { source, target }: Sides<SearchText>): Bead[] {
  const touchesSettled = (bead: Bead) =>
    (source.isSettled[bead.sourceFrom - 1] && target.isSettled[bead.targetFrom - 1]) ||
    (source.isSettled[bead.sourceTo] && target.isSettled[bead.targetTo]);
  const runs = found
    .flatMap(runsOf)
    .map((beads) => ({ beads, score: beads.reduce((sum, { score }) => sum + score, 0) }))
    .sort((a, b) => b.score - a.score);
  const inSource = new Uint8Array(source.isSettled.length);
  const inTarget = new Uint8Array(target.isSettled.length);
  const isClaimed = (claims: Uint8Array, from: number, to: number) => {
    for (let unit = from; unit < to; unit++) if (claims[unit]) return true;
    return false;
  };

  const settled: Bead[] = [];
  for (const run of runs) {
    const free = run.beads.filter(
      (bead) =>
        !isClaimed(inSource, bead.sourceFrom, bead.sourceTo) && !isClaimed(inTarget, bead.targetFrom, bead.targetTo),
    );
    const isWeak = free.reduce((sum, { score }) => sum + score, 0) < MIN_RUN_SCORE;
    const isAllThereIs = settled.length === 0 && (run.score > 0 || free.length <= FEW_PAIRS);
    if (isWeak && !isAllThereIs && !free.some(touchesSettled)) continue;
    for (const bead of free) {
      inSource.fill(1, bead.sourceFrom, bead.sourceTo);
      inTarget.fill(1, bead.targetFrom, bead.targetTo);
      settled.push(bead);
    }
  }
  return settled.sort((a, b) => a.sourceFrom - b.sourceFrom);
}
