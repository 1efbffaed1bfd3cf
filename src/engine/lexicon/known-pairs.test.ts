import { expect, test } from 'vitest';
import { awaitSides, mapSides } from '../model/sides';
import { stemLabel } from '../model/text';
import { appendText } from '../text/append-text';
import { tokenize } from '../text/tokenize';
import { openDictionary } from './dictionary';
import { findKnownPairs } from './known-pairs';

const first = { source: ['en', 'The station has a bridge.\n'], target: ['ja', '駅には橋がある。\n'] };
const second = { source: 'The bridge crosses a river.', target: '橋は川を渡る。' };

test('looking up only what was appended finds the pairs that looking up everything does', async () => {
  const old = await awaitSides(mapSides(first, ([language, content]) => tokenize({ name: 'old', language, content })));
  const bitext = await awaitSides(
    mapSides(old, (text, side) => appendText(text, { name: 'all', content: text.content + second[side] })),
  );
  const dictionary = await openDictionary(bitext);
  const written = (pairs) =>
    pairs.map((pair) => `${stemLabel(bitext.source, pair.source)} ${stemLabel(bitext.target, pair.target)}`).sort();

  const earlier = { bitext: old, known: findKnownPairs(old, [], dictionary) };
  const found = written(findKnownPairs(bitext, [], dictionary, earlier));
  expect(found).toEqual(expect.arrayContaining(['station 駅', 'river 川']));
  expect(found).toEqual(written(findKnownPairs(bitext, [], dictionary)));
});
