import { Tokenizer } from '@huggingface/tokenizers';
import { describe, expect, test } from 'vitest';
import { installSmallModel } from '../cli/model/testing/small-release';
import { cutIntoPieces } from '../engine/encoder/pieces';
import { cosine, rowOf, SMALL_VOCABULARY } from '../engine/encoder/testing/plain-model';
// Made with Hugging Face's transformers 5.17 from the published model in floats: its sixth hidden state, by word.
import published from '../engine/encoder/testing/published-vectors.json';
import { encodeSentences, vocabularyOf } from './encode';
import { installedModel, SKIPPED_WITHOUT_MODEL } from './testing/installed-model';
import { inline, onThreads } from './testing/run';

const sentence = (text) => ({
  text,
  words: [...text.matchAll(/[^ ]+/g)].map(({ 0: word, index }) => ({ from: index, to: index + word.length })),
});

describe('with a made-up model', async () => {
  const model = await installSmallModel();
  const { width } = model.shape;
  const sentences = ['valve', '', 'a pump '.repeat(60), ...Array(20).fill('the pump valves')].map(sentence);

  test('each word gets a vector of length one, even in a sentence longer than the model’s positions', async () => {
    const vectors = await encodeSentences(sentences, { ...inline, model });
    expect(vectors.slice(0, 4).map(({ length }) => length / width)).toEqual([1, 0, 120, 3]);
    for (const word of [0, 60, 119]) expect(Math.hypot(...rowOf(vectors[2], word, width))).toBeCloseTo(1);
  });

  test('a word with no piece gets zeros', async () => {
    const [vector] = await encodeSentences([sentence('\u200b')], { ...inline, model });
    expect(vector).toEqual(new Float32Array(width));
  });

  test('vectors are the same on any number of threads, and in any company', async () => {
    const alone = await encodeSentences(sentences, { ...inline, model });
    expect(await encodeSentences(sentences.toReversed(), { ...onThreads(3), model })).toEqual(alone.toReversed());
  });

  test('pieces are those of the reference tokenizer', async () => {
    const reference = new Tokenizer(
      {
        ...{ added_tokens: [], normalizer: null, post_processor: null, decoder: null },
        pre_tokenizer: { type: 'Metaspace', replacement: '▁', add_prefix_space: true },
        model: { type: 'Unigram', unk_id: 3, vocab: SMALL_VOCABULARY },
      },
      { eos_token: '</s>' },
    );
    const text = 'valves pumpvalve vales 安全弁全弁.';
    expect(cutIntoPieces(await vocabularyOf(model), text).map(({ id }) => id)).toEqual(reference.encode(text).ids);
  });
});

const model = await installedModel();
if (!model) console.warn(`The tests against the published model are ${SKIPPED_WITHOUT_MODEL}.`);

describe.skipIf(!model)('with the published model', () => {
  const vectorOf = async ({ text, word }) => {
    const words = [{ from: text.indexOf(word), to: text.indexOf(word) + word.length }];
    return (await encodeSentences([{ text, words }], { ...inline, model }))[0];
  };

  test.each(published)('the pieces, and the vector of $word, are its own', async (example) => {
    const { text, ids, thousandths } = example;
    expect(cutIntoPieces(await vocabularyOf(model), text).map(({ id }) => id)).toEqual(ids);
    expect(cosine(await vectorOf(example), thousandths)).toBeGreaterThan(0.99);
  });
});
