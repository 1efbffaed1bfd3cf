/** The source's terms: by its own wording, then by their translation, then by what the language model has read. */
import type { ExtractedTerm } from '../engine/extraction/extract-terms';
import { weighByMeaning } from '../engine/extraction/meaning';
import { revised } from '../engine/extraction/revise';
import type { TokenVectors } from '../engine/links/token-vectors';
import type { Preset } from '../engine/methods/presets';
import type { LinkedTexts } from '../engine/methods/term-methods';
import type { TokenizedText } from '../engine/model/text';
import { readAlone } from './read-alone';
import { type JobContext, mapOnThreads, type Threads } from './threads';

interface ListChoice {
  readonly preset: Preset;
  readonly limit?: number;
  readonly thorough?: boolean;
}

/** Later evidence may move a term up from far below, so a list is drafted longer than it is to be. */
export const draftLength = (limit?: number): number | undefined => limit && 2 * limit;

/** There may be more terms than `limit`. */
export const draftTerms = (text: TokenizedText, { preset, limit }: ListChoice, threads: Threads) =>
  threads.run('extractSourceTerms', { text, preset, limit: draftLength(limit) });

/** The terms in the order that their translations suggest. */
export async function reviseByTranslation(
  terms: readonly ExtractedTerm[],
  { bitext, alignment, linkModel }: LinkedTexts,
  threads: Threads,
): Promise<ExtractedTerm[]> {
  const texts = { bitext, alignment, linkModel };
  const names = terms.map(({ term }) => term);
  return revised(
    terms,
    await mapOnThreads(threads, names, (terms) => threads.run('weighTranslations', { texts, terms })),
  );
}

/** The same terms if the model has read nothing. */
export const reviseByMeaning = (terms: readonly ExtractedTerm[], text: TokenizedText, vectors?: TokenVectors) =>
  vectors ? revised(terms, weighByMeaning(terms, text, vectors)) : terms;

/** The terms of a text that has no translation. There may be more than `limit`. */
export async function listTermsAlone(
  text: TokenizedText,
  choice: ListChoice,
  { model, ...context }: JobContext,
): Promise<readonly ExtractedTerm[]> {
  const terms = await draftTerms(text, choice, context.threads);
  if (!model || choice.preset !== 'default') return terms;
  const names = terms.map(({ term }) => term);
  return reviseByMeaning(terms, text, await readAlone(text, names, { ...context, model }, choice.thorough));
}
