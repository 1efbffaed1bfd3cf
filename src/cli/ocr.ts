import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { wrap } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter';
import { setOcrHost, type OcrProgress, type OcrThread } from '../jobs/files';

/** Each thread needs about 200 MB. */
const MAX_DEFAULT_THREADS = 8;

function startThread(): OcrThread {
  const worker = new Worker(new URL(/* @vite-ignore */ './ocr-thread.js', import.meta.url));
  const run = wrap<OcrThread['run']>(nodeEndpoint(worker));
  const failure = new Promise<never>((_, reject) => worker.once('error', reject));
  failure.catch(() => undefined);
  return { run: (job) => Promise.race([run(job), failure]), stop: () => void worker.terminate() };
}

/** One line on a terminal, which is gone when the file is done. */
function report({ done, total }: OcrProgress): void {
  if (!process.stderr.isTTY) return;
  process.stderr.clearLine(0);
  process.stderr.write(done < total ? `Recognising text: page ${done + 1} of ${total} (Ctrl+C cancels)\r` : '');
}

/** Scans are then read on that many threads, which start only for a scan. */
export const useThreadsForOcr = (count = Math.min(MAX_DEFAULT_THREADS, availableParallelism())): void =>
  setOcrHost({ threadCount: count, startThread, report });
