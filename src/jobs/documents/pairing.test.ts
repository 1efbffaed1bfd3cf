import { describe, expect, test } from 'vitest';
import { restoreOrder } from '../../engine/documents/arrangement';
import { pairsInUse } from '../../engine/documents/decisions';
import { contentsOf, folder } from '../../engine/documents/testing/folders';
import { DEFAULT_ALIGN_SETTINGS } from '../../engine/methods/presets';
import { isTwoSided } from '../../engine/model/bitext';
import { mapSides, SIDES } from '../../engine/model/sides';
import { sliceSpan } from '../../engine/model/span';
import { listPairs } from '../../engine/sentences/passages';
import { generateArchive } from '../../tools/bench/pairing';
import { alignTexts } from '../analyse';
import { inlineThreads } from '../threads';
import { pairAndArrange } from './arrange-documents';
import { arrangeRequest } from './arrange-request';
import { proposePairs } from './propose-pairs';

const context = { threads: inlineThreads, report: () => {} };
const archive = generateArchive(40);
const [sources, targets] = [archive.source, archive.target].map(contentsOf);
const truePairs = archive.originals.source
  .map((original, source) => ({ source, target: archive.originals.target.indexOf(original) }))
  .filter(({ target }) => target >= 0);
const longest = truePairs.toSorted((a, b) => sources[b.source].length - sources[a.source].length)[0];

async function propose(source, target, options = {}) {
  return (await proposePairs({ source: folder('sw', source), target: folder('kk', target) }, options, context))
    .proposals;
}
const surePairs = (proposals) => pairsInUse(proposals).map(({ source, target }) => ({ source, target }));

describe('the default method', () => {
  test('pairs without a dictionary, and leaves out what has no counterpart', async () => {
    expect(surePairs(await propose(sources, targets))).toEqual(truePairs);
  });

  test('needs no string in common', async () => {
    const withoutNumbers = targets.map((text) => text.replace(/\d/g, (digit) => 'жзйхцчшщыю'[digit]));
    expect(surePairs(await propose(sources, withoutNumbers))).toEqual(truePairs);
  });

  test.each([
    ['a copy', (text) => text],
    ['a revision', (text) => `${text.slice(0, text.lastIndexOf('\n'))}\nBasu kede lomi 77 rafu tiga.`],
  ])('%s of a document makes its pair doubtful', async (_, revise) => {
    const proposals = await propose([...sources, revise(sources[longest.source])], targets);
    expect(proposals.filter(({ target }) => target === longest.target)).toMatchObject([{ doubt: 'near-duplicate' }]);
  });

  test('a translation of half a document is doubtful', async () => {
    const halved = targets.with(longest.target, targets[longest.target].slice(0, targets[longest.target].length / 2));
    expect(await propose(sources, halved)).toContainEqual(expect.objectContaining({ ...longest, doubt: 'differs' }));
  });

  test('file names that prove right decide between copies', async () => {
    const name = (list, originals, mark) =>
      Object.fromEntries(list.map((text, k) => [`doc${originals[k]}_${mark}.txt`, text]));
    const source = { ...name(sources, archive.originals.source, 'sw'), 'copy.txt': sources[longest.source] };
    expect(surePairs(await propose(source, name(targets, archive.originals.target, 'kk')))).toEqual(truePairs);
  });

  test('file names that match by accident mislead nothing', async () => {
    const numbered = (list) => Object.fromEntries(list.map((text, k) => [`${k}.txt`, text]));
    expect(surePairs(await propose(numbered(sources), numbered(targets)))).toEqual(truePairs);
  });

  test('unrelated folders have no sure pair', async () => {
    expect(surePairs(await propose(sources, contentsOf(generateArchive(40, 99).target)))).toEqual([]);
  });

  test('an empty document stays alone', async () => {
    expect(surePairs(await propose([...sources, ''], [...targets, '']))).toEqual(truePairs);
  });
});

describe("Li's method", () => {
  const source = folder('en', ['Government announces new housing policy', 'Police investigate fire at airport hotel']);

  test.each([
    ['zh-Hant', ['警方調查機場酒店火災', '政府宣布新房屋政策']],
    ['zh-Hans', ['警方调查机场酒店火灾', '政府宣布新房屋政策']],
  ])('has a dictionary for %s', async (language, titles) => {
    const pairing = await proposePairs({ source, target: folder(language, titles) }, { method: 'li' }, context);
    expect(pairing).toMatchObject({ usedBuiltInDictionary: true, proposals: [{ target: 1 }, { target: 0 }] });
    expect(pairing.proposals[1].matchedWords).toContainEqual({ source: 'airport', target: titles[0].slice(4, 6) });
  });

  test("needs the user's dictionary for other languages", async () => {
    const texts = { source, target: folder('da', ['Politiet undersøger brand på hotel', 'Regeringen mødes']) };
    await expect(proposePairs(texts, { method: 'li' }, context)).rejects.toThrow(/needs a dictionary/);
    const dictionary = [
      ['police', 'politiet'],
      ['investigate', 'undersøger'],
      ['fire', 'brand'],
    ].map(([source, target]) => ({ source, target }));
    expect((await proposePairs(texts, { method: 'li', dictionary }, context)).proposals).toMatchObject([
      { source: 1, target: 0 },
    ]);
  });
});

describe('arranging', () => {
  test('puts pairs in step, and loses nothing', async () => {
    const arranged = await pairAndArrange(archive, {}, context);
    expect(contentsOf(arranged.target).slice(0, truePairs.length)).toEqual(
      truePairs.map(({ target }) => targets[target]),
    );
    expect(contentsOf(arranged.source).sort()).toEqual(sources.toSorted());
    expect(arranged.warnings).toEqual(['Documents without a sure counterpart: 4 in source, 4 in target.']);
  });

  test('sentence pairs go back to the texts as read, in source order and inside their documents', async () => {
    const arranged = await pairAndArrange(archive, {}, context);
    const { bitext, alignment } = await alignTexts({ ...arranged, settings: DEFAULT_ALIGN_SETTINGS }, context);
    const found = listPairs(bitext, alignment);
    const restored = restoreOrder(found, bitext, archive);
    const wordings = (pairs, texts) =>
      pairs.map((pair) => SIDES.map((side) => pair[side] && sliceSpan(texts[side].content, pair[side])).join()).sort();
    expect(wordings(restored, archive)).toEqual(wordings(found, bitext));

    const starts = restored.flatMap(({ source }) => source?.from ?? []);
    expect(starts).toEqual(starts.toSorted((a, b) => a - b));
    const documentOf = (span, side) =>
      archive[side].documents.findIndex(({ from, to }) => from <= span.from && span.to <= to);
    const met = restored.filter(isTwoSided).map((pair) => JSON.stringify(mapSides(pair, documentOf)));
    expect([...new Set(met)].map((pair) => JSON.parse(pair))).toEqual(truePairs);
  });

  test('a pair that the user broke is not aligned', async () => {
    const { name } = archive.source.documents[longest.source];
    const request = { source: archive.source, target: archive.target, settings: DEFAULT_ALIGN_SETTINGS };
    async function alignedSentences(documentPairs) {
      const { bitext, alignment } = await alignTexts(
        await arrangeRequest({ ...request, documentPairs }, context),
        context,
      );
      const { from, to } = bitext.source.documents.find((document) => document.name === name);
      const offsets = alignment.segments.source.start.map((token) => bitext.source.tokens.from[token]);
      return offsets.filter((offset) => offset >= from && offset < to).length;
    }
    expect(await alignedSentences([])).toBeGreaterThan(10);
    expect(await alignedSentences([{ source: name, target: null }])).toBe(0);
  });
});
