import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cutIntoPieces } from './pieces';
import { joinBytes, SMALL_VOCABULARY } from './testing/plain-model';
import { packVocabulary, unpackVocabulary } from './vocabulary';

const vocabulary = unpackVocabulary(joinBytes(packVocabulary(SMALL_VOCABULARY)));
const cut = (text) =>
  cutIntoPieces(vocabulary, text)
    .map(({ id, from, to }) => `${SMALL_VOCABULARY[id][0]}=${text.slice(from, to)}`)
    .join(' ');

test.each([
  ['the likeliest pieces', 'pump  valves.', '▁pump=pump ▁valve=valve s=s .=.'],
  ['text without spaces', '安全弁', '▁= 安全=安全 弁=弁'],
  ['wide letters and ligatures', 'ｐｕｍｐﬁ', '▁pump=ｐｕｍｐ f=ﬁ i=ﬁ'],
  ['characters that compose', 'e\u0301ｶﾞ', '▁= é=e\u0301 ガ=ｶﾞ'],
  ['unknown characters as one piece', 'a😀Ж.', '▁= a=a <unk>=😀Ж .=.'],
  ['a special piece as mere text', '<s>', '▁= <unk>=< s=s <unk>=>'],
  ['nothing from spaces and controls', ' \u200b\u0007\n', ''],
])('cuts %s', (_, text, pieces) => expect(cut(text)).toBe(pieces));

test('every letter of any text lies in a piece', () => {
  const isCovered = (text) => {
    const pieces = cutIntoPieces(vocabulary, text);
    return [...text.matchAll(/\p{L}/gu)].every(({ index }) => pieces.some((at) => at.from <= index && index < at.to));
  };
  fc.assert(fc.property(fc.string({ unit: 'binary' }), isCovered), { seed: 1 });
});
