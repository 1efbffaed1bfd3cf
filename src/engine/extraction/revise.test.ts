import { expect, test } from 'vitest';
import { revised } from './revise';
import { weighBySubject } from './subject';

const listed = (term, termhood, onlyInside) => ({ term, termhood, onlyInside, signs: [] });
const by = (...logOdds) => logOdds.map((value) => ({ logOdds: value }));

test('new evidence reorders the list, but lifts no part over the whole that it never leaves', () => {
  const terms = [listed('hoja de cálculo', 0.6), listed('hoja', 0.5, 'hoja de cálculo'), listed('celda', 0.4)];
  expect(revised(terms, by(0, 3, 2)).map(({ term }) => term)).toEqual(['celda', 'hoja de cálculo', 'hoja']);
});

test('of two doubtful phrases, the one that is near the likely terms rises and the other sinks', () => {
  const [onSubject, beside] = [
    [1, 0.1],
    [0.1, 1],
  ];
  const vectors = [...Array(150).fill(onSubject), ...Array(450).fill(beside), onSubject, beside];
  const termhoods = [...Array(150).fill(0.8), ...Array(450).fill(0.05), 0.2, 0.2];
  const [near, far] = weighBySubject(Float32Array.from(vectors.flat()), 2, termhoods).slice(-2);
  expect([near.sign, Math.sign(near.logOdds), far.sign, Math.sign(far.logOdds)]).toEqual([
    'onSubject',
    1,
    undefined,
    -1,
  ]);
});
