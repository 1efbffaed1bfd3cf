import { proxy, type Remote } from 'comlink';
import { create } from 'zustand';
import type { SessionWorker } from '../../../workers/session';
import type { Progress } from '../../engine/model/progress';
import type { SessionViews } from '../../jobs/session/views';
import { useProject } from '../project/project';
import { orderOf, sameOrder, type Order } from './request';
import { startSessionWorker } from './session-worker';
import { failureOf, WorkerBridge, type Failure } from './worker-bridge';

export interface AnalysisState {
  readonly status: 'idle' | 'running' | 'ready' | 'cancelled' | 'failed';
  /** What the views can answer about. The last result stays available while the next is computed. */
  readonly available: 'nothing' | 'alignment' | 'everything';
  /** Rises whenever the views' answers may have changed. */
  readonly version: number;
  /** What the latest run was asked for. */
  readonly order: Order | null;
  readonly progress: Progress | null;
  readonly failure: Failure | null;
  readonly warnings: readonly string[];
}

const IDLE = {
  status: 'idle',
  available: 'nothing',
  order: null,
  progress: null,
  failure: null,
  warnings: [],
} as const;

export const useAnalysis = create<AnalysisState>(() => ({ ...IDLE, version: 0 }));

export const useIsOutOfDate = (): boolean => {
  const order = useAnalysis((analysis) => analysis.order);
  return useProject((project) => !sameOrder(orderOf(project), order));
};

let latestRun = 0;

function publish(changes: Partial<AnalysisState>): void {
  useAnalysis.setState(({ version }) => ({ ...changes, version: version + 1 }));
}

function stop(state: Partial<AnalysisState>): void {
  latestRun++;
  publish({ ...IDLE, order: useAnalysis.getState().order, ...state });
}

export const bridge = new WorkerBridge<SessionWorker>(startSessionWorker, (error) =>
  stop({ status: 'failed', failure: failureOf(error) }),
);

useProject.subscribe(({ documents, languages, alignment: { pinnedPairs } }, before) => {
  if (documents !== before.documents || languages !== before.languages) return outdateAnalysis();
  const { status } = useAnalysis.getState();
  if (pinnedPairs === before.alignment.pinnedPairs || (status !== 'running' && status !== 'ready')) return;
  // It can fail only with the worker, which is reported anyway.
  bridge.call((session) => session.correct(pinnedPairs)).catch(() => undefined);
  publish({});
});

export type Views = { readonly [Area in keyof SessionViews]: Remote<SessionViews[Area]> };

/** Asks the session worker once. Components that show the answer use `useView`. */
export const askSession = <Answer>(ask: (views: Views) => Answer | Promise<Answer>): Promise<Answer> =>
  bridge.call((remote) => ask(remote as unknown as Views));

async function carryOut(
  { request, comparable }: Order,
  projectId: string,
  isWanted: () => boolean,
): Promise<readonly string[]> {
  const report = () => proxy((progress: Progress) => void (isWanted() && useAnalysis.setState({ progress })));
  if (comparable) return bridge.call((session) => session.openComparable(projectId, request, report()));
  const { warnings, pinnedPairs, isRestored } = await bridge.call((session) =>
    session.align(projectId, request, report()),
  );
  if (isWanted()) useAnalysis.setState({ order: { request: { ...request, pinnedPairs }, comparable } });
  if (isRestored || !isWanted()) return warnings;
  publish({ warnings, available: useAnalysis.getState().available === 'everything' ? 'everything' : 'alignment' });
  return bridge.call((session) => session.complete(projectId, report()));
}

/** Analyses the project as it now stands, in place of any run that is under way. Failures go to `useAnalysis`. */
export async function analyse(): Promise<void> {
  const project = useProject.getState();
  const order = orderOf(project);
  if (!order) return;
  if (order.comparable !== (useAnalysis.getState().order ?? order).comparable) discardAnalysis();
  const run = ++latestRun;
  useAnalysis.setState({ status: 'running', order, progress: null, failure: null });
  // Copying a book to the worker takes as long as drawing the next screen, so the two get a turn each.
  await new Promise((resolve) => setTimeout(resolve));
  if (run !== latestRun) return;
  try {
    const warnings = await carryOut(order, project.id, () => run === latestRun);
    if (run === latestRun) publish({ status: 'ready', available: 'everything', warnings });
  } catch (error) {
    if (run !== latestRun) return;
    stop({ status: 'failed', failure: failureOf(error) });
    bridge.end();
  }
}

/** Analyses unless the result, or the run that is under way, matches the project. */
export function analyseIfNeeded(): void {
  const { status, order } = useAnalysis.getState();
  if ((status !== 'ready' && status !== 'running') || !sameOrder(order, orderOf(useProject.getState()))) void analyse();
}

/** Whether the run that is under way, or the last one, ends with a result. */
export function analysisSucceeds(): Promise<boolean> {
  return new Promise((resolve) => {
    const unsubscribe = useAnalysis.subscribe(check);
    function check({ status }: AnalysisState) {
      if (status === 'running') return;
      unsubscribe();
      resolve(status === 'ready');
    }
    check(useAnalysis.getState());
  });
}

export function cancelAnalysis(): void {
  stop({ status: 'cancelled' });
  bridge.end();
}

/** Drops a project's cached analysis, or all of them. */
export const forgetAnalysis = (projectId?: string): Promise<void> =>
  bridge.call((session) => session.forgetAnalysis(projectId));

/** The views no longer answer about the project, but a worker that is at rest keeps its work for the next run. */
function outdateAnalysis(): void {
  if (useAnalysis.getState().status === 'running') bridge.end();
  stop({ order: null });
}

/** For when what the session holds is about another project. */
export function discardAnalysis(): void {
  stop({ order: null });
  bridge.end();
}
