import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PRESETS } from '../engine/methods/presets';
import { Refusal } from '../engine/model/refusal';
import { SIDES } from '../engine/model/sides';
import { listPairs } from '../engine/sentences/passages';
import { alignTexts, completeAnalysis } from './analyse';
import { buildGlossary } from './build-glossary';
import { inventBitext, seededRandom } from './testing/invented-bitext';
import { inline, onThreads, requestFor } from './testing/run';

async function pairsOf(request) {
  const { bitext, alignment } = await alignTexts(request, inline);
  return listPairs(bitext, alignment);
}

/** Of the sentences that both sides have, the share that is paired with its translation; and how many others are paired. */
async function realign(sentences, settings?) {
  const idAt = (side) => sentences[side].flatMap(({ id, text }) => Array(text.length + 1).fill(id));
  const ids = { source: idAt('source'), target: idAt('target') };
  const [right, paired] = [new Set(), new Set()];
  for (const pair of await pairsOf(requestFor(sentences, settings))) {
    if (!pair.source || !pair.target) continue;
    const [source, target] = SIDES.map((side) => new Set(ids[side].slice(pair[side].from, pair[side].to)));
    for (const id of source) if (target.has(id)) right.add(id);
    for (const id of [...source, ...target]) paired.add(id);
  }
  const inTarget = new Set(ids.target);
  const shared = new Set(ids.source.filter((id) => inTarget.has(id)));
  return { recall: right.size / shared.size, strays: [...paired].filter((id) => !shared.has(id)).length };
}

const forSeeds = (check) =>
  fc.assert(fc.asyncProperty(fc.nat(10_000), check), { seed: 1, numRuns: 3, endOnFailure: true });

/** Where a block starts, somewhere in the given hundred sentences. */
const placeIn = (hundred, seed) => 100 * hundred + (seed % 100);

describe('with no dictionary and no shared letter, a text is realigned', () => {
  test('when each side lacks a block, which stays unpaired', () =>
    forSeeds(async (seed) => {
      const { source, target } = inventBitext(700, seed);
      const { recall, strays } = await realign({
        source: source.toSpliced(placeIn(1, seed), 60),
        target: target.toSpliced(placeIn(4, seed), 80),
      });
      expect(recall).toBeGreaterThan(0.97);
      expect(strays).toBeLessThan(6);
    }));

  test('when only its first quarter was translated', async () => {
    const { source, target } = inventBitext(600);
    expect((await realign({ source, target: target.slice(0, 150) })).recall).toBeGreaterThan(0.95);
  });

  test('when a block has moved', () =>
    forSeeds(async (seed) => {
      const { source, target } = inventBitext(700, seed);
      target.splice(placeIn(5, seed), 0, ...target.splice(placeIn(0, seed), 70));
      expect((await realign({ source, target })).recall).toBeGreaterThan(0.97);
    }));

  test('when 3% of its characters are garbled', () =>
    forSeeds(async (seed) => {
      const { source, target } = inventBitext(700, seed);
      const random = seededRandom(seed + 1);
      const garble = (character) => (random() < 0.03 ? 'აბდლ ,.'[Math.floor(7 * random())] : character);
      const garbled = target.map(({ id, text }) => ({ id, text: text.replace(/./g, garble) }));
      expect((await realign({ source, target: garbled })).recall).toBeGreaterThan(0.95);
    }));

  test.each(PRESETS)('when it has no sentence marks, by %s', async (preset) => {
    const { source, target } = inventBitext(700);
    const bare = (sentences) => sentences.map(({ id, text }) => ({ id, text: text.toLowerCase().replace('.', '') }));
    const { recall } = await realign({ source: bare(source), target: bare(target).toSpliced(300, 15) }, { preset });
    expect(recall).toBeGreaterThan(0.9);
  });
});

function expectFullCover(request, pairs) {
  for (const side of SIDES) {
    const { content } = request[side];
    const spans = pairs.flatMap((pair) => pair[side] ?? []).sort((a, b) => a.from - b.from);
    const covered = spans.map(({ from, to }) => content.slice(from, to)).join('');
    expect(covered.replace(/\s/g, '')).toBe(content.replace(/\s/g, ''));
    expect(spans.filter(({ from }, k) => from < (spans[k - 1]?.to ?? 0))).toEqual([]);
  }
  expect(pairs.filter(({ confidence }) => !(confidence >= 0 && confidence <= 1))).toEqual([]);
}

const PIECES = [
  'pump',
  'Valve',
  '42',
  ' ',
  ' ',
  '. ',
  '\n',
  '\n\n',
  '-\n',
  '(',
  '” ',
  '。',
  '弁',
  'ポンプ',
  '𠮷',
  '😀',
  'ب',
];
const anyContent = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 80, size: 'max' });

test.each(PRESETS)('under %s, any input gives pairs that cover both texts once, or a refusal', async (preset) => {
  let aligned = 0;
  const segments = fc.constantFrom('sentences', 'lines');
  const property = fc.asyncProperty(anyContent, anyContent, segments, async (source, target, segments) => {
    const request = {
      source: { name: 'a', language: 'en', content: source },
      target: { name: 'b', language: 'ja', content: target },
      settings: { preset, segments },
    };
    const pairs = await pairsOf(request).catch((error) => void expect(error).toBeInstanceOf(Refusal));
    if (!pairs) return;
    expectFullCover(request, pairs);
    aligned++;
  });
  await fc.assert(property, { seed: 1, numRuns: 150 });
  expect(aligned).toBeGreaterThan(10);
});

test.each(PRESETS)('under %s, the pairs of a damaged translation cover both texts once', async (preset) => {
  const { source, target } = inventBitext(500);
  const request = requestFor({ source, target: [...target.slice(440), ...target.slice(20, 440)] }, { preset });
  expectFullCover(request, await pairsOf(request));
});

const { source, target } = inventBitext(400);

test('paragraphs that the translation sorts anew, as a list of definitions is, find their partners', async () => {
  const inParagraphs = (sentences) => sentences.map(({ text }) => text).join('\n\n');
  const resorted = target.toSpliced(200, 20, ...target.slice(200, 220).reverse());
  const request = requestFor({ source, target });
  request.source.content = inParagraphs(source);
  request.target.content = inParagraphs(resorted);
  const found = (await pairsOf(request)).map((pair) =>
    SIDES.map((side) => pair[side] && request[side].content.slice(pair[side].from, pair[side].to)).join(),
  );
  const isPaired = ({ id, text }) => found.includes([text, target[id].text].join());
  expect(source.slice(200, 220).filter(isPaired).length).toBeGreaterThan(14);
});

test.each([
  ['an empty side', { source, target: [] }, 'empty', /^translation.txt is empty/],
  ['a side without words', { source: [{ text: '... !' }], target }, 'empty', /^manual.txt has no words/],
  ['the same text twice', { source, target: source }, 'identical', /^manual.txt and translation.txt are the same/],
])('refuses %s', async (_, sentences, reason, message) => {
  await expect(pairsOf(requestFor(sentences))).rejects.toMatchObject({
    reason,
    message: expect.stringMatching(message),
  });
});

const unrelated = { source: source.slice(0, 200), target: inventBitext(200, 2).target };

test.each(PRESETS)('%s refuses texts that share their vocabulary but translate nothing', async (preset) => {
  await expect(alignTexts(requestFor(unrelated, { preset }), inline).then(() => 'aligned')).rejects.toMatchObject({
    reason: 'unrelated',
    message: expect.stringMatching(/^manual.txt and translation.txt do not seem/),
  });
});

test('when the user insists, the refusal becomes a warning', async () => {
  const { warnings } = await alignTexts({ ...requestFor(unrelated), force: true }, inline);
  expect(warnings[0]).toMatch(/^manual.txt and translation.txt do not seem/);
});

test('texts too short to judge go on with a warning', async () => {
  const request = requestFor({ source: source.slice(0, 12), target: unrelated.target.slice(0, 12) });
  expect((await alignTexts(request, inline)).warnings[0]).toMatch(/not certain that manual.txt and translation.txt/);
});

test('texts that translate each other only in part are not refused', async () => {
  const other = inventBitext(250, 2).target.map(({ id, text }) => ({ id: 1000 + id, text }));
  expect((await realign({ source, target: [...target.slice(0, 150), ...other] })).recall).toBeGreaterThan(0.9);
});

test('a few hundred words give a result, with a warning', async () => {
  const little = inventBitext(25);
  expect((await realign(little)).recall).toBeGreaterThan(0.9);
  expect((await alignTexts(requestFor(little), inline)).warnings).toEqual([
    expect.stringMatching(/weak evidence/),
    expect.stringMatching(/^No language pack .* manual.txt/),
    expect.stringMatching(/^No language pack .* translation.txt/),
  ]);
});

test.each(PRESETS)('%s gives the same results on any number of threads', async (preset) => {
  const request = requestFor({ source, target: [...target.slice(340), ...target.slice(0, 320)] }, { preset });
  async function run(context) {
    const analysis = await completeAnalysis(await alignTexts(request, context), context);
    const terms = analysis.terms.slice(0, 30).map(({ term }) => term);
    const glossary = await buildGlossary(analysis, { terms, method: preset, measure: 'dice' }, context);
    return { pairs: listPairs(analysis.bitext, analysis.alignment), terms: analysis.terms, glossary };
  }
  const alone = await run(inline);
  expect(alone.glossary.filter(({ candidates }) => candidates.length).length).toBeGreaterThan(20);
  for (const count of [2, 5]) expect(await run(onThreads(count))).toEqual(alone);
});
