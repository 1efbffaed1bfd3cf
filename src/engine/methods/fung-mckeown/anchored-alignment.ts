import type { Anchoring } from '../../anchors/anchors';
import type { Alignment, Bitext, SpanPair } from '../../model/bitext';
import { SIDES } from '../../model/sides';
import { spansOverlap } from '../../model/span';
import { alignmentOfPairs, listPairs } from '../../sentences/passages';
import { segmentsBetween } from './constraints';

/** A segment whose shorter side is less than this share of its longer one is mostly noise (section 9.1), and is dropped. */
const MIN_LENGTH_AGREEMENT = 0.2;

/**
 * Pairs what lies between two anchors in the source with what lies between them in the target. The paper gives such a
 * segment no confidence, so ours is how nearly its two lengths agree. The user's pinned pairs replace those they touch.
 */
export function alignBetweenAnchors(
  bitext: Bitext,
  { paths, size }: Anchoring,
  pinned: readonly SpanPair[],
): Alignment {
  const segments = segmentsBetween(paths[0] ?? { source: new Uint32Array(), target: new Uint32Array() }, size);
  const confidences = Float32Array.from(segments.source.start, (start, row) => {
    const ratio =
      (segments.target.end[row] - segments.target.start[row]) / (segments.source.end[row] - start) / size.ratio;
    return Math.min(ratio, 1 / ratio);
  });
  const touchesPin = (pair: SpanPair) =>
    pinned.some((pin) => SIDES.some((side) => pin[side] && pair[side] && spansOverlap(pin[side], pair[side])));
  const pairs = listPairs(bitext, { segments, confidences }).filter(
    (pair) => pair.confidence >= MIN_LENGTH_AGREEMENT && !touchesPin(pair),
  );
  return alignmentOfPairs(bitext, [...pinned, ...pairs]);
}
