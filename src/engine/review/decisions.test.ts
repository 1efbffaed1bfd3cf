import { expect, test } from 'vitest';
import { newEntry } from '../glossary/entry';
import { agreedTerms } from './agreed-terms';
import * as decisions from './decisions';

const { accept, annotate, dismiss, feedbackOf, forbid, leaveUntranslated, prefer, reject, reopen, withdraw } =
  decisions;
const from = (entries, ...changes) =>
  decisions.decide(
    { entries, verdicts: [] },
    changes.map((change) => ['valve', change]),
  );
const after = (...changes) => from([], ...changes);
const valveIn = (reviewed) => decisions.decisionsOf(reviewed).get('valve');
const CLIENTS = newEntry('Valve', ['vanne'], { origin: 'client.tbx', definition: 'Stops a flow.' });

test('a term may have several translations, and is open again when it has none', () => {
  expect(valveIn(after(accept('a'), accept('b'), accept('a')))).toMatchObject({
    status: 'accepted',
    accepted: ['a', 'b'],
  });
  expect(valveIn(after(accept('a'), accept('b'), prefer('b'))).accepted).toEqual(['b', 'a']);
  expect(valveIn(after(accept('a'), reject('a')))).toMatchObject({ status: 'open', accepted: [], rejected: ['a'] });
  expect(valveIn(after(reject('a'), accept('a')))).toMatchObject({ accepted: ['a'], rejected: [] });
});

test('a ban is in the glossary, and a bad guess is not', () => {
  expect(after(forbid('a')).entries).toMatchObject([{ target: [{ text: 'a', usage: 'forbidden' }] }]);
  expect(after(reject('a')).entries).toEqual([]);
});

test('what says nothing is dropped', () => {
  for (const changes of [
    [accept('a', 'From the text.'), withdraw('a', 'From the text.')],
    [annotate('see p. 4'), annotate(' ')],
    [leaveUntranslated, withdraw('valve')],
  ])
    expect(after(...changes)).toEqual({ entries: [], verdicts: [] });
});

test('a note moves into the entry, and outlives it', () => {
  expect(after(annotate('ask'), accept('a'))).toMatchObject({ entries: [{ note: 'ask' }], verdicts: [] });
  expect(valveIn(after(annotate('ask'), accept('a'), withdraw('a'))).note).toBe('ask');
});

test('an imported entry is found in any case, takes a further translation, and stays without one', () => {
  expect(from([CLIENTS], accept('soupape', 'Other words.')).entries).toMatchObject([
    { definition: 'Stops a flow.', target: [{ text: 'vanne', usage: 'preferred' }, { usage: 'admitted' }] },
  ]);
  expect(from([CLIENTS], withdraw('vanne')).entries).toEqual([{ ...CLIENTS, target: [] }]);
  expect(decisions.decisionsOf({ entries: [newEntry('IT', ['EDV'])], verdicts: [] }).get('it')).toBeUndefined();
});

test('a dismissed term teaches nothing, and has its whole entry back when reopened', () => {
  expect(feedbackOf(after(accept('a'), dismiss)).accepted).toEqual([]);
  expect(feedbackOf(after(accept('a'), dismiss, reopen)).accepted).toEqual([{ source: 'valve', target: 'a' }]);
  expect(decisions.decide(from([CLIENTS], dismiss), [['valve', reopen]])).toEqual({ entries: [CLIENTS], verdicts: [] });
});

test('homonyms agree on all their translations', () => {
  expect(agreedTerms([CLIENTS, ...after(accept('soupape'), forbid('vanne'), forbid('clapet')).entries])).toEqual([
    { term: 'Valve', translations: ['vanne', 'soupape'], forbidden: ['clapet'] },
  ]);
});
