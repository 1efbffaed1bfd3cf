/**
 * The form in which the language model is kept, which is used as it is read, with no parsing. The table of embeddings
 * has four bits a number and the layers eight, each with a scale a row; that costs 0.3 points of word-link error.
 */

export interface EncoderShape {
  /** Numbers in a vector. A multiple of 32, the width of a head. */
  readonly width: number;
  /** Numbers inside a layer's feed-forward step. */
  readonly innerWidth: number;
  readonly layers: number;
  /** The most pieces that go through the layers as one sentence. */
  readonly positions: number;
}

/** Gives a tensor by its name in the published model. */
export type Tensors = (name: string) => Float32Array;

/** The kernel computes this many outputs of a matrix together. */
const PANEL_OUTPUTS = 8;

export const embeddingBytes = (width: number): number => 4 + width / 2;

/** A row is its scale, then two numbers a byte. Its least value is not kept, as normalising takes off any constant. */
export function packEmbeddings(rows: Float32Array, width: number): Uint8Array {
  const packed = new Uint8Array((rows.length / width) * embeddingBytes(width));
  const view = new DataView(packed.buffer);
  for (let start = 0, at = 0; start < rows.length; start += width) {
    let [least, greatest] = [Infinity, -Infinity];
    for (let k = start; k < start + width; k++) {
      least = Math.min(least, rows[k]);
      greatest = Math.max(greatest, rows[k]);
    }
    const scale = (greatest - least) / 15 || 1;
    view.setFloat32(at, scale, true);
    at += 4;
    for (let k = start; k < start + width; k += 2)
      packed[at++] = ((rows[k] - least) / scale + 0.5) | (((rows[k + 1] - least) / scale + 0.5) << 4);
  }
  return packed;
}

export function unpackEmbeddings(packed: Uint8Array, width: number, rows: Float32Array): void {
  const view = new DataView(packed.buffer, packed.byteOffset);
  for (let at = 0, k = 0; at < packed.length;) {
    const scale = view.getFloat32(at, true);
    at += 4;
    for (const end = k + width; k < end; at++) {
      rows[k++] = scale * (packed[at] & 15);
      rows[k++] = scale * (packed[at] >> 4);
    }
  }
}

/**
 * A matrix is a run of panels of eight outputs. A panel holds, for each two inputs, the two weights of each output;
 * then the outputs' scales and their biases.
 */
function packMatrix(tensors: Tensors, name: string): Int8Array {
  const [weights, biases] = [tensors(`${name}.weight`), tensors(`${name}.bias`)];
  const inputs = weights.length / biases.length;
  const packed = new Int8Array(matrixBytes(inputs, biases.length));
  const floats = new Float32Array(packed.buffer);
  biases.forEach((bias, output) => {
    const row = weights.subarray(output * inputs, (output + 1) * inputs);
    const scale = row.reduce((greatest, weight) => Math.max(greatest, Math.abs(weight)), 0) / 127 || 1;
    const place = output % PANEL_OUTPUTS;
    const panel = matrixBytes(inputs, output - place);
    for (let k = 0; k < inputs; k++)
      packed[panel + (k - (k % 2)) * PANEL_OUTPUTS + 2 * place + (k % 2)] = Math.round(row[k] / scale);
    const scales = (panel + inputs * PANEL_OUTPUTS) / 4;
    floats[scales + place] = scale;
    floats[scales + PANEL_OUTPUTS + place] = bias;
  });
  return packed;
}

const matrixBytes = (inputs: number, outputs: number) => outputs * (inputs + 8);

/** Everything but the table of embeddings, in the order of `layOutWeights`. */
export function packWeights(tensors: Tensors, { width, layers, positions }: EncoderShape): ArrayBufferView[] {
  const norm = (name: string) => [tensors(`${name}.LayerNorm.weight`), tensors(`${name}.LayerNorm.bias`)];
  const firstSegment = tensors('embeddings.token_type_embeddings.weight');
  const packLayer = (layer: string) => [
    ...['query', 'key', 'value'].map((part) => packMatrix(tensors, `${layer}.attention.self.${part}`)),
    packMatrix(tensors, `${layer}.attention.output.dense`),
    ...norm(`${layer}.attention.output`),
    packMatrix(tensors, `${layer}.intermediate.dense`),
    packMatrix(tensors, `${layer}.output.dense`),
    ...norm(`${layer}.output`),
  ];
  return [
    tensors('embeddings.position_embeddings.weight')
      .slice(0, positions * width)
      .map((value, k) => value + firstSegment[k % width]),
    ...norm('embeddings'),
    ...Array.from({ length: layers }, (_, layer) => packLayer(`encoder.layer.${layer}`)).flat(),
  ];
}

/** Returns a function that gives consecutive stretches of memory their addresses. */
export function allocator(start = 0): (bytes: number) => number {
  let end = start;
  return (bytes) => (end += bytes) - bytes;
}

/** Where each part of the packed weights starts. */
export function layOutWeights({ width, innerWidth, layers, positions }: EncoderShape) {
  const next = allocator();
  const normBytes = 2 * width * 4;
  return {
    positions: next(positions * width * 4),
    norm: next(normBytes),
    layers: Array.from({ length: layers }, () => ({
      projections: next(matrixBytes(width, 3 * width)),
      attentionOutput: next(matrixBytes(width, width)),
      attentionNorm: next(normBytes),
      expansion: next(matrixBytes(width, innerWidth)),
      contraction: next(matrixBytes(innerWidth, width)),
      norm: next(normBytes),
    })),
    end: next(0),
  };
}
