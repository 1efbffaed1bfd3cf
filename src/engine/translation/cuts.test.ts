import { expect, test } from 'vitest';
import { tokenCount } from '../model/text';
import { costOfCuts } from './cuts';
import { readMarked } from './testing/read-marked';

/** The cost of the phrase in «guillemets» as a translation of the term in them. */
async function costOf(source, target, claimed = 0) {
  const [own, other] = [await readMarked(...source), await readMarked(...target)];
  const passage = { start: 0, end: tokenCount(other.text) };
  const occurrences = [{ range: own.range, passage, claimed: new Array(passage.end).fill(claimed) }];
  const evidence = { linker: { bitext: { source: own.text, target: other.text } }, side: 'source', occurrences };
  return costOfCuts(evidence, { example: other.range, guesses: [other.range] });
}

const GERMAN = ['de', 'Wir lesen den «Bericht».'];

test.each([
  ['a set phrase', 'en', 'He chose the «principal place» of business.', 'He chose the «principal place of business».'],
  ['a name', 'en', 'We met «Norman» Chan there.', 'We met «Norman Chan» there.'],
  ['a hyphenated word', 'en', 'It has a three-«dimensional shape».', 'It has a «three-dimensional shape».'],
  ['an adjective from its noun', 'en', 'He had «painful» lesions.', 'He had «painful lesions».'],
  ['a suspended hyphen', 'de', 'Es gibt «Fuß»- und Endnoten.', 'Es gibt «Fuß- und Endnoten».'],
  ['a prefix', 'zh-Hant', '推動可«持續金融»。', '推動«可持續金融»。'],
])('a phrase that cuts %s has a cost, and the whole has none', async (_, language, cut, whole) => {
  expect(await costOf(GERMAN, [language, cut])).toBeGreaterThan(0.5);
  expect(await costOf(GERMAN, [language, whole])).toBe(0);
});

test('a piece of a longer term may be translated by a piece', async () => {
  expect(await costOf(['en', 'They are non-«resident holders».'], ['zh-Hant', '他們是非«本地持有人»。'])).toBe(0);
  expect(await costOf(['de', 'Wir trafen «Norman» Chan.'], ['en', 'We met «Norman» Chan there.'])).toBe(0);
});

test('cutting a set phrase costs less where another word translates the rest', async () => {
  const target = ['en', 'He paid by «credit» card.'];
  expect(await costOf(GERMAN, target, 1)).toBeLessThan(await costOf(GERMAN, target, 0));
});
