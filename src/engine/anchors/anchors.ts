import { packSegments, type Segments } from '../model/bitext';
import type { Sides } from '../model/sides';
import type { TokenRange } from '../model/span';
import type { Proportions } from './chains';
import type { Points } from './points';
import type { PrimaryEntry } from './primary-lexicon';

/** What the anchor filter did with a point: kept it, or dropped it for one reason. */
export const Verdict = {
  Kept: 0,
  /** Too far from the diagonal. */
  Slope: 1,
  /** It would run backwards in the target. */
  Continuity: 2,
  /** Too soon after the last anchor. */
  Window: 3,
  /** Too long a jump from the point before. */
  Offset: 4,
  /** Under `default`: in none of the chains that were kept. */
  Unchained: 5,
} as const;

/** Token positions that correspond, ascending in the source. */
export type AnchorPath = Sides<Uint32Array>;

export interface FilteredPoints {
  /** A `Verdict` for each point. */
  readonly verdicts: Uint8Array;
  /** The kept points: one path under `fung-mckeown`, one for each chain under `default`. */
  readonly paths: readonly AnchorPath[];
}

export const pathThrough = (points: Points, rows: Uint32Array): AnchorPath => ({
  source: rows.map((row) => points.source[row]),
  target: rows.map((row) => points.target[row]),
});

/** Stretches of about this many words are long enough to hold a word's translation, and short enough to single it out. */
const SEGMENT_LENGTH = 50;
const MAX_SEGMENT_LENGTH = 400;

/** Cuts chains into segments from which to learn a better lexicon. */
export function segmentsAlong(paths: readonly AnchorPath[]): Segments {
  const rows: Sides<TokenRange>[] = [];
  for (const { source, target } of paths) {
    for (let first = 0, last = 1; last < source.length; last++) {
      const length = Math.max(source[last] - source[first], target[last] - target[first]);
      if (length < SEGMENT_LENGTH && last + 1 < source.length) continue;
      if (length <= MAX_SEGMENT_LENGTH) {
        rows.push({
          source: { start: source[first], end: source[last] },
          target: { start: target[first], end: target[last] },
        });
      }
      first = last;
    }
  }
  return packSegments(rows);
}

/** What the first stage found, before any sentence was looked at: the picture of the paper's figure 6. */
export interface Anchoring extends FilteredPoints {
  /** The sizes and the ratio by which gaps were scaled and points were filtered. */
  readonly size: Proportions;
  /** Best first. */
  readonly primaryLexicon: readonly PrimaryEntry[];
  readonly points: Points;
}
