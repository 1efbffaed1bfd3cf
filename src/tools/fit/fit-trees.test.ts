import { expect, test } from 'vitest';
import { chanceOf, loadTrees } from '../../engine/stats/boosted-trees';
import { fitTrees, logistic, seededRandom, softmax } from './fit-trees';

const random = seededRandom();
const features = ['x', 'y'];
const points = Array.from({ length: 1500 }, () => [random(), random()]);
const rows = Float32Array.from(points.flat());
const inOneHalf = logistic(points.map(([x, y]) => Number(x > 0.5 !== y > 0.5)));
const fit = (examples) =>
  fitTrees({ features, rows, objective: inOneHalf, ...examples }, { trees: 40, learningRate: 0.3, featureShare: 1 });
const scorerOf = (model, names = features) => {
  const predict = loadTrees(model, names);
  return (row) => predict(Float32Array.from(row))[0];
};
const corners = (predict) => [0, 1].flatMap((x) => [0, 1].map((y) => Math.round(chanceOf(predict([x, y])))));

test('learns what neither feature tells alone', () => expect(corners(scorerOf(fit()))).toEqual([0, 1, 1, 0]));
test('gives the same trees each time', () => expect(fit()).toEqual(fit()));

test('does not learn from rows without weight', () => {
  expect(corners(scorerOf(fit({ weights: points.map(([x]) => Number(x < 0.5)) })))).toEqual([0, 1, 0, 1]);
});

test('keeps to a trend that the examples contradict', () => {
  const predict = scorerOf(fit({ trends: { x: 1 } }));
  expect(points.filter(([x, y]) => predict([x + 0.2, y]) < predict([x, y]) - 1e-6)).toEqual([]);
});

test('learns to choose within a group', () => {
  const labels = points.map(([, y], k) => Number(y > points[k ^ 1][1]));
  const starts = Array.from({ length: points.length / 2 + 1 }, (_, k) => 2 * k);
  const predict = scorerOf(fit({ objective: softmax(labels, starts) }));
  expect(predict([0.5, 0.7])).toBeGreaterThan(predict([0.5, 0.4]) + 2);
});

test('finds its features by name, and names one that is missing', () => {
  expect(scorerOf(fit(), ['z', 'y', 'x'])([9, 0.2, 0.9])).toBe(scorerOf(fit())([0.9, 0.2]));
  expect(() => loadTrees(fit(), ['x'])).toThrow('it needs y');
});

test('gives each of many rows the score that it gets alone', () => {
  const some = points.slice(0, 7);
  expect([...loadTrees(fit(), features)(Float32Array.from(some.flat()))]).toEqual(some.map(scorerOf(fit())));
});
