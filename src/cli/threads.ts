import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { Worker } from 'node:worker_threads';
import { wrap } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter';
import { runTask, type TaskName } from '../jobs/tasks';
import { type Endpoint, poolThreads, type Threads } from '../jobs/threads';
import { dataKeeper } from './kept-data';

/** Each thread holds a copy of the texts, and the stages that do not split soon outweigh what more would gain. */
const MAX_DEFAULT_THREADS = 8;

/** A young generation large enough for a stage's short-lived objects spares most garbage collections. */
const RESOURCE_LIMITS = { maxYoungGenerationSizeMb: 48 };

/**
 * Each thread compiles the engine for itself, on cores that are busy already. So the compiler inlines and analyses less,
 * and a hot loop waits for its code in place of running on slowly. That saves a quarter of the work.
 */
const COMPILER_FLAGS = [
  '--max-inlined-bytecode-size-cumulative=250',
  '--no-turbo-inline-array-builtins',
  '--no-turbo-escape',
  '--no-concurrent-osr',
];

/** Later versions of V8 have a cheaper compiler for code that runs briefly, and other flags. */
const HAS_ONE_OPTIMISER = process.versions.v8.startsWith('11.');

/** Much of the engine runs too briefly to repay the optimiser, so it waits three times as long as usual. */
const BRIEF_CODE_FLAGS = HAS_ONE_OPTIMISER ? ['--always-sparkplug', '--interrupt-budget=200000'] : [];

/** In characters of source. */
const SHORT_JOB = 50_000;

/** A short job is over before most of its code repays compiling. */
export function compileLessIfShort(source: string): void {
  if (source.length < SHORT_JOB && HAS_ONE_OPTIMISER) setFlagsFromString('--interrupt-budget=400000');
}

function endpointOf(worker: Worker): Endpoint {
  const run = wrap<Endpoint>(nodeEndpoint(worker));
  const failure = new Promise<never>((_, reject) => worker.once('error', reject));
  failure.catch(() => undefined);
  const { send, receive } = dataKeeper();
  return async (name, input) => receive(await Promise.race([run(name, send(input) as never), failure]));
}

/** This thread works too, but only once the others have been sent their share. */
const ownEndpoint: Endpoint = async (name, input) => {
  await setImmediate();
  return runTask(name, input);
};

/** Terms are extracted beside the alignment, which would stand still if the thread that leads it took them. */
const takes = (endpoint: Endpoint, name: TaskName) => endpoint !== ownEndpoint || name !== 'extractSourceTerms';

export async function withThreads<T>(count: number | undefined, job: (threads: Threads) => Promise<T>): Promise<T> {
  setFlagsFromString([...COMPILER_FLAGS, ...BRIEF_CODE_FLAGS].join(' '));
  const length = (count ?? Math.min(MAX_DEFAULT_THREADS, availableParallelism())) - 1;
  const script = new URL(/* @vite-ignore */ './thread.js', import.meta.url);
  const workers = Array.from({ length }, () => new Worker(script, { resourceLimits: RESOURCE_LIMITS }));
  const [first, ...others] = workers.map(endpointOf);
  try {
    return await job(first ? poolThreads([first, ownEndpoint, ...others], takes) : poolThreads([ownEndpoint]));
  } finally {
    for (const worker of workers) void worker.terminate();
  }
}
