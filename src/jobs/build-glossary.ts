import type { LinkedTexts } from '../engine/methods/term-methods';
import { type JobContext, mapOnThreads } from './threads';
import type { TermQuery, TranslatedTerm } from './translate-terms';

/** Translates a list of terms on all threads. */
export async function buildGlossary(
  { bitext, alignment, linkModel, vectors }: LinkedTexts,
  query: TermQuery,
  { threads, report }: JobContext,
): Promise<TranslatedTerm[]> {
  report({ stage: 'terms', done: 0 });
  const texts = { bitext, alignment, linkModel, vectors };
  return mapOnThreads(threads, query.terms, (terms) => threads.run('translateTerms', { ...query, terms, texts }));
}
