import { proxy, wrap, type Remote } from 'comlink';
import { poolThreads, type Endpoint, type Threads } from '../src/jobs/threads';

/** More workers than this cost more in memory and start-up than they save. */
const MAX_WORKERS = 8;

interface TaskWorker {
  readonly runTask: Endpoint;
}

/** Has the page start a task worker, and answers with a port to it. */
export type StartTaskWorker = (onCrash: () => void) => Promise<MessagePort>;

/** A task worker that starts at first use, and again after a crash. */
function taskEndpoint(start: StartTaskWorker): Endpoint {
  let running: Promise<Remote<TaskWorker>> | undefined;
  let failTask: (error: Error) => void;
  function onCrash() {
    running = undefined;
    failTask(new Error('A background worker stopped unexpectedly. Your texts and decisions are kept.'));
  }
  return (name, input) =>
    new Promise((resolve, reject) => {
      failTask = reject;
      running ??= start(proxy(onCrash)).then((port) => wrap<TaskWorker>(port));
      running.then((worker) => worker.runTask(name, input)).then(resolve, reject);
    });
}

export function taskPool(start: StartTaskWorker): Threads {
  const length = Math.min(MAX_WORKERS, navigator.hardwareConcurrency || 2);
  return poolThreads(Array.from({ length }, () => taskEndpoint(start)));
}
