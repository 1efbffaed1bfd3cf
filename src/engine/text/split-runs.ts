import { Kind } from '../model/characters';
import { type CompoundRules, splitCompound } from './compounds';
import { learnDomainWords } from './domain-words';
import { segmentChinese } from './languages/chinese';
import { joinKana, splitPlaceName } from './languages/japanese';
import { koreanSplitter } from './languages/korean';
import { splitLoanwords } from './languages/loanwords';
import { withoutNounEnding } from './languages/noun-endings';
import type { Run } from './runs';
import { segmentRuns } from './segment';

const COMPOUNDING = new Set(['de', 'nl', 'af', 'sv', 'da', 'no', 'nb', 'nn', 'is', 'fi', 'et', 'hu']);
const GERMANIC_COMPOUNDS: CompoundRules = { minPart: 4, links: ['s', 'n', 'en', 'es', 'e'] };

function countsOfKind(runs: readonly Run[], kind: number, leftOut: ReadonlySet<string>): Map<string, number> {
  const wanted = runs.filter((run) => run.kind === kind && !leftOut.has(run.text));
  return new Map(wanted.map(({ text, count }) => [text, count]));
}

/** A plural is cut where its singular is, or the two would not be known for one word. */
function splitLikeBase(word: string, counts: ReadonlyMap<string, number>, language: string): string[] {
  const base = withoutNounEnding(word, language).find((form) => counts.has(form));
  if (!base) return splitCompound(word, counts, GERMANIC_COMPOUNDS);
  const heads = splitLikeBase(base, counts, language).slice(0, -1);
  return [...heads, word.slice(heads.join('').length)];
}

/** The words of each distinct run. They add up to the run's text. */
export async function splitRuns(
  runs: readonly Run[],
  language: string,
  functionWords: ReadonlySet<string>,
): Promise<string[][]> {
  const unspaced = runs.filter(({ kind }) => kind === Kind.Han || kind === Kind.Unspaced);
  const texts = unspaced.map(({ text }) => text);
  const counts = unspaced.map(({ count }) => count);
  const segmented = language === 'zh' ? await segmentChinese(texts, counts) : segmentRuns(texts).map(joinKana);
  learnDomainWords(segmented, counts, functionWords);

  const loanwords = splitLoanwords(countsOfKind(runs, Kind.Katakana, functionWords));
  const splitKorean = koreanSplitter(countsOfKind(runs, Kind.Hangul, new Set()).keys());
  const compoundParts = COMPOUNDING.has(language) ? countsOfKind(runs, Kind.Letter, functionWords) : null;

  let nextSegmented = 0;
  return runs.map(({ text, kind }) => {
    if (kind === Kind.Han && language === 'ja') return segmented[nextSegmented++].flatMap(splitPlaceName);
    if (kind === Kind.Han || kind === Kind.Unspaced) return segmented[nextSegmented++];
    if (kind === Kind.Katakana) return loanwords.get(text) ?? [text];
    if (kind === Kind.Hangul) return functionWords.has(text) ? [text] : splitKorean(text);
    return compoundParts && /^\p{L}+$/u.test(text) ? splitLikeBase(text, compoundParts, language) : [text];
  });
}
