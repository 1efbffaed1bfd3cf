import { weighWord } from '../model/characters';
import type { TokenizedText, Vocabulary } from '../model/text';

const remembered = new WeakMap<Vocabulary, Float32Array>();

/** By word id: its length in Latin letters' worth. */
export function wordWeights(vocabulary: Vocabulary): Float32Array {
  const weights = remembered.get(vocabulary) ?? Float32Array.from(vocabulary.words, weighWord);
  remembered.set(vocabulary, weights);
  return weights;
}

export function meanWordWeight({ tokens: { word }, vocabulary }: TokenizedText): number {
  const weights = wordWeights(vocabulary);
  let sum = 0;
  for (let token = 0; token < word.length; token++) sum += weights[word[token]];
  return sum / word.length;
}
