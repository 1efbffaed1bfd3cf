import type { SpanPair } from '../src/engine/model/bitext';
import type { ReportProgress } from '../src/engine/model/progress';
import type { AnalysisRequest } from '../src/jobs/request';
import { Session } from '../src/jobs/session/session';
import { createViews } from '../src/jobs/session/views';
import { runTask } from '../src/jobs/tasks';
import { forgetAnalysis, recallAnalysis, rememberAnalysis } from './analysis-cache';
import { serve } from './serve';
import { taskPool } from './task-pool';

interface FirstHalf {
  readonly warnings: readonly string[];
  /** Present if the whole analysis came from the cache. */
  readonly restored?: { readonly pinnedPairs: readonly SpanPair[] };
}

const session = new Session(taskPool());
let latest: AnalysisRequest | undefined;

/** Only a worker's first request can be a project that is being reopened. */
async function recallIfReopening(projectId: string, request: AnalysisRequest) {
  const isFirst = latest === undefined;
  latest = request;
  const cached = isFirst ? await recallAnalysis(projectId, request) : undefined;
  if (latest !== request) throw new Error('A newer analysis has started.');
  return cached;
}

const api = {
  ...createViews(session),

  correct: (pins: readonly SpanPair[]) => session.correct(pins),

  async openComparable(projectId: string, request: AnalysisRequest, report: ReportProgress) {
    const cached = await recallIfReopening(projectId, request);
    if (cached && !('alignment' in cached.analysis)) session.restore(request, cached.analysis);
    else void rememberAnalysis(projectId, request, await session.openComparable(request, report));
    return session.comparableAnalysis.warnings;
  },

  /** The first half of the analysis, or all of it if it was done before. */
  async align(projectId: string, request: AnalysisRequest, report: ReportProgress): Promise<FirstHalf> {
    session.correct(request.pinnedPairs ?? []);
    const cached = await recallIfReopening(projectId, request);
    if (!cached || !('alignment' in cached.analysis))
      return { warnings: (await session.align(request, report)).warnings };
    session.restore(request, cached.analysis);
    return { warnings: cached.analysis.warnings, restored: { pinnedPairs: cached.pinnedPairs } };
  },

  async complete(projectId: string, report: ReportProgress) {
    const analysis = await session.complete(report);
    void rememberAnalysis(projectId, session.request, analysis);
    return analysis.warnings;
  },

  forgetAnalysis,
  runTask,
};

export type SessionWorker = typeof api;

serve(api);
