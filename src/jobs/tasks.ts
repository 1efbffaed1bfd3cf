import { searchPairs } from '../engine/align/pair-search';
import { matchByRecency } from '../engine/align/primary-lexicon';
import { countLinks } from '../engine/links/link-training';
import { extractSourceTerms } from './extract-source-terms';
import { tokenizeSide } from './tokenize-side';
import { translateTerms } from './translate-terms';

/** The pieces of work that can run on any thread: pure functions from plain data to plain data. */
const TASKS = { tokenizeSide, matchByRecency, searchPairs, countLinks, extractSourceTerms, translateTerms };

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

export async function runTask<Name extends TaskName>(name: Name, input: TaskInput<Name>): Promise<TaskOutput<Name>> {
  const task = TASKS[name] as (input: TaskInput<Name>) => TaskOutput<Name> | Promise<TaskOutput<Name>>;
  return await task(input);
}
