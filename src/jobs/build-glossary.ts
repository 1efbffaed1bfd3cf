import type { JobContext } from './context';
import type { LinkedTexts } from './term-methods';
import { dealOut } from './threads';
import type { TermQuery, TranslatedTerm } from './translate-terms';

/** Translates a list of terms on all threads. */
export async function buildGlossary(
  { bitext, alignment, linkModel }: LinkedTexts,
  query: TermQuery,
  { threads, report }: JobContext,
): Promise<TranslatedTerm[]> {
  report({ stage: 'terms', done: 0 });
  const texts = { bitext, alignment, linkModel };
  const hands = await dealOut(threads, query.terms, (terms) =>
    threads.run('translateTerms', { ...query, terms, texts }),
  );
  return query.terms.map((_, k) => hands[k % hands.length][Math.floor(k / hands.length)]);
}
