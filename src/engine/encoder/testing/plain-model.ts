/** A small model with made-up weights, and BERT as a textbook writes it, in floats. */

export const SMALL_SHAPE = { width: 64, innerWidth: 96, layers: 2, positions: 48 };

export const SMALL_VOCABULARY: [string, number][] = [
  ...['<s>', '<pad>', '</s>', '<unk>'].map((piece) => [piece, 0]),
  ...[...'▁abcdefghijklmnopqrstuvwxyz.é弁ガ'].map((piece) => [piece, -8]),
  ...['▁valve', '▁val', 've', 'ves', '▁pump', '安全', '全弁'].map((piece, rank) => [piece, -5 - rank]),
];

/** With one layer more than is used, as in the published model. */
export function smallTensors() {
  const { width, innerWidth, layers, positions } = SMALL_SHAPE;
  const tensors = new Map();
  let seed = 1;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647 - 0.5;
  const add = (name, length, spread, mean = 0) =>
    tensors.set(
      name,
      Float32Array.from({ length }, () => mean + spread * random()),
    );
  const addNorm = (name) => add(`${name}.LayerNorm.weight`, width, 0.5, 1) && add(`${name}.LayerNorm.bias`, width, 0.3);
  const addMatrix = (name, inputs, outputs) =>
    add(`${name}.weight`, inputs * outputs, 0.6) && add(`${name}.bias`, outputs, 0.5);

  add('embeddings.word_embeddings.weight', SMALL_VOCABULARY.length * width, 1);
  add('embeddings.position_embeddings.weight', 2 * positions * width, 0.5);
  add('embeddings.token_type_embeddings.weight', 2 * width, 0.5);
  addNorm('embeddings');
  for (let layer = 0; layer <= layers; layer++) {
    const name = `encoder.layer.${layer}`;
    for (const part of ['self.query', 'self.key', 'self.value', 'output.dense'])
      addMatrix(`${name}.attention.${part}`, width, width);
    addMatrix(`${name}.intermediate.dense`, width, innerWidth);
    addMatrix(`${name}.output.dense`, innerWidth, width);
    addNorm(`${name}.attention.output`);
    addNorm(`${name}.output`);
  }
  return tensors;
}

const sum = (values) => values.reduce((total, value) => total + value, 0);
export const dot = (a, b) => sum([...a].map((value, k) => value * b[k]));
export const cosine = (a, b) => dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b));
export const rowOf = (values, row, width) => [...values.subarray(row * width, (row + 1) * width)];
const plus = (a, b) => a.map((value, k) => value + b[k]);
const gelu = (x) => (x / 2) * (1 + Math.tanh(Math.sqrt(2 / Math.PI) * (x + 0.044715 * x ** 3)));

function attend(query, keys, values) {
  return query.map((_, k) => {
    const head = (vector) => vector.slice(k - (k % 32), k - (k % 32) + 32);
    const weights = keys.map((key) => Math.exp(dot(head(query), head(key)) / Math.sqrt(32)));
    return sum(values.map((value, piece) => weights[piece] * value[k])) / sum(weights);
  });
}

export function plainVectors(tensors, ids) {
  const { width, layers } = SMALL_SHAPE;
  const linear = (name, input) =>
    [...tensors.get(`${name}.bias`)].map(
      (bias, output) => bias + dot(input, rowOf(tensors.get(`${name}.weight`), output, input.length)),
    );
  function normalise(name, input) {
    const centred = input.map((value) => value - sum(input) / width);
    const deviation = Math.sqrt(dot(centred, centred) / width);
    const [gains, biases] = ['weight', 'bias'].map((part) => tensors.get(`${name}.LayerNorm.${part}`));
    return centred.map((value, k) => (value / deviation) * gains[k] + biases[k]);
  }
  const embedding = (kind, row) => rowOf(tensors.get(`embeddings.${kind}_embeddings.weight`), row, width);

  let states = ids.map((id, at) =>
    normalise(
      'embeddings',
      [embedding('word', id), embedding('position', at), embedding('token_type', 0)].reduce(plus),
    ),
  );
  for (let layer = 0; layer < layers; layer++) {
    const name = `encoder.layer.${layer}`;
    const [queries, keys, values] = ['query', 'key', 'value'].map((part) =>
      states.map((state) => linear(`${name}.attention.self.${part}`, state)),
    );
    states = states.map((state, at) => {
      const attended = linear(`${name}.attention.output.dense`, attend(queries[at], keys, values));
      const middle = normalise(`${name}.attention.output`, plus(state, attended));
      const inner = linear(`${name}.intermediate.dense`, middle).map(gelu);
      return normalise(`${name}.output`, plus(middle, linear(`${name}.output.dense`, inner)));
    });
  }
  return states;
}

export const joinBytes = (parts) =>
  new Uint8Array(Buffer.concat(parts.map((part) => new Uint8Array(part.buffer, part.byteOffset, part.byteLength))));
