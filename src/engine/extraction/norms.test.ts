import { expect, test } from 'vitest';
import { LEAF } from '../stats/boosted-trees';
import { forPlainMeasures, normsOf, withStandardScores } from './norms';
import { logOddsBy } from './termhood';

const tableOf = (lengths) => ({
  features: ['count', 'length'],
  rows: Float32Array.from(lengths.flatMap((length) => [1, length])),
});
const LONG_FOR_ITS_TEXT = {
  features: ['count', 'length', 'countInText', 'lengthInText'],
  trees: [
    [3, 1, LEAF, 0, LEAF, 1],
    [1, 15, LEAF, 0, LEAF, 10],
  ],
};

test('unlikely candidates do not set the norm', () => {
  const { means, deviations } = normsOf(tableOf([4, 8, 100]), Float32Array.of(0.5, 0.5, 0));
  expect([...means]).toEqual([1, 6]);
  expect(deviations[0]).toBeGreaterThan(0);
  expect(deviations[1]).toBeCloseTo(2, 0);
});

test.each([
  [
    [2, 3, 3, 8],
    [0, 0, 0, 1],
  ],
  [
    [8, 12, 12, 32],
    [0, 0, 0, 11],
  ],
])('trees judge %j alike from plain measures and from standard scores', (lengths, expected) => {
  const table = tableOf(lengths);
  const norms = normsOf(table, new Float32Array(4).fill(0.5));
  expect([...logOddsBy(LONG_FOR_ITS_TEXT, withStandardScores(table, norms))]).toEqual(expected);
  expect([...logOddsBy(forPlainMeasures(LONG_FOR_ITS_TEXT, table.features, norms), table)]).toEqual(expected);
});
