import type { Anchoring } from '../../anchors/anchors';
import type { Alignment, Bitext, SpanPair } from '../../model/bitext';
import { SIDES } from '../../model/sides';
import { spansOverlap } from '../../model/span';
import { alignmentOfPairs, listPairs } from '../../sentences/passages';
import { segmentsBetween } from './constraints';

/** With one side this many times as long as the other, a segment is mostly noise (section 9.1) and stays unpaired. */
const MAX_IMBALANCE = 0.2;

/**
 * The alignment of `fung-mckeown`: the stretches between anchors. The paper gives them no confidence, so it is how
 * nearly their lengths agree. Pinned pairs replace the segments that they touch.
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
    (pair) => pair.confidence >= MAX_IMBALANCE && !touchesPin(pair),
  );
  return alignmentOfPairs(bitext, [...pinned, ...pairs]);
}
