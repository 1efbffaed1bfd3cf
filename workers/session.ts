import type { DocumentPin } from '../src/engine/documents/project-documents';
import type { ReportProgress } from '../src/engine/model/progress';
import { modelAt } from '../src/jobs/language-model';
import { pinsAlignedAround } from '../src/jobs/project/align-project';
import type { ProjectRequest } from '../src/jobs/project/request';
import { shareRead } from '../src/jobs/refine';
import { Session } from '../src/jobs/session/session';
import { createViews } from '../src/jobs/session/views';
import { runTask } from '../src/jobs/tasks';
import { forgetAnalysis, recallAnalysis, rememberAnalysis } from './analysis-cache';
import type { StartHelper } from './helper';
import { serve } from './serve';
import { taskPool } from './task-pool';

interface FirstHalf {
  readonly warnings: readonly string[];
  /** Those that the documents were aligned around. */
  readonly pinnedPairs: readonly DocumentPin[];
  /** Whether the whole analysis came from the cache. */
  readonly isRestored: boolean;
}

interface ModelReading {
  /** The user's own terms, which come before the source's. */
  readonly addedTerms: readonly string[];
  readonly thorough: boolean;
}

/** This script lies one folder below the page. */
const MODEL_ADDRESS = new URL('../model/', location.href).href;

let startTaskWorker: StartHelper;
const session = new Session(taskPool((onCrash) => startTaskWorker(onCrash)));
let latest: ProjectRequest | undefined;

/** Only a worker's first request can be a project that is being reopened. */
async function recallIfReopening(projectId: string, request: ProjectRequest) {
  const isFirst = latest === undefined;
  latest = request;
  const cached = isFirst ? await recallAnalysis(projectId, request) : undefined;
  if (latest !== request) throw new Error('A newer analysis has started.');
  return cached;
}

const api = {
  ...createViews(session),

  /** The page's first call. */
  startTaskWorkersWith: (start: StartHelper) => void (startTaskWorker = start),

  correct: (pins: readonly DocumentPin[]) => session.correct(pins),

  async openComparable(projectId: string, request: ProjectRequest, report: ReportProgress) {
    const cached = await recallIfReopening(projectId, request);
    if (cached?.isCurrent && !('alignment' in cached.analysis)) session.restore(request, cached.analysis);
    else void rememberAnalysis(projectId, request, await session.openComparable(request, report));
    return session.comparableAnalysis.warnings;
  },

  /** The first half of the analysis, or all of it if it was done before. */
  async align(projectId: string, request: ProjectRequest, report: ReportProgress): Promise<FirstHalf> {
    session.correct(request.pinnedPairs);
    const cached = await recallIfReopening(projectId, request);
    const earlier = cached && 'alignment' in cached.analysis ? cached.analysis : undefined;
    if (earlier) session.restore(request, earlier, cached?.later);
    const aligned = earlier && cached?.isCurrent ? earlier : await session.align(request, report);
    return { warnings: aligned.warnings, pinnedPairs: pinsAlignedAround(aligned), isRestored: aligned === earlier };
  },

  async complete(projectId: string, report: ReportProgress) {
    const analysis = await session.complete(report);
    void rememberAnalysis(projectId, session.project, analysis);
    return analysis.warnings;
  },

  shareRead: () => shareRead(session.analysis),

  /** Undefined where the site has no language model. */
  async refine(projectId: string, { addedTerms, thorough }: ModelReading, report: ReportProgress) {
    const model = await modelAt(MODEL_ADDRESS);
    if (!model) return undefined;
    const terms = [...new Set([...addedTerms, ...session.analysis.terms.map(({ term }) => term)])];
    const { project } = session;
    const refined = await session.refine(model, { terms, thorough }, report);
    void rememberAnalysis(projectId, project, refined);
    return { shareRead: shareRead(refined), heldTerm: session.termInView };
  },

  forgetAnalysis,
  runTask,
};

export type SessionWorker = typeof api;

serve(api);
