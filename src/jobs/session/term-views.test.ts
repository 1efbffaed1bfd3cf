import { expect, test } from 'vitest';
import { DEFAULT_ALIGN_SETTINGS, TERM_METHODS } from '../../engine/methods/presets';
import { accept, annotate, decide, dismiss, feedbackOf, reject } from '../../engine/review/decisions';
import { Session } from './session';
import { termViews } from './term-views';

const PARTS = [
  ['Check the fuel tank', 'Vérifiez la citerne'],
  ['Clean the fuel tank', 'Nettoyez la citerne'],
  ['Check the drive belt', 'Vérifiez la courroie'],
  ['Clean the drive belt', 'Nettoyez la courroie'],
  ['Check the relief valve', 'Vérifiez la soupape rapide'],
  ['Clean the relief valve', 'Nettoyez la vanne rapide'],
  ['Check the gasket and the flange', 'Vérifiez la bride et la garniture'],
];
const side = (k, language) => ({
  name: language,
  language,
  content: Array.from({ length: 84 }, (_, line) => `${PARTS[line % PARTS.length][k]} ${100 + 7 * line}.`).join('\n'),
});

const session = new Session();
await session.align({ source: side(0, 'en'), target: side(1, 'fr'), settings: DEFAULT_ALIGN_SETTINGS });
await session.complete();
const views = termViews(session);
const NOTHING = { entries: [], verdicts: [] };
const ranking = (changes = [], method = 'default') => ({
  method,
  measure: 'dice',
  feedback: feedbackOf(decide(NOTHING, changes)),
});
const best = (term, seen) => views.sheet(term, seen).suggestions[0].text;

test.each(TERM_METHODS)('the method %s answers for a term, with its support', (method) => {
  const { frequency, suggestions } = views.sheet('fuel tank', ranking([], method));
  expect([frequency, suggestions[0]]).toMatchObject([24, { text: 'citerne', support: 24 }]);
});

test('the words to build a translation from hold no number that the term lacks', async () => {
  const numbered = new Session();
  const target = side(1, 'fr');
  await numbered.align({
    source: side(0, 'en'),
    target: { ...target, content: target.content.replaceAll('citerne', 'citerne 0') },
    settings: DEFAULT_ALIGN_SETTINGS,
  });
  await numbered.complete();
  const { words } = termViews(numbered).sheet('fuel tank', ranking());
  expect(words.map(({ text }) => text)).toContain('citerne');
  expect(words.map(({ text }) => text)).not.toContain('0');
});

const wordsFor = (term, method) => views.sheet(term, ranking([], method)).words.map(({ text }) => text);

test('nor a word that goes only with other uses of the term’s words', () => {
  expect(wordsFor('clean the fuel tank', 'fung-mckeown')).toContain('citerne');
  expect(wordsFor('clean', 'fung-mckeown')).toContain('courroie');
  expect(wordsFor('clean the fuel tank', 'fung-mckeown')).not.toContain('courroie');
  expect(wordsFor('clean the fuel tank', 'default')).toContain('citerne');
  expect(wordsFor('clean the fuel tank', 'default')).not.toContain('courroie');
});

test('nor, by our own method, one that translates another word of the sentence', () => {
  expect(wordsFor('drive belt', 'default')).toEqual(['courroie']);
  expect(wordsFor('drive belt', 'fung-mckeown').length).toBeGreaterThan(1);
});

test('a decision on a part puts the matching translation of the whole first', () => {
  for (const word of ['soupape', 'vanne']) {
    expect(best('relief valve', ranking([['valve', accept(word)]]))).toBe(`${word} rapide`);
    expect(best('relief valve', ranking([['valve', reject(word)]]))).not.toContain(word);
  }
});

test('the glossary has the accepted translations first, and no dismissed term', async () => {
  const decisions = decide(NOTHING, [
    ['fuel tank', accept('réservoir')],
    ['fuel tank', reject('citerne')],
    ['fuel tank', annotate('new name')],
    ['gasket', dismiss],
  ]);
  const rows = (scope) =>
    views.glossaryRows({ ...ranking(), ...decisions, terms: ['fuel tank', 'gasket', 'drive belt'], scope });
  expect(await rows('accepted')).toEqual([
    { term: 'fuel tank', frequency: 24, note: 'new name', translations: [{ text: 'réservoir', status: 'accepted' }] },
  ]);
  const all = Object.fromEntries((await rows('all')).map((row) => [row.term, row]));
  expect(all['fuel tank'].translations.at(-1)).toMatchObject({ text: 'citerne', status: 'rejected' });
  expect(all['drive belt'].context.target).toContain('courroie');
  expect(all.gasket).toBeUndefined();
});

test('a new text has agreed, open and unknown terms', async () => {
  const { terms } = await views.newText({
    content: 'Fill both fuel tanks. The torque converter turns the drive belt. Mind the gasket.',
    agreed: [
      { term: 'fuel tank', translations: ['citerne'] },
      { term: 'flange', translations: ['bride'] },
    ],
    open: ['drive belt'],
    ignored: ['gasket'],
  });
  expect(terms.map(({ term, kind }) => `${kind} ${term}`)).toEqual([
    'agreed fuel tank',
    'open drive belt',
    'unknown torque converter',
  ]);
});
