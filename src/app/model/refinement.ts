/** Improves each finished analysis with the language model, in the background. */
import { proxy } from 'comlink';
import { useEffect } from 'react';
import { create } from 'zustand';
import type { Progress } from '../../engine/model/progress';
import { setParams, useRoute } from '../frame/route';
import { useProject } from '../project/project';
import { bridge, useAnalysis } from '../session/analysis';
import { failureOf } from '../session/worker-bridge';

interface RefinementState {
  readonly status: 'idle' | 'reading' | 'done' | 'no-model' | 'failed';
  /** While reading, from 0 to 1. */
  readonly done: number;
  /** Of the pairs. Undefined while the candidates owe nothing to the model. */
  readonly shareRead?: number;
  readonly failure?: string;
  /** Rises whenever the model has changed the views' answers. */
  readonly count: number;
  /** The term that was open then. It keeps its candidates until the user leaves it. */
  readonly heldTerm?: string;
}

const IDLE = { status: 'idle', done: 0, shareRead: undefined, failure: undefined, heldTerm: undefined } as const;

export const useRefinement = create<RefinementState>(() => ({ ...IDLE, count: 0 }));

/** The published methods never use the model, and nor do texts that only share a subject. */
function canRefine(): boolean {
  const { status, order } = useAnalysis.getState();
  const isOurs = order?.request.settings.preset === 'default' && !order.comparable;
  return status === 'ready' && isOurs;
}

let latestRun = 0;

export async function refine({ thorough = false } = {}): Promise<void> {
  const project = useProject.getState();
  if (!canRefine()) return;
  const run = ++latestRun;
  const publish = (changes: Partial<RefinementState>) => void (run === latestRun && useRefinement.setState(changes));
  const report = proxy(({ done }: Progress) => publish({ status: 'reading', done }));
  try {
    const wanted = { addedTerms: project.terms.addedTerms, thorough };
    const read = await bridge.call((session) => session.refine(project.id, wanted, report));
    if (!read || run !== latestRun) return publish({ status: 'no-model' });
    // A list that is sorted by confidence gets a new head, which must not take the open term's place.
    const { panel, params } = useRoute.getState();
    if (panel === 'terms' && !params.term) setParams({ term: read.heldTerm }, { replace: true });
    publish({ ...read, status: 'done', count: useRefinement.getState().count + 1 });
  } catch (error) {
    publish({ status: 'failed', failure: failureOf(error).message });
  } finally {
    // Reports come by a channel of their own, and may arrive after the result.
    if (run === latestRun) latestRun++;
  }
}

/** An analysis from an earlier visit may have been refined already. */
async function refineIfNeeded(): Promise<void> {
  if (!canRefine()) return;
  const run = latestRun;
  const shareRead = await bridge.call((session) => session.shareRead()).catch(() => undefined);
  if (run !== latestRun) return;
  if (shareRead === undefined) await refine();
  else useRefinement.setState({ status: 'done', shareRead });
}

useAnalysis.subscribe(({ status }, before) => {
  if (status === before.status) return;
  latestRun++;
  useRefinement.setState(IDLE);
  void refineIfNeeded();
});
// This module loads with the first panel that asks the session, which may be after the analysis.
void refineIfNeeded();

// Of a long text the model reads only what its terms need, so new terms need another reading.
useProject.subscribe(({ terms }, before) => {
  const { status, shareRead = 0 } = useRefinement.getState();
  if (terms.addedTerms !== before.terms.addedTerms && status === 'done' && shareRead < 1) void refine();
});

/** Lets the held term's row catch up once another term is open. */
export function useOpenTerm(term: string): void {
  const heldTerm = useRefinement((refinement) => refinement.heldTerm);
  useEffect(() => {
    if (heldTerm !== term) useRefinement.setState({ heldTerm: undefined });
  }, [term, heldTerm]);
}
