import { expect, test } from 'vitest';
import { mapSides } from '../model/sides';
import { blendLinks } from './blend';
import { linkText } from './link-corpus';
import { linkPair, untrainedModel } from './link-model';

const LENGTH = 200;
const ranges = { source: { start: 0, end: LENGTH }, target: { start: 0, end: LENGTH } };
const stems = Uint32Array.from({ length: 5000 }, (_, stem) => stem);
const model = untrainedModel(mapSides(ranges, () => linkText(stems, stems.length)));

function chancesBy(cosineOf) {
  const cosines = Float32Array.from({ length: LENGTH ** 2 }, (_, cell) =>
    cosineOf(Math.floor(cell / LENGTH), cell % LENGTH),
  );
  const { chances } = blendLinks(model, ranges, linkPair(model, ranges), cosines);
  return (word) => chances.source.subarray(word * LENGTH, (word + 1) * LENGTH);
}

test('a word that has moved far in a long sentence keeps some chance of its translation', () => {
  const [moved, place] = [20, 150];
  const inOrder = (i, j) => (i === j ? 0.7 : 0);
  const chancesOf = chancesBy((i, j) =>
    i === moved || j === place ? 0.45 * (i === moved && j === place) : inOrder(i, j),
  );
  expect(chancesOf(moved)[place]).toBeGreaterThan(0.2);
  expect(chancesOf(moved + 1)[moved + 1]).toBeGreaterThan(0.9);
});

test('of two words that are as like it, a word prefers the one that has no better partner', () => {
  const [word, taken, free] = [100, 20, 180];
  const cosineOf = (i, j) => (i === word ? 0.6 * (j === taken || j === free) : 0.9 * (i === j && j !== free));
  const chances = chancesBy(cosineOf)(word);
  expect(chances[free]).toBeGreaterThan(1.5 * chances[taken]);
});
