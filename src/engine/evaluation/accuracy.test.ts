import { expect, test } from 'vitest';
import { measureAccuracy } from './accuracy';
import { judgeBy } from './matching';
import type { Mark } from './study';

/** A term's frequency and length, its first candidate's score, and its candidates, of which `r` is right. */
const CASES = [
  [2, 1, 0.5, 'r a'],
  [5, 1, 0.9, 'a b c d r'],
  [19, 2, 0.7, 'a b c d e r'],
  [20, 2, 0, ''],
  [90, 4, 0.8, 'R'],
] as const;

function measure(marks: Mark[] = []) {
  const terms = CASES.map(([frequency, words], k) => ({ term: `t${k}`, references: ['r'], frequency, words }));
  const candidates = CASES.map(([, , score, list]) => (list.match(/\w/g) ?? []).map((text) => ({ text, score })));
  return measureAccuracy(terms, { method: 'default', candidates }, judgeBy(marks));
}

test('counts the terms that are right within each depth', () => {
  expect(measure()).toMatchObject({ terms: 5, answered: 4, top1: 2, top5: 3, top20: 4, near: 0 });
});

test('precision by rank takes the highest scores first, and terms without a candidate last', () => {
  expect(measure().curve.map(({ precision }) => precision)).toEqual([0, 1 / 2, 1 / 3, 2 / 4, 2 / 5]);
});

test('splits by frequency and by length', () => {
  const { byFrequency, byLength } = measure();
  const summary = (bands) => bands.map(({ band, top5, terms }) => `${band}: ${top5}/${terms}`);
  expect(summary(byFrequency)).toEqual(['1 to 4: 1/1', '5 to 19: 1/2', '20 or more: 1/2']);
  expect(summary(byLength)).toEqual(['1 word: 2/2', '2 words: 0/2', '3 or more words: 1/1']);
});

test('a mark counts for its own term, and a near miss apart', () => {
  const marks: Mark[] = [
    { term: 't1', text: 'a', verdict: 'right' },
    { term: 't2', text: 'a', verdict: 'near' },
  ];
  expect(measure(marks)).toMatchObject({ top1: 3, top5: 3, near: 1 });
});
