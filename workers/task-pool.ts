import { wrap, type Remote } from 'comlink';
import { poolThreads, type Endpoint, type Threads } from '../src/jobs/threads';

/** More workers than this cost more in memory and start-up than they save. */
const MAX_WORKERS = 8;

/**
 * A task worker that starts at first use, and ends with the worker that started it.
 * It runs the same script as that one: a bundle of its own would ship the engine and its language data twice.
 */
function taskEndpoint(): Endpoint {
  let running: { readonly worker: Worker; readonly remote: Remote<{ runTask: Endpoint }> } | undefined;
  return (name, input) =>
    new Promise((resolve, reject) => {
      if (!running) {
        const worker = new Worker(self.location.href, { type: 'module' });
        running = { worker, remote: wrap(worker) };
      }
      running.worker.onerror = (event) => {
        event.preventDefault();
        running?.worker.terminate();
        running = undefined;
        reject(new Error('A background worker stopped unexpectedly. Your texts and decisions are kept.'));
      };
      running.remote.runTask(name, input).then(resolve, reject);
    });
}

export function taskPool(): Threads {
  const length = Math.min(MAX_WORKERS, navigator.hardwareConcurrency || 2);
  return poolThreads(Array.from({ length }, taskEndpoint));
}
