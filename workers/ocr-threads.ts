import { setOcrHost, type OcrHost, type OcrThread } from '../src/jobs/files';
import { helperOf, type StartHelper } from './helper';

/** Each worker needs about 200 MB. */
const MAX_WORKERS = 8;

interface OcrWorker {
  readonly runOcrJob: OcrThread['run'];
  close(): void;
}

function startThread(start: StartHelper): OcrThread {
  const { ask, tellIfRunning } = helperOf<OcrWorker>(start);
  return {
    run: (job) => ask((worker) => worker.runOcrJob(job)),
    stop: () => tellIfRunning((worker) => worker.close()),
  };
}

/** Lets the page follow the recognition of scans. The user is asked each question once for all files. */
export function watchOcr(
  page: Required<Pick<OcrHost, 'report' | 'askLanguage' | 'askForData'>>,
  start: StartHelper,
): void {
  let language: ReturnType<typeof page.askLanguage> | undefined;
  const data = new Map<string, ReturnType<typeof page.askForData>>();
  setOcrHost({
    threadCount: Math.min(MAX_WORKERS, navigator.hardwareConcurrency || 2),
    startThread: () => startThread(start),
    report: (progress) => page.report(progress),
    askLanguage: (question) => (language ??= page.askLanguage(question)),
    askForData: async (question) => {
      if (!data.has(question.model)) data.set(question.model, page.askForData(question));
      return data.get(question.model);
    },
  });
}
