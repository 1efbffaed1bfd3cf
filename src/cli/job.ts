import { overallProgress, type ReportProgress, STAGE_NAMES } from '../engine/model/progress';
import { findModel } from '../jobs/language-model';
import type { JobContext } from '../jobs/threads';
import type { CommonOptions } from './options';
import { withThreads } from './threads';

const BAR_STEPS = 100;

/** The bar appears with the first report, after any warnings about the files, and only on a terminal. */
async function progressBar(): Promise<{ report: ReportProgress; stop: () => void }> {
  if (!process.stderr.isTTY) return { report: () => undefined, stop: () => undefined };
  const { SingleBar, Presets } = await import('cli-progress');
  const bar = new SingleBar(
    { format: '{bar} {percentage}%  {stage}', barsize: 24, clearOnComplete: true, linewrap: true },
    Presets.shades_classic,
  );
  return {
    report(progress) {
      const payload = { stage: STAGE_NAMES[progress.stage] };
      if (!bar.isActive) bar.start(BAR_STEPS, 0, payload);
      bar.update(Math.round(BAR_STEPS * overallProgress(progress)), payload);
      bar.render();
    },
    stop: () => bar.stop(),
  };
}

/** Runs a job on the machine's cores. The threads start at once, so reading the files inside the job hides their start-up. */
export function runJob<T>(options: CommonOptions, job: (context: JobContext) => Promise<T>): Promise<T> {
  return withThreads(options.threads, async (threads) => {
    const { report, stop } = await progressBar();
    return job({ threads, report, model: await findModel() }).finally(stop);
  });
}
