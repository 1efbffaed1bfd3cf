import type { TokenRange } from '../text/span';
import type { TokenizedText } from '../text/tokenized-text';
import { type Candidate, sampleOccurrences } from './candidates';
import { type Grammar, markWords } from './grammar';
import { followsClosely, isCapitalized, Role, startsSentence } from './roles';
import type { IsTermAt } from './term-pattern';

/** The occurrences of a candidate that are looked at. More are hardly more telling. */
const SAMPLE_SIZE = 48;
/** The text is cut into blocks of this many tokens to see whether a word comes in bursts. */
const BLOCK_SIZE = 400;

/** How a text uses a candidate. All are shares of its occurrences, from 0 to 1. */
export interface Usage {
  /** The occurrences that match the pattern of a term. */
  readonly fitting: number;
  /** Those that fit and are a whole noun phrase, with no noun running on. */
  readonly whole: number;
  /** Those that one and the same longer phrase holds. */
  readonly nested: number;
  /** Those in surroundings of their own. A sentence that is repeated word for word says nothing new. */
  readonly fresh: number;
  /** Those beside a word that marks a noun phrase. */
  readonly nounCues: number;
  /** Those beside a word that marks a verb. */
  readonly verbCues: number;
  /** Those with a capital inside a sentence. */
  readonly capitalized: number;
  /** Those that share a block with an earlier one, beyond what chance would give. */
  readonly bursty: number;
}

function largestShare(values: readonly number[]): number {
  const sorted = Int32Array.from(values).sort();
  let longest = 0;
  for (let k = 0, run = 0; k < sorted.length; k++) {
    run = sorted[k] === sorted[k - 1] ? run + 1 : 1;
    if (sorted[k] >= 0 && run > 1) longest = Math.max(longest, run);
  }
  return longest / values.length;
}

function burstiness(starts: Uint32Array, tokenCount: number): number {
  const blocks = Math.ceil(tokenCount / BLOCK_SIZE);
  let reached = 1;
  for (let k = 1; k < starts.length; k++) {
    if (Math.floor(starts[k] / BLOCK_SIZE) !== Math.floor(starts[k - 1] / BLOCK_SIZE)) reached++;
  }
  return Math.max(0, 1 - reached / (blocks * (1 - (1 - 1 / blocks) ** starts.length)));
}

/** Gives nothing for a candidate that nowhere in its sample matches the pattern. `roles` is by token. */
export function usageReader(text: TokenizedText, roles: Uint8Array, grammar: Grammar, isTermAt: IsTermAt) {
  const { word, stem } = text.tokens;
  const lists = [grammar.beforeNoun, grammar.afterNoun, grammar.beforeVerb, grammar.afterVerb];
  const [beforeNoun, afterNoun, beforeVerb, afterVerb] = lists.map((list) => markWords(text, list));
  const hasCue = ({ start, end }: TokenRange, before: Uint8Array, after: Uint8Array) =>
    (followsClosely(text, start) && before[word[start - 1]] === 1) ||
    (followsClosely(text, end) && after[word[end]] === 1);

  /** The stem of the nearest word that could lengthen the phrase, past a preposition; -1 if there is none. */
  function neighbour(edge: number, step: 1 | -1): number {
    for (let token = edge + step, steps = 0; steps < 3; token += step, steps++) {
      if (!followsClosely(text, step > 0 ? token : token + 1) || roles[token] === Role.None) break;
      if (roles[token] !== Role.Link) return stem[token];
    }
    return -1;
  }

  const runsOn = ({ start, end }: TokenRange) =>
    (followsClosely(text, end) && roles[end] === Role.Noun) ||
    (followsClosely(text, start) && roles[start - 1] === Role.Noun);
  const surroundings = ({ start, end }: TokenRange) =>
    [start - 2, start - 1, end, end + 1].reduce((hash, token) => (Math.imul(hash, 65599) + stem[token]) | 0, 0);

  return (candidate: Candidate): Usage | undefined => {
    const sample = sampleOccurrences(candidate, SAMPLE_SIZE);
    const fitting = sample.filter(isTermAt);
    if (!fitting.length) return undefined;
    const share = (ranges: readonly TokenRange[], test: (range: TokenRange) => boolean) =>
      ranges.reduce((count, range) => count + Number(test(range)), 0) / sample.length;
    return {
      fitting: fitting.length / sample.length,
      whole: share(fitting, (range) => !runsOn(range)),
      nested: Math.max(
        largestShare(sample.map(({ start }) => neighbour(start, -1))),
        largestShare(sample.map(({ end }) => neighbour(end - 1, 1))),
      ),
      fresh: new Set(sample.map(surroundings)).size / sample.length,
      nounCues: share(sample, (range) => hasCue(range, beforeNoun, afterNoun)),
      verbCues: share(sample, (range) => hasCue(range, beforeVerb, afterVerb)),
      capitalized: share(sample, ({ start }) => isCapitalized(text, start) && !startsSentence(text, start)),
      bursty: burstiness(candidate.starts, word.length),
    };
  };
}
