import { describe, expect, test } from 'vitest';
import { Verdict } from '../../engine/anchors/anchors';
import { freesPassages } from '../../engine/corrections/pins';
import { DEFAULT_MEASURE } from '../../engine/stats/measures';
import { alignedSession, requestWith } from './alignment/testing/aligned-session';
import { createViews } from './views';

async function workbench(settings = {}) {
  const { session, views } = await alignedSession(settings);
  const at = (number, side = 'source') => ({ side, at: session.aligned.bitext[side].content.indexOf(String(number)) });
  const correct = (correction) => session.correct(views.pinsAfter(correction));
  /** The first rows, each as the numbers of its sentences. */
  const rows = (count) =>
    views
      .exportPairs()
      .slice(0, count)
      .map(({ source, target }) => [source, target].map((text) => text?.match(/\d+/g)?.join('+') ?? '-').join(':'))
      .join(' ');
  return { session, views, at, correct, rows };
}

describe('corrections', () => {
  test('merge joins a pair with the next or the previous', async () => {
    const { at, correct, rows } = await workbench();
    correct({ kind: 'merge', place: at(101), neighbour: 'next' });
    expect(rows(3)).toBe('100:100 101+102:101+102 103:103');
    correct({ kind: 'merge', place: at(102, 'target'), neighbour: 'previous' });
    expect(rows(2)).toBe('100+101+102:100+101+102 103:103');
  });

  test('the suggested cut parts two merged pairs where they met', async () => {
    const { views, at, correct, rows } = await workbench();
    correct({ kind: 'merge', place: at(100), neighbour: 'next' });
    const { source, target } = views.cutsAt(at(100));
    correct({ kind: 'split', place: at(100), words: { source: source.suggested, target: target.suggested } });
    expect(views.exportPairs()[1].source).toMatch(/^[A-Z]\D+101\D*\.$/);
    expect(rows(2)).toBe('100:100 101:101');
  });

  test('unlink leaves both passages alone, and link takes passages from their pairs', async () => {
    const { at, correct, rows } = await workbench();
    correct({ kind: 'unlink', place: at(101) });
    expect(rows(4)).toBe('100:100 -:101 101:- 102:102');
    correct({ kind: 'link', places: [at(101), at(102, 'target')] });
    expect(rows(5)).toBe('100:100 -:101 101:102 102:- 103:103');
  });

  test('what cannot be one pair is refused, with the reason', async () => {
    const { at, correct } = await workbench();
    expect(() => correct({ kind: 'link', places: [at(100), at(102), at(100, 'target')] })).toThrow(/do not follow/);
    expect(() => correct({ kind: 'link', places: [at(100)] })).toThrow(/each side/);
    expect(() => correct({ kind: 'merge', place: at(100), neighbour: 'previous' })).toThrow(/no previous/);
    expect(() => correct({ kind: 'unlink', place: at(152) })).toThrow(/no counterpart/);
  });

  test.each(['default', 'fung-mckeown'])('a new analysis under %s is made around them', async (preset) => {
    const { session, at, correct, rows } = await workbench();
    correct({ kind: 'link', places: [at(100), at(101), at(100, 'target')] });
    await session.align({ ...requestWith({ preset }), pinnedPairs: session.pins });
    session.correct([]);
    expect(rows(1)).toBe('100+101:100');
  });

  test('they reach the terms and the concordance without a new analysis', async () => {
    const { session, at, correct } = await workbench();
    await session.complete();
    const { terms, concordance } = createViews(session);
    const feedback = { accepted: [], rejected: [] };
    const pairedCount = () => terms.sheet('101', { method: 'default', measure: DEFAULT_MEASURE, feedback }).pairedCount;
    const search = { side: 'source', query: '101', matching: 'term', order: 'examples', feedback };
    const opposite = () =>
      JSON.stringify(concordance.page(search, 0, 1).lines).match(/10\d(?=\p{sc=Han}|\p{sc=Hira})/u)?.[0];
    expect([pairedCount(), opposite()]).toEqual([1, '101']);
    correct({ kind: 'unlink', place: at(101) });
    expect([pairedCount(), opposite()]).toEqual([0, undefined]);
    correct({ kind: 'link', places: [at(101), at(102, 'target')] });
    expect([pairedCount(), opposite()]).toEqual([1, '102']);
  });

  test('only a pin whose words go free calls for a new analysis', async () => {
    const { session, views, at, correct } = await workbench();
    correct({ kind: 'pin', place: at(101) });
    const after = (correction) => freesPassages(session.pins, views.pinsAfter({ place: at(101), ...correction }));
    expect(after({ kind: 'unpin' })).toBe(true);
    expect(after({ kind: 'unlink' })).toBe(false);
    expect(after({ kind: 'merge', neighbour: 'next' })).toBe(false);

    const ends = views.pinsAfter({ kind: 'pin', place: at(103) });
    const whole = views.pinsAfter({ kind: 'link', places: [101, 102, 103].flatMap((n) => [at(n), at(n, 'target')]) });
    expect(freesPassages(whole, ends)).toBe(true);
  });
});

describe('the map', () => {
  test('shades the sentences that one side lacks', async () => {
    const { session, views, at } = await workbench();
    const { unpaired } = views.map(session.project.settings);
    const shades = (place) => {
      const token = views.startOfPair(place)[place.side];
      return unpaired[place.side].some(({ start, end }) => start <= token && token < end);
    };
    expect([at(152), at(122, 'target'), at(110), at(110, 'target')].map(shades)).toEqual([true, true, false, false]);
  });

  test('tries a constraint without touching the analysis', async () => {
    const { session, views } = await workbench({ preset: 'fung-mckeown' });
    const { settings } = session.project;
    const applied = views.map(settings);
    const tried = views.map({ ...settings, constraints: { window: null } });
    expect(applied.verdicts).toContain(Verdict.Window);
    expect(tried.verdicts).not.toContain(Verdict.Window);
    expect(tried.figures.anchors).toBeGreaterThan(applied.figures.anchors);
    expect(views.map(settings)).toEqual(applied);
  });

  test('under the other preset is that preset’s own', async () => {
    const [{ views }, paper] = [await workbench(), await workbench({ preset: 'fung-mckeown' })];
    expect(await views.mapUnder('fung-mckeown')).toEqual(paper.views.map(paper.session.project.settings));
  });
});

describe('word signals', () => {
  test.each(['default', 'fung-mckeown'])('under %s give the lexicon’s own distance', async (preset) => {
    const { views } = await workbench({ preset });
    const [{ source, target, distance }] = views.matchingWords();
    expect(views.wordSignals({ source, target })).toMatchObject({
      distance: expect.closeTo(distance),
      nearest: target,
    });
  });

  test('put a translation closer than another word, however it is typed', async () => {
    const { views } = await workbench();
    const distance = (target) => views.wordSignals({ source: 'Pumps', target }).distance;
    expect(distance('ポンプ')).toBeLessThan(distance('ケーブル'));
  });

  test('say why a word has none', async () => {
    const { views } = await workbench();
    expect(() => views.wordSignals({ source: 'zebra', target: '弁' })).toThrow('“zebra” is not in en');
    expect(() => views.wordSignals({ source: 'valve', target: '101' })).toThrow('only once in ja');
  });
});
