import { matchByRecency, type RecencyQuery } from '../engine/anchors/primary-lexicon';
import { measureTranslations, weighByTranslation } from '../engine/translation/termhood-evidence';
import { withLanguage } from '../engine/languages/detect';
import { openDictionary } from '../engine/lexicon/dictionary';
import { glossPairs, type Words } from '../engine/lexicon/glosses';
import { findPartners } from '../engine/lexicon/partners';
import { countLinks } from '../engine/links/link-training';
import { ALIGNMENT_METHODS } from '../engine/methods';
import type { Preset } from '../engine/methods/presets';
import { type LinkedTexts, linkerOf } from '../engine/methods/term-methods';
import type { Sides } from '../engine/model/sides';
import type { InputText, TokenizedText } from '../engine/model/text';
import { loadPacks } from '../engine/packs/loading';
import { searchPairs } from '../engine/sentences/pair-search';
import { tokenize, type TokenizeOptions } from '../engine/text/tokenize';
import { encodeBatch } from './encode';
import { loadPacksFor } from './packs';
import { translateTerms } from './translate-terms';

export const tokenizeSide = async ({ text, ...options }: { readonly text: InputText } & TokenizeOptions) =>
  tokenize(await withLanguage(text), options);

export const extractSourceTerms = ({ text, preset, limit }: { text: TokenizedText; preset: Preset; limit?: number }) =>
  ALIGNMENT_METHODS[preset].extractTerms(text, limit);

/** A method holds functions, which cannot pass between threads, so it goes by its name. */
const matchStems = ({ preset, ...query }: RecencyQuery & { readonly preset: Preset }) =>
  matchByRecency(query, ALIGNMENT_METHODS[preset].recency);

async function lookUpGlosses(words: Sides<Words>) {
  const [dictionary] = await Promise.all([openDictionary(words), loadPacks(words.source, words.target)]);
  return dictionary ? glossPairs(words, dictionary) : [];
}

async function weighTranslations({ texts, terms }: { readonly texts: LinkedTexts; readonly terms: readonly string[] }) {
  const { default: trees } = await import('../engine/extraction/termhood-by-translation.json');
  return weighByTranslation(measureTranslations(linkerOf(texts), terms), trees);
}

/** The pieces of work that can run on any thread: pure functions from plain data to plain data. */
const TASKS = {
  encodeBatch,
  tokenizeSide,
  lookUpGlosses,
  matchStems,
  findPartners,
  searchPairs,
  countLinks,
  extractSourceTerms,
  weighTranslations,
  translateTerms,
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

export async function runTask<Name extends TaskName>(name: Name, input: TaskInput<Name>): Promise<TaskOutput<Name>> {
  const task = TASKS[name] as (input: TaskInput<Name>) => TaskOutput<Name> | Promise<TaskOutput<Name>>;
  await loadPacksFor(input);
  return await task(input);
}
