/** The source's terms: by its own wording, then by its subject if the language model is there, then by their translation. */
import { embeddingBytes, unpackEmbeddings } from '../engine/encoder/compact-form';
import { cutIntoPieces } from '../engine/encoder/pieces';
import type { ExtractedTerm } from '../engine/extraction/extract-terms';
import { revised } from '../engine/extraction/revise';
import { weighBySubject } from '../engine/extraction/subject';
import type { Preset } from '../engine/methods/presets';
import type { LinkedTexts } from '../engine/methods/term-methods';
import type { TokenizedText } from '../engine/model/text';
import { vocabularyOf } from './encode';
import { type LanguageModel, readEmbeddings } from './language-model';
import { type JobContext, mapOnThreads, type Threads } from './threads';

/** A term's vector is the sum of its pieces' embeddings. The layers would add little, and take seconds. */
async function embed(terms: readonly ExtractedTerm[], model: LanguageModel): Promise<Float32Array> {
  const { width } = model.shape;
  const vocabulary = await vocabularyOf(model);
  const piecesOfTerms = terms.map(({ term }) => cutIntoPieces(vocabulary, term.toLowerCase()));
  const ids = [...new Set(piecesOfTerms.flat().map(({ id }) => id))];
  const rowOf = new Map(ids.map((id, row) => [id, row]));
  const embeddings = new Float32Array(ids.length * width);
  unpackEmbeddings(await readEmbeddings(model, ids, embeddingBytes(width)), width, embeddings);
  const vectors = new Float32Array(terms.length * width);
  piecesOfTerms.forEach((pieces, term) => {
    for (const { id, from, to } of pieces) {
      const row = (rowOf.get(id) ?? 0) * width;
      for (let k = 0; k < width; k++) vectors[term * width + k] += (to - from) * embeddings[row + k];
    }
  });
  return vectors;
}

/** Later evidence may move a term up from far below, so a list is drafted longer than it is to be. */
export const draftLength = (limit?: number): number | undefined => limit && 2 * limit;

/** There may be more terms than `limit`. */
export async function listSourceTerms(
  text: TokenizedText,
  { preset, limit }: { readonly preset: Preset; readonly limit?: number },
  { threads, model }: Pick<JobContext, 'threads' | 'model'>,
): Promise<ExtractedTerm[]> {
  const terms = await threads.run('extractSourceTerms', { text, preset, limit: draftLength(limit) });
  if (!model || preset !== 'default') return terms;
  // The list is good without a model that cannot be read, and whatever needs the model next will say what is wrong.
  const vectors = await embed(terms, model).catch(() => undefined);
  const termhoods = terms.map(({ termhood }) => termhood);
  return vectors ? revised(terms, weighBySubject(vectors, model.shape.width, termhoods)) : terms;
}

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
