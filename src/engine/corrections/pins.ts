import { type Alignment, type Bitext, isTwoSided, packSegments, type SpanPair, unpackSegments } from '../model/bitext';
import { mapSides, type Side, SIDES, type Sides } from '../model/sides';
import { type Span, spansOverlap } from '../model/span';
import { tokenCount } from '../model/text';
import { alignmentOfPairs } from '../sentences/passages';
import { passageSpan, tokensInSpan } from '../text/written';

/** Pairs that the user fixed. They overlap on neither side, and a one-sided pin says "no counterpart". */
export type Pins = readonly SpanPair[];

/** By side and token: 1 if a pin holds it. */
export const pinnedTokens = (bitext: Bitext, pins: Pins): Sides<Uint8Array> =>
  mapSides(bitext, (text, side) => {
    const marks = new Uint8Array(tokenCount(text));
    for (const { [side]: span } of pins) {
      if (!span) continue;
      const { start, end } = tokensInSpan(text, span);
      marks.fill(1, start, end);
    }
    return marks;
  });

/** Frees the passages of a pair. A pinned pair that they touch goes whole; a one-sided pin keeps the rest of its words. */
export function releasePins(bitext: Bitext, pins: Pins, freed: SpanPair): SpanPair[] {
  return pins.flatMap((pin) => {
    for (const side of SIDES) {
      const [held, span] = [pin[side], freed[side]];
      if (!held || !span || !spansOverlap(held, span)) continue;
      if (isTwoSided(pin)) return [];
      const [whole, hole] = [tokensInSpan(bitext[side], held), tokensInSpan(bitext[side], span)];
      return [
        { start: whole.start, end: hole.start },
        { start: hole.end, end: whole.end },
      ]
        .filter(({ start, end }) => start < end)
        .map((rest) => ({ ...pin, [side]: passageSpan(bitext[side], rest) }));
    }
    return [pin];
  });
}

const keyOf = ({ source, target }: SpanPair) => [source?.from, source?.to, target?.from, target?.to].join();

export function pinsMissingFrom(pins: Pins, others: Pins): SpanPair[] {
  const keys = new Set(others.map(keyOf));
  return pins.filter((pin) => !keys.has(keyOf(pin)));
}

export const samePins = (a: Pins, b: Pins): boolean => a.length === b.length && pinsMissingFrom(a, b).length === 0;

/**
 * Whether a passage that was pinned before is no longer held whole by a pin. An analysis that was made around that pin
 * has no opinion of its own on the passage, so only a new one can pair it.
 */
export function freesPassages(before: Pins, now: Pins): boolean {
  const isHeld = (side: Side, passage: Span | null) =>
    !passage || now.some(({ [side]: span }) => span && span.from <= passage.from && passage.to <= span.to);
  return pinsMissingFrom(before, now).some((pin) => SIDES.some((side) => !isHeld(side, pin[side])));
}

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
