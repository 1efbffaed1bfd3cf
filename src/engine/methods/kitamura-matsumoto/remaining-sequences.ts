import { groupCount, groupOf, type Groups, groupSize } from '../../stats/groups';
import type { SequenceIndex } from './sequence-index';

/** The occurrences of one side's sequences that no accepted pair has taken yet. */
export class RemainingSequences {
  /** The number of sequences, and the id that a taken cell holds. */
  readonly count: number;
  readonly bySegment: Groups;
  /** By sequence: the segments that still hold it. */
  readonly frequency: Uint32Array;

  constructor(private readonly index: SequenceIndex) {
    const { sequencesOfSegment, cellsOfSequence } = index;
    this.count = groupCount(cellsOfSequence);
    this.bySegment = { ...sequencesOfSegment, items: sequencesOfSegment.items.slice() };
    this.frequency = new Uint32Array(this.count).map((_, sequence) => groupSize(cellsOfSequence, sequence));
  }

  /** Ascending. */
  segmentsOf(sequence: number): number[] {
    const segments: number[] = [];
    for (const cell of groupOf(this.index.cellsOfSequence, sequence)) {
      if (this.bySegment.items[cell] === sequence) segments.push(this.index.segment[cell]);
    }
    return segments;
  }

  /** Takes a sequence out of a segment, with all that lie in it or cut into it. Those that hold it whole stay. */
  take(sequence: number, segment: number): void {
    const { starts, items } = this.bySegment;
    const { start, end } = this.index.ranges;
    const taken = items.indexOf(sequence, starts[segment]);
    for (let cell = starts[segment]; cell < starts[segment + 1]; cell++) {
      const overlaps = start[cell] < end[taken] && start[taken] < end[cell];
      const holdsIt = cell !== taken && start[cell] <= start[taken] && end[taken] <= end[cell];
      if (!overlaps || holdsIt || items[cell] === this.count) continue;
      this.frequency[items[cell]]--;
      items[cell] = this.count;
    }
  }
}
