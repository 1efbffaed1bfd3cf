import type { Anchoring, FilteredPoints } from '../anchors/anchors';
import type { Proportions } from '../anchors/chains';
import type { MatchByRecency } from '../anchors/find-anchors';
import type { Points } from '../anchors/points';
import type { RecencyMatching } from '../anchors/recency';
import type { ExtractedTerm } from '../extraction/extract-terms';
import type { KnownPair } from '../lexicon/known-pairs';
import type { Alignment, Bitext, SpanPair } from '../model/bitext';
import type { TokenizedText } from '../model/text';
import type { PairingRunner } from '../sentences/pair-sentences';
import type { AlignSettings } from './presets';

/** The stages that split over threads. Whoever runs a method says how they are run. */
export interface Runner extends PairingRunner {
  readonly matchByRecency: MatchByRecency;
  readonly extractTerms: (text: TokenizedText) => Promise<ExtractedTerm[]>;
}

/** What every stage after the tokens starts from. */
export interface AlignmentInput {
  readonly bitext: Bitext;
  /** Looked up on another thread while the recency vectors are matched. */
  readonly known: Promise<readonly KnownPair[]>;
  readonly settings: AlignSettings;
  readonly pinnedPairs: readonly SpanPair[];
}

/** One way through the stages, from two tokenized texts to their segments and terms. */
export interface AlignmentMethod {
  /** Whether a built-in dictionary adds to the known pairs. */
  readonly usesDictionary: boolean;
  readonly recency: RecencyMatching;
  findAnchors(input: AlignmentInput, runner: Runner): Promise<Anchoring>;
  /** Decides which points become anchors, and why each of the others does not. */
  filterAnchors(points: Points, size: Proportions, settings: AlignSettings): FilteredPoints;
  /** It starts while the anchors are still sought on other threads. */
  findSegments(input: AlignmentInput, anchoring: Promise<Anchoring>, runner: Runner): Promise<Alignment>;
  /** Only sentence pairs are many and short enough to tell a translation from chance. */
  readonly pairsSentences: boolean;
  /** The terms, best first: as many as anyone reviews, or at least `limit`. */
  extractTerms(text: TokenizedText, limit?: number): Promise<ExtractedTerm[]>;
}
