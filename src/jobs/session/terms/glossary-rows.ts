import { feedbackOf, undecided, type Decision } from '../../../engine/review/decisions';
import { listTerms, type TermChoices } from '../../../engine/review/term-list';
import type { GlossaryRow, Translation, TranslationStatus } from '../../../formats/writers/output';
import { contextFinder } from '../../translate-terms';
import { mapInTurns } from '../turns';
import type { TermIndex, RankingOptions } from './term-index';

export type GlossaryScope = 'accepted' | 'all';

export interface GlossaryQuestion extends TermChoices, Omit<RankingOptions, 'feedback'> {
  readonly decisions: readonly Decision[];
  readonly scope: GlossaryScope;
  /** These terms in place of the whole list. */
  readonly only?: readonly string[];
}

const MAX_CANDIDATES = 5;

/** In the list's order, without what was marked as no term. Accepted translations come first, rejected ones last. */
export function glossaryRows(index: TermIndex, question: GlossaryQuestion): Promise<GlossaryRow[]> {
  const { decisions, scope, only } = question;
  const suggest = index.suggester({ ...question, feedback: feedbackOf(decisions) });
  const findContext = index.aligned && contextFinder(index.aligned.analysis);
  const decisionOf = new Map(decisions.map((decision) => [decision.term, decision]));

  function rowOf({ term, accepted, rejected, note }: Decision): GlossaryRow {
    const suggestions = suggest(term);
    const marked = (status: TranslationStatus, texts: readonly string[]): Translation[] =>
      texts.map((text) => ({ text, status, score: suggestions.find((one) => one.text === text)?.confidence }));
    const open = suggestions.map(({ text }) => text).filter((text) => ![...accepted, ...rejected].includes(text));
    const others = [...marked('candidate', open.slice(0, MAX_CANDIDATES)), ...marked('rejected', rejected)];
    const ranges = index.hits('source', term, 'term').map(({ range }) => range);
    const first = accepted.at(0) ?? open.at(0);
    return {
      term,
      translations: [...marked('accepted', accepted), ...(scope === 'all' ? others : [])],
      frequency: ranges.length,
      note,
      context: first === undefined ? undefined : findContext?.(ranges, first),
    };
  }

  const wanted = (only ?? listTerms(index.terms, question).map(({ term }) => term))
    .map((term) => decisionOf.get(term) ?? undecided(term))
    .filter(({ status }) => status === 'accepted' || (scope === 'all' && status === 'open'));
  return mapInTurns(wanted, rowOf);
}
