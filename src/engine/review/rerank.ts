/** Learns from a review: terms like the accepted ones move up, and terms like the rejected ones down. */
import { fold } from '../model/characters';
import { chanceOf, logOddsOf } from '../stats/boosted-trees';
import type { ListedTerm } from './term-list';

/**
 * How far a trait's weight may stray from zero, as a variance in log-odds. One decision says much about a word, and
 * little about all names or all headings.
 */
const FREEDOM = { word: 3, ending: 1.5, class: 0.5, sign: 0.1 };
/** Words are compared by their beginning, which inflection leaves alone. The ending finds a compound's head. */
const LETTERS = { word: 6, ending: 5 };
/** A decision on a term that the model was sure of must still teach something. */
const SUREST = 0.8;
const ROUNDS = 8;

const segmenter = new Intl.Segmenter('und', { granularity: 'word' });

type Trait = `${keyof typeof FREEDOM} ${string}`;

function traitsOf({ term, kind = 'term', signs = [] }: ListedTerm): Trait[] {
  const folded = fold(term);
  const words = [...segmenter.segment(folded)].filter(({ isWordLike }) => isWordLike).map(({ segment }) => segment);
  const isShortLink = (word: string) => words.length > 1 && /^\p{LC}{1,3}$|^\p{sc=Hiragana}+$/u.test(word);
  return [
    ...new Set(words.filter((word) => !isShortLink(word)).map((word): Trait => `word ${word.slice(0, LETTERS.word)}`)),
    `ending ${folded.slice(-LETTERS.ending)}`,
    `class ${kind}`,
    ...signs.map((sign): Trait => `sign ${sign}`),
  ];
}

/** A logistic regression on the decided terms' traits that corrects termhood, fitted one weight at a time. */
function fitWeights(decided: readonly ListedTerm[], isTerm: ReadonlyMap<string, boolean>): Map<Trait, number> {
  const holders = new Map<Trait, { logOdds: number; readonly label: number }[]>();
  for (const listed of decided) {
    const chance = Math.min(SUREST, Math.max(1 - SUREST, listed.termhood ?? 0));
    const example = { logOdds: logOddsOf(chance), label: Number(isTerm.get(listed.term)) };
    for (const trait of traitsOf(listed)) {
      if (!holders.has(trait)) holders.set(trait, []);
      holders.get(trait)?.push(example);
    }
  }
  const weights = new Map<Trait, number>();
  for (let round = 0; round < ROUNDS; round++) {
    for (const [trait, examples] of holders) {
      const [weight, freedom] = [weights.get(trait) ?? 0, FREEDOM[trait.split(' ')[0] as keyof typeof FREEDOM]];
      const slope = examples.reduce((sum, { logOdds, label }) => sum + label - chanceOf(logOdds), -weight / freedom);
      // No example's loss curves by more than a quarter, so this step cannot overshoot.
      const step = slope / (examples.length / 4 + 1 / freedom);
      for (const example of examples) example.logOdds += step;
      weights.set(trait, weight + step);
    }
  }
  return weights;
}

/** The decided terms and the user's own, and then the others by their corrected termhood. `isTerm` has the decisions. */
export function rerank(terms: readonly ListedTerm[], isTerm: ReadonlyMap<string, boolean>): ListedTerm[] {
  const weights = fitWeights(
    terms.filter(({ term }) => isTerm.has(term)),
    isTerm,
  );
  function corrected(listed: ListedTerm): ListedTerm {
    if (listed.termhood === undefined || isTerm.has(listed.term)) return { ...listed, termhood: undefined };
    const correction = traitsOf(listed).reduce((sum, trait) => sum + (weights.get(trait) ?? 0), 0);
    return { ...listed, termhood: chanceOf(logOddsOf(listed.termhood) + correction) };
  }
  return terms.map(corrected).sort((first, second) => (second.termhood ?? 2) - (first.termhood ?? 2));
}
