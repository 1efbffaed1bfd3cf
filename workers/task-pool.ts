import { poolThreads, type Endpoint, type Threads } from '../src/jobs/threads';
import { helperOf, type StartHelper } from './helper';

/** More workers than this cost more in memory and start-up than they save. */
const MAX_WORKERS = 8;

function taskEndpoint(start: StartHelper): Endpoint {
  const { ask } = helperOf<{ readonly runTask: Endpoint }>(start);
  return (name, input) => ask((worker) => worker.runTask(name, input));
}

export function taskPool(start: StartHelper): Threads {
  const length = Math.min(MAX_WORKERS, navigator.hardwareConcurrency || 2);
  return poolThreads(Array.from({ length }, () => taskEndpoint(start)));
}
