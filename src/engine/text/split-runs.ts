import { splitCompound } from '../languages/compounds';
import { type Language, withoutNounEnding } from '../languages/language';
import { learnDomainWords } from '../languages/scripts/han';
import { koreanSplitter } from '../languages/scripts/hangul';
import { splitLoanwords } from '../languages/scripts/kana';
import { Kind } from '../model/characters';
import type { Run } from './runs';

function countsOfKind(runs: readonly Run[], kind: number, leftOut: ReadonlySet<string>): Map<string, number> {
  const wanted = runs.filter((run) => run.kind === kind && !leftOut.has(run.text));
  return new Map(wanted.map(({ text, count }) => [text, count]));
}

/** A plural is cut where its singular is, or the two would not be known for one word. */
function splitLikeBase(word: string, counts: ReadonlyMap<string, number>, language: Language): string[] {
  if (!language.compounds) return [word];
  const base = withoutNounEnding(word, language).find((form) => counts.has(form));
  if (!base) return splitCompound(word, counts, language.compounds);
  const heads = splitLikeBase(base, counts, language).slice(0, -1);
  return [...heads, word.slice(heads.join('').length)];
}

/** The words of each distinct run. They add up to the run's text. */
export async function splitRuns(
  runs: readonly Run[],
  language: Language,
  functionWords: ReadonlySet<string>,
): Promise<string[][]> {
  const unspaced = runs.filter(({ kind }) => kind === Kind.Han || kind === Kind.Unspaced);
  const texts = unspaced.map(({ text }) => text);
  const counts = unspaced.map(({ count }) => count);
  const segmented = await language.segment(texts, counts);
  learnDomainWords(segmented, counts, functionWords);

  const loanwords = splitLoanwords(countsOfKind(runs, Kind.Katakana, functionWords));
  const splitKorean = koreanSplitter(countsOfKind(runs, Kind.Hangul, new Set()).keys());
  const compoundParts = language.compounds ? countsOfKind(runs, Kind.Letter, functionWords) : null;

  let nextSegmented = 0;
  return runs.map(({ text, kind }) => {
    if (kind === Kind.Han && language.splitFurther) return segmented[nextSegmented++].flatMap(language.splitFurther);
    if (kind === Kind.Han || kind === Kind.Unspaced) return segmented[nextSegmented++];
    if (kind === Kind.Katakana) return loanwords.get(text) ?? [text];
    if (kind === Kind.Hangul) return functionWords.has(text) ? [text] : splitKorean(text);
    return compoundParts && /^\p{L}+$/u.test(text) ? splitLikeBase(text, compoundParts, language) : [text];
  });
}
