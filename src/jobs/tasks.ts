import { matchByRecency } from '../engine/anchors/primary-lexicon';
import { countLinks } from '../engine/links/link-training';
import type { Preset } from '../engine/methods/presets';
import type { InputText, TokenizedText } from '../engine/model/text';
import { searchPairs } from '../engine/sentences/pair-search';
import { detectLanguage } from '../engine/text/detect-language';
import { tokenize, type TokenizeOptions } from '../engine/text/tokenize';
import { translateTerms } from './translate-terms';

/** Tokenizes one side in the language that the user set, or else the one detected. */
export async function tokenizeSide({
  text,
  ...options
}: { readonly text: InputText } & TokenizeOptions): Promise<TokenizedText> {
  return tokenize({ ...text, language: text.language ?? (await detectLanguage(text.content)) }, options);
}

/** Term extraction as a task. Its code loads only when terms are not given. */
export async function extractSourceTerms({ text, preset }: { readonly text: TokenizedText; readonly preset: Preset }) {
  const { extractTerms } = await import('../engine/extraction/extract-terms');
  return extractTerms(text, { preset });
}

/** The pieces of work that can run on any thread: pure functions from plain data to plain data. */
const TASKS = { tokenizeSide, matchByRecency, searchPairs, countLinks, extractSourceTerms, translateTerms };

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

export async function runTask<Name extends TaskName>(name: Name, input: TaskInput<Name>): Promise<TaskOutput<Name>> {
  const task = TASKS[name] as (input: TaskInput<Name>) => TaskOutput<Name> | Promise<TaskOutput<Name>>;
  return await task(input);
}
