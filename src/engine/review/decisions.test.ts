import { expect, test } from 'vitest';
import { agreedTerms } from './agreed-terms';
import { accept, annotate, decide, dismiss, feedbackOf, reject, reopen, withdraw } from './decisions';

const after = (...changes) =>
  decide(
    [],
    changes.map((change) => ['valve', change]),
  );

test('a term may have several translations, and is open again when it has none', () => {
  expect(after(accept('a'), accept('b'), accept('a'))).toMatchObject([{ status: 'accepted', accepted: ['a', 'b'] }]);
  expect(after(accept('a'), reject('a'))).toMatchObject([{ status: 'open', accepted: [], rejected: ['a'] }]);
  expect(after(reject('a'), accept('a'))).toMatchObject([{ accepted: ['a'], rejected: [] }]);
});

test('a decision that says nothing is dropped', () => {
  expect(after(accept('a'), withdraw('a'))).toEqual([]);
  expect(after(annotate('see p. 4'), annotate(' '))).toEqual([]);
});

test('a dismissed term teaches nothing, and has its translations back when reopened', () => {
  expect(feedbackOf(after(accept('a'), dismiss)).accepted).toEqual([]);
  expect(feedbackOf(after(accept('a'), dismiss, reopen)).accepted).toEqual([{ source: 'valve', target: 'a' }]);
});

test('agreed terms unite decisions and glossary, less what was rejected', () => {
  const glossary = [
    { source: 'Valve', target: 'vanne' },
    { source: 'valve', target: 'clapet' },
    { source: 'pump', target: 'pompe', note: 'f.' },
  ];
  expect(agreedTerms(after(accept('soupape'), reject('clapet')), glossary)).toEqual([
    { term: 'valve', translations: ['soupape', 'vanne'] },
    { term: 'pump', translations: ['pompe'], note: 'f.' },
  ]);
});
