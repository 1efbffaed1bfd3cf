import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { swapSides } from '../../model/sides';
import { sliceSpan } from '../../model/span';
import { groupDocuments } from '../../documents/grouping';
import { tokenizedFolder } from '../../documents/testing/folders';
import { pairByTitles } from './pair-titles';
import { deleteOverlap, differ, embed, longestCommonSubsequences } from './subsequences';
import { matchTitle, matchWord } from './title-match';

const score = (translations, title) =>
  matchTitle(
    translations.map((word) => matchWord(word, title)),
    title,
  );

describe('sequences', () => {
  test('finds every longest common subsequence', () => {
    expect(longestCommonSubsequences('ywcqpgk', 'lawyqqkpgka').sort()).toEqual(['wqpgk', 'yqpgk']);
    expect(longestCommonSubsequences('abc', 'xyz')).toEqual([]);
  });

  test('agrees with trying every subsequence', () => {
    const sequence = fc.string({ unit: fc.constantFrom(...'abcd'), maxLength: 7 });
    const agrees = (x, y) => {
      const all = [...x].reduce((parts, symbol) => [...parts, ...parts.map((part) => part + symbol)], ['']);
      const common = all.filter((part) => part && embed(part, y).length === part.length);
      const longest = common.filter((part) => common.every((other) => other.length <= part.length));
      expect(longestCommonSubsequences(x, y).sort()).toEqual([...new Set(longest)].sort());
    };
    fc.assert(fc.property(sequence, sequence, agrees), { seed: 1 });
  });

  test('deletes overlaps as in section 3.3.2', () => {
    expect(deleteOverlap('wyqqkpgk', 'ywcqpgk')).toBe('qk');
    expect(differ(['ab', 'bcd', 'dbc'], 'bc')).toEqual(['a', 'd']);
  });

  test('prefers an unbroken match to a longer broken one', () => {
    expect(matchWord(['建議', '論'], '就建築條例的動議辯論')).toEqual({ reliable: '論', others: ['建議'] });
  });
});

describe("the thesis's examples", () => {
  test('1: A beautiful American girl', () => {
    const words = [['一', '一個'], ['漂亮的', '美麗的', '美'], ['美利堅合眾國的', '美國人', '美國的'], ['小女孩']];
    expect(score(words, '一個漂亮的美國小女孩')).toEqual({
      matchedWords: 4,
      matchedCharacters: 10,
      wordRatio: 1,
      characterRatio: 1,
    });
  });

  test('2: Revision of Government fees', () => {
    const words = [['調整', '檢討'], ['有關'], ['政府'], ['費用', '收費', '款項', '開支']];
    const scores = ['調整政府收費', '檢討禮賓府開支', '民政事務局削減免費項目'].map((title) => score(words, title));
    expect(scores.map(({ matchedCharacters }) => matchedCharacters)).toEqual([6, 5, 3]);
    expect(scores.map(({ characterRatio }) => characterRatio)).toEqual([6 / 6, 5 / 7, 3 / 11]);
  });

  const dictionary = Object.entries({
    fees: '費用 收費 開支',
    revision: '調整 檢討 修正',
    government: '政府',
    housing: '房屋 房子 收容',
    department: '署 處 局 部門',
    expenditure: '開支 費用 開消 消費',
  }).flatMap(([source, targets]) => targets.split(' ').map((target) => ({ source, target })));
  const english = ['Revision of Government fees', 'Revision of the Housing Department expenditure'];
  const chinese = ['調整政府收費', '政府檢討發展資訊科技的各項開支', '房屋署調整各項開支'];

  async function pair(source, target, { minMatchedWords = 0, grouping = 'none', swapped = false } = {}) {
    const given = { source: await tokenizedFolder('en', source), target: await tokenizedFolder('zh-Hant', target) };
    const texts = swapped ? swapSides(given) : given;
    const entries = swapped ? dictionary.map(swapSides) : dictionary;
    return pairByTitles(texts, { dictionary: entries, minMatchedWords, groups: groupDocuments(texts, grouping) });
  }
  const places = (pairs) => pairs.map(({ source, target, doubt }) => `${source}-${target}${doubt ? ` ${doubt}` : ''}`);

  test('3: E1 goes with C1 and E2 with C3, and C2 is left over', async () => {
    const pairs = await pair(english, chinese);
    expect(places(pairs)).toEqual(['0-0', '1-2']);
    expect(pairs[1].titleMatches.target.map((span) => sliceSpan(chinese[2], span)).join('')).toBe('調整房屋署開支');
    expect(pairs[0].matchedWords).toContainEqual({ source: 'fees', target: '收費' });
  });

  test('the same from Chinese to English', async () => {
    expect(places(await pair(english, chinese, { swapped: true }))).toEqual(['0-0', '2-1']);
  });

  test('the threshold of four words leaves the short title out', async () => {
    expect(places(await pair(english, chinese, { minMatchedWords: 4 }))).toEqual(['1-2']);
  });

  test('only the first of a repeated title takes part, unless their dates differ', async () => {
    const source = [`${english[0]}\n1 May 1999`, `${english[0]}\n2 May 1999`];
    const target = [`${chinese[0]}\n一九九九年五月二日`, `${chinese[0]}\n一九九九年五月一日`];
    expect(places(await pair(source, target))).toEqual(['0-0 repeated-title']);
    expect(places(await pair(source, target, { grouping: 'date' }))).toEqual(['0-1', '1-0']);
  });
});
