import { expect, test } from 'vitest';
import { asText, inventBitext, sourceWord, targetWord } from '../jobs/testing/invented-bitext';
import * as library from '.';

const { align, exportGlossary, exportPairs, isRefusal, listTerms } = library;

test('exports only what the manual promises', () => {
  expect(Object.keys(library).sort()).toEqual([
    'align',
    'exportGlossary',
    'exportPairs',
    'isRefusal',
    'listTerms',
    'readText',
  ]);
});

test('aligns strings with any line ends, translates the terms asked, and exports one candidate each', async () => {
  const { source, target } = inventBitext(200);
  const lines = { name: 'a', language: 'en', content: source.map(({ text }) => text).join('\r') };
  const alignment = await align(lines, { ...asText('b', target), language: 'ka' });
  expect(alignment.pairs[7]).toMatchObject({ source: source[7].text, target: target[7].text });
  const { bytes } = await exportGlossary(await alignment.findTerms([sourceWord(12)]), 'deepl');
  expect(new TextDecoder().decode(bytes).trim()).toBe(`${sourceWord(12)}\t${targetWord(12)}`);
});

test('lists the terms of a text alone, with their forms and definitions', async () => {
  const definition = 'A safety valve is a device that lets off steam.';
  const content = `${definition} Test all safety valves weekly. Never block the safety valve.`;
  const { terms } = await listTerms({ name: 'manual', language: 'en', content }, { limit: 1 });
  expect(terms).toMatchObject([
    { term: 'safety valve', kind: 'term', frequency: 3, isLikely: true, variants: ['safety valves'], definition },
  ]);
  await expect(listTerms({ name: 'blank', content: ' ' })).rejects.toThrow('blank is empty.');
  await expect(listTerms({ name: 'manual', content }, { limit: 0 })).rejects.toThrow('The limit 0 is not');
});

test('an unknown format is a refusal, and a fault of the program is none', async () => {
  const pairs = [{ source: 'pump', target: 'pompe', confidence: 1 }];
  const error = await exportPairs({ pairs, sourceLanguage: 'en', targetLanguage: 'fr' }, 'docx').catch(
    (error) => error,
  );
  expect([isRefusal(error), error.message]).toEqual([true, 'The format "docx" is none of tmx, xliff, xlsx, tsv.']);
  expect(isRefusal(new TypeError())).toBe(false);
});
