import { allocator, embeddingBytes, type EncoderShape, layOutWeights, unpackEmbeddings } from './compact-form';

/** The functions of the folder `assembly`, which describes them. */
interface Kernel {
  roundRows(input: number, rows: number, width: number, rounded: number, scales: number): void;
  multiply(
    rounded: number,
    scales: number,
    rows: number,
    width: number,
    matrix: number,
    outputs: number,
    widened: number,
    output: number,
  ): void;
  attend(projections: number, rows: number, width: number, scores: number, output: number): void;
  gelu(values: number, count: number): void;
  addAndNormalise(state: number, change: number, rows: number, width: number, norm: number): void;
}

/** Sentences that go through the layers together, with no more pieces in all than the model has positions. */
export interface Batch {
  /** The packed embedding of each piece. */
  readonly embeddings: Uint8Array;
  /** The number of pieces in each sentence. */
  readonly lengths: readonly number[];
}

/**
 * Gives a vector for each piece. It depends on the piece's own sentence alone, to the last bit. `pause` is awaited after
 * each layer, for a thread that has other duties.
 */
export type Layers = (batch: Batch, pause?: () => unknown) => Promise<Float32Array>;

const PAGE_BYTES = 65536;
const CACHE_LINE_BYTES = 64;
/** The kernel works on several rows at once, and so runs over the end. */
const SPARE_ROWS = 16;

function layOutWorkspace({ width, innerWidth, positions }: EncoderShape, start: number) {
  const next = allocator(Math.ceil(start / CACHE_LINE_BYTES) * CACHE_LINE_BYTES);
  const column = (positions + SPARE_ROWS) * 4;
  const widest = Math.max(innerWidth, 3 * width);
  return {
    state: next(column * width),
    change: next(column * width),
    inner: next(column * widest),
    rounded: next((column * widest) / 2),
    widened: next(16 * widest),
    scales: next(column),
    scores: next(column),
    end: next(0),
  };
}

/** A BERT encoder (Devlin and others, 2019) on packed weights. */
export async function loadLayers(shape: EncoderShape, packedWeights: Uint8Array): Promise<Layers> {
  const { width, innerWidth } = shape;
  const weights = layOutWeights(shape);
  const { state, change, inner, rounded, widened, scales, scores, end } = layOutWorkspace(shape, weights.end);
  const memory = new WebAssembly.Memory({ initial: Math.ceil(end / PAGE_BYTES) });
  const bytes = new Uint8Array(memory.buffer);
  bytes.set(packedWeights);
  const { instance } = await WebAssembly.instantiate((await import('virtual:kernel/encoder')).kernel, {
    env: { memory },
  });
  const kernel = instance.exports as unknown as Kernel;

  const run: Layers = async ({ embeddings, lengths }, pause) => {
    const rows = embeddings.length / embeddingBytes(width);
    const nextRows = allocator();
    const sentences = lengths.map((length) => ({ first: nextRows(length), length }));
    const rowBytes = width * 4;
    function linear(input: number, inputs: number, matrix: number, outputs: number, output: number): void {
      kernel.roundRows(input, rows, inputs, rounded, scales);
      kernel.multiply(rounded, scales, rows, inputs, matrix, outputs, widened, output);
    }

    const vectors = new Float32Array(memory.buffer, state, rows * width);
    unpackEmbeddings(embeddings, width, vectors);
    for (const { first, length } of sentences)
      bytes.copyWithin(change + first * rowBytes, weights.positions, weights.positions + length * rowBytes);
    kernel.addAndNormalise(state, change, rows, width, weights.norm);

    for (const layer of weights.layers) {
      linear(state, width, layer.projections, 3 * width, inner);
      for (const { first, length } of sentences)
        kernel.attend(inner + 3 * first * rowBytes, length, width, scores, change + first * rowBytes);
      linear(change, width, layer.attentionOutput, width, change);
      kernel.addAndNormalise(state, change, rows, width, layer.attentionNorm);

      linear(state, width, layer.expansion, innerWidth, inner);
      kernel.gelu(inner, rows * innerWidth);
      linear(inner, innerWidth, layer.contraction, width, change);
      kernel.addAndNormalise(state, change, rows, width, layer.norm);
      await pause?.();
    }
    return vectors.slice();
  };

  // There is one workspace, so batches take turns.
  let last: Promise<unknown> = Promise.resolve();
  return (batch, pause) => {
    const result = last.then(() => run(batch, pause));
    last = result.catch(() => undefined);
    return result;
  };
}
