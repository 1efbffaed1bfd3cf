import type { Feedback } from '../links/feedback';
import type { GlossaryEntry } from '../model/glossary';
import { fold, isUnspacedKind, kindAt } from '../model/characters';
import { lettersOf, type Suggestion } from './suggest';

/** A rendering counts this much more for holding the accepted translation of a part, and less for a rejected one. */
const WEIGHT = { accepted: 2, rejected: 0.5 };
/** A rendering that is rarer than this, against the first, does not overtake it: set phrases keep their wording. */
const MIN_SHARE_OF_FIRST = 0.6;

interface Precedent {
  readonly term: string;
  /** The term, with a space at each end if its script has spaces, so that only whole words match. */
  readonly words: string;
  readonly letters: string;
}

const wordsOf = (term: string) =>
  isUnspacedKind(kindAt(term, 0)) ? fold(term) : ` ${fold(term).replaceAll('-', ' ')} `;

const precedentOf = ({ source, target }: GlossaryEntry): Precedent => ({
  term: source,
  words: wordsOf(source),
  letters: lettersOf(target),
});

/**
 * Keeps a glossary of one piece: once `valve` is `vanne`, `vanne de purge` goes before `soupape de purge`. It only chooses
 * among the ways in which a term was in fact translated, and only which of them comes first.
 */
export function precedentRanker(feedback: Feedback): (term: string, suggestions: Suggestion[]) => Suggestion[] {
  const [accepted, rejected] = [feedback.accepted, feedback.rejected].map((entries) =>
    entries.map(precedentOf).filter(({ letters }) => letters),
  );
  return (term, suggestions) => {
    const needed = Math.max(2, MIN_SHARE_OF_FIRST * (suggestions.at(0)?.support ?? 0));
    const renderings = suggestions.filter(
      ({ isRendering, support = 0 }, rank) => rank === 0 || (isRendering && support >= needed),
    );
    if (renderings.length < 2) return suggestions;
    const words = wordsOf(term);
    const isPart = (other: Precedent) => other.words !== words && words.includes(other.words);
    const [kept, dropped] = [accepted.filter(isPart), rejected.filter(isPart)];
    const weighed = renderings.map((suggestion) => {
      const letters = lettersOf(suggestion.text);
      // A part's translation alone is too short for the whole.
      const isHeld = (part: Precedent) => letters !== part.letters && letters.includes(part.letters);
      const follows = kept.filter(isHeld).map((part) => part.term);
      const repeats = dropped.filter((part) => isHeld(part) && !follows.includes(part.term));
      const factor = WEIGHT.accepted ** new Set(follows).size * WEIGHT.rejected ** repeats.length;
      return { suggestion, follows, weight: (suggestion.confidence ?? 0) * factor };
    });
    const best = weighed.reduce((a, b) => (b.weight > a.weight ? b : a));
    if (best === weighed[0]) return suggestions;
    const follows = best.follows.find((part) => !weighed[0].follows.includes(part));
    return [{ ...best.suggestion, follows }, ...suggestions.filter((other) => other !== best.suggestion)];
  };
}
