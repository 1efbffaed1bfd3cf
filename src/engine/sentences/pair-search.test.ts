import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inKernel } from '../kernels/kernel';
import { wordOdds } from '../lexicon/word-odds';
import { mapSides } from '../model/sides';
import { tokenize } from '../text/tokenize';
import { lengthBonus, lengthVariance, logLength } from './length-model';
import { GAP_EXTENSION, HOPELESS_SCORE, lengthPenalty, MAX_LENGTH_ERROR, WORD_WEIGHT } from './pair-costs';
import { END_COSTS, JOIN_COSTS, searchBand } from './pair-search';
import { chooseSegmentations, prepareSearch, unitCount } from './units';
import { putSide } from './word-evidence';

const LENGTHS = { logRatio: 0, looseness: 1 };
const GAP_OPENING = 3;
const sentences = fc.array(fc.array(fc.nat(11), { minLength: 2, maxLength: 6 }), { minLength: 2, maxLength: 4 });
const range = (from, to) => Array.from({ length: to - from }, (_, k) => from + k);

/** Word n of the source is translated by word n of the target. */
async function sidesOf(numbers) {
  const read = (lines, prefix) =>
    tokenize(
      { name: prefix, language: 'und', content: lines.map((line) => line.map((n) => prefix + n).join(' ')).join('\n') },
      { keepLines: true },
    );
  const bitext = { source: await read(numbers.source, 'src'), target: await read(numbers.target, 'tgt') };
  const stemOf = ({ vocabulary }, word) => vocabulary.stemOf[vocabulary.idOfWord.get(word)];
  const lexicon = range(0, 12)
    .map((n) => ({
      source: stemOf(bitext.source, `src${n}`),
      target: stemOf(bitext.target, `tgt${n}`),
      rate: { source: 0.8, target: 0.8 },
    }))
    .filter(({ source, target }) => source !== undefined && target !== undefined);
  const { whole } = chooseSegmentations(bitext, true);
  return mapSides(bitext, (text, side) => ({
    ...prepareSearch(text, whole[side], []),
    odds: wordOdds(bitext, lexicon, side),
  }));
}

const stemsIn = ({ stems, units }, [from, to]) => [...stems.subarray(units.starts[from], units.starts[to])];

function wordLogOdds({ odds }, own, opposite) {
  const gains = (stem) =>
    range(odds.starts[stem], odds.starts[stem + 1]).map((k) =>
      opposite.includes(odds.partners[k]) ? odds.oddsOfFinding[k] : 0,
    );
  return own.reduce(
    (sum, stem) => sum + odds.logOddsOfMissing[stem] + Math.log(1 + Math.max(0, ...gains(stem)) / opposite.length),
    0,
  );
}

function pairScore({ source, target }, a, b) {
  const length = ({ units }, [from, to]) => units.lengths[to] - units.lengths[from];
  const breaks = ({ units: { cuts } }, [from, to]) =>
    range(from + 1, to).reduce((sum, k) => sum + JOIN_COSTS[cuts[k]], END_COSTS[cuts[from]] + END_COSTS[cuts[to]]);
  const [own, opposite] = [stemsIn(source, a), stemsIn(target, b)];
  const error = logLength(length(target, b)) - logLength(length(source, a));
  const variance = lengthVariance(length(source, a), LENGTHS);
  const words = wordLogOdds(source, own, opposite) + wordLogOdds(target, opposite, own);
  const score = WORD_WEIGHT * words + lengthBonus(variance) - breaks(source, a) - breaks(target, b);
  const isLopsided = a[1] - a[0] + b[1] - b[0] > 2 && Math.abs(error) > MAX_LENGTH_ERROR;
  return isLopsided || score < HOPELESS_SCORE ? -Infinity : score - lengthPenalty(error, variance);
}

const skipCost = (units) => (units > 0 ? GAP_OPENING + units * GAP_EXTENSION : 0);

/** Tries every sequence of pairs and skips from a corner to the end. */
function bestTotal(sides, row, column) {
  const [rows, columns] = [unitCount(sides.source.units), unitCount(sides.target.units)];
  let best = -skipCost(rows - row) - skipCost(columns - column);
  for (const i of range(row, rows))
    for (const j of range(column, columns))
      for (const endRow of range(i + 1, rows + 1))
        for (const endColumn of range(j + 1, columns + 1)) {
          const score = pairScore(sides, [i, endRow], [j, endColumn]) - skipCost(i - row) - skipCost(j - column);
          best = Math.max(best, score + bestTotal(sides, endRow, endColumn));
        }
  return best;
}

test('the search finds the best of all sequences of pairs and skips', async () => {
  const property = fc.asyncProperty(sentences, sentences, async (source, target) => {
    const sides = await sidesOf({ source, target });
    const [rows, columns] = [source.length, target.length];
    const band = {
      first: 0,
      low: new Int32Array(rows),
      high: new Int32Array(rows).fill(columns),
      ownFrom: 0,
      ownTo: rows,
    };
    const search = { ...sides, bands: [band], lengths: LENGTHS, gapOpening: GAP_OPENING };
    const beads = inKernel(() => searchBand(band, search, mapSides(sides, putSide)));
    const total = [...beads, { sourceFrom: rows, targetFrom: columns, score: 0 }].reduce(
      (sum, bead, k) =>
        sum +
        bead.score -
        skipCost(bead.sourceFrom - (beads[k - 1]?.sourceTo ?? 0)) -
        skipCost(bead.targetFrom - (beads[k - 1]?.targetTo ?? 0)),
      0,
    );
    expect(total).toBeCloseTo(bestTotal(sides, 0, 0), 3);
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});
