import { mapSides, SIDES, type Sides } from '../model/sides';
import type { TokenRange } from '../model/span';
import { Cut } from './cuts';
import type { Bead } from './pair-search';
import type { Segmentation, Units } from './units';

/** A pair that a search found or the user pinned, in tokens. */
export interface SentencePair extends Sides<TokenRange> {
  /** Log-odds; Infinity if pinned. */
  readonly score: number;
  readonly confidence: number;
}

export const pairOfBead = (bead: Bead, { source, target }: Sides<Units>): SentencePair => ({
  source: { start: source.starts[bead.sourceFrom], end: source.starts[bead.sourceTo] },
  target: { start: target.starts[bead.targetFrom], end: target.starts[bead.targetTo] },
  score: bead.score,
  confidence: bead.confidence,
});

export const lengthsOfBead = (bead: Bead, { source, target }: Sides<Units>): Sides<number> => ({
  source: source.lengths[bead.sourceTo] - source.lengths[bead.sourceFrom],
  target: target.lengths[bead.targetTo] - target.lengths[bead.targetFrom],
});

export const bySource = (a: SentencePair, b: SentencePair): number => a.source.start - b.source.start;

const follows = (pair: SentencePair | undefined, before: SentencePair | undefined) =>
  pair !== undefined && pair.source.start === before?.source.end && pair.target.start === before.target.end;

/** As if this many skips and pairs had been seen before, so that a few pairs do not make skips free or impossible. */
const PRIOR = { skips: 1, pairs: 20 };

/** The share of pairs, in source order, that come after a skip. */
export const shareAfterSkips = (pairs: readonly SentencePair[]): number =>
  (pairs.filter((pair, k) => !follows(pair, pairs[k - 1])).length + PRIOR.skips) / (pairs.length + PRIOR.pairs);

/** A pair below either of these gets a second look. Higher finds a little more, and takes longer. */
const BEYOND_DOUBT = { score: 1, confidence: 0.86 };

/** The pairs, in source order, that need no second look: sure themselves, with no skip and no doubt beside them. */
export function pairsBeyondDoubt(pairs: readonly SentencePair[], segmentations: Sides<Segmentation>): SentencePair[] {
  // Where a cut could have been anywhere, no confidence in that very cut is to be expected.
  const isArbitrary = (pair: SentencePair) =>
    SIDES.some((side) => segmentations[side].cuts[pair[side].end] === Cut.Piece);
  const isLikely = (pair: SentencePair) => pair.score >= BEYOND_DOUBT.score;
  return pairs.filter((pair, k) => {
    const [before, after] = [pairs[k - 1], pairs[k + 1]];
    const isAmongLikely = follows(pair, before) && follows(after, pair) && [before, pair, after].every(isLikely);
    return (
      pair.score === Infinity || (isAmongLikely && (pair.confidence >= BEYOND_DOUBT.confidence || isArbitrary(pair)))
    );
  });
}

/** Fragments are joined up to this many words: a long sentence, or in a text without punctuation an ordinary one. */
const LONGEST_JOINED = { sentence: 100, pieces: 24 };

/** Rejoins neighbouring pairs, in source order, that were only parted in the middle of a sentence. */
export function joinFragments(pairs: readonly SentencePair[], segmentations: Sides<Segmentation>): SentencePair[] {
  const joined: SentencePair[] = [];
  for (const pair of pairs) {
    const last = joined.at(-1);
    const cuts = SIDES.map((side) => segmentations[side].cuts[pair[side].start]);
    const longest = cuts.includes(Cut.Piece) ? LONGEST_JOINED.pieces : LONGEST_JOINED.sentence;
    const isFragment =
      Math.max(...cuts) <= Cut.Inside || (Math.max(...cuts) <= Cut.Hint && Math.min(...cuts) === Cut.Inside);
    const score = (last?.score ?? Infinity) + pair.score;
    if (
      last &&
      score < Infinity &&
      isFragment &&
      follows(pair, last) &&
      pair.source.end - last.source.start <= longest
    ) {
      const ranges = mapSides(last, ({ start }, side) => ({ start, end: pair[side].end }));
      joined[joined.length - 1] = { ...ranges, score, confidence: Math.max(last.confidence, pair.confidence) };
    } else joined.push(pair);
  }
  return joined;
}
