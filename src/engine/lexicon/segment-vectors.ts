import type { Ranges } from '../model/bitext';
import { type Groups, invertGroups } from '../stats/groups';

/**
 * The binary segment vectors of one side (Fung and McKeown, section 9.2). They are sparse, so a vector is kept as the
 * list of its ones, and the same table is kept by segment: counting co-occurrences then never tries all pairs of words.
 */
export interface SegmentVectors {
  /** By stem: the segments that hold it, ascending. */
  readonly segmentsOfStem: Groups;
  /** By segment: its distinct stems. */
  readonly stemsOfSegment: Groups;
}

/** `stems` is by token. Stems marked in `leftOut` get empty vectors. */
export function segmentVectors(
  stems: Uint32Array,
  stemCount: number,
  ranges: Ranges,
  leftOut: Uint8Array = new Uint8Array(stemCount),
): SegmentVectors {
  const starts = new Uint32Array(ranges.start.length + 1);
  const items = new Uint32Array(stems.length);
  const lastSeenIn = new Int32Array(stemCount).fill(-1);
  let size = 0;
  for (let segment = 0; segment < ranges.start.length; segment++) {
    for (let token = ranges.start[segment]; token < ranges.end[segment]; token++) {
      const stem = stems[token];
      if (lastSeenIn[stem] === segment || leftOut[stem]) continue;
      lastSeenIn[stem] = segment;
      items[size++] = stem;
    }
    starts[segment + 1] = size;
  }
  const stemsOfSegment = { starts, items: items.slice(0, size) };
  return { stemsOfSegment, segmentsOfStem: invertGroups(stemsOfSegment, stemCount) };
}
