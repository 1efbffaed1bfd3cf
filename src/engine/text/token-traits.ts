import { languageOf } from '../languages';
import { isCapitalCode, isUnspacedKind, kindAt } from '../model/characters';
import type { TokenRange } from '../model/span';
import { Gap, isFunctionToken, type TokenizedText, wordAt } from '../model/text';
import { followsApostrophe, markBefore } from '../model/written-tokens';
import { isShouted } from '../packs/shouting';

export const isCapitalized = ({ content, tokens }: TokenizedText, token: number): boolean =>
  isCapitalCode(content.charCodeAt(tokens.from[token]));

export const startsSentence = ({ tokens }: TokenizedText, token: number): boolean => tokens.gap[token] >= Gap.Clause;

/** `3`, `2.1`, `iv` or `b` at the start of a line. */
export const CLAUSE_NUMBER = /^(?:\d{1,3}(?:\.\d+)*|[ivx]+|[IVX]+|\p{LC})$/u;

/** Whether any word would have a capital here: at a sentence's start, after a heading's number, or among capitals. */
export function takesCapital(text: TokenizedText, token: number): boolean {
  const { from, to, gap } = text.tokens;
  if (startsSentence(text, token) || isShouted(text, token)) return true;
  if (gap[token - 1] !== Gap.Paragraph) return false;
  const before = text.content.slice(from[token - 1], to[token - 1]);
  return CLAUSE_NUMBER.test(before) && (gap[token] === Gap.Mark || (gap[token] === Gap.Space && /\d/.test(before)));
}

/** A capital that the word does not owe to its place. */
export const hasOwnCapital = (text: TokenizedText, token: number): boolean =>
  isCapitalized(text, token) && !takesCapital(text, token);

/** Whether a token exists and no punctuation stands before it. */
export const followsClosely = ({ tokens }: TokenizedText, token: number): boolean => tokens.gap[token] <= Gap.Space;

/** Whether a token is a later part of a compound that is written as one word. A particle is none. */
export const continuesCompound = (text: TokenizedText, token: number): boolean =>
  text.tokens.gap[token] === Gap.Joined && !isFunctionToken(text, token);

/** One Chinese character or one kana, which is more often part of a word than a word. */
export const isLoneCharacter = ({ content, tokens }: TokenizedText, token: number): boolean =>
  tokens.to[token] - tokens.from[token] === 1 && isUnspacedKind(kindAt(content, tokens.from[token]));

/** Whether a character that builds words stands before a token: 可持續, 非公開. */
export function followsPrefix(text: TokenizedText, token: number): boolean {
  if (text.tokens.gap[token] !== Gap.Tight) return false;
  const before = wordAt(text, token - 1);
  return before.length === 1 && languageOf(text.language).prefixes.includes(before);
}

export const followsHyphen = (text: TokenizedText, token: number): boolean =>
  text.tokens.gap[token] === Gap.Hyphen && '-‐‑–/'.includes(markBefore(text, token));

/** Whether a token goes on a compound or a hyphenated word. */
export const isLaterPart = (text: TokenizedText, token: number) =>
  text.tokens.gap[token] === Gap.Joined || followsHyphen(text, token);

/** A name that depends on the noun before it keeps the ending that an apostrophe ties to it: `prawo Ampère’a`. */
export const dropsEnding = (text: TokenizedText, { start, end }: TokenRange): boolean =>
  end - start > 1 && followsApostrophe(text, end) && languageOf(text.language).headNoun === 'first';

/** Whether a hyphen stands for the rest of a word, which comes later: `Pneumo- und Hämatothorax`, `Saug-/Druckventil`. */
export function isSuspended(text: TokenizedText, token: number): boolean {
  const { content, tokens } = text;
  if (tokens.gap[token + 1] !== Gap.Mark) return false;
  const marks = content.slice(tokens.to[token], tokens.from[token + 1]);
  return /^[-‐‑](?:,\s|\/)$/.test(marks) || (/^[-‐‑] $/.test(marks) && isFunctionToken(text, token + 1));
}

/** Whether a word is the second of a Latin name such as `E. coli`. */
export const followsInitial = ({ content, tokens }: TokenizedText, token: number): boolean =>
  tokens.gap[token] === Gap.Space && content[tokens.to[token - 1]] === '.';
