import { wrap } from 'comlink';
import { setOcrHost, type OcrHost, type OcrThread } from '../src/jobs/files';

/** Each worker needs about 200 MB. */
const MAX_WORKERS = 8;

/** It runs the same script as the worker that starts it, and ends with that one when the user cancels. */
function startThread(): OcrThread {
  const worker = new Worker(self.location.href, { type: 'module' });
  const remote = wrap<{ runOcrJob: OcrThread['run'] }>(worker);
  const failure = new Promise<never>((_, reject) => {
    worker.onerror = (event) => {
      event.preventDefault();
      reject(new Error('A background worker stopped unexpectedly.'));
    };
  });
  failure.catch(() => undefined);
  return { run: (job) => Promise.race([remote.runOcrJob(job), failure]), stop: () => worker.terminate() };
}

/** Lets the page follow the recognition of scans. The user is asked for their language once for all files. */
export function watchOcr(report: OcrHost['report'], ask: NonNullable<OcrHost['askLanguage']>): void {
  let answer: ReturnType<typeof ask> | undefined;
  setOcrHost({
    threadCount: Math.min(MAX_WORKERS, navigator.hardwareConcurrency || 2),
    startThread,
    report: (progress) => report(progress),
    askLanguage: (fileName) => (answer ??= ask(fileName)),
  });
}
