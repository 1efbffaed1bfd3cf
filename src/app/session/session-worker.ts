import { createEndpoint, proxy, transfer, wrap } from 'comlink';
import type { SessionWorker } from '../../../workers/session';
import type { StartTaskWorker } from '../../../workers/task-pool';

/** Task workers run the session's script too: a bundle of their own would ship the engine twice. */
const startWorker = () => new Worker(new URL('../../../workers/session.ts', import.meta.url), { type: 'module' });

/** The page also starts the session's task workers, since Firefox may hang for good when the session starts them itself. */
export function startSessionWorker(ended: AbortSignal): Worker {
  const startTaskWorker: StartTaskWorker = async (onCrash) => {
    ended.throwIfAborted();
    const worker = startWorker();
    ended.addEventListener('abort', () => worker.terminate());
    worker.addEventListener('error', () => {
      worker.terminate();
      onCrash();
    });
    const port = await wrap(worker)[createEndpoint]();
    return transfer(port, [port]);
  };
  const session = startWorker();
  void wrap<SessionWorker>(session).startTaskWorkersWith(proxy(startTaskWorker));
  return session;
}
