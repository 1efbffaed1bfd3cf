/** Medicine and law use these unchanged in every language, and each language takes their first word for its own grammar. */
import { Gap, type TokenizedText, wordAt } from '../model/text';
import { zipfsOf } from '../packs/tagger';

const PHRASES = `in vitro, in vivo, in situ, in utero, in silico, in personam, in rem, in absentia, in extremis,
  ex vivo, ex situ, ex officio, ex ante, ex parte, ex gratia, de novo, de facto, de jure, de iure, de minimis,
  a priori, a posteriori, à priori, ad hoc, post hoc, ad valorem, ad litem, ad libitum, pro rata, pro bono,
  per capita, per annum, inter alia`
  .split(/,\s+/)
  .map((phrase) => phrase.split(' '));

const LAST_WORDS = new Set(PHRASES.map(([, last]) => last));

/** From this Zipf frequency on, a word is the language's own: Portuguese `de novo` means "again". */
const NATIVE_ZIPF = 4.3;

/** Whether a token is the second word of a Latin phrase such as `in vitro`. */
export function endsLatinPhrase(text: TokenizedText, token: number): boolean {
  const { gap, word } = text.tokens;
  if (!(gap[token] <= Gap.Space) || !LAST_WORDS.has(wordAt(text, token))) return false;
  const isPhrase = PHRASES.some(([first, last]) => first === wordAt(text, token - 1) && last === wordAt(text, token));
  return isPhrase && (zipfsOf(text)?.[word[token]] ?? 0) < NATIVE_ZIPF;
}
