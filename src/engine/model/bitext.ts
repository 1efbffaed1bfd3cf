import type { Sides } from './sides';
import type { Span, TokenRange } from './span';
import type { TokenizedText } from './text';

export type Bitext = Sides<TokenizedText>;

/** Many half-open token ranges, one row each. */
export interface Ranges {
  readonly start: Uint32Array;
  readonly end: Uint32Array;
}

/**
 * Stretches that translate each other, one row each: sentence pairs, or the stretches between anchors. They are in
 * source order, overlap on neither side, and leave out what has no counterpart.
 */
export type Segments = Sides<Ranges>;

export const segmentCount = (segments: Segments): number => segments.source.start.length;

export const rangeAt = ({ start, end }: Ranges, row: number): TokenRange => ({ start: start[row], end: end[row] });

export function packSegments(rows: readonly Sides<TokenRange>[]): Segments {
  const [source, target] = [0, 1].map(() => ({
    start: new Uint32Array(rows.length),
    end: new Uint32Array(rows.length),
  }));
  rows.forEach((row, k) => {
    source.start[k] = row.source.start;
    source.end[k] = row.source.end;
    target.start[k] = row.target.start;
    target.end[k] = row.target.end;
  });
  return { source, target };
}

/** By token: the row that holds it, or -1. */
export function segmentOfTokens({ start, end }: Ranges, tokenCount: number): Int32Array {
  const rows = new Int32Array(tokenCount).fill(-1);
  for (let row = 0; row < start.length; row++) rows.fill(row, start[row], end[row]);
  return rows;
}

export const unpackSegments = (segments: Segments): Sides<TokenRange>[] =>
  Array.from(segments.source.start, (_, row) => ({
    source: rangeAt(segments.source, row),
    target: rangeAt(segments.target, row),
  }));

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

/** The passages that translate each other. What lies outside the segments has no counterpart. */
export interface Alignment {
  readonly segments: Segments;
  /** By segment, from 0 to 1: the chance that it is exactly right. */
  readonly confidences: Float32Array;
}
