import { spreadSample } from '../stats/sorted';
import { citationForm } from '../forms/citation-form';
import { isNumber } from '../model/characters';
import type { TokenRange } from '../model/span';
import { Gap, isFunctionToken, type TokenizedText, wordAt } from '../model/text';

/** A word or phrase of one text, with all its places. */
export interface Phrase {
  /** As the text most often writes it. */
  readonly text: string;
  readonly occurrences: readonly TokenRange[];
}

export interface RankedCandidate {
  readonly text: string;
  /** From 0 to 1. It orders one term's candidates, and is no probability. */
  readonly score: number;
}

export interface PhraseOptions {
  readonly maxTokens: number;
  readonly minFrequency: number;
  /** Only this many are kept, the most frequent first. */
  readonly limit: number;
}

/** A phrase that goes on with the same word this often is a fragment of a longer one. */
const FRAGMENT_SHARE = 0.9;
/** A kana that follows a word this often is its ending, as in 長さ, and no particle. */
const ENDING_SHARE = 0.4;
const SPELLINGS_SAMPLED = 25;

/** The runs of tokens that recur, in any inflection, and neither start nor end with a function word or inside a word. */
export function frequentPhrases(text: TokenizedText, { maxTokens, minFrequency, limit }: PhraseOptions): Phrase[] {
  const { tokens, vocabulary } = text;
  const lemmaAt = (token: number) => vocabulary.lemmaOf[tokens.word[token]];
  const isContent = (token: number) => !isFunctionToken(text, token) && !isNumber(wordAt(text, token));
  const goesOnAt = (token: number) => token > 0 && tokens.gap[token] <= Gap.Space;
  const endsWordAt = (token: number) => tokens.gap[token] !== Gap.Joined || isFunctionToken(text, token);
  const isKanaEnding = (token: number) => /^[さみきりしびち]$/.test(wordAt(text, token));

  function groupByLemma(starts: Iterable<number>, offset: number): number[][] {
    const groups = new Map<number, number[]>();
    for (const start of starts)
      if (!groups.get(lemmaAt(start + offset))?.push(start)) groups.set(lemmaAt(start + offset), [start]);
    return [...groups.values()].filter(({ length }) => length >= minFrequency);
  }

  const found: { starts: number[]; length: number }[] = [];
  function visit(starts: number[], length: number, parentCount: number): void {
    const longer = groupByLemma(
      starts.filter((start) => goesOnAt(start + length)),
      length,
    );
    const before = () =>
      groupByLemma(
        starts.filter((start) => goesOnAt(start)),
        -1,
      );
    const dominates = (offset: number) => (group: number[]) =>
      group.length >= FRAGMENT_SHARE * starts.length && isContent(group[0] + offset);
    const whole = starts.filter((start) => tokens.gap[start] !== Gap.Joined && endsWordAt(start + length));
    const isFragment = () => longer.some(dominates(length)) || before().some(dominates(-1));
    const last = starts[0] + length - 1;
    const isOkurigana =
      tokens.gap[last] === Gap.Tight && isKanaEnding(last) && starts.length >= ENDING_SHARE * parentCount;
    if (whole.length >= minFrequency && (isContent(last) || isOkurigana) && !isFragment())
      found.push({ starts: whole, length });
    if (length < maxTokens)
      for (const group of longer) visit(group, length + 1, isContent(last) ? starts.length : Infinity);
  }
  for (const starts of groupByLemma(tokens.word.keys(), 0)) if (isContent(starts[0])) visit(starts, 1, Infinity);

  return found
    .sort((a, b) => b.starts.length - a.starts.length || a.starts[0] - b.starts[0] || a.length - b.length)
    .slice(0, limit)
    .map(({ starts, length }) => {
      const occurrences = starts.map((start) => ({ start, end: start + length }));
      return { text: citationForm(text, spreadSample(occurrences, SPELLINGS_SAMPLED)), occurrences };
    });
}
