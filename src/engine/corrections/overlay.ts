import type { Alignment } from '../align/alignment';
import type { SpanPair } from '../align/pair';
import { alignmentOfPairs } from '../align/passages';
import { type Bitext, packSegments, unpackSegments } from '../align/segments';
import { mapSides, SIDES } from '../sides';
import { tokenCount } from '../text/tokenized-text';
import { tokensInSpan } from '../text/written';

/**
 * An alignment as the user corrected it. A pin takes the place of every pair that it touches, and what is left of
 * those has no counterpart until the texts are aligned again. Without pins, the same object comes back.
 */
export function overlayPins(bitext: Bitext, alignment: Alignment, pins: readonly SpanPair[]): Alignment {
  if (pins.length === 0) return alignment;
  const isPinned = mapSides(bitext, (text, side) => {
    const marks = new Uint8Array(tokenCount(text));
    for (const { [side]: span } of pins) {
      if (!span) continue;
      const { start, end } = tokensInSpan(text, span);
      marks.fill(1, start, end);
    }
    return marks;
  });
  const rowsOf = ({ segments, confidences }: Alignment) =>
    unpackSegments(segments).map((row, k) => ({ ...row, confidence: confidences[k] }));
  const rows = rowsOf(alignment)
    .filter((row) => SIDES.every((side) => !isPinned[side].subarray(row[side].start, row[side].end).includes(1)))
    .concat(rowsOf(alignmentOfPairs(bitext, pins)))
    .sort((a, b) => a.source.start - b.source.start);
  return { segments: packSegments(rows), confidences: Float32Array.from(rows, ({ confidence }) => confidence) };
}
