import { expect, test } from 'vitest';
import { sliceSpan } from '../model/span';
import { findHits } from './find-hits';
import { groupHits, preferTranslation, translateHits } from './group-hits';
import { lineOf, unpairedLine } from './line';
import { surroundingsAt } from './surroundings';
import { linkedManual, textOf } from './testing/linked-lines';

const linker = await linkedManual(
  'Then clean the tank and check the pump. = Puis nettoyez la citerne et vérifiez la pompe.',
);
const search = (side, query) => translateHits(linker, side, findHits(linker.bitext[side], query));
const counts = (hits) => groupHits(hits).map(({ text, hits }) => `${text} ${hits.length}`);
const marked = ({ text, marks }) => marks.map((mark) => sliceSpan(text, mark));

test('groups the hits of either side by their translation', () => {
  expect(counts(search('source', 'valve'))).toEqual(['soupape 9', 'vanne 6']);
  expect(counts(search('target', 'vanne'))).toEqual(['valve 6']);
});

test('a passage that the translation merely copies has a group of its own', async () => {
  const half = await linkedManual('Never force the valve by hand. = Never force the valve by hand.');
  const groups = groupHits(translateHits(half, 'source', findHits(half.bitext.source, 'valve')));
  expect(groups.map(({ kind, hits }) => `${kind} ${hits.length}`)).toEqual([
    'translation 9',
    'translation 6',
    'copied 1',
  ]);
});

test('a preferred translation takes the hits of its other cuts, and no others', () => {
  expect(counts(preferTranslation(linker, 'source', search('source', 'valve'), 'la vanne'))).toEqual([
    'soupape 9',
    'la vanne 6',
  ]);
});

test('a line marks the hit and its translation, and links the other words', () => {
  const { own, opposite, links } = lineOf(linker, 'source', search('source', 'pump').at(-1));
  expect([marked(own), marked(opposite)]).toEqual([['pump'], ['pompe']]);
  const linked = links.map((link) => `${sliceSpan(own.text, link.own)} ${sliceSpan(opposite.text, link.opposite)}`);
  expect(linked).toContain('tank citerne');
});

test('a line undoes wraps, cuts a long passage, and names its document', async () => {
  const content = `${`${'word '.repeat(9)}word\n`.repeat(10)}${'word '.repeat(8)}a relief\nvalve here.`;
  const text = {
    ...(await textOf(content)),
    documents: [
      { name: 'a.txt', from: 0, to: 9 },
      { name: 'b.txt', from: 10, to: content.length },
    ],
  };
  const { own, document } = unpairedLine(text, findHits(text, 'relief valve')[0]);
  expect(own.text).toMatch(/^… (word )+a relief valve here\.$/);
  expect([marked(own), document]).toEqual([['relief valve'], 'b.txt']);
});

test('surroundings come from both texts', () => {
  const { own, opposite } = surroundingsAt(linker.bitext.source, 'source', 0, linker);
  expect(own).toEqual({ before: '', after: expect.stringMatching(/^Check the pump\.\sCheck the pump\.$/) });
  expect(opposite.after).toContain('Vérifiez la pompe.');
});
