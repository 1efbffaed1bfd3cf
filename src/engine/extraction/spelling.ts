import { languageOf } from '../languages';
import type { TokenRange } from '../model/span';
import type { TokenizedText } from '../model/text';

/** What all the spellings of a term share, whatever their inflection, spacing and hyphens. */
export function spellingKey(text: TokenizedText, { start, end }: TokenRange): string {
  const { words, lemmaOf } = text.vocabulary;
  const lemmas = Array.from(text.tokens.word.subarray(start, end), (id) => words[lemmaOf[id]]);
  return lemmas.map(languageOf(text.language).respell).join('').replaceAll('ß', 'ss').replaceAll('ё', 'е');
}
