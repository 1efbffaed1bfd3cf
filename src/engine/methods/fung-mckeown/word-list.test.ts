import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tableOfVectors } from '../../stats/contingency';
import { groupCount, groupOf } from '../../stats/groups';
import { MEASURE_NAMES, MEASURES } from '../../stats/measures';
import { stemLabel } from '../../model/text';
import { lineBitext, times } from '../testing/line-bitext';
import { bestTargets, buildSecondaryLexicon, rankWordLexicon } from './secondary-lexicon';
import { mergeWordLists, termWordList } from './word-list';

const merged = (...lists) =>
  mergeWordLists(lists.map((list) => Object.entries(list).map(([text, score]) => ({ text, score }))))
    .map(({ text }) => text)
    .join(' ');

test('merges the lists of figure 12 into those of figure 13', () => {
  const basic = { 基本法: 0.0638997, 選舉: 0.0146798, 九: 0.0136949, 中: 0.0120095, 年: 0.0109621 };
  const law = { 基本法: 0.0498881, 選舉: 0.0174354, 九: 0.0155637, 中: 0.0149477, 年: 0.0128208 };
  expect(merged(basic, law)).toBe('基本法 選舉 九 中 年');
  const secretary = { 司: 0.0698721, 文: 0.0605514, 譯: 0.0582695, ')': 0.0451182, '(': 0.0445229 };
  const transport = { 運輸: 0.0110008, 隧道: 0.00976618, 空氣: 0.00743703, 答: 0.00589024, 司: 0.00575569 };
  expect(merged(secretary, transport)).toBe('司 文 譯 ) ( 運輸 隧道 空氣 答');
});

const LINES = [
  ...times(4, 'the power cable = le câble du secteur'),
  ...times(3, 'a long cable = un câble long'),
  ...times(2, 'power fails = le secteur tombe'),
  ...times(20, 'the printer = une imprimante'),
];

test('lists the words of a term with their tables, and nothing for a term that the text lacks', async () => {
  const { bitext, segments } = await lineBitext(LINES);
  const lexicon = buildSecondaryLexicon(bitext, segments);
  expect(termWordList(bitext, lexicon, 'power cables', 'weighted-mi').slice(0, 2)).toMatchObject([
    { text: 'câble', sourceWord: 'cable', table: { a: 7, b: 0, c: 0, d: 22 } },
    { text: 'secteur', sourceWord: 'power', table: { a: 6, b: 0, c: 0, d: 23 } },
  ]);
  expect(termWordList(bitext, lexicon, 'scanner', 'dice')).toEqual([]);
});

test('ranks the whole lexicon by the chosen measure', async () => {
  const { bitext, segments } = await lineBitext(LINES);
  const lexicon = buildSecondaryLexicon(bitext, segments);
  const first = (measure) => stemLabel(bitext.source, rankWordLexicon(lexicon, measure)[0].source);
  expect([first('log-dice'), first('mi-t-score')]).toEqual(['printer', 'power']);
});

test('skipping hopeless targets never changes the best scores', async () => {
  const sentence = fc.array(fc.nat(11), { minLength: 1, maxLength: 5 }).map((ids) => `w${ids.join(' w')}`);
  const lines = fc.array(fc.tuple(sentence, sentence), { minLength: 5, maxLength: 30 });
  const property = fc.asyncProperty(lines, fc.constantFrom(...MEASURE_NAMES), async (pairs, measure) => {
    const { bitext, segments } = await lineBitext(pairs.map((pair) => pair.join(' = ')));
    const lexicon = buildSecondaryLexicon(bitext, segments);
    const [source, target] = [lexicon.source.segmentsOfStem, lexicon.target.segmentsOfStem];
    const all = Array.from({ length: groupCount(target) }, (_, stem) =>
      MEASURES[measure].score(tableOfVectors(groupOf(source, 0), groupOf(target, stem), pairs.length)),
    );
    const expected = all.filter((score) => score > 0).sort((a, b) => b - a);
    expect(bestTargets(lexicon, 0, measure, 3).map(({ score }) => score)).toEqual(expected.slice(0, 3));
  });
  await fc.assert(property, { seed: 1, numRuns: 50 });
});
