/** The expected values are SciPy 1.17's: `t.ppf`, and `binomtest` with its `proportion_ci`. */
import { expect, test } from 'vitest';
import { criticalT, mcNemarExact, sampleMedian, wilsonInterval } from './statistics';

const between = (low: number, high: number) => ({ low: expect.closeTo(low, 9), high: expect.closeTo(high, 9) });

test.each([
  [1, 12.706204736],
  [2, 4.30265273],
  [3, 3.182446305],
  [4, 2.776445105],
  [9, 2.262157163],
  [30, 2.042272456],
  [101, 1.983731003],
])('Student’s t for %i degrees of freedom', (freedom, t) => expect(criticalT(freedom)).toBeCloseTo(t, 8));

test.each([
  [38, 95, 0.3072289993, 0.5005439714],
  [0, 10, 0, 0.2775327999],
  [12, 12, 0.7575059933, 1],
])('Wilson’s interval for %i of %i', (hits, trials, low, high) =>
  expect(wilsonInterval(hits, trials)).toEqual(between(low, high)),
);

test.each([
  [40, 2, 4.110916052e-10],
  [5, 0, 0.0625],
  [3, 9, 0.14599609375],
  [600, 520, 0.01820701928],
  [4, 4, 1],
  [0, 0, 1],
])('McNemar’s test for %i against %i', (gained, lost, p) => expect(mcNemarExact(gained, lost) / p).toBeCloseTo(1, 8));

test('the median', () => expect([[], [9, 1, 10], [4, 1, 2, 30]].map(sampleMedian)).toEqual([null, 9, 3]));
