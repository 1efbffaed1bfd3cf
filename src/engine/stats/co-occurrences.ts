import type { Groups } from './groups';

/**
 * Counts how often each item stands in some segments: one row of the co-occurrence matrix, which is never built whole.
 * A count costs the size of those segments, whatever the size of the vocabulary.
 */
export class CoOccurrences {
  /** By item, for the last count. */
  readonly counts: Uint32Array;
  private readonly seen: Uint32Array;
  private seenCount = 0;

  constructor(itemCount: number) {
    this.counts = new Uint32Array(itemCount);
    this.seen = new Uint32Array(itemCount);
  }

  /** The items that the segments hold, in order of first sight. Valid until the next count. */
  count(segments: ArrayLike<number>, { starts, items }: Groups): Uint32Array {
    const { counts, seen } = this;
    for (let k = 0; k < this.seenCount; k++) counts[seen[k]] = 0;
    let size = 0;
    for (let row = 0; row < segments.length; row++) {
      for (let k = starts[segments[row]], end = starts[segments[row] + 1]; k < end; k++) {
        if (counts[items[k]]++ === 0) seen[size++] = items[k];
      }
    }
    this.seenCount = size;
    return seen.subarray(0, size);
  }
}
