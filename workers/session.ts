import type { SpanPair } from '../src/engine/align/pair';
import type { ReportProgress } from '../src/engine/progress';
import type { AnalysisRequest } from '../src/jobs/request';
import { Session } from '../src/jobs/session/session';
import { createViews } from '../src/jobs/session/views';
import { runTask } from '../src/jobs/tasks';
import { forgetAnalysis, recallAnalysis, rememberAnalysis } from './analysis-cache';
import { serve } from './serve';
import { taskPool } from './task-pool';

const session = new Session(taskPool());
let latest: AnalysisRequest | undefined;

const api = {
  ...createViews(session),

  async openComparable(request: AnalysisRequest, report: ReportProgress) {
    return (await session.openComparable(request, report)).warnings;
  },

  correct: (pins: readonly SpanPair[]) => session.correct(pins),

  /** The first half of the analysis, or all of it if it was done before. */
  async align(projectId: string, request: AnalysisRequest, report: ReportProgress) {
    const isReopening = latest === undefined;
    latest = request;
    session.correct(request.pinnedPairs ?? []);
    const cached = isReopening ? await recallAnalysis(projectId, request) : undefined;
    if (latest !== request) throw new Error('A newer analysis has started.');
    if (cached) session.restore(request, cached.analysis);
    const { warnings } = cached?.analysis ?? (await session.align(request, report));
    return { warnings, restored: cached && { pinnedPairs: cached.pinnedPairs } };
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
