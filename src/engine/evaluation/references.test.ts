import { expect, test } from 'vitest';
import { groupByTerm, selectTerms } from './references';

const pool = Array.from({ length: 30 }, (_, k) => ({ term: `t${k}`, frequency: k, references: k === 29 ? [] : ['r'] }));
const selection = { by: 'sample', picked: ['t0', 't3', 't29'], minFrequency: 10, sampleSize: 5, seed: 1 } as const;
const select = (changes, from = pool) => selectTerms(from, { ...selection, ...changes }).map(({ term }) => term);

test('gathers a term’s spellings and translations', () => {
  const entries = ['Valve 弁', 'valve バルブ', 'valve 弁'].map((line) => line.split(' '));
  expect(groupByTerm(entries.map(([source, target]) => ({ source, target })))).toEqual([
    { term: 'Valve', references: ['弁', 'バルブ'] },
  ]);
});

test('never chooses a term that has no reference or is not in the text', () => {
  expect(select({ by: 'hand' })).toEqual(['t3']);
  expect(select({ by: 'frequency', minFrequency: 27 })).toEqual(['t27', 't28']);
});

test('a sample follows its seed, and not the order of the glossary', () => {
  expect(select({})).toHaveLength(5);
  expect(select({}, pool.toReversed()).reverse()).toEqual(select({}));
  expect(select({ seed: 2 })).not.toEqual(select({}));
});
