import type { FilteredPoints } from './anchors';
import type { Proportions } from './chains';
import type { Points } from './points';
import type { PrimaryEntry } from './primary-lexicon';
import type { Segments } from './segments';

/** What the first stage found, before any sentence was looked at: the picture of the paper's figure 6. */
export interface Anchoring extends FilteredPoints {
  /** The sizes and the ratio by which gaps were scaled and points were filtered. */
  readonly size: Proportions;
  /** Best first. */
  readonly primaryLexicon: readonly PrimaryEntry[];
  readonly points: Points;
}

/** The passages that translate each other. What lies outside the segments has no counterpart. */
export interface Alignment {
  readonly segments: Segments;
  /** By segment, from 0 to 1: the chance that it is exactly right. */
  readonly confidences: Float32Array;
}
