import { useMemo } from 'react';
import { tidyPhrase } from '../../engine/concordance/tidy-phrase';
import type { Feedback } from '../../engine/links/feedback';
import { decide, feedbackOf, type Change, type Decision } from '../../engine/review/decisions';
import { fold } from '../../engine/text/characters';
import type { Outlook } from '../../jobs/session/desk/desk';
import { editSection } from '../project/history';
import { useProject } from '../project/store';

/** Changes what is decided about some terms, as one step that can be undone. */
export const changeTerms = (changes: readonly (readonly [string, Change])[], label: string): void =>
  editSection('terms', ({ decisions }) => ({ decisions: decide(decisions, changes) }), label);

/** Puts terms at the head of the list, and takes them off the stop list. */
export function addTerms(terms: readonly string[], label: string): void {
  const tidy = terms.map(tidyPhrase).filter(Boolean);
  const folded = new Set(tidy.map(fold));
  editSection(
    'terms',
    ({ addedTerms, stopList }) => ({
      addedTerms: [...new Set([...tidy, ...addedTerms])],
      stopList: stopList.filter((term) => !folded.has(fold(term))),
    }),
    label,
  );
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

export function useOutlook(except?: string): Outlook {
  const method = useProject((project) => project.terms.method);
  const measure = useProject((project) => project.terms.measure);
  const feedback = useFeedback(except);
  return useMemo(() => ({ method, measure, feedback }), [method, measure, feedback]);
}
