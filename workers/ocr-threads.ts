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

/** Lets the page follow the recognition of scans. The user is asked each question once for all files. */
export function watchOcr(page: Required<Pick<OcrHost, 'report' | 'askLanguage' | 'askForData'>>): void {
  let language: ReturnType<typeof page.askLanguage> | undefined;
  const data = new Map<string, ReturnType<typeof page.askForData>>();
  setOcrHost({
    threadCount: Math.min(MAX_WORKERS, navigator.hardwareConcurrency || 2),
    startThread,
    report: (progress) => page.report(progress),
    askLanguage: (question) => (language ??= page.askLanguage(question)),
    askForData: async (question) => {
      if (!data.has(question.model)) data.set(question.model, page.askForData(question));
      return data.get(question.model);
    },
  });
}
