import { describe, expect, test } from 'vitest';
import { SEGMENT_SIZES, SIMILARITIES } from '../../engine/comparable/settings';
import { explainRelations, rankTranslations } from '../../engine/methods/comparable-methods';
import { swapSides } from '../../engine/model/sides';
import { sliceSpan } from '../../engine/model/span';
import { inlineThreads } from '../threads';
import { analyseComparable, translateComparable } from './analyse-comparable';
import { phraseContexts } from './phrase-contexts';
import { SEEDS, SUBJECT_TEXTS, TERMS } from './testing/subject-texts';

const analyse = (options, texts = SUBJECT_TEXTS) =>
  analyseComparable(
    texts,
    { dictionary: SEEDS, builtInSeeds: false, extract: false, ...options },
    { threads: inlineThreads, report: () => {} },
  );
const bestOf = (model) => TERMS.map(({ source }) => ({ source, target: rankTranslations(model, source)[0]?.text }));

describe('ranking', () => {
  test('the default finds each term by its neighbours, from a model that is plain data', async () => {
    expect(bestOf(structuredClone((await analyse({})).model))).toEqual(TERMS);
  });

  test.each(SEGMENT_SIZES.flatMap((segmentSize) => SIMILARITIES.map((similarity) => ({ segmentSize, similarity }))))(
    'so does the Word Relation Matrix, by $segmentSize and $similarity',
    async (settings) => {
      const { model } = await analyse({ method: 'word-relation', candidatesFrom: 'words', ...settings });
      // The most frequent entries are no seeds, and compete as unknown words with the term that they surround.
      const isNew = ({ text }) => !SEEDS.some(({ target }) => target === text);
      const best = TERMS.map(({ source }) => rankTranslations(model, source).slice(0, 2).find(isNew)?.text);
      expect(best).toEqual(TERMS.map(({ target }) => target));
    },
  );

  test("the Word Relation Matrix offers a seed's translation for that seed alone", async () => {
    const { model } = await analyse({ method: 'word-relation', candidatesFrom: 'words' });
    const offered = (term) => rankTranslations(model, term).map(({ text }) => text);
    expect(offered('pressure')).toContain('壓力');
    expect(offered('pump')).not.toContain('壓力');
  });

  test('a term that the source lacks has no candidates', async () => {
    expect(translateComparable((await analyse({})).model, ['turbine'])).toEqual([
      { term: 'turbine', frequency: 0, candidates: [] },
    ]);
  });

  test('the explanation lists the shared seeds, and has the cosine that ranked them', async () => {
    const { model } = await analyse({ method: 'word-relation', candidatesFrom: 'words' });
    const { shared, cosine } = explainRelations(model, TERMS[0]);
    expect(SEEDS.slice(0, 5)).toContainEqual(shared[0].seed);
    expect(cosine).toBeCloseTo(rankTranslations(model, 'pump')[0].score);
  });

  test('contexts mark the phrase', async () => {
    const { count, lines } = phraseContexts((await analyse({})).model.texts.target, '引擎');
    expect(count).toBe(SUBJECT_TEXTS.target.content.split('引擎').length - 1);
    expect(new Set(lines.map(({ text, mark }) => sliceSpan(text, mark)))).toEqual(new Set(['引擎']));
  });
});

describe('seeds', () => {
  test('the built-in dictionary is enough', async () => {
    const { model, seedCounts } = await analyse({ dictionary: [], builtInSeeds: true });
    expect(seedCounts.builtIn).toBeGreaterThan(15);
    expect(bestOf(model)).toEqual(TERMS);
  });

  test('too few are refused, with their number and what would help', async () => {
    await expect(analyse({ dictionary: SEEDS.slice(0, 3) })).rejects.toThrow(
      /have only 3 seed pairs in common, and at least 10 are needed. The built-in/,
    );
    await expect(analyse({ dictionary: SEEDS.map(swapSides) })).rejects.toThrow(/wrong way round/);
  });

  test('few give a warning', async () => {
    expect((await analyse({})).warnings).toEqual([expect.stringContaining('only 25 seed pairs')]);
  });
});
