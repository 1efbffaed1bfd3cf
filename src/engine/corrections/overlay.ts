import type { Alignment } from '../align/alignment';
import { alignmentOfPairs } from '../align/passages';
import { type Bitext, packSegments, unpackSegments } from '../align/segments';
import { SIDES } from '../sides';
import { pinnedTokens, type Pins } from './pins';

/**
 * An alignment as the user corrected it. A pin takes the place of every pair that it touches, and what is left of
 * those has no counterpart until the texts are aligned again. Without pins, the same object comes back.
 */
export function overlayPins(bitext: Bitext, alignment: Alignment, pins: Pins): Alignment {
  if (pins.length === 0) return alignment;
  const isPinned = pinnedTokens(bitext, pins);
  const rowsOf = ({ segments, confidences }: Alignment) =>
    unpackSegments(segments).map((row, k) => ({ ...row, confidence: confidences[k] }));
  const rows = rowsOf(alignment)
    .filter((row) => SIDES.every((side) => !isPinned[side].subarray(row[side].start, row[side].end).includes(1)))
    .concat(rowsOf(alignmentOfPairs(bitext, pins)))
    .sort((a, b) => a.source.start - b.source.start);
  return { segments: packSegments(rows), confidences: Float32Array.from(rows, ({ confidence }) => confidence) };
}
