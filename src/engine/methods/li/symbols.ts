import { fold, Kind, kindAt } from '../../model/characters';
import { lemmaOfWord } from '../../text/other-forms';
import type { Span } from '../../model/span';
import type { TokenizedText } from '../../model/text';

const CHARACTERS = '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}ー\\p{sc=Hangul}';
const SYMBOL = new RegExp(`[${CHARACTERS}]|(?:(?![${CHARACTERS}])[\\p{L}\\p{M}\\p{N}])+`, 'gu');

/** Where the symbols of a title stand: each Chinese, Japanese or Korean character, and each word of any other script. */
export const symbolSpans = (title: string): Span[] =>
  Array.from(title.matchAll(SYMBOL), ({ 0: symbol, index }) => ({ from: index, to: index + symbol.length }));

/** A word in the form under which the text counts it, so that `fee` in a dictionary finds `fees` in a title. */
export function baseForm(text: TokenizedText, written: string): string {
  const word = fold(written);
  const lemma = kindAt(word, 0) === Kind.Letter ? lemmaOfWord(text, word) : undefined;
  return lemma === undefined ? word : text.vocabulary.words[lemma];
}

/** Writes the phrases of one language as sequences with one code unit a symbol. */
export function symbolCoder(text: TokenizedText): (phrase: string) => string {
  const [codeOfWritten, codeOfBase] = [new Map<string, string>(), new Map<string, string>()];
  function code(written: string): string {
    const base = baseForm(text, written);
    const symbol = codeOfBase.get(base) ?? String.fromCharCode(codeOfBase.size);
    codeOfBase.set(base, symbol);
    codeOfWritten.set(written, symbol);
    return symbol;
  }
  return (phrase) =>
    (phrase.match(SYMBOL) ?? []).map((written) => codeOfWritten.get(written) ?? code(written)).join('');
}
