import { useMemo } from 'react';
import { headword } from '../../engine/glossary/entry';
import { termKey } from '../../engine/model/glossary';
import type { Feedback } from '../../engine/links/feedback';
import { fold } from '../../engine/model/characters';
import { type AgreedTerm, agreedTerms } from '../../engine/review/agreed-terms';
import { type Change, decide, type Decisions, decisionsOf, feedbackOf } from '../../engine/review/decisions';
import { type ListedTerm, listTerms } from '../../engine/review/term-list';
import { tidyPhrase } from '../../engine/text/find-phrase';
import type { RankingOptions } from '../../jobs/session/terms/term-index';
import { useEntries } from '../glossary/store';
import { useTermCounts } from '../glossary/use-counts';
import { editSection } from '../project/history';
import { useProject } from '../project/project';

/** Changes what is decided about some terms, as one step that can be undone. */
export const changeTerms = (changes: readonly (readonly [string, Change])[], label: string): void =>
  editSection('glossary', (glossary) => decide(glossary, changes), label);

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

/** The terms that the user decided on, and the imported ones that the source text has. */
function useDecidedTerms(): readonly string[] {
  const { entries, verdicts } = useProject((project) => project.glossary);
  const counts = useTermCounts(useMemo(() => entries.filter(({ origin }) => origin), [entries]));
  return useMemo(
    () => [
      ...entries.filter(({ origin }) => !origin).map(headword),
      ...verdicts.map(({ term }) => term),
      ...(counts?.keys() ?? []),
    ],
    [entries, verdicts, counts],
  );
}

/** The terms under review. It stays the same list while decisions are made on terms that it has. */
export function useListedTerms(extracted: readonly ListedTerm[]): readonly ListedTerm[] {
  const { addedTerms, stopList } = useProject((project) => project.terms);
  const base = useMemo(() => {
    const terms = listTerms(extracted, { addedTerms, stopList, decisions: [] });
    return { terms, keys: new Set(terms.map(({ term }) => termKey(term))) };
  }, [extracted, addedTerms, stopList]);
  const spellings = new Map(useDecidedTerms().map((term) => [termKey(term), term]));
  const unlisted = [...spellings].flatMap(([key, term]) => (base.keys.has(key) ? [] : term)).join('\n');
  return useMemo(() => {
    const decisions = unlisted.split('\n').map((term) => ({ term }));
    return unlisted ? listTerms(extracted, { addedTerms, stopList, decisions }) : base.terms;
  }, [base, extracted, addedTerms, stopList, unlisted]);
}

export function useAgreedTerms(): readonly AgreedTerm[] {
  const entries = useEntries();
  return useMemo(() => agreedTerms(entries), [entries]);
}

export function useDecisions(): Decisions {
  const { entries, verdicts } = useProject((project) => project.glossary);
  return useMemo(() => decisionsOf({ entries, verdicts }), [entries, verdicts]);
}

/** What has been decided, but for the term `except`: a decision must not count as evidence for itself. */
export function useFeedback(except?: string): Feedback {
  const { entries, verdicts } = useProject((project) => project.glossary);
  return useMemo(() => feedbackOf({ entries, verdicts }, except), [entries, verdicts, except]);
}

export function useRankingOptions(except?: string): RankingOptions {
  const method = useProject((project) => project.terms.method);
  const measure = useProject((project) => project.terms.measure);
  const feedback = useFeedback(except);
  return useMemo(() => ({ method, measure, feedback }), [method, measure, feedback]);
}
