import { expect, test } from 'vitest';
import { rerank } from './rerank';
import { isLikely } from './term-list';

const TERMS = ['relief valve', 'Kyoto', 'annual report', 'Osaka', 'press report', 'drive shaft', 'check valve'].map(
  (term, rank) => ({ term, kind: /^[A-Z]/.test(term) ? 'name' : 'term', termhood: 0.35 - rank / 70 }),
);
const after = (decisions) => rerank(TERMS, new Map(Object.entries(decisions)));
const order = (decisions) => after(decisions).map(({ term }) => term);

test('without decisions the order stays', () => expect(order({})).toEqual(TERMS.map(({ term }) => term)));

test('a term that shares a word with an accepted one comes next, and above the line', () => {
  const [, next] = after({ 'relief valve': true });
  expect([next.term, isLikely(TERMS[6]), isLikely(next)]).toEqual(['check valve', false, true]);
});

test('one that shares a word with a rejected one goes last', () => {
  expect(order({ 'annual report': false }).at(-1)).toBe('press report');
});

test('a rejected name takes other names down', () => {
  const terms = order({ Kyoto: false });
  expect(terms.indexOf('Osaka')).toBeGreaterThan(terms.indexOf('press report'));
});

test('decided terms and the user’s own stand first', () => {
  const terms = rerank([{ term: 'my own' }, ...TERMS], new Map([['drive shaft', false]]));
  expect(terms.slice(0, 2).map(({ term }) => term)).toEqual(['my own', 'drive shaft']);
});
