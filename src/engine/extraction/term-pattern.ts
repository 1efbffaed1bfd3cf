import { isNumber } from '../model/characters';
import type { TokenRange } from '../model/span';
import { Gap, type TokenizedText } from '../model/text';
import type { Grammar } from '../languages/grammar';
import {
  capitalShares,
  continuesCompound,
  followsApostrophe,
  followsClosely,
  followsHyphen,
  isCapitalized,
  NAME_CAPITALS,
  Role,
} from '../text/token-traits';

const CODE_BEFORE = /[<>=/\\_$%@#&{|`~^+*:.-]/;
const CODE_AFTER = /^(?:[(<>=/\\_@[{}|`^+*]|[.:]\w| =)/;

export type IsTermAt = (range: TokenRange) => boolean;

/** Whether a phrase is part of a call, a path, a tag or an option rather than of a sentence. */
function touchesCode({ content, tokens }: TokenizedText, { start, end }: TokenRange): boolean {
  const [from, to] = [tokens.from[start], tokens.to[end - 1]];
  const isAscii = (offset: number) => content.charCodeAt(offset) < 128;
  return (
    (isAscii(from) && CODE_BEFORE.test(content.charAt(from - 1))) ||
    (isAscii(to - 1) && CODE_AFTER.test(content.slice(to, to + 2)))
  );
}

/**
 * Justeson and Katz's pattern, ((A|N)+ | (A|N)* (N P)? (A|N)*) N: nouns and adjectives that end in a noun, with at most
 * one preposition, which follows a noun. It is mirrored where adjectives follow their noun. Departures: a single noun
 * matches too, and nothing matches that cuts a written word, is code, or runs from a heading into a sentence.
 */
export function termPattern(text: TokenizedText, roles: Uint8Array, grammar: Grammar): IsTermAt {
  const { word, gap } = text.tokens;
  const { words } = text.vocabulary;
  const capitals = capitalShares(text);
  const isInsideWord = (token: number) => followsHyphen(text, token) || continuesCompound(text, token);

  // 両 in 4両編成 counts the number before it.
  const isCounter = (token: number) =>
    gap[token] <= Gap.Space && /^\p{sc=Han}/u.test(words[word[token]]) && isNumber(words[word[token - 1]]);

  function isSeam(token: number): boolean {
    if (gap[token] !== Gap.Space) return false;
    if (grammar.capitalizesNouns) return roles[token - 1] === Role.Noun;
    const isCapitalAfterSmall = isCapitalized(text, token) && !isCapitalized(text, token - 1);
    return isCapitalAfterSmall && roles[token - 1] !== Role.Link && capitals[word[token]] < NAME_CAPITALS;
  }

  return (range) => {
    const { start, end } = range;
    if (roles[start] < Role.Modifier || roles[end - 1] < Role.Modifier) return false;
    if (roles[grammar.isHeadFirst ? start : end - 1] !== Role.Noun) return false;
    if (isInsideWord(start) || isInsideWord(end) || isCounter(start)) return false;
    let prepositions = 0;
    for (let token = start + 1; token < end; token++) {
      if (roles[token] === Role.None || !followsClosely(text, token) || isSeam(token)) return false;
      if (followsApostrophe(text, token) && roles[token - 1] !== Role.Link) return false;
      if (roles[token] !== Role.Link || roles[token - 1] === Role.Link || followsHyphen(text, token)) continue;
      if (++prepositions > 1 || (roles[token - 1] !== Role.Noun && !grammar.isHeadFirst)) return false;
    }
    return !touchesCode(text, range);
  };
}
