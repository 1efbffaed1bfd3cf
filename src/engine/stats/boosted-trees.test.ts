import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LEAF, loadTrees } from './boosted-trees';

const features = ['x', 'y', 'z'];
const value = fc.integer({ min: -4, max: 4 });
const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof({ maxDepth: 6 }, fc.tuple(fc.constant(LEAF), value), tie('split')),
  split: fc.tuple(fc.nat(features.length - 1), value, tie('tree'), tie('tree')),
}));
const row = fc.array(fc.oneof(value, fc.constant(NaN)), { minLength: 3, maxLength: 3 });

const leafOf = ([feature, number, left, right], values) =>
  feature === LEAF ? number : leafOf(values[feature] > number ? right : left, values);

test('a score is the sum of the leaves that a row reaches, for any number of rows', () => {
  const property = fc.property(fc.array(tree), fc.array(row, { maxLength: 40, size: 'max' }), (trees, rows) => {
    const predict = loadTrees({ features, trees: trees.map((nodes) => nodes.flat(Infinity)) }, features.toReversed());
    expect([...predict(Float32Array.from(rows.flatMap((values) => values.toReversed())))]).toEqual(
      rows.map((values) => trees.reduce((sum, nodes) => sum + leafOf(nodes, values), 0)),
    );
  });
  fc.assert(property, { seed: 1 });
});

test('refuses a tree with more leaves than the kernel can number', () => {
  const withLeaves = (count) => [
    ...Array(count - 1)
      .fill([0, 0, LEAF, 0])
      .flat(),
    LEAF,
    7,
  ];
  const load = (count) => loadTrees({ features, trees: [withLeaves(count)] }, features);
  expect([...load(256)(Float32Array.of(1, 0, 0))]).toEqual([7]);
  expect(() => load(257)).toThrow('more than 256 leaves');
});
