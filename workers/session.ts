import { expose } from 'comlink';
import type { ReportProgress } from '../src/engine/progress';
import type { AnalysisRequest } from '../src/jobs/request';
import { Session } from '../src/jobs/session/session';
import { createViews } from '../src/jobs/session/views';
import { runTask } from '../src/jobs/tasks';
import { forgetAnalysis, recallAnalysis, rememberAnalysis } from './analysis-cache';
import { carryRefusals } from './carry-refusals';
import { taskPool } from './task-pool';

const session = new Session(taskPool());
let latest: AnalysisRequest | undefined;

const api = {
  ...createViews(session),

  openComparable(request: AnalysisRequest) {
    latest = request;
    session.openComparable(request);
  },

  /** The first half of the analysis, or all of it if it was done before. */
  async align(request: AnalysisRequest, report: ReportProgress) {
    latest = request;
    const cached = await recallAnalysis(request);
    if (latest !== request) throw new Error('A newer analysis has started.');
    if (cached) session.restore(request, cached);
    const { warnings } = cached ?? (await session.align(request, report));
    return { warnings, isComplete: cached !== undefined };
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

carryRefusals();
expose(api);
