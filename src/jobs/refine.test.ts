import { describe, expect, test } from 'vitest';
import { installSmallModel } from '../cli/model/testing/small-release';
import { TERM_METHODS } from '../engine/methods/presets';
import { alignTexts, completeAnalysis } from './analyse';
import { refineAnalysis, shareRead } from './refine';
import { inventBitext, sourceWord } from './testing/invented-bitext';
import { inline, requestFor } from './testing/run';
import { translateTerms } from './translate-terms';

const context = { ...inline, model: await installSmallModel() };
const analyse = async (request) => completeAnalysis(await alignTexts(request, inline), inline, { extract: false });

describe('a short text', async () => {
  const counted = await analyse(requestFor(inventBitext(60)));
  const refined = await refineAnalysis(counted, context);

  test('is read whole', () => {
    expect([counted, refined].map(shareRead)).toEqual([undefined, 1]);
  });

  test('gives the same candidates as before by every published method', async () => {
    const query = { terms: [4, 5, 6, 7, 8].map(sourceWord), measure: 'dice' };
    const isChanged = (method) =>
      new Set([counted, refined].map((texts) => JSON.stringify(translateTerms({ texts, method, ...query })))).size > 1;
    expect(TERM_METHODS.filter(isChanged)).toEqual(['default']);
    const published = { ...counted, settings: { ...counted.settings, preset: 'fung-mckeown' } };
    expect(await refineAnalysis(published, context)).toBe(published);
  });
});

describe('of a long text, the model reads', async () => {
  const counted = await analyse(requestFor(inventBitext(800)));
  const { content, tokens } = counted.bitext.source;
  const isRead = ({ vectors }, offset) => vectors.source.rowOf[tokens.from.findIndex((from) => from >= offset)] >= 0;

  test('the sentence of a term seen once, and little else', async () => {
    const words = content.split(' ');
    const term = words.find((word) => /^[a-z]+$/.test(word) && content.toLowerCase().split(word).length === 2);
    const refined = await refineAnalysis(counted, context, { terms: [term, sourceWord(4)] });
    expect(isRead(refined, content.indexOf(term))).toBe(true);
    expect(shareRead(refined)).toBeLessThan(0.01);
  });

  test('all of a short job that was added last', async () => {
    const latestJob = { from: Math.round(0.9 * content.length), to: content.length };
    const refined = await refineAnalysis(counted, context, { terms: [], latestJob });
    expect([0.5, 0.95].map((share) => isRead(refined, share * content.length))).toEqual([false, true]);
  });

  test('everything when asked to be thorough', async () => {
    expect(shareRead(await refineAnalysis(counted, context, { thorough: true }))).toBe(1);
  });
});
