import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isTwoSided } from '../model/bitext';
import { Refusal } from '../model/refusal';
import { mapSides, SIDES } from '../model/sides';
import { spansOverlap } from '../model/span';
import { alignmentOfPairs, listPairs } from '../sentences/passages';
import { tokenize } from '../text/tokenize';
import { applyCorrection } from './correction';
import { rowAt, tabulatePairs } from './pair-table';
import { overlayPins } from './pins';

const LINE = 'Aa bb cc.\n';
const LINES = 6;
const text = await tokenize({ name: 'text', language: 'und', content: LINE.repeat(LINES) });
const bitext = { source: text, target: text };
const lineSpan = (k) => ({ from: k * LINE.length, to: (k + 1) * LINE.length - 1 });
const found = Array.from({ length: LINES }, (_, k) => mapSides(bitext, () => lineSpan(k)));
const alignment = alignmentOfPairs(bitext, found);

const placeOn = (side) => fc.record({ side, at: fc.nat(text.content.length - 1) });
const place = placeOn(fc.constantFrom(...SIDES));
const correction = fc.oneof(
  fc.record({ kind: fc.constantFrom('pin', 'unpin', 'unlink'), place }),
  fc.record({ kind: fc.constant('merge'), place, neighbour: fc.constantFrom('next', 'previous') }),
  fc.record({ kind: fc.constant('split'), place, words: fc.record({ source: fc.nat(3), target: fc.nat(3) }) }),
  fc.record({ kind: fc.constant('link'), places: fc.tuple(...SIDES.map((side) => placeOn(fc.constant(side)))) }),
);

const pairsUnder = (pins) => listPairs(bitext, overlayPins(bitext, alignment, pins));
const touch = (a, b) => SIDES.some((side) => a[side] && b[side] && spansOverlap(a[side], b[side]));
const spansOf = (pairs) =>
  pairs.map(({ source, target }) => ({ source, target })).sort((a, b) => a.source.from - b.source.from);

function pinsAfter(corrections) {
  return corrections.reduce((pins, next) => {
    try {
      return applyCorrection({ bitext, pins, table: tabulatePairs(bitext, pairsUnder(pins), pins) }, next);
    } catch (error) {
      if (error instanceof Refusal) return pins;
      throw error;
    }
  }, []);
}

test('after any corrections, the pairs are the pins and whichever found pairs no pin touches', () => {
  const property = fc.property(fc.array(correction, { maxLength: 8 }), (corrections) => {
    const pins = pinsAfter(corrections);
    expect(pins.filter((pin) => pins.some((other) => other !== pin && touch(pin, other)))).toEqual([]);
    const expected = [...pins.filter(isTwoSided), ...found.filter((pair) => !pins.some((pin) => touch(pin, pair)))];
    expect(spansOf(pairsUnder(pins).filter(isTwoSided))).toEqual(spansOf(expected));
  });
  fc.assert(property, { seed: 1 });
});

test('after any corrections, each word is in the one row that its place leads to', () => {
  const property = fc.property(
    fc.array(correction, { maxLength: 8 }),
    fc.constantFrom(...SIDES),
    (corrections, side) => {
      const pins = pinsAfter(corrections);
      const pairs = pairsUnder(pins);
      for (const at of text.tokens.from) {
        const holding = [...pairs.keys()].filter((row) => pairs[row][side]?.from <= at && at < pairs[row][side].to);
        expect(holding).toEqual([rowAt(tabulatePairs(bitext, pairs, pins), { side, at })]);
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 40 });
});
