import { groupSize } from '../stats/groups';
import { spreadSample } from '../stats/sorted';
import { isFunctionStem, stemCount, tokenCount, type TokenizedText } from '../text/tokenized-text';
import type { Preset } from './settings';

interface WordChoice {
  /** Rarer words are left out of the primary lexicon, unless the text has too few others. */
  readonly minOccurrences: number;
  /** More frequent words are slow to match, and their gaps say little. */
  readonly maxOccurrences: number;
}

const CHOICES: Record<Preset, WordChoice> = {
  default: { minOccurrences: 8, maxOccurrences: 60 },
  'fung-mckeown': { minOccurrences: 10, maxOccurrences: 300 },
};

const FEWEST_OCCURRENCES = 3;
const ENOUGH_WORDS = 250;
/** A text with hardly any terms is anchored on all its content words. */
const FEWEST_WORDS_OF_TERMS = 10;
/** More words give more anchors and take longer: this many, or one for every so many words of a very long text. */
const MOST_WORDS = 700;
const TOKENS_FOR_EACH_WORD = 1500;

/** The source stems whose recency vectors are worth matching. `among` narrows the choice to the words of the terms. */
export function chooseRecencyWords(text: TokenizedText, preset: Preset, among?: ReadonlySet<number>): number[] {
  const { minOccurrences, maxOccurrences } = CHOICES[preset];
  const count = (stem: number) => groupSize(text.occurrences, stem);
  const eligible = [...Array(stemCount(text)).keys()].filter(
    (stem) => count(stem) <= maxOccurrences && (among ? among.has(stem) : !isFunctionStem(text, stem)),
  );
  let chosen: number[] = [];
  for (let least = minOccurrences; least >= FEWEST_OCCURRENCES && chosen.length < ENOUGH_WORDS; least--) {
    chosen = eligible.filter((stem) => count(stem) >= least);
  }
  if (among && chosen.length < FEWEST_WORDS_OF_TERMS) return chooseRecencyWords(text, preset);
  return spreadSample(chosen, Math.max(MOST_WORDS, Math.floor(tokenCount(text) / TOKENS_FOR_EACH_WORD)));
}
