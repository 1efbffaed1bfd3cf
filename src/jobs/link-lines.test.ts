import { expect, test } from 'vitest';
import { LINK_METHODS, linkLines } from './link-lines';
import { inSource, inTarget, inventSentences } from './testing/invented-bitext';
import { inline, onThreads } from './testing/run';

const SENTENCES = inventSentences(1000);

/** The translation swaps the first two words. */
const translated = (position) => (position < 2 ? 1 - position : position);

const TEXTS = {
  source: { name: 'a.txt', content: SENTENCES.map(inSource).join('\n') },
  target: {
    name: 'b.txt',
    content: SENTENCES.map((ids) => inTarget(ids.map((_, k) => ids[translated(k)]))).join('\n'),
  },
};

test.each([
  ['default', 0.95],
  ['gale-church', 0.7],
])('%s links words to their translations, across a change of order', async (method, coverage) => {
  const lines = await linkLines(TEXTS, method, inline);
  expect(lines).toHaveLength(SENTENCES.length);
  const right = lines.flat().filter(({ source, target }) => target === translated(source));
  expect(right.length / lines.flat().length).toBeGreaterThan(0.95);
  expect(right.length / SENTENCES.flat().length).toBeGreaterThan(coverage);
  expect(right.filter(({ source }) => source === 0).length / SENTENCES.length).toBeGreaterThan(0.6);
});

test('links are the same on any number of threads', async () => {
  expect(await linkLines(TEXTS, 'default', onThreads(3))).toEqual(await linkLines(TEXTS, 'default', inline));
});

test.each(LINK_METHODS)('under %s, an empty line keeps its place and has no links', async (method) => {
  const source = { name: 'a.txt', content: `\n${TEXTS.source.content}` };
  const target = { name: 'b.txt', content: `${inTarget([1, 2])}\n${TEXTS.target.content}` };
  const lines = await linkLines({ source, target }, method, inline);
  expect([lines.length, lines[0]]).toEqual([SENTENCES.length + 1, []]);
});

test('refuses files with unequal numbers of lines', async () => {
  const target = { name: 'b.txt', content: 'un\ndeux\n' };
  await expect(linkLines({ ...TEXTS, target }, 'default', inline)).rejects.toThrow(
    'a.txt has 1000 lines and b.txt has 2',
  );
});
