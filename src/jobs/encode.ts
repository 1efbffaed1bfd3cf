import { embeddingBytes } from '../engine/encoder/compact-form';
import { type Batch, loadLayers } from '../engine/encoder/layers';
import { cutIntoPieces, type Piece } from '../engine/encoder/pieces';
import { unpackVocabulary } from '../engine/encoder/vocabulary';
import { addToWords, scaleToUnitLength, type Sentence, windowsOf } from '../engine/encoder/word-vectors';
import { type LanguageModel, oncePerModel, readEmbeddings, readModelFile } from './language-model';
import type { Threads } from './threads';

/** Larger batches run no faster, and leave threads idle at the end. */
const BATCH_PIECES = 128;
/** With a few batches waiting, no thread is idle; with all of them, other tasks would wait long for a turn. */
const TASKS_A_THREAD = 2;

export const vocabularyOf = oncePerModel(async (model) =>
  unpackVocabulary(await readModelFile(model, 'vocabulary.bin')),
);
const layersOf = oncePerModel(async (model) => loadLayers(model.shape, await readModelFile(model, 'weights.bin')));

/** The command's first thread hands out the tasks as well as working, and the others would wait for it. */
const answerOtherThreads = () => 'setImmediate' in globalThis && new Promise((resolve) => setImmediate(resolve));

/** The task. A thread needs only the layers, as its batch brings the embeddings. */
export const encodeBatch = async ({ model, ...batch }: Batch & { readonly model: LanguageModel }) =>
  (await layersOf(model))(batch, answerOtherThreads);

interface Window {
  readonly sentence: number;
  readonly pieces: readonly Piece[];
}

function inBatches(windows: readonly Window[], limit: number): Window[][] {
  const batches: Window[][] = [];
  let pieces = Infinity;
  for (const window of windows) {
    if (pieces + window.pieces.length > limit) {
      batches.push([]);
      pieces = 0;
    }
    batches[batches.length - 1].push(window);
    pieces += window.pieces.length;
  }
  return batches;
}

/**
 * For each sentence, its words' vectors one after another, each of length one; a word with no piece has zeros. They
 * depend on that sentence alone. `onProgress` hears the share that is done, and stops the work by throwing.
 */
export async function encodeSentences(
  sentences: readonly Sentence[],
  { model, threads }: { readonly model: LanguageModel; readonly threads: Threads },
  onProgress: (done: number) => void = () => undefined,
): Promise<Float32Array[]> {
  const { width, positions } = model.shape;
  const vocabulary = await vocabularyOf(model);
  const windows = sentences.flatMap(({ text }, sentence) =>
    windowsOf(cutIntoPieces(vocabulary, text), positions).map((pieces) => ({ sentence, pieces })),
  );
  const batches = inBatches(windows, Math.min(BATCH_PIECES, positions));
  const vectors = sentences.map(({ words }) => new Float32Array(words.length * width));

  async function encode(batch: readonly Window[]): Promise<Float32Array> {
    const ids = batch.flatMap(({ pieces }) => pieces.map(({ id }) => id));
    const embeddings = await readEmbeddings(model, ids, embeddingBytes(width));
    return threads.run('encodeBatch', { model, embeddings, lengths: batch.map(({ pieces }) => pieces.length) });
  }

  // Results are taken in order, so that the sums of a word which spans windows never depend on timing.
  const running: Promise<Float32Array>[] = [];
  for (const [done, batch] of batches.entries()) {
    onProgress(done / batches.length);
    for (const next of batches.slice(done + running.length, done + TASKS_A_THREAD * threads.count)) {
      running.push(encode(next));
      running[running.length - 1].catch(() => undefined);
    }
    let rest = await running.splice(0, 1)[0];
    for (const { sentence, pieces } of batch) {
      addToWords(vectors[sentence], sentences[sentence].words, rest.subarray(0, pieces.length * width), pieces);
      rest = rest.subarray(pieces.length * width);
    }
  }
  for (const words of vectors) scaleToUnitLength(words, width);
  return vectors;
}
