import { isNumber, isWordKind, kindAt } from '../model/characters';
import { Gap, isFunctionToken, type TokenizedText } from '../model/text';

/** The part that a token can play in a term. */
export const Role = {
  None: 0,
  /** Stands only inside a term: `of`, `de`, `の`. */
  Link: 1,
  /** An adjective or a participle, or the first part of a compound. */
  Modifier: 2,
  Noun: 3,
} as const;

/** Words that no term holds: numbers, marks, identifiers and strings too long to be words. */
export const isResidue = (word: string): boolean =>
  isNumber(word) || !isWordKind(kindAt(word, 0)) || word.includes('_') || word.length > 40;

export const isCapitalized = ({ content, tokens }: TokenizedText, token: number): boolean => {
  const first = content[tokens.from[token]];
  return first !== first.toLowerCase();
};

export const startsSentence = ({ tokens }: TokenizedText, token: number): boolean => tokens.gap[token] >= Gap.Clause;

/** Whether a token exists and no punctuation stands before it. */
export const followsClosely = ({ tokens }: TokenizedText, token: number): boolean => tokens.gap[token] <= Gap.Space;

/** Whether a token is a later part of a compound that is written as one word. A particle is none. */
export const continuesCompound = (text: TokenizedText, token: number): boolean =>
  text.tokens.gap[token] === Gap.Joined && !isFunctionToken(text, token);

/** The mark between two tokens, where there is just one. */
const markBefore = ({ content, tokens }: TokenizedText, token: number) =>
  tokens.gap[token] === Gap.Hyphen ? content[tokens.to[token - 1]] : '';

export const followsHyphen = (text: TokenizedText, token: number): boolean => /[-‐‑]/.test(markBefore(text, token));

export const followsApostrophe = (text: TokenizedText, token: number): boolean => /['’]/.test(markBefore(text, token));

/** A word with a capital in less of its occurrences than this is no name. */
export const NAME_CAPITALS = 0.8;

/** By word id: the share of its occurrences inside a sentence that have a capital. NaN if it has none there. */
export function capitalShares(text: TokenizedText): Float32Array {
  const { word, gap } = text.tokens;
  const [capitals, all] = [0, 1].map(() => new Float32Array(text.vocabulary.words.length));
  for (let token = 0; token < word.length; token++) {
    if (gap[token] !== Gap.Space && gap[token] !== Gap.Hyphen) continue;
    all[word[token]]++;
    if (isCapitalized(text, token)) capitals[word[token]]++;
  }
  return capitals.map((count, id) => count / all[id]);
}
