import fc from 'fast-check';
import { expect, test } from 'vitest';
import { contingencyTable, tableOfVectors } from './contingency';
import { MEASURE_NAMES, MEASURES, mutualInformation } from './measures';

const information = { a: 15, b: 9, c: 9, d: 362 };
const houseChambre = { a: 31950, b: 12004, c: 4793, d: 848330 };
const houseCommunes = { a: 4974, b: 38980, c: 441, d: 852682 };

test('weighted mutual information of Fung and McKeown, figure 8', () => {
  expect(MEASURES['weighted-mi'].score(information)).toBeCloseTo(0.1277, 4);
});

test('φ² tells chambre from communes where mutual information cannot (Gale and Church, tables 2 and 3)', () => {
  expect(MEASURES['phi-squared'].score(houseChambre)).toBeCloseTo(0.62, 2);
  expect(MEASURES['phi-squared'].score(houseCommunes)).toBeCloseTo(0.0985, 4);
  expect(mutualInformation(houseChambre)).toBeCloseTo(4.1, 1);
  expect(mutualInformation(houseCommunes)).toBeCloseTo(4.2, 1);
});

test('log-weighted Dice of Kitamura and Matsumoto, table 8', () => {
  expect(MEASURES['log-dice'].score(contingencyTable(3952, 4081, 4720, 10016))).toBeCloseTo(10.73, 2);
  expect(MEASURES['log-dice'].score(contingencyTable(214, 227, 241, 10016))).toBeCloseTo(7.08, 2);
});

test('two words that always go together in half the segments share one bit', () => {
  const table = { a: 50, b: 0, c: 0, d: 50 };
  expect(MEASURES['average-mi'].score(table)).toBeCloseTo(1);
  expect(MEASURES['log-likelihood'].score(table)).toBeCloseTo(200 * Math.LN2);
  expect(MEASURES.dice.score(table)).toBe(1);
});

test('the t-score discards mutual information that rests on two segments', () => {
  expect(MEASURES['mi-t-score'].score({ a: 2, b: 0, c: 0, d: 1022 })).toBe(0);
  expect(MEASURES['mi-t-score'].score({ a: 4, b: 0, c: 0, d: 1020 })).toBe(8);
});

test.each(MEASURE_NAMES)('%s is finite, and never falls with better evidence', (name) => {
  const { score } = MEASURES[name];
  const count = fc.nat(40);
  fc.assert(
    fc.property(count, count, count, count, (a, b, c, d) => {
      const before = score({ a, b: b + 1, c: c + 1, d });
      expect(Number.isFinite(score({ a, b, c, d }))).toBe(true);
      expect(score({ a: a + 1, b, c: c + 1, d })).toBeGreaterThanOrEqual(before - 1e-9);
      expect(score({ a, b: b + 1, c, d: d + 1 })).toBeGreaterThanOrEqual(before - 1e-9);
    }),
    { seed: 1 },
  );
});

test('counts a table from two segment vectors', () => {
  expect(tableOfVectors([0, 2, 5], [2, 3, 5, 7], 10)).toEqual({ a: 2, b: 1, c: 2, d: 5 });
});
