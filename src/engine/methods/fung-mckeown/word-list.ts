/** Term translation from word groups: Fung and McKeown, section 11. */
import type { Bitext } from '../../model/bitext';
import type { MeasureName } from '../../stats/measures';
import { stemLabel } from '../../model/text';
import { termStems } from '../../text/find-phrase';
import { bestTargets, type SecondaryLexicon, type ScoredStemPair } from './secondary-lexicon';

const WORDS_FOR_EACH_WORD = 5;

export interface ListedWord extends ScoredStemPair {
  /** The target word. */
  readonly text: string;
  /** The word of the term that it goes best with. */
  readonly sourceWord: string;
}

/** All the lists in one, by score, with each target word once: from the paper's figure 12 to its figure 13. */
export function mergeWordLists<Word extends { readonly text: string; readonly score: number }>(
  lists: readonly (readonly Word[])[],
): Word[] {
  const sorted = lists.flat().sort((first, second) => second.score - first.score);
  return sorted.filter((word, rank) => sorted.findIndex(({ text }) => text === word.text) === rank);
}

/** By word of the term: its best target words, as in the paper's figure 12. */
export function listsOfWords(
  bitext: Bitext,
  lexicon: SecondaryLexicon,
  term: string,
  measure: MeasureName,
): ListedWord[][] {
  const listOf = (stem: number) =>
    bestTargets(lexicon, stem, measure, WORDS_FOR_EACH_WORD).map((pair) => ({
      ...pair,
      text: stemLabel(bitext.target, pair.target),
      sourceWord: stemLabel(bitext.source, stem),
    }));
  return [...new Set(termStems(bitext.source, term))].map(listOf);
}

/** The words from which a translator can put a term's translation together, best first. */
export const termWordList = (...question: Parameters<typeof listsOfWords>): ListedWord[] =>
  mergeWordLists(listsOfWords(...question));
