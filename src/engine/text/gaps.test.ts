import { expect, test } from 'vitest';
import { Gap } from '../model/text';
import { tokenize } from './tokenize';

/** The words at which a pair of sentences may begin. */
async function openings(language, content) {
  const { gap, from, to } = (await tokenize({ name: 'text', content, language })).tokens;
  return [...gap.keys()]
    .filter((token) => gap[token] >= Gap.Clause)
    .map((token) => content.slice(from[token], to[token]));
}

test.each([
  ['en', '4. Term\n4.1. The lease runs until 2030. It may be renewed.\nii. Notice', ['4', '4.1', 'It', 'ii']],
  [
    'en',
    'Write to Acme Co. Ltd., attn. Dr. B. Jones. It is owned by Acme Inc. The owner pays.',
    ['Write', 'It', 'The'],
  ],
  ['de', 'Die 4. Rate ist am 1. Mai fällig. Stellen Sie den Wert auf 3. Die Pumpe läuft.', ['Die', 'Stellen', 'Die']],
])('clause numbers, abbreviations and ordinals cut no sentence in %s: %s', async (language, content, words) => {
  expect(await openings(language, content)).toEqual(words);
});
