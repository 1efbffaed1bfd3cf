import { expect, test } from 'vitest';
import { installSmallModel } from '../cli/model/testing/small-release';
import { isEncoded } from '../engine/links/token-vectors';
import { findPhrase } from '../engine/text/find-phrase';
import { tokenize } from '../engine/text/tokenize';
import { readAlone } from './read-alone';
import { inline } from './testing/run';

const context = { ...inline, model: await installSmallModel() };
const readOf = (text, vectors) => (term) => findPhrase(text, term).map((place) => isEncoded(vectors, place));

test('one sentence is read for each term, and serves all the terms that it holds', async () => {
  const content = 'Index of the rotor. The rotor turns the gearbox. The gearbox is heavy. Oil the rotor. Rest now.';
  const text = await tokenize({ name: 'text', content, language: 'en' });
  const vectors = await readAlone(text, ['rotor', 'gearbox', 'absent'], context);
  expect(['rotor', 'gearbox', 'rest'].map(readOf(text, vectors))).toEqual([
    [false, true, false],
    [true, false],
    [false],
  ]);
});

test('in a long text the last terms go unread, unless it is asked to be thorough', async () => {
  const terms = Array.from({ length: 1200 }, (_, k) => `part${k}x`);
  const content = terms.map((term) => `The ${term} ${'is set and then it is shown '.repeat(3)}here.`).join(' ');
  const text = await tokenize({ name: 'text', content, language: 'en' });
  const readAtEnds = async (thorough) =>
    [terms[0], terms.at(-1)].flatMap(readOf(text, await readAlone(text, terms, context, thorough)));
  expect(await readAtEnds(false)).toEqual([true, false]);
  expect(await readAtEnds(true)).toEqual([true, true]);
});
