import { expect, test } from 'vitest';
import { lineBitext, times } from '../testing/line-bitext';
import { fallingThresholds } from './pair-sequences';
import { buildSequenceDictionary, sequenceCandidates } from './sequence-dictionary';

async function build(lines, options?) {
  const { bitext, segments } = await lineBitext(lines);
  const dictionary = buildSequenceDictionary(bitext, segments, options);
  const found = dictionary.pairs.map(({ source, target, threshold }) => `${source} = ${target} @${threshold}`);
  return { dictionary, found, candidates: (term) => sequenceCandidates(bitext, dictionary, term) };
}

test('the thresholds fall as in tables 3 and 5', () => {
  expect(fallingThresholds(2302, 3)).toEqual([1151, 575, 287, 143, 71, 35, 17, 10, 9, 8, 7, 6, 5, 4, 3]);
  expect(fallingThresholds(418, 2)).toEqual([209, 104, 52, 26, 13, 10, 9, 8, 7, 6, 5, 4, 3, 2]);
});

test('technical information scores 7.08 at threshold 120, with the counts of table 8', async () => {
  const { dictionary } = await build([
    ...times(214, 'technical information = renseignement technique'),
    ...Array.from({ length: 13 }, (_, k) => `technical information = x${k}`),
    ...Array.from({ length: 27 }, (_, k) => `y${k} = renseignement technique`),
  ]);
  expect(dictionary.pairs).toMatchObject([
    {
      source: 'technical information',
      score: expect.closeTo(7.08, 2),
      threshold: 120,
      table: { a: 214, b: 13, c: 27 },
    },
  ]);
});

const CONTRACT = [
  ...times(12, 'the seller = le vendeur'),
  ...times(3, 'the seller = le fournisseur'),
  ...times(4, 'a date of delivery = une échéance'),
  ...times(2, 'the trade secret = le secret commercial'),
];

test('pairs sequences of any length across function words, and a second translation once the first is taken', async () => {
  expect((await build(CONTRACT)).found).toEqual([
    'seller = vendeur @7',
    'date of delivery = échéance @4',
    'seller = fournisseur @3',
    'trade secret = secret commercial @2',
  ]);
});

test('stops at the lowest threshold', async () => {
  expect((await build(CONTRACT, { lowestThreshold: 4 })).found).toHaveLength(2);
});

test('a sequence whose best partner prefers another is not paired with it', async () => {
  const lines = [...times(8, 'buyer = acheteur'), ...times(8, 'buyer; pays = acheteur')];
  expect((await build(lines)).found).toEqual(['buyer = acheteur @8']);
});

test('offers the entries of a term, or else its candidate set', async () => {
  const { candidates } = await build(CONTRACT);
  expect(candidates('sellers')).toMatchObject([
    { text: 'vendeur', support: 12 },
    { text: 'fournisseur', support: 3 },
  ]);
  expect(candidates('delivery')).toEqual([{ text: 'échéance', score: 2, support: 4 }]);
  expect(candidates('warranty')).toEqual([]);
});

test('a sequence runs over a comma but not out of a bracket', async () => {
  const lines = [...times(2, 'patent, trademark = brevet, marque'), ...times(2, 'export = [exportation] dialogue')];
  expect((await build(lines)).found).toEqual(['patent, trademark = brevet, marque @2', 'export = exportation @2']);
});
