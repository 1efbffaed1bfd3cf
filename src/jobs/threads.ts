import type { ReportProgress } from '../engine/model/progress';
import type { LanguageModel } from './language-model';
import { loadPacksFor } from './packs';
import { runTask, type TaskInput, type TaskName, type TaskOutput } from './tasks';

/** Somewhere to run tasks. Results never depend on how many threads there are. */
export interface Threads {
  readonly count: number;
  run<Name extends TaskName>(name: Name, input: TaskInput<Name>): Promise<TaskOutput<Name>>;
}

/** One thread, as a function that runs one task on it. */
export type Endpoint = (name: TaskName, input: never) => Promise<unknown>;

export const inlineThreads: Threads = { count: 1, run: runTask };

/** Gives each task to the first endpoint in the list that is free and `takes` it, in the order asked. */
export function poolThreads(
  endpoints: readonly Endpoint[],
  takes: (endpoint: Endpoint, name: TaskName) => boolean = () => true,
): Threads {
  const isBusy = endpoints.map(() => false);
  const waiting: { name: TaskName; start: (endpoint: number) => void }[] = [];

  function release(endpoint: number): void {
    const next = waiting.findIndex(({ name }) => takes(endpoints[endpoint], name));
    if (next >= 0) waiting.splice(next, 1)[0].start(endpoint);
    else isBusy[endpoint] = false;
  }

  return {
    count: endpoints.length,
    async run<Name extends TaskName>(name: Name, input: TaskInput<Name>) {
      let endpoint = endpoints.findIndex((one, k) => !isBusy[k] && takes(one, name));
      if (endpoint < 0) endpoint = await new Promise<number>((start) => waiting.push({ name, start }));
      isBusy[endpoint] = true;
      try {
        const output = await endpoints[endpoint](name, input as never);
        await loadPacksFor(output);
        return output as TaskOutput<Name>;
      } finally {
        release(endpoint);
      }
    },
  };
}

/** Gives every nth item to each of the threads, runs one task on each share, and returns the results by thread. */
export function shareOut<Item, Result>(
  threads: Threads,
  items: readonly Item[],
  run: (share: Item[]) => Promise<Result>,
): Promise<Result[]> {
  const shares = Math.min(threads.count, items.length);
  return Promise.all(Array.from({ length: shares }, (_, share) => run(items.filter((_, k) => k % shares === share))));
}

/** The same for a task that has a result for each item, with the results in the items' order. */
export async function mapOnThreads<Item, Result>(
  threads: Threads,
  items: readonly Item[],
  run: (share: Item[]) => Promise<Result[]>,
): Promise<Result[]> {
  const shares = await shareOut(threads, items, run);
  return items.map((_, k) => shares[k % shares.length][Math.floor(k / shares.length)]);
}

/** Where a job runs, and whom it tells how far it is. */
export interface JobContext {
  readonly threads: Threads;
  readonly report: ReportProgress;
  /** Absent when none is installed, or it is switched off. */
  readonly model?: LanguageModel;
}
