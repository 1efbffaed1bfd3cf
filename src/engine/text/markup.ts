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
    /(?:https?:\/\/|www\.)[!#-&*-;=?-~]+/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

export const findMarkup = (text: TokenizedText): TokenRange[] =>
  Array.from(text.content.matchAll(MARKUP), ({ index, 0: { length } }) =>
    tokensInSpan(text, { from: index, to: index + length }),
  );

/** Whether a phrase is a piece of an address or a name in code: `example` in `info@example.org`, `path` in `os.path`. */
export function isInsideIdentifier({ content, tokens }: TokenizedText, { start, end }: TokenRange): boolean {
  const [from, to] = [tokens.from[start], tokens.to[end - 1]];
  const isJoint = (offset: number) => /^[a-z\d][._@][a-z]$/.test(content.slice(offset - 1, offset + 2));
  return isJoint(from - 1) || isJoint(to);
}
