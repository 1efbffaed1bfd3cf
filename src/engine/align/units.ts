import type { TokenizedText } from '../text/tokenized-text';
import { wordWeights } from '../text/word-weight';

/** The smallest stretches that are paired: sentences, or parts of them where sentence ends are in doubt. */
export interface Units {
  /** Each unit's first token, and then the number of tokens. */
  readonly starts: Uint32Array;
  /** The `Cut` at each of those places. */
  readonly cuts: Uint8Array;
  /** The length of the text before each of those places, in Latin letters' worth. */
  readonly lengths: Float64Array;
  /** The most units that one side of a pair may have. */
  readonly maxJoined: number;
}

export const unitCount = (units: Units): number => units.starts.length - 1;

export function unitsAt({ tokens, vocabulary }: TokenizedText, cutOfToken: Uint8Array, maxJoined: number): Units {
  const weights = wordWeights(vocabulary);
  const starts: number[] = [];
  const lengths: number[] = [];
  for (let token = 0, length = 0; token < cutOfToken.length; token++) {
    if (cutOfToken[token]) {
      starts.push(token);
      lengths.push(length);
    }
    if (token < tokens.word.length) length += weights[tokens.word[token]];
  }
  return {
    starts: Uint32Array.from(starts),
    cuts: Uint8Array.from(starts, (token) => cutOfToken[token]),
    lengths: Float64Array.from(lengths),
    maxJoined,
  };
}
