import { otherSide } from '../model/sides';
import type { TokenizedText } from '../model/text';
import { sum } from '../stats/arrays';
import { groupBy } from '../stats/groups';
import { costOfCuts } from './cuts';
import type { TermEvidence } from './evidence';
import { describeAll } from './features';
import { namesOf } from './features/rows';
import { type Guess, guessSpans } from './guess-spans';
import type { Occurrence } from './occurrence';
import { gatherPhrases, locatePhrase, type PlacedPhrase } from './phrases';
import { withPrepositions } from './prepositions';
import { loadScorer, type Option, type Scorer } from './scorer';
import { wellFormedTest } from './well-formed';
// Written by `npm run fit`, which must run again after any change to the features: see docs/method.md.
import fitted from './weights.json';

/** How many spans of each occurrence are guessed, and how many phrases are then examined. A rare term needs a wider look. */
const BREADTH = {
  rare: { guesses: 18, phrases: 15, leastShare: 0.002 },
  frequent: { guesses: 8, phrases: 12, leastShare: 0.015 },
};
/** So many are examined even if they have less than `leastShare` of the best one's votes. */
const LEAST_PHRASES = 6;
const MOST_RARE_OCCURRENCES = 4;
/** Where the language model has read a pair, the guesses by the counts alone keep this share of the vote. */
const COUNTED_SHARE = 0.15;

export type DescribedPhrase = PlacedPhrase & Option;

export interface RankedPhrase extends PlacedPhrase {
  /** The chance that this phrase, of all of them, is the term's usual translation. */
  readonly chance: number;
}

function guessesOf(text: TokenizedText, occurrence: Occurrence, limit: number): Guess[] {
  const { passage, counted } = occurrence;
  const guesses = guessSpans(text, passage, occurrence, limit);
  if (!counted) return guesses;
  const merged = guesses.map((guess) => ({ ...guess, share: (1 - COUNTED_SHARE) * guess.share }));
  for (const { start, end, share } of guessSpans(text, passage, counted, limit / 2)) {
    const same = merged.find((guess) => guess.start === start && guess.end === end);
    if (same) same.share += COUNTED_SHARE * share;
    else merged.push({ start, end, share: COUNTED_SHARE * share });
  }
  return merged.sort((a, b) => b.share - a.share);
}

export function describePhrases(evidence: TermEvidence): DescribedPhrase[] {
  const { linker, side, occurrences } = evidence;
  if (occurrences.length === 0) return [];
  const text = linker.bitext[otherSide(side)];
  const breadth = occurrences.length <= MOST_RARE_OCCURRENCES ? BREADTH.rare : BREADTH.frequent;
  const isWellFormed = wellFormedTest(linker.bitext[side], evidence.example, text);
  const guesses = occurrences.map((occurrence) =>
    guessesOf(text, occurrence, breadth.guesses).filter((guess) => isWellFormed(guess, occurrence)),
  );
  const gathered = gatherPhrases(text, guesses);
  const phrases = gathered
    .filter(({ votes }, rank) => rank < LEAST_PHRASES || votes >= breadth.leastShare * gathered[0].votes)
    .slice(0, breadth.phrases)
    .map((phrase) => ({
      ...phrase,
      places: occurrences.map(({ passage }, k) => phrase.guesses[k] ?? locatePhrase(text, phrase.key, passage)),
    }));
  if (phrases.length === 0) return [];
  return describeAll(evidence, phrases).map((features, k) => ({
    ...withPrepositions(evidence, phrases[k]),
    features,
    cost: costOfCuts(evidence, phrases[k]),
  }));
}

const likeliestFirst = (a: RankedPhrase, b: RankedPhrase) => b.chance - a.chance;

let scorer: Scorer | undefined;

/** The phrases that may translate a term, the likeliest first. */
export function rankPhrases(evidence: TermEvidence): RankedPhrase[] {
  const phrases = describePhrases(evidence);
  if (phrases.length === 0) return [];
  scorer ??= loadScorer(fitted, namesOf(phrases[0].features));
  const scored = scorer(phrases).map((chance, k) => ({ ...phrases[k], chance }));
  // With their prepositions, two phrases may have become one.
  return [...groupBy(scored.sort(likeliestFirst), ({ key }) => key).values()]
    .map((same) => ({ ...same[0], chance: sum(same.map(({ chance }) => chance)) }))
    .sort(likeliestFirst);
}
