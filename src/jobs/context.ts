import type { ReportProgress } from '../engine/progress';
import type { Threads } from './threads';

/** Where a job runs, and whom it tells how far it is. */
export interface JobContext {
  readonly threads: Threads;
  readonly report: ReportProgress;
}
