import { sliceSpan } from '../../engine/model/span';
import { type ListedTerm, termFinder } from '../../engine/review/term-list';
import { findPhrase } from '../../engine/text/find-phrase';
import { tokensInSpan } from '../../engine/text/written';
import { runTask } from '../tasks';
import type { Threads } from '../threads';
import type { ProjectAnalysis } from './align-project';

export interface DocumentTerm extends ListedTerm {
  /** Whether no earlier document has it. */
  readonly isNew: boolean;
}

/** Those of some phrases that a document has. */
export function termsMentioned({ bitext, parts }: ProjectAnalysis, id: string, phrases: readonly string[]) {
  const place = parts.find((part) => part.id === id)?.source;
  if (!place) return [];
  const { start, end } = tokensInSpan(bitext.source, place);
  return phrases.flatMap((term): DocumentTerm[] => {
    const hits = findPhrase(bitext.source, term);
    const isMentioned = hits.some((hit) => hit.start >= start && hit.start < end);
    return isMentioned ? [{ term, frequency: hits.length, isNew: hits[0].start >= start }] : [];
  });
}

/**
 * The terms of one document, the new ones first, with their frequencies in the whole project. They are those that it has
 * by itself, which in a large project would rank too low to be listed, and those of the project that it mentions.
 */
export async function documentTerms(analysis: ProjectAnalysis, id: string, threads: Threads): Promise<DocumentTerm[]> {
  const { bitext, settings, parts, terms } = analysis;
  const place = parts.find((part) => part.id === id)?.source;
  if (!place) return [];
  const { name, content, language } = bitext.source;
  const text = await runTask('tokenizeSide', {
    text: { name, content: sliceSpan(content, place), language },
    keepLines: settings.segments === 'lines',
  });
  const findListed = termFinder(terms);
  const extracting = threads.run('extractSourceTerms', { text, preset: settings.preset });
  const mentioned = terms.filter(({ term }) => findPhrase(text, term).length > 0);
  const own = await extracting;
  const { start } = tokensInSpan(bitext.source, place);
  const found = [...new Set([...own.map((term) => findListed(term.term) ?? term), ...mentioned])].map((term) => {
    const hits = findPhrase(bitext.source, term.term);
    return { ...term, frequency: hits.length || term.frequency, isNew: (hits.at(0)?.start ?? start) >= start };
  });
  return found.sort((a, b) => Number(b.isNew) - Number(a.isNew));
}
