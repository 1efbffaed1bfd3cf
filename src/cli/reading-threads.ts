import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { wrap } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter';
import { setOcrHost, type InputFile, type OcrProgress, type OcrThread, type SideOptions } from '../jobs/files';
import type { ReadingThread } from './reading-thread';

/** Each thread needs about 200 MB. */
const MAX_DEFAULT_THREADS = 8;
/** In bytes. A shorter PDF is read before a thread has started, and a longer one is not worth its copy in memory. */
const WORTH_A_THREAD = { min: 200_000, max: 50_000_000 };

let threadCount = 1;

function startThread() {
  const worker = new Worker(new URL(/* @vite-ignore */ './reading-thread.js', import.meta.url));
  const remote = wrap<ReadingThread>(nodeEndpoint(worker));
  const failure = new Promise<never>((_, reject) => worker.once('error', reject));
  failure.catch(() => undefined);
  return {
    call: <Result>(ask: (thread: typeof remote) => Promise<Result>) => Promise.race([ask(remote), failure]),
    stop: () => void worker.terminate(),
  };
}

function startOcrThread(): OcrThread {
  const { call, stop } = startThread();
  return { run: (job) => call((thread) => thread.runOcrJob(job)), stop };
}

/** One line on a terminal, which is gone when the file is done. */
function report({ done, total }: OcrProgress): void {
  if (!process.stderr.isTTY) return;
  process.stderr.clearLine(0);
  process.stderr.write(done < total ? `Recognising text: page ${done + 1} of ${total} (Ctrl+C cancels)\r` : '');
}

/** PDFs and scans are then read on that many threads, which start only when they are needed. */
export function useThreadsForReading(count = Math.min(MAX_DEFAULT_THREADS, availableParallelism())): void {
  threadCount = count;
  setOcrHost({ threadCount, startThread: startOcrThread, report });
}

/**
 * Starts to read a side of long PDFs on another thread. Without a result, the caller reads the side itself,
 * and so meets any refusal or scan in its turn.
 */
export function readAhead(files: readonly InputFile[], options: SideOptions) {
  const size = files.reduce((sum, { bytes }) => sum + bytes.length, 0);
  const isLong = size > WORTH_A_THREAD.min && size < WORTH_A_THREAD.max;
  if (threadCount < 2 || !isLong || !files.some(({ name }) => /\.pdf$/i.test(name))) return undefined;
  const { call, stop } = startThread();
  return { reading: call((thread) => thread.readSideWithoutOcr(files, options)).catch(() => undefined), stop };
}
