import { describeLinks, sureLinks } from '../../../engine/links/sure-links';
import { mapSides, swapSides } from '../../../engine/model/sides';
import { concatenate } from '../../../engine/stats/arrays';
import type { StoredTrees } from '../../../engine/stats/boosted-trees';
import { fitTrees, logistic } from '../fit-trees';
import type { GoldLinks } from './examples';

const BOOSTING = { trees: 120, leaves: 16, learningRate: 0.1, featureShare: 0.4, rowShare: 1 };

/** Each pair is learned from in both directions, so that the trees favour neither side. */
function examplesOf({ texts, pairs }: GoldLinks) {
  return pairs.flatMap(({ links: { tokens, chances, encoded }, goldAt }) => {
    if (!encoded) return [];
    const [rows, columns] = [tokens.source.length, tokens.target.length];
    const transposed = encoded.cosines.map((_, cell, all) => all[(cell % rows) * columns + Math.floor(cell / rows)]);
    const forth = describeLinks(texts, { tokens, chances }, encoded.cosines);
    const back = describeLinks(
      swapSides(texts),
      { tokens: swapSides(tokens), chances: swapSides(chances) },
      transposed,
    );
    return [
      { ...forth, gold: forth.places.map(goldAt) },
      { ...back, gold: back.places.map(swapSides).map(goldAt) },
    ];
  });
}

/** A link that is merely possible is neither right nor wrong, and is not learned from. */
export function fitLinks(sets: readonly GoldLinks[]): StoredTrees {
  const examples = sets.flatMap(examplesOf);
  const gold = examples.flatMap((example) => example.gold);
  const rows = concatenate(
    Float32Array,
    examples.map((example) => example.rows),
  );
  const objective = logistic(gold.map((link) => Number(link === 'sure')));
  const weights = gold.map((link) => Number(link !== 'possible'));
  return fitTrees({ features: examples[0].features, rows, objective, weights }, BOOSTING);
}

/** Och and Ney's alignment error rate, from 0 to 1. */
export function errorRate({ texts, pairs }: GoldLinks, trees: StoredTrees): number {
  let [hits, total] = [0, 0];
  for (const { links, goldAt, sureCount } of pairs) {
    const found = sureLinks(texts, links, trees).map((link) =>
      goldAt(mapSides(link, (token, side) => links.tokens[side].indexOf(token))),
    );
    hits += found.filter((link) => link === 'sure').length + found.filter(Boolean).length;
    total += found.length + sureCount;
  }
  return 1 - hits / total;
}
