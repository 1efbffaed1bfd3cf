import { Verdict } from '../../anchors/anchors';
import type { Points } from '../../anchors/points';
import { packSegments, type Segments } from '../../model/bitext';
import type { Sides } from '../../model/sides';
import type { TokenRange } from '../../model/span';
import { lowerBound } from '../../stats/sorted';

/** The four anchor constraints of Fung and McKeown, section 8. Null switches one off. */
export interface AnchorConstraints {
  /** The furthest that a point may lie from the diagonal, as a share of the text. */
  readonly slope: number | null;
  /** The furthest that a point may lie behind the one before it, in target words. */
  readonly continuity: number | null;
  /** The least distance from the last anchor, in source words. */
  readonly window: number | null;
  /** The longest jump from the point before, in target words. */
  readonly offset: number | null;
}

/** The paper's window of 25 and offset of 500 were for about 110,000 words, and follow the square root of the size. */
export function defaultConstraints(size: Sides<number>): AnchorConstraints {
  const growth = Math.sqrt(size.source / 110_000);
  return {
    slope: Math.min(0.25, Math.round(12 / growth) / 100),
    continuity: 0,
    window: Math.max(5, Math.round(25 * growth)),
    offset: Math.max(25, Math.round(500 * growth)),
  };
}

/** The longest run of the rows whose values never fall by more than the tolerance. */
function longestRising(rows: readonly number[], values: Uint32Array, tolerance: number): number[] {
  const lowestEnd: number[] = [];
  const lastOfLength: number[] = [];
  const previous = new Int32Array(rows.length);
  rows.forEach((row, k) => {
    const length = lowerBound(lowestEnd, values[row] + tolerance + 1);
    lowestEnd[length] = Math.max(values[row], lowestEnd[length - 1] ?? 0);
    lastOfLength[length] = k;
    previous[k] = lastOfLength[length - 1] ?? -1;
  });
  const run: number[] = [];
  for (let k = lastOfLength.at(-1) ?? -1; k >= 0; k = previous[k]) run.push(rows[k]);
  return run.reverse();
}

/**
 * The four anchor constraints of Fung and McKeown, section 8, as a `Verdict` for each point. The printed inequalities
 * would keep only points that run backwards, so this follows the prose. As there, the offset is measured from the
 * point before, kept or not. Where points cross, continuity drops the fewest.
 */
export function applyConstraints(
  { source, target }: Pick<Points, 'source' | 'target'>,
  size: Sides<number>,
  { slope, continuity, window, offset }: AnchorConstraints,
): Uint8Array {
  const verdicts = new Uint8Array(source.length);
  let rows = [...source.keys()];
  const dropUnless = (passes: (row: number) => boolean, verdict: number) => {
    rows = rows.filter((row) => passes(row) || ((verdicts[row] = verdict), false));
  };

  if (slope !== null) {
    dropUnless((row) => Math.abs(source[row] / size.source - target[row] / size.target) <= slope, Verdict.Slope);
  }
  if (offset !== null) dropUnless((row) => Math.abs(target[row] - (target[row - 1] ?? 0)) < offset, Verdict.Offset);
  if (continuity !== null) {
    const rising = new Set(longestRising(rows, target, continuity));
    dropUnless((row) => rising.has(row), Verdict.Continuity);
  }
  if (window !== null) {
    let lastAnchor = -Infinity;
    const isClear = (row: number) => {
      if (source[row] - lastAnchor < window) return false;
      lastAnchor = source[row];
      return true;
    };
    dropUnless(isClear, Verdict.Window);
  }
  return verdicts;
}

/** The non-linear segments between anchors (section 9.1). Anchors that cross cannot bound a segment, and are passed over. */
export function segmentsBetween({ source, target }: Sides<Uint32Array>, size: Sides<number>): Segments {
  const cuts = longestRising([...source.keys()], target, 0).map((row) => [source[row], target[row]]);
  const rows: Sides<TokenRange>[] = [];
  let [x, y] = [0, 0];
  for (const [nextX, nextY] of [...cuts, [size.source, size.target]]) {
    if (nextX > x && nextY > y) rows.push({ source: { start: x, end: nextX }, target: { start: y, end: nextY } });
    [x, y] = [nextX, nextY];
  }
  return packSegments(rows);
}
