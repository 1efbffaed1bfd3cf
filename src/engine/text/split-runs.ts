import { type CompoundRules, splitCompound } from '../languages/compounds';
import type { Language } from '../languages/language';
import { learnDomainWords } from '../languages/scripts/han';
import { koreanSplitter } from '../languages/scripts/hangul';
import { joinKana, splitLoanwords } from '../languages/scripts/kana';
import { settleOverlaps } from '../languages/scripts/overlaps';
import { segmentRuns } from '../languages/scripts/segmenter';
import { Kind } from '../model/characters';
import { cutIntoListedWords } from '../packs/cut-words';
import { lemmaIn } from '../packs/inflection';
import { type Pack, zipfOf } from '../packs/pack';
import type { Run } from './runs';

function countsOfKind(runs: readonly Run[], kind: number, leftOut: ReadonlySet<string>): Map<string, number> {
  const wanted = runs.filter((run) => run.kind === kind && !leftOut.has(run.text));
  return new Map(wanted.map(({ text, count }) => [text, count]));
}

/** A plural is cut where its singular is, or the two would not be known for one word. */
function splitLikeLemma(
  word: string,
  counts: ReadonlyMap<string, number>,
  rules: CompoundRules,
  pack?: Pack,
): string[] {
  const lemma = pack && word.length >= 2 * rules.minPart ? lemmaIn(pack, word) : word;
  const heads = splitCompound(counts.has(lemma) ? lemma : word, counts, rules).slice(0, -1);
  const opening = heads.join('');
  const fits = word.startsWith(opening) && word.length > opening.length;
  return fits ? [...heads, word.slice(opening.length)] : splitCompound(word, counts, rules);
}

/** The words of each distinct run. They add up to the run's text. */
export function splitRuns(
  runs: readonly Run[],
  language: Language,
  functionWords: ReadonlySet<string>,
  pack: Pack | undefined,
): string[][] {
  const isListed = (word: string) => pack !== undefined && zipfOf(pack, word) > 0;
  const segment = (texts: readonly string[]) =>
    pack && language.isCutByPack ? texts.map((text) => cutIntoListedWords(pack, text)) : segmentRuns(texts);

  const unspaced = runs.filter(({ kind }) => kind === Kind.Han || kind === Kind.Unspaced);
  const segmented = segment(unspaced.map(({ text }) => text)).map(joinKana);
  const counts = unspaced.map(({ count }) => count);
  learnDomainWords(segmented, counts, functionWords, isListed);
  settleOverlaps(segmented, counts);

  const loanwords = splitLoanwords(countsOfKind(runs, Kind.Katakana, functionWords), segment);
  const splitKorean = koreanSplitter(countsOfKind(runs, Kind.Hangul, new Set()).keys(), isListed);
  const { compounds } = language;
  const compoundParts = countsOfKind(compounds ? runs : [], Kind.Letter, functionWords);

  let nextSegmented = 0;
  return runs.map(({ text, kind }) => {
    if (kind === Kind.Han || kind === Kind.Unspaced) return segmented[nextSegmented++];
    if (kind === Kind.Katakana) return loanwords.get(text) ?? [text];
    if (kind === Kind.Hangul) return functionWords.has(text) ? [text] : splitKorean(text);
    return compounds && /^\p{L}+$/u.test(text) ? splitLikeLemma(text, compoundParts, compounds, pack) : [text];
  });
}
