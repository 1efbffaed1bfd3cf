import { expect, test } from 'vitest';
import { accept, decide } from './decisions';
import { filterTerms } from './filter-terms';
import { listTerms } from './term-list';

const EXTRACTED = [
  { term: 'relief valve', frequency: 9, variants: ['relief valves'] },
  { term: 'valve', frequency: 30 },
  { term: 'relief', frequency: 9, onlyInside: 'relief valve' },
  { term: 'main drive shaft', frequency: 2 },
];
const names = (terms) => terms.map(({ term }) => term);
const listed = (choices) => names(listTerms(EXTRACTED, { addedTerms: [], stopList: [], decisions: [], ...choices }));

test('added terms come first, once, and the stop list takes out every form', () => {
  expect(listed({ addedTerms: ['C++', 'Valve'], stopList: ['Relief Valves'] })).toEqual([
    'C++',
    'valve',
    'relief',
    'main drive shaft',
  ]);
});

test('a decided term is listed as it was spelled, even if the analysis has lost it', () => {
  expect(listed({ decisions: [{ term: 'relief valves' }, { term: 'constructor' }] })).toEqual([
    'relief valves',
    'valve',
    'relief',
    'main drive shaft',
    'constructor',
  ]);
});

const summary = (term, confidence, wayCount) => [term, { term, best: { confidence }, ways: Array(wayCount).fill({}) }];
const FACTS = {
  decisions: new Map(decide([], [['valve', accept('Soupape')]]).map((decision) => [decision.term, decision])),
  summaries: new Map([summary('relief valve', 0.6, 2), summary('valve', 0.9, 1), summary('relief', 0.2, 1)]),
};
const ALL = { query: '', status: 'all', length: 'any', minFrequency: 0, confidence: 'any', order: 'rank' };

test.each([
  [{ query: 'VALVE' }, ['valve', 'relief valve']],
  [{ query: 'soup' }, ['valve']],
  [{ query: '.*' }, []],
  [{ status: 'accepted' }, ['valve']],
  [{ length: 'word' }, ['valve', 'relief']],
  [{ length: 'long' }, ['main drive shaft']],
  [{ minFrequency: 10 }, ['valve']],
  [{ confidence: 'low' }, ['relief']],
  [{ varied: true }, ['relief valve']],
  [{ hideNested: true, order: 'frequency' }, ['valve', 'relief valve', 'main drive shaft']],
  [{ order: 'alphabet' }, ['main drive shaft', 'relief', 'relief valve', 'valve']],
  [{ order: 'doubtful' }, ['relief', 'relief valve', 'valve', 'main drive shaft']],
])('filters by %j', (filter, expected) => {
  expect(names(filterTerms(EXTRACTED, { ...ALL, ...filter }, { ...FACTS, language: 'en_US' }))).toEqual(expected);
});

test('the term in hand stays among the open ones after it is accepted', () => {
  expect(names(filterTerms(EXTRACTED, { ...ALL, status: 'open' }, { ...FACTS, current: 'valve' }))).toContain('valve');
});
