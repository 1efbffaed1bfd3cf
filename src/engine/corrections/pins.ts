import { isTwoSided, type SpanPair } from '../align/pair';
import type { Bitext } from '../align/segments';
import { mapSides, SIDES, type Side, type Sides } from '../sides';
import { type Span, spansOverlap } from '../text/span';
import { tokenCount } from '../text/tokenized-text';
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

function pinsMissingFrom(pins: Pins, others: Pins): SpanPair[] {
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
