import { createEndpoint, proxy, transfer, wrap } from 'comlink';
import type { StartHelper } from '../../../workers/helper';

/** The page starts a worker's helpers, since Firefox may hang for good when a worker starts one itself. They end with it. */
export const helperStarter = (startWorker: () => Worker, ended: AbortSignal): StartHelper =>
  proxy(async (onCrash) => {
    ended.throwIfAborted();
    const worker = startWorker();
    ended.addEventListener('abort', () => worker.terminate());
    worker.addEventListener('error', () => {
      worker.terminate();
      onCrash();
    });
    const port = await wrap(worker)[createEndpoint]();
    return transfer(port, [port]);
  });
