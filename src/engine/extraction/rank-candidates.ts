import { tokenCount, type TokenizedText } from '../model/text';
import { type TermCandidate, findCandidates, sampleOccurrences } from './candidates';
import type { Grammar } from '../languages/grammar';
import { Role } from '../text/token-traits';
import { termPattern } from './term-pattern';
import { termhoodOf } from './termhood';
import { usageReader } from './usage';
import { wordingReader } from './wording';

export interface RankedCandidate extends TermCandidate {
  readonly termhood: number;
}

/** In a text of fewer tokens, a term may occur just once. */
const SHORT_TEXT = 2000;
/** The paper's threshold is seven in 550,000 words and none in a short manual; between them it follows the size. */
const TOKENS_FOR_EACH_OCCURRENCE = 550_000 / 7;
const PATTERN_SAMPLE = 24;
const TITLE = /^(?:mr|mrs|ms|miss|dr|prof|sir|hon|mme|mlle|herr|frau|sr|sra)$/;

const leastOccurrences = (text: TokenizedText) => (tokenCount(text) < SHORT_TEXT ? 1 : 2);

const byTermhood = (first: RankedCandidate, second: RankedCandidate) =>
  second.termhood - first.termhood || first.starts[0] - second.starts[0] || first.length - second.length;

/** Every candidate that is a noun phrase somewhere, the likeliest term first. */
export function rankByTermhood(text: TokenizedText, roles: Uint8Array, grammar: Grammar): RankedCandidate[] {
  const usageOf = usageReader(text, roles, grammar, termPattern(text, roles, grammar));
  const wordingOf = wordingReader(text, roles, grammar);
  return findCandidates(text, roles, leastOccurrences(text))
    .flatMap((candidate) => {
      const usage = usageOf(candidate);
      return usage
        ? [{ ...candidate, termhood: termhoodOf(candidate.starts.length, wordingOf(candidate), usage) }]
        : [];
    })
    .sort(byTermhood);
}

/**
 * Fung and McKeown, section 5: phrases of Justeson and Katz's pattern, by frequency, less rare ones and titled names.
 * Their third filter needs no code, as a possessive pronoun is a function word here and so starts no candidate.
 */
export function rankByFrequency(text: TokenizedText, roles: Uint8Array, grammar: Grammar): RankedCandidate[] {
  const { tokens, vocabulary } = text;
  const isTermAt = termPattern(text, roles, grammar);
  const isTitle = (token: number) => TITLE.test(vocabulary.words[tokens.word[token]] ?? '');
  const threshold = Math.max(leastOccurrences(text), Math.round(tokenCount(text) / TOKENS_FOR_EACH_OCCURRENCE));
  const phrases = findCandidates(text, roles, threshold).filter((candidate) => {
    if (candidate.length < 2 || roles[candidate.starts[0]] === Role.Link) return false;
    const sample = sampleOccurrences(candidate, PATTERN_SAMPLE);
    const fitting = sample.filter((range) => isTermAt(range) && !isTitle(range.start) && !isTitle(range.start - 1));
    return 2 * fitting.length > sample.length;
  });
  const highest = phrases.reduce((most, { starts }) => Math.max(most, starts.length), 1);
  return phrases
    .map((phrase) => ({ ...phrase, termhood: Math.log1p(phrase.starts.length) / Math.log1p(highest) }))
    .sort(byTermhood);
}
