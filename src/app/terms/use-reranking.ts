import { useMemo } from 'react';
import { create } from 'zustand';
import { rerank } from '../../engine/review/rerank';
import type { ListedTerm } from '../../engine/review/term-list';
import { useAnalysis } from '../session/analysis';
import { useDecisions } from './decisions';

/** The decisions as they were when the user last asked, so that the list holds still under review. */
const useLearned = create<{ version?: number; isTerm?: ReadonlyMap<string, boolean> }>(() => ({}));

/** The list in the order that the user's decisions suggest, once the user asks for that. It lasts for one analysis. */
export function useReranking(listed: readonly ListedTerm[]) {
  const decisions = useDecisions();
  const version = useAnalysis((analysis) => analysis.version);
  const isTerm = useLearned((learned) => (learned.version === version ? learned.isTerm : undefined));
  const terms = useMemo(() => (isTerm ? rerank(listed, isTerm) : listed), [listed, isTerm]);

  function learn(): void {
    const decided = listed.flatMap(({ term }) => {
      const { status = 'open' } = decisions.get(term) ?? {};
      return status === 'open' ? [] : [[term, status === 'accepted'] as const];
    });
    useLearned.setState({ version, isTerm: new Map(decided) });
  }
  return { terms, learn, forget: isTerm && (() => useLearned.setState({ isTerm: undefined })) };
}
