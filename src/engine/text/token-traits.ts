import { isUnspacedKind, kindAt } from '../model/characters';
import { Gap, isFunctionToken, type TokenizedText } from '../model/text';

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

/** One Chinese character or one kana, which is more often part of a word than a word. */
export const isLoneCharacter = ({ content, tokens }: TokenizedText, token: number): boolean =>
  tokens.to[token] - tokens.from[token] === 1 && isUnspacedKind(kindAt(content, tokens.from[token]));

/** The mark between two tokens, where there is just one. */
const markBefore = ({ content, tokens }: TokenizedText, token: number) =>
  tokens.gap[token] === Gap.Hyphen ? content[tokens.to[token - 1]] : '';

export const followsHyphen = (text: TokenizedText, token: number): boolean => /[-‐‑]/.test(markBefore(text, token));
