import { describe, expect, it } from 'vitest';
import { skimForWordLimit } from './skim';

const tbxTerm = (language, text) => `<langSet xml:lang="${language}"><tig><term>${text}</term></tig></langSet>`;

const GLOSSARIES = [
  ['a.tbx', '<martif>', (text) => `<termEntry>${tbxTerm('en', text)}${tbxTerm('de', text)}</termEntry>`],
  ['a.json', '{"terms": [', (text) => `{"term": "${text}", "candidates": [{"text": "${text}"}]},`],
];

describe.each(GLOSSARIES)('a large %s', (name, opening, entry) => {
  const withWordsASide = (words) => ({
    name,
    bytes: Buffer.from(opening + entry('word '.repeat(1000)).repeat(words / 1000)),
  });

  it('is refused before it is parsed if one side passes the word limit', async () => {
    await expect(skimForWordLimit(withWordsASide(5_200_000))).rejects.toThrow(`${name} has more than 5 million words`);
  });

  it('passes if only both sides together do', async () => {
    await expect(skimForWordLimit(withWordsASide(2_700_000))).resolves.toBeUndefined();
  });
});
