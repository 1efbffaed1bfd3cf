import fc from 'fast-check';
import { expect, test } from 'vitest';
import { packEmbeddings, packWeights, unpackEmbeddings } from './compact-form';
import { loadLayers } from './layers';
import { cosine, joinBytes, plainVectors, rowOf, SMALL_SHAPE, smallTensors } from './testing/plain-model';

const { width } = SMALL_SHAPE;
const tensors = smallTensors();
const table = tensors.get('embeddings.word_embeddings.weight');
const unrounded = table.slice();
// The plain version gets the rounded table too, which leaves only the layers' own error.
unpackEmbeddings(packEmbeddings(table, width), width, table);

const layers = await loadLayers(SMALL_SHAPE, joinBytes(packWeights((name) => tensors.get(name), SMALL_SHAPE)));
const encode = (...sentences) =>
  layers({
    embeddings: packEmbeddings(Float32Array.from(sentences.flat().flatMap((id) => rowOf(table, id, width))), width),
    lengths: sentences.map(({ length }) => length),
  });
const sentence = fc.array(fc.nat(30), { minLength: 1, maxLength: 16, size: 'max' });

test('four bits keep an embedding but for a constant', () => {
  const centred = (row) => row.map((value) => value - row.reduce((a, b) => a + b) / width);
  expect(cosine(centred(rowOf(table, 5, width)), centred(rowOf(unrounded, 5, width)))).toBeGreaterThan(0.995);
});

test('the kernel agrees with plain arithmetic', async () => {
  const agrees = async (ids) => {
    const vectors = await encode(ids);
    return plainVectors(tensors, ids).every((plain, at) => cosine(plain, rowOf(vectors, at, width)) > 0.999);
  };
  await fc.assert(fc.asyncProperty(sentence, agrees), { seed: 1, numRuns: 12 });
});

test('a sentence gets the same bits in any batch, and while other batches wait', async () => {
  const isSame = async (before, own, after) => {
    const [together, alone] = await Promise.all([encode(before, own, after), encode(own)]);
    expect(together.slice(before.length * width, -after.length * width)).toEqual(alone);
  };
  await fc.assert(fc.asyncProperty(sentence, sentence, sentence, isSame), { seed: 1, numRuns: 30 });
});
