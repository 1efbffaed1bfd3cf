import type { TokenRange } from '../model/span';
import { Gap, type TokenizedText } from '../model/text';
import { type TermCandidate, sampleOccurrences } from './candidates';
import { type Grammar, markWords } from '../languages/grammar';
import { followsClosely, isCapitalized, Role, startsSentence } from '../text/token-traits';
import type { IsTermAt } from './term-pattern';

/** The occurrences of a candidate that are looked at. More are hardly more telling. */
const SAMPLE_SIZE = 48;
const QUOTE = /["'“”‘’„«»「」『』]/;

/** How a text uses a candidate. All are shares of its occurrences, from 0 to 1. */
export interface Usage {
  /** The occurrences that match the pattern of a term. */
  readonly fitting: number;
  /** Those that fit, and that no noun continues on the side of their head. */
  readonly whole: number;
  /** Those that are a piece of a longer name, as `Central Bank` is of `European Central Bank`. */
  readonly inName: number;
  /** Those that fill a line or stand in quotation marks. */
  readonly setOff: number;
  /** Those that one and the same longer phrase holds. */
  readonly nested: number;
  /** Those in surroundings of their own. A sentence that is repeated word for word says nothing new. */
  readonly fresh: number;
  /** Those beside a word that marks a noun phrase. */
  readonly nounCues: number;
  /** Those beside a word that marks a verb. */
  readonly verbCues: number;
  /** Those that a number follows, as it does a label: `Chart 3`. */
  readonly numbered: number;
  /** Those with a capital inside a sentence. */
  readonly capitalized: number;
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

/** Gives nothing for a candidate that nowhere in its sample matches the pattern. `roles` is by token. */
export function usageReader(text: TokenizedText, roles: Uint8Array, grammar: Grammar, isTermAt: IsTermAt) {
  const { word, stem, gap, from, to } = text.tokens;
  const lists = [grammar.beforeNoun, grammar.afterNoun, grammar.beforeVerb, grammar.afterVerb];
  const [beforeNoun, afterNoun, beforeVerb, afterVerb] = lists.map((list) => markWords(text, list));
  const isConjunction = markWords(text, grammar.conjunctions);
  const hasCue = ({ start, end }: TokenRange, before: Uint8Array, after: Uint8Array) =>
    (followsClosely(text, start) && before[word[start - 1]] === 1) ||
    (followsClosely(text, end) && after[word[end]] === 1);

  /** The stem of the nearest word that could lengthen the phrase, past a preposition or the `and` of a name; -1 if there is none. */
  function neighbour({ start, end }: TokenRange, step: 1 | -1): number {
    const edge = step > 0 ? end - 1 : start;
    for (let token = edge + step, steps = 0; steps < 3; token += step, steps++) {
      if (!followsClosely(text, step > 0 ? token : token + 1)) break;
      if (roles[token] === Role.Link || (isConjunction[word[token]] && isCapitalized(text, start))) continue;
      return roles[token] === Role.None ? -1 : stem[token];
    }
    return -1;
  }

  const runsOn = ({ start, end }: TokenRange) =>
    grammar.isHeadFirst
      ? followsClosely(text, start) && roles[start - 1] === Role.Noun
      : followsClosely(text, end) && roles[end] === Role.Noun;
  const isNameWord = (token: number) => roles[token] >= Role.Modifier && isCapitalized(text, token);
  const joinsName = (token: number) =>
    followsClosely(text, token) && isNameWord(token) && isNameWord(token - 1) && !startsSentence(text, token - 1);
  const isSetOff = ({ start, end }: TokenRange) =>
    (gap[start] === Gap.Paragraph && gap[end] === Gap.Paragraph) ||
    (QUOTE.test(text.content.charAt(from[start] - 1)) && QUOTE.test(text.content.charAt(to[end - 1])));
  const surroundings = ({ start, end }: TokenRange) =>
    [start - 2, start - 1, end, end + 1].reduce((hash, token) => (Math.imul(hash, 65599) + stem[token]) | 0, 0);

  return (candidate: TermCandidate): Usage | undefined => {
    const sample = sampleOccurrences(candidate, SAMPLE_SIZE);
    const fitting = sample.filter(isTermAt);
    if (!fitting.length) return undefined;
    const share = (ranges: readonly TokenRange[], test: (range: TokenRange) => boolean) =>
      ranges.reduce((count, range) => count + Number(test(range)), 0) / sample.length;
    return {
      fitting: fitting.length / sample.length,
      whole: share(fitting, (range) => !runsOn(range)),
      inName: grammar.capitalizesNouns ? 0 : share(sample, ({ start, end }) => joinsName(start) || joinsName(end)),
      setOff: share(sample, isSetOff),
      nested: Math.max(
        largestShare(sample.map((range) => neighbour(range, -1))),
        largestShare(sample.map((range) => neighbour(range, 1))),
      ),
      fresh: new Set(sample.map(surroundings)).size / sample.length,
      nounCues: share(sample, (range) => hasCue(range, beforeNoun, afterNoun)),
      verbCues: share(sample, (range) => hasCue(range, beforeVerb, afterVerb)),
      numbered: share(sample, ({ end }) => followsClosely(text, end) && /^\d/.test(text.vocabulary.words[word[end]])),
      capitalized: share(sample, ({ start }) => isCapitalized(text, start) && !startsSentence(text, start)),
    };
  };
}
