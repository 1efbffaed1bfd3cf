import { useMemo } from 'react';
import { tidyPhrase } from '../../engine/text/find-phrase';
import type { Feedback } from '../../engine/links/feedback';
import { agreedTerms, type AgreedTerm } from '../../engine/review/agreed-terms';
import { decide, feedbackOf, type Change, type Decision } from '../../engine/review/decisions';
import { listTerms, type ListedTerm } from '../../engine/review/term-list';
import { fold } from '../../engine/model/characters';
import type { RankingOptions } from '../../jobs/session/terms/term-index';
import { editSection } from '../project/history';
import { useProject } from '../project/project';

/** Changes what is decided about some terms, as one step that can be undone. */
export const changeTerms = (changes: readonly (readonly [string, Change])[], label: string): void =>
  editSection('terms', ({ decisions }) => ({ decisions: decide(decisions, changes) }), label);

/** Puts terms at the head of the list, before the user's `others`, and takes them off the stop list. */
export function addTerms(terms: readonly string[], label: string, others?: readonly string[]): void {
  const tidy = terms.map(tidyPhrase).filter(Boolean);
  const folded = new Set(tidy.map(fold));
  editSection(
    'terms',
    ({ addedTerms, stopList }) => ({
      addedTerms: [...new Set([...tidy, ...(others ?? addedTerms)])],
      stopList: stopList.filter((term) => !folded.has(fold(term))),
    }),
    label,
  );
}

/** The terms under review. It stays the same list while decisions are made on terms that it has. */
export function useListedTerms(extracted: readonly ListedTerm[]): readonly ListedTerm[] {
  const { addedTerms, stopList, decisions } = useProject((project) => project.terms);
  const base = useMemo(() => {
    const terms = listTerms(extracted, { addedTerms, stopList, decisions: [] });
    return { terms, texts: new Set(terms.map(({ term }) => term)) };
  }, [extracted, addedTerms, stopList]);
  return useMemo(
    () =>
      decisions.every(({ term }) => base.texts.has(term))
        ? base.terms
        : listTerms(extracted, { addedTerms, stopList, decisions }),
    [base, extracted, addedTerms, stopList, decisions],
  );
}

export function useAgreedTerms(): readonly AgreedTerm[] {
  const decisions = useProject((project) => project.terms.decisions);
  const glossary = useProject((project) => project.glossary);
  return useMemo(() => agreedTerms(decisions, glossary), [decisions, glossary]);
}

export function useDecisions(): ReadonlyMap<string, Decision> {
  const decisions = useProject((project) => project.terms.decisions);
  return useMemo(() => new Map(decisions.map((decision) => [decision.term, decision])), [decisions]);
}

/** What has been decided, but for the term `except`: a decision must not count as evidence for itself. */
export function useFeedback(except?: string): Feedback {
  const decisions = useProject((project) => project.terms.decisions);
  return useMemo(() => feedbackOf(decisions.filter(({ term }) => term !== except)), [decisions, except]);
}

export function useRankingOptions(except?: string): RankingOptions {
  const method = useProject((project) => project.terms.method);
  const measure = useProject((project) => project.terms.measure);
  const feedback = useFeedback(except);
  return useMemo(() => ({ method, measure, feedback }), [method, measure, feedback]);
}
