/** A manual quotes its own headings, as in `see Section 6.4, "Loading Missing Firmware"`. That makes no term of them. */
import { isNumber } from '../model/characters';
import type { TokenRange } from '../model/span';
import { Gap, type TokenizedText, wordAt } from '../model/text';

const LONGEST_TITLE = 12;
/** A section's number lies within so many tokens of a line's start, or before a reference: `B.2`, `第 8.5 节`. */
const NUMBER_REACH = 2;

/** The numbered headings that some of the quotations refer to, and those quotations. */
export function findSectionTitles(text: TokenizedText, quotations: readonly TokenRange[]): TokenRange[] {
  const { word, gap } = text.tokens;
  const isNumberAt = (token: number) => token >= 0 && isNumber(wordAt(text, token));
  const keyOf = ({ start, end }: TokenRange) => word.subarray(start, end).join();
  const numbered = quotations.filter(({ start }) => isNumberAt(start - 1) || isNumberAt(start - NUMBER_REACH));
  const quoted = new Set(numbered.map(keyOf));

  const headings: TokenRange[] = [];
  for (let line = 0, end = 1; line < word.length && quoted.size > 0; line = end++) {
    while (gap[end] < Gap.Paragraph) end++;
    const number = [line + NUMBER_REACH - 1, line].find((token) => token < end && isNumberAt(token));
    if (number === undefined || end - number > LONGEST_TITLE) continue;
    const title = { start: number + 1, end };
    if (quoted.has(keyOf(title))) headings.push(title);
  }
  const titles = new Set(headings.map(keyOf));
  return [...headings, ...numbered.filter((quotation) => titles.has(keyOf(quotation)))];
}
