import { expect, test } from 'vitest';
import { revised } from './revise';

const listed = (term, termhood, onlyInside) => ({ term, termhood, onlyInside, signs: [] });
const by = (...logOdds) => logOdds.map((value) => ({ logOdds: value }));

test('new evidence reorders the list, but lifts no part over the whole that it never leaves', () => {
  const terms = [listed('hoja de cálculo', 0.6), listed('hoja', 0.5, 'hoja de cálculo'), listed('celda', 0.4)];
  expect(revised(terms, by(0, 3, 2)).map(({ term }) => term)).toEqual(['celda', 'hoja de cálculo', 'hoja']);
});
