import { expect, test } from 'vitest';
import { stemLabel } from '../../model/text';
import { lineBitext, times } from '../testing/line-bitext';
import { matchWords, slopeScore } from './match-words';
import { associationOf, CHANCE, lead } from './significance';
import { bitextCorrespondences, correspondenceCandidates } from './term-candidates';

test('the variances and t-scores of sections 5 and 6', () => {
  const chambre = associationOf({ a: 31950, b: 12004, c: 4793, d: 848330 });
  const communes = associationOf({ a: 4974, b: 38980, c: 441, d: 852682 });
  expect([chambre.variance.toPrecision(2), communes.variance.toPrecision(2)]).toEqual(['0.000025', '0.0000099']);
  expect([lead(chambre, CHANCE), lead(communes, CHANCE), lead(chambre, communes)].map(Math.round)).toEqual([
    123, 31, 88,
  ]);
});

test.each([
  [1, -0.5],
  [2, -2.3],
  [3, -3.1],
  [4, -3.7],
  [7, -4.9],
  [-3, -4.6],
])('a link of slope %d and fan-in 1 scores %d, as in the table of section 9', (slope, score) => {
  expect(Math.abs(slopeScore(slope) - 0.05 - score)).toBeLessThan(0.06);
});

// The paper also prints to/à and calls it an error. By its own scores that detour costs 9.5, and no link 8.7.
test('finds the right links of the example in section 9', () => {
  const english =
    'we took the initiative in assessing and amending current legislation and policies to ensure that they reflect a ' +
    'broad interpretation of the charter .';
  const french =
    "nous avons pris l' initiative d' évaluer et de modifier des lois et des politiques en vigueur afin qu' elles " +
    'correspondent à une interprétation généreuse de la charte .';
  const pairs =
    "we/nous the/la initiative/initiative in/en assessing/évaluer and/et amending/modifier policies/politiques to/à that/qu' " +
    'they/elles a/une interpretation/interprétation of/de charter/charte ./.';
  const choices = english
    .split(' ')
    .map((word) => french.split(' ').flatMap((other, j) => (pairs.split(' ').includes(`${word}/${other}`) ? [j] : [])));
  expect(
    matchWords(choices)
      .map((j) => j + 1)
      .join(' '),
  ).toBe('1 0 0 5 0 7 8 10 0 0 13 15 0 0 19 20 0 23 0 24 26 27 28 29');
});

async function correspond(lines) {
  const { bitext, segments } = await lineBitext([...lines, ...Array.from({ length: 400 }, (_, k) => `x${k} = y${k}`)]);
  const found = bitextCorrespondences(bitext, segments);
  const pairs = found.pairs.map(
    (pair) =>
      `${stemLabel(bitext.source, pair.source)}/${stemLabel(bitext.target, pair.target)} ${pair.pass} ${pair.reason}`,
  );
  return { pairs, candidates: (term) => correspondenceCandidates(bitext, found, term) };
}

test('takes house/chambre but not house/communes, and a second translation in the next pass', async () => {
  const lines = [
    ...times(60, 'house = chambre'),
    ...times(20, 'house = chambre communes'),
    ...times(10, 'house = maison'),
  ];
  expect((await correspond(lines)).pairs).toEqual(['house/chambre 0 best', 'house/maison 1 best']);
});

test('selects neither of two rivals that are too close to call, but offers both by φ²', async () => {
  const lines = [...times(11, 'bank = banque'), ...times(10, 'bank = rive')];
  const { pairs, candidates } = await correspond(lines);
  expect(pairs).toEqual([]);
  expect(candidates('bank').map(({ text }) => text)).toEqual(['banque', 'rive']);
});

test('selects a pair that has an equal rival if it begins like a selected one', async () => {
  const lines = [...times(30, 'govern = gouverner'), ...times(20, 'governor = gouverneur provincial')];
  expect((await correspond(lines)).pairs).toEqual(['govern/gouverner 0 best', 'governor/gouverneur 0 related']);
});

test('translates a term by the stretch that its words link to, across a change of order', async () => {
  const lines = [
    ...times(30, 'red = rouge'),
    ...times(30, 'wine = vin'),
    ...times(30, 'flows = coule'),
    ...times(3, 'red wine flows = vin rouge coule'),
  ];
  const { candidates } = await correspond(lines);
  expect(candidates('red wine')[0]).toEqual({ text: 'vin rouge', score: 1, support: 3 });
  expect(candidates('profit')).toEqual([]);
});
