import { expect, test } from 'vitest';
import { findHits } from '../concordance/find-hits';
import { linkedManual, textOf } from '../concordance/testing/linked-lines';
import { undecided } from './decisions';
import { markParagraphs } from './marked-paragraphs';
import { moveEdge } from './move-edge';
import { appendWord, arrangeOffers } from './offers';
import { explain, suggest } from './suggest';
import { isSure, waysOf } from './summary';
import { evidenceFirst } from './term-list';

const linker = await linkedManual(
  'Check the fuel tank. = Vérifiez le réservoir.',
  'Clean the tanks. = Nettoyez les citernes.',
  'Replace the <b> tag. = Remplacez la balise <b>.',
);
const hitsOf = (term) => findHits(linker.bitext.source, term);
const suggestionsFor = (term) => suggest(linker, term, hitsOf(term));
const summaryOf = (term) => ({ best: suggestionsFor(term)[0], ways: waysOf(suggestionsFor(term)) });

test('a term that was translated in two ways has both, and is never sure', () => {
  expect(summaryOf('valve').ways).toEqual([
    { text: 'soupape', count: 9 },
    { text: 'vanne', count: 6 },
  ]);
  expect([isSure(summaryOf('valve'), 0), isSure(summaryOf('pump'), 0.7)]).toEqual([false, true]);
});

test('another cut of a wording is not another way', () => {
  const renderings = ['[項目] 標籤', '項目標籤中'].map((text) => ({
    text,
    isRendering: true,
    support: 5,
    confidence: 0.9,
  }));
  expect(waysOf(renderings)).toHaveLength(1);
});

test('a term of signs that was left as it is has itself as its translation, and an absent term has none', () => {
  expect(suggestionsFor('<b>')[0]).toMatchObject({ text: '<b>', support: 1 });
  expect(suggestionsFor('gasket')).toEqual([]);
});

test('the contingency table counts pairs of passages', () => {
  expect(explain(linker, hitsOf('valve'), 'vanne').table).toEqual({ a: 6, b: 9, c: 0, d: 39 });
});

test('a term that has nothing opposite goes to the end of the list', () => {
  const segmentOf = { source: linker.segmentOf.source.with(hitsOf('fuel')[0].range.start, -1) };
  const terms = ['fuel', 'pump', 'tank'].map((term) => ({ term, frequency: hitsOf(term).length }));
  expect(evidenceFirst({ ...linker, segmentOf }, terms).map(({ term }) => term)).toEqual(['pump', 'tank', 'fuel']);
});

test('an edge moves by a word, as most places read, and not past a sentence end', async () => {
  const text = await textOf(
    'Une petite soupape fuit. La grande soupape de purge. Cette grande soupape de purge. Fin.',
    'fr',
  );
  const moved = (phrase, edge, way) => moveEdge(text, phrase, [], { edge, way });
  expect(moved('soupape', 'start', 'out')).toBe('grande soupape');
  expect(moved('soupape de purge', 'end', 'in')).toBe('soupape de');
  expect(moved('soupape de purge', 'end', 'out')).toBeUndefined();
  expect(moved('soupape', 'start', 'in')).toBeUndefined();
});

test('offers leave out the rejected, and put the accepted beside the renderings', () => {
  const suggestions = [...'abcd'].map((text, rank) => ({ text, isRendering: rank < 2 }));
  const { main, further } = arrangeOffers(suggestions, { ...undecided('t'), accepted: ['d'], rejected: ['a'] }, []);
  expect([main, further].map((offers) => offers.map(({ text }) => text).join(''))).toEqual(['bd', 'c']);
});

test('words are joined by a space only where the script has spaces', () => {
  expect([appendWord('', 'vanne'), appendWord('vanne', 'papillon'), appendWord('安全', '弁')]).toEqual([
    'vanne',
    'vanne papillon',
    '安全弁',
  ]);
});

test('paragraphs are cut at their marks, of which the first given wins an overlap', async () => {
  const text = await textOf('Drain the fuel tank (now).\n\nThe end.');
  const marks = ['tank', 'fuel tank'].map((phrase, term) => ({ ...findHits(text, phrase)[0].span, term }));
  expect(markParagraphs(text, marks)).toMatchObject([
    { pieces: [{ text: 'Drain the fuel ' }, { text: 'tank', term: 0 }, { text: ' (now).' }], terms: [1, 0] },
    { pieces: [{ text: 'The end.' }], terms: [] },
  ]);
});
