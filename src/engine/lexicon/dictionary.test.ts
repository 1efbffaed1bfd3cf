import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mapSides } from '../model/sides';
import { stemLabel } from '../model/text';
import { tokenize } from '../text/tokenize';
import { Dictionary, openDictionary } from './dictionary';
import { glossPairs } from './glosses';

test('bisecting the lines finds what a map does', () => {
  const word = fc.stringMatching(/^[abé弁]{1,3}$/);
  const property = fc.property(fc.uniqueArray(word), word, (words, asked) => {
    const glossesOf = new Map(words.map((listed, k) => [listed, [`gloss ${k}`, 'another']]));
    const dictionary = new Dictionary(Dictionary.write(glossesOf));
    for (const one of [asked, ...words]) expect(dictionary.glossesOf(one)).toEqual(glossesOf.get(one) ?? []);
  });
  fc.assert(property, { seed: 1 });
});

async function pairsBetween(language, content, english) {
  const bitext = {
    source: await tokenize({ name: 'source', language, content }),
    target: await tokenize({ name: 'target', language: 'en', content: english }),
  };
  const pairs = glossPairs(bitext, await openDictionary(bitext));
  return pairs.map((pair) => mapSides(bitext, (text, side) => stemLabel(text, pair[side])).target);
}

test.each([
  ['ja', '歯車', 'The gears turn.', ['gears']],
  ['zh-Hant', '銀行', 'The bank lends.', ['bank']],
  ['zh-Hans', '银行', 'The bank lends.', ['bank']],
  ['de', 'Leberventil', 'A valve near the liver leaks.', ['liver', 'valve']],
  ['nl', 'rechter', 'The judge rules.', ['judge']],
  ['pl', 'zawór', 'The valve leaks.', ['valve']],
  ['cs', 'čerpadlo', 'The pump leaks.', ['pump']],
  ['fi', 'pumppu', 'The pump leaks.', ['pump']],
  ['hu', 'szivattyú', 'The pump leaks.', ['pump']],
])('the built-in dictionary knows %s %s', async (language, word, english, partners) => {
  expect(await pairsBetween(language, word, english)).toEqual(partners);
});
