/** Words for the guided walk's exercises, so that a class need not read the translation's language to do them. */
import { hasLetters } from '../../../engine/model/characters';
import { Gap, isFunctionToken, stemCount, type TokenizedText, wordAt } from '../../../engine/model/text';
import { groupSize } from '../../../engine/stats/groups';
import { writtenForm } from '../../../engine/text/written';
import type { AlignedTexts } from '../../analyse';
import { exampleWords } from './example-words';
import { matchingWords, nameOfStem, wordSignals } from './word-signals';

export interface Exercises {
  /** A target word that is about as frequent as the example's translation, and is not that. */
  readonly wrongWord?: string;
  /** The most frequent word of the translation. */
  readonly commonWord?: string;
  /** The source's most frequent phrase of two content words. */
  readonly term?: string;
}

/** Of so many wrong words, the one whose signal differs most plainly is offered. */
const WORDS_TRIED = 5;

function wrongWord(aligned: AlignedTexts): string | undefined {
  const [example, pairs] = [exampleWords(aligned), matchingWords(aligned)];
  const right = pairs.find(({ source }) => source === example?.source);
  if (!right) return undefined;
  const difference = ({ occurrences }: typeof right) => Math.abs(occurrences.target - right.occurrences.target);
  // The closer half of the lexicon is mostly right, so these words translate something else.
  const others = pairs
    .slice(0, Math.ceil(pairs.length / 2))
    .filter(({ source, target }) => target !== right.target && target.toLowerCase() !== source.toLowerCase());
  const asFrequent = others.sort((a, b) => difference(a) - difference(b)).slice(0, WORDS_TRIED);
  const distanceOf = (target: string) => wordSignals(aligned, { source: right.source, target }).distance;
  return asFrequent
    .map(({ target }) => ({ target, distance: distanceOf(target) }))
    .sort((a, b) => b.distance - a.distance)
    .at(0)?.target;
}

function commonWord(text: TokenizedText): string | undefined {
  const stems = [...Array(stemCount(text)).keys()];
  stems.sort((a, b) => groupSize(text.occurrences, b) - groupSize(text.occurrences, a));
  const stem = stems.find((stem) => hasLetters(nameOfStem(text, stem)));
  return stem === undefined ? undefined : nameOfStem(text, stem);
}

function commonTerm(text: TokenizedText): string | undefined {
  const { stem, gap } = text.tokens;
  const isContent = (token: number) => !isFunctionToken(text, token) && hasLetters(wordAt(text, token));
  const counts = new Map<number, number>();
  let best = { count: 0, start: 0 };
  for (let start = 0; start + 1 < stem.length; start++) {
    if (gap[start + 1] > Gap.Space || !isContent(start) || !isContent(start + 1)) continue;
    const key = stem[start] * stemCount(text) + stem[start + 1];
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    if (count > best.count) best = { count, start };
  }
  return best.count > 0 ? writtenForm(text, { start: best.start, end: best.start + 2 }) : undefined;
}

export const exercisesFor = (aligned: AlignedTexts): Exercises => ({
  wrongWord: wrongWord(aligned),
  commonWord: commonWord(aligned.bitext.target),
  term: commonTerm(aligned.bitext.source),
});
