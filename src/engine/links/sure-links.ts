/** Which links of a pair of passages to show, of the many that have some chance. */
import { mapSides, type Sides } from '../model/sides';
import { loadTrees, type Predictor, type StoredTrees } from '../stats/boosted-trees';
import type { LinkText } from './link-corpus';
import type { PairLinks } from './link-model';
import fitted from './link-weights.json';

/** Higher is more precise, and links fewer words: the two directions' chances multiplied, and the trees' log-odds. */
const SURE = { countedProduct: 0.3, logOdds: -0.2 };
/** A link with less chance is not weighed, unless the links beside it have this much together. */
const WORTH_WEIGHING = { own: 0.01, beside: 0.5 };
/** Added to a word's share of its text, since no rare word is more telling than another. */
const RARE_WORD_SHARE = 0.0001;

/** A number for each pair of a source token and a target token, with what each row and column holds. */
function gridOf(rows: number, columns: number, valueAt: (i: number, j: number) => number) {
  const values = new Float32Array(rows * columns);
  const [rowBests, rowSums] = [new Float32Array(rows).fill(-1), new Float32Array(rows)];
  const [columnBests, columnSums] = [new Float32Array(columns).fill(-1), new Float32Array(columns)];
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      const value = (values[i * columns + j] = valueAt(i, j));
      rowBests[i] = Math.max(rowBests[i], value);
      columnBests[j] = Math.max(columnBests[j], value);
      rowSums[i] += value;
      columnSums[j] += value;
    }
  }
  const at = (i: number, j: number, outside = 0) =>
    i >= 0 && i < rows && j >= 0 && j < columns ? values[i * columns + j] : outside;
  return { at, rowBests, rowSums, columnBests, columnSums };
}

/** The links of an encoded pair that are worth weighing, as places among its tokens, and what is known of each. */
export function describeLinks(texts: Sides<LinkText>, { tokens, chances }: PairLinks, cosines: Float32Array) {
  const [rows, columns] = [tokens.source.length, tokens.target.length];
  const forthAt = (i: number, j: number) => chances.source[i * columns + j];
  const backAt = (i: number, j: number) => chances.target[j * rows + i];
  const links = gridOf(rows, columns, (i, j) => (forthAt(i, j) + backAt(i, j)) / 2);
  const likeness = gridOf(rows, columns, (i, j) => cosines[i * columns + j]);
  const shares = mapSides(texts, ({ stems, counts }, side) =>
    tokens[side].map((token) => Math.log(counts[stems[token]] / stems.length + RARE_WORD_SHARE)),
  );

  function featuresOf(i: number, j: number) {
    const [chance, cosine, forth, back] = [links.at(i, j), likeness.at(i, j), forthAt(i, j), backAt(i, j)];
    return {
      chance,
      forth,
      back,
      lesserChance: Math.min(forth, back),
      greaterChance: Math.max(forth, back),
      behindInRow: links.rowBests[i] - chance,
      behindInColumn: links.columnBests[j] - chance,
      restOfRow: links.rowSums[i] - chance,
      restOfColumn: links.columnSums[j] - chance,
      bestOfRow: links.rowBests[i],
      bestOfColumn: links.columnBests[j],
      above: links.at(i - 1, j, -1),
      below: links.at(i + 1, j, -1),
      left: links.at(i, j - 1, -1),
      right: links.at(i, j + 1, -1),
      aboveLeft: links.at(i - 1, j - 1, -1),
      aboveRight: links.at(i - 1, j + 1, -1),
      belowLeft: links.at(i + 1, j - 1, -1),
      belowRight: links.at(i + 1, j + 1, -1),
      cosine,
      cosineBehindInRow: likeness.rowBests[i] - cosine,
      cosineBehindInColumn: likeness.columnBests[j] - cosine,
      cosineOverAbove: cosine - likeness.at(i - 1, j),
      cosineOverBelow: cosine - likeness.at(i + 1, j),
      cosineOverLeft: cosine - likeness.at(i, j - 1),
      cosineOverRight: cosine - likeness.at(i, j + 1),
      sourceFrequency: shares.source[i],
      targetFrequency: shares.target[j],
    };
  }

  const isWorthWeighing = (i: number, j: number) =>
    links.at(i, j) > WORTH_WEIGHING.own ||
    links.at(i - 1, j) + links.at(i + 1, j) + links.at(i, j - 1) + links.at(i, j + 1) > WORTH_WEIGHING.beside;
  const places = placesWhere(rows, columns, isWorthWeighing);
  const described = places.map(({ source, target }) => Object.values(featuresOf(source, target)));
  return { places, features: Object.keys(featuresOf(0, 0)), rows: new Float32Array(described.flat()) };
}

function placesWhere(rows: number, columns: number, holds: (i: number, j: number) => boolean): Sides<number>[] {
  const places: Sides<number>[] = [];
  for (let source = 0; source < rows; source++)
    for (let target = 0; target < columns; target++) if (holds(source, target)) places.push({ source, target });
  return places;
}

const predictors = new WeakMap<StoredTrees, Predictor>();

function surePlaces(texts: Sides<LinkText>, links: PairLinks, trees: StoredTrees): Sides<number>[] {
  const { tokens, chances, encoded } = links;
  if (!encoded) {
    const [rows, columns] = [tokens.source.length, tokens.target.length];
    const productAt = (i: number, j: number) => chances.source[i * columns + j] * chances.target[j * rows + i];
    return placesWhere(rows, columns, (i, j) => productAt(i, j) >= SURE.countedProduct);
  }
  const { places, features, rows } = describeLinks(texts, links, encoded.cosines);
  const predict = predictors.get(trees) ?? loadTrees(trees, features, { staysLoaded: true });
  predictors.set(trees, predict);
  const logOdds = predict(rows);
  return places.filter((_, k) => logOdds[k] >= SURE.logOdds);
}

/**
 * The pairs of tokens that translate each other, in source order. By the counts, both directions must agree on a link.
 * Where the language model has read the pair, trees weigh each link with its rivals and its neighbours.
 */
export const sureLinks = (texts: Sides<LinkText>, links: PairLinks, trees: StoredTrees = fitted): Sides<number>[] =>
  surePlaces(texts, links, trees).map((place) => mapSides(place, (k, side) => links.tokens[side][k]));
