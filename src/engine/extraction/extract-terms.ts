import { tokenCount, type TokenizedText } from '../model/text';
import { type ExtractedTerm, listEntries } from './entries';
import { candidatesFor, gatherTermEvidence } from './evidence';
import { loadOrdinalLabels } from './ordinal-labels';
import { sinkStraddlers } from './straddling';
import { type TermhoodModel, weighTermhood } from './termhood';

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
 * The terms of a text by termhood, best first. The list stops where it has nothing more to offer, but not before it has
 * `atLeast` rows, if the text has so many phrases.
 */
export async function extractTerms(text: TokenizedText, atLeast = 0, model?: TermhoodModel): Promise<ExtractedTerm[]> {
  const evidence = gatherTermEvidence(text, { limit: candidatesFor(atLeast) });
  const weighed = weighTermhood(evidence, model ?? (await loadModel(evidence.profiled.tags.fromPack)));
  const isLabel = await loadOrdinalLabels(evidence.profiled);
  const unlabelled = weighed.map((termhood, index) => (evidence.candidates[index].some(isLabel) ? 0 : termhood));
  const termhoods = sinkStraddlers(evidence.candidates, unlabelled);
  const densest = Math.max(DENSEST_LIST.rowsAlways, Math.round(tokenCount(text) / DENSEST_LIST.tokensARow));
  const worthListing = termhoods.filter((termhood) => termhood >= LEAST_TERMHOOD).length;
  return listEntries(evidence, termhoods, Math.max(atLeast, Math.min(worthListing, densest, DEFAULT_TERM_LIMIT)));
}
