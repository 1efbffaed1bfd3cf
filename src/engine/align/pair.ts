import type { Span } from '../text/span';

/** A passage and its translation. One side is null where a passage has no counterpart. */
export interface SpanPair {
  readonly source: Span | null;
  readonly target: Span | null;
}

export interface AlignedPair extends SpanPair {
  /** From 0 to 1: the chance that this is exactly right. 1 if the user or a file gave it, 0 if one-sided. */
  readonly confidence: number;
}

export type TwoSided<Pair extends SpanPair> = Pair & { readonly source: Span; readonly target: Span };

export const isTwoSided = <Pair extends SpanPair>(pair: Pair): pair is TwoSided<Pair> =>
  pair.source !== null && pair.target !== null;
