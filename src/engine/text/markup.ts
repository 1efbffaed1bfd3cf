import type { TokenRange } from '../model/span';
import type { TokenizedText } from '../model/text';
import { tokensInSpan } from './written';

/** What tools leave in the text of a translation memory, and what plain text quotes. */
const MARKUP = new RegExp(
  [
    /<\/?[a-z][\w:-]{0,30}(?:\s+[\w:-]{1,30}=(?:"[^"<>\n]{0,300}"|'[^'<>\n]{0,300}'))*\s?\/?>/, // tags
    /&#?\w{2,8};/, // entities
    /\{\{ ?[\w.]{1,40} ?\}\}|\{\w{1,40}\}|%\(\w{1,40}\)[sd]|%[A-Z_]{3,40}\b/, // placeholders
    /\{(?:\\[a-z]{1,12}\d{0,5}){1,20}/, // RTF formatting
    /https?:\/\/[!#-&*-;=?-~]+/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

export const findMarkup = (text: TokenizedText): TokenRange[] =>
  Array.from(text.content.matchAll(MARKUP), ({ index, 0: { length } }) =>
    tokensInSpan(text, { from: index, to: index + length }),
  );
