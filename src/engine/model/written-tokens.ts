/** How single tokens stand in the text. */
import { isWideCode } from './characters';
import { Gap, type TokenizedText, type Tokens } from './text';

/** A text that may have no vocabulary yet. */
export interface WrittenText {
  readonly content: string;
  readonly tokens: Pick<Tokens, 'word' | 'from' | 'to'>;
}

export const writtenToken = ({ content, tokens }: WrittenText, token: number): string =>
  content.slice(tokens.from[token], tokens.to[token]);

export function isInCapitals(text: WrittenText, token: number): boolean {
  // Nearly every token of a long text is asked about, and nearly all fail on their last letter.
  const last = text.content.charCodeAt(text.tokens.to[token] - 1);
  if ((last >= 0x61 && last <= 0x7a) || isWideCode(last)) return false;
  return /^\p{Lu}{2,}$/u.test(writtenToken(text, token));
}

/** The mark between two tokens, where there is just one. */
export const markBefore = ({ content, tokens }: TokenizedText, token: number): string =>
  tokens.gap[token] === Gap.Hyphen ? content[tokens.to[token - 1]] : '';

export const followsApostrophe = (text: TokenizedText, token: number): boolean => /['’]/.test(markBefore(text, token));
