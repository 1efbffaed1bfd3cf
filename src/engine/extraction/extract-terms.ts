import { tokenCount, type TokenizedText } from '../model/text';
import { type ExtractedTerm, listEntries } from './entries';
import { candidatesFor, gatherTermEvidence } from './evidence';
import { weighTermhood } from './termhood';

export type { ExtractedTerm };

/** More than anyone reviews. */
export const DEFAULT_TERM_LIMIT = 3000;
/** Below this, rows are nearly all chance runs of words. */
const LEAST_TERMHOOD = 0.03;
/** A short text has a passable phrase for every other word, but no glossary is so dense. */
const DENSEST_LIST = { tokensARow: 3, rowsAlways: 200 };

const loadModel = async (hasPack: boolean) =>
  (await (hasPack ? import('./termhood.json') : import('./termhood-without-pack.json'))).default;

/**
 * The terms of a text by termhood, best first. With a `limit` there are that many, if the text has so many phrases.
 * Without, the list stops where it has nothing more to offer.
 */
export async function extractTerms(text: TokenizedText, limit?: number): Promise<ExtractedTerm[]> {
  const evidence = gatherTermEvidence(text, { limit: candidatesFor(limit) });
  const termhoods = weighTermhood(evidence, await loadModel(evidence.profiled.tags.fromPack));
  if (limit !== undefined) return listEntries(evidence, termhoods, limit);
  const worthListing = termhoods.map((termhood) => (termhood < LEAST_TERMHOOD ? 0 : termhood));
  const rows = Math.max(DENSEST_LIST.rowsAlways, Math.round(tokenCount(text) / DENSEST_LIST.tokensARow));
  return listEntries(evidence, worthListing, Math.min(rows, DEFAULT_TERM_LIMIT));
}
