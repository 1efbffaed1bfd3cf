/** Terms that were translated in more than one way, whether or not the glossary has them. */
import { diffChars } from 'diff';
import { lettersOf } from '../review/suggest';
import { type TermSummary, translatedWays } from '../review/summary';

/** Two wordings that share this much of their letters are two spellings of one word. */
const MIN_SHARED_LETTERS = 0.8;

function areSpellings(first: string, second: string): boolean {
  const [a, b] = [first, second].map(lettersOf);
  const shared = diffChars(a, b).reduce(
    (sum, { added, removed, value }) => sum + (added || removed ? 0 : value.length),
    0,
  );
  return 2 * shared >= MIN_SHARED_LETTERS * (a.length + b.length);
}

/**
 * Two spellings of one word come first, since no context calls for them, and then the terms whose second way is the
 * most frequent. Two different words may each be right in their place.
 */
export function variedTerms(summaries: readonly TermSummary[]): TermSummary[] {
  return summaries
    .map((summary) => ({ ...summary, ways: translatedWays(summary) }))
    .filter(({ ways }) => ways.length > 1)
    .map((summary) => {
      const [usual, ...others] = summary.ways;
      return { summary, respelled: others.find(({ text }) => areSpellings(usual.text, text))?.count ?? 0 };
    })
    .sort((a, b) => b.respelled - a.respelled || b.summary.ways[1].count - a.summary.ways[1].count)
    .map(({ summary }) => summary);
}
