import { useMemo } from 'react';
import { tidyPhrase } from '../../engine/text/find-phrase';
import {
  CONFIDENCE_BANDS,
  KIND_CHOICES,
  TERM_LENGTHS,
  TERM_ORDERS,
  type TermFilter,
} from '../../engine/review/filter-terms';
import { setParams, useChoiceParam, useParam } from '../frame/route';

const STATUSES = ['all', 'open', 'accepted', 'rejected'] as const;

type FilterParam = 'q' | 'status' | 'kind' | 'length' | 'frequency' | 'confidence' | 'varied' | 'whole' | 'order';

/** The list then starts from its first term. */
export const changeFilter = (changes: Partial<Record<FilterParam, string | number>>): void =>
  setParams({ ...changes, term: undefined }, { replace: true });

export const clearFilter = (): void =>
  changeFilter({ q: '', status: '', kind: '', length: '', frequency: '', confidence: '', varied: '', whole: '' });

/** The filter that the address holds. */
export function useFilter(): TermFilter {
  const query = tidyPhrase(useParam('q') ?? '');
  const status = useChoiceParam('status', STATUSES);
  const kind = useChoiceParam('kind', KIND_CHOICES);
  const length = useChoiceParam('length', TERM_LENGTHS);
  const minFrequency = Number(useParam('frequency')) || 0;
  const confidence = useChoiceParam('confidence', CONFIDENCE_BANDS);
  const varied = useParam('varied') !== undefined;
  const hideNested = useParam('whole') !== undefined;
  const order = useChoiceParam('order', TERM_ORDERS);
  return useMemo(
    () => ({ query, status, kind, length, minFrequency, confidence, varied, hideNested, order }),
    [query, status, kind, length, minFrequency, confidence, varied, hideNested, order],
  );
}
