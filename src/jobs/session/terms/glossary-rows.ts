import { exampleFinder, untranslatedExample } from '../../../engine/concordance/examples';
import { findHits } from '../../../engine/concordance/find-hits';
import { termKey } from '../../../engine/model/glossary';
import type { TokenRange } from '../../../engine/model/span';
import { type Decision, decisionsOf, feedbackOf, type Reviewed, undecided } from '../../../engine/review/decisions';
import type { GlossaryRow, Translation, TranslationStatus } from '../../../formats/writers/output';
import { mapInTurns } from '../turns';
import type { RankingOptions, TermIndex } from './term-index';

export type GlossaryScope = 'accepted' | 'all';

export interface GlossaryQuestion extends Reviewed, Omit<RankingOptions, 'feedback'> {
  /** The terms that are asked about, in order. */
  readonly terms: readonly string[];
  readonly scope: GlossaryScope;
}

const MAX_CANDIDATES = 5;

/**
 * What the texts say about the terms of an export: frequency, context, scores and, unless only the accepted ones are
 * asked for, the other candidates. The glossary's own translations come first, and rejected ones last.
 */
export function glossaryRows(index: TermIndex, question: GlossaryQuestion): Promise<GlossaryRow[]> {
  const suggest = index.suggester({ ...question, feedback: feedbackOf(question) });
  const findPair = index.aligned && exampleFinder(index.texts, index.aligned.analysis.alignment);
  function contextOf(ranges: readonly TokenRange[], translation?: string) {
    if (!findPair) return untranslatedExample(index.texts.source, ranges);
    return translation === undefined ? undefined : findPair(ranges, translation);
  }
  const decisions = decisionsOf(question);
  const isAll = question.scope === 'all';

  function rowOf({ term, accepted, rejected, forbidden, note }: Decision): GlossaryRow {
    const ranges = index.hits('source', term, 'term').map(({ range }) => range);
    const suggestions = ranges.length > 0 ? suggest(term) : [];
    const marked = (status: TranslationStatus, texts: readonly string[]): Translation[] =>
      texts.map((text) => ({ text, status, score: suggestions.find((one) => one.text === text)?.confidence }));
    const decided = [...accepted, ...rejected, ...forbidden].map(termKey);
    const open = suggestions.map(({ text }) => text).filter((text) => !decided.includes(termKey(text)));
    const others = [...marked('candidate', open.slice(0, MAX_CANDIDATES)), ...marked('rejected', rejected)];
    const first = accepted.at(0) ?? (isAll ? open.at(0) : undefined);
    return {
      term,
      translations: [...marked('accepted', accepted), ...(isAll ? others : [])],
      frequency: ranges.length,
      note,
      context: contextOf(ranges, first),
    };
  }

  const wanted = question.terms
    .map((term) => decisions.get(term) ?? undecided(term))
    .filter(({ status, entries }) => entries.length > 0 || (isAll && status === 'open'));
  return mapInTurns(wanted, rowOf);
}

const countsOfIndex = new WeakMap<TermIndex, Map<string, number>>();

/** How often the source text has each term, without those that it lacks. */
export async function termCounts(index: TermIndex, terms: readonly string[]): Promise<Map<string, number>> {
  const known = countsOfIndex.get(index) ?? new Map<string, number>();
  countsOfIndex.set(index, known);
  const unknown = terms.filter((term) => !known.has(term));
  await mapInTurns(unknown, (term) => known.set(term, findHits(index.texts.source, term, 'term').length));
  return new Map(terms.map((term) => [term, known.get(term) ?? 0] as const).filter(([, count]) => count > 0));
}
