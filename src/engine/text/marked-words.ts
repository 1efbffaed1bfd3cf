/** Words that hold a punctuation mark. */
import { Kind, kindAt } from '../model/characters';

/** `R&D`, `P&ID` and `I/O` are one word each, but `C/C++` and `TCP/IP` are two. */
const JOINED_CAPITALS = /(?<!\/)(?:\p{Lu}{1,3}&\p{Lu}{1,3}s?|\p{Lu}\/\p{Lu})(?![\p{LC}\p{M}\p{N}_+#/])/uy;
/** The `N,N` of `N,N-dimethylformamide`. */
const LOCANTS = /\p{LC}(?:,\p{LC}['’′]?)+(?=-\p{LC})/uy;
/** `iron(III)` is another substance than `iron(II)`. */
const OXIDATION_STATE = /\p{LC}{3,}\((?:I{1,3}|IV|VI{0,3})\)/uy;

/** By the mark at which a run of letters stops. */
const PATTERNS = new Map([
  ['&', JOINED_CAPITALS],
  ['/', JOINED_CAPITALS],
  [',', LOCANTS],
  ['(', OXIDATION_STATE],
]);

/** Where the word ends whose first letters run from `from` up to `to`. */
export function endOfMarkedWord(content: string, from: number, to: number): number {
  const pattern = PATTERNS.get(content[to]);
  if (pattern) {
    pattern.lastIndex = from;
    return pattern.test(content) ? pattern.lastIndex : to;
  }
  // C++ and C# are other words than C.
  const sign = content.startsWith('++', to) ? 2 : Number(content[to] === '#');
  return kindAt(content, to + sign) === Kind.Letter ? to : to + sign;
}
