import { useMemo } from 'react';
import type { Entry } from '../../engine/glossary/entry';
import { useAnalysis } from '../session/analysis';
import { useView } from '../session/use-view';

const NONE: readonly string[] = [];

/** How often the source text has the terms of some entries, without those that it lacks. Absent until the texts are analysed. */
export function useTermCounts(entries: readonly Entry[]): ReadonlyMap<string, number> | undefined {
  const isAnalysed = useAnalysis((analysis) => analysis.available === 'everything');
  const terms = useMemo(() => entries.flatMap(({ source }) => source.map(({ text }) => text)), [entries]);
  // As one string, so that an edit to a note or a translation does not ask again.
  const question = useMemo(() => (isAnalysed ? terms : NONE).join('\n'), [isAnalysed, terms]);
  const { data } = useView((views) => (question ? views.terms.counts(terms) : undefined), [question]);
  return isAnalysed ? data : undefined;
}
