import { withoutAccents } from '../model/characters';
import type { TokenRange } from '../model/span';
import type { TokenizedText } from '../model/text';
import { isEnglish } from './tag-english';

/** British spellings, and the American ones that stand for both. */
const ENGLISH_SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/(?<=...)([iy])s(?=ation|e[dr]?$|ing$)/, '$1z'],
  [/(?<=...)our(?=$|al$|ed$|ing$|able$|ite$|hood$)/, 'or'],
  [/(?<=..[tb])re$/, 'er'],
  [/(?<=(?:def|off|lic)en)ce$/, 'se'],
  [/(?<=..log)ue$/, ''],
  [/(?<=gram)me$/, ''],
  [/dgement$/, 'dgment'],
  [/(?<=...el)l(?=ing$|ed$|er$)/, ''],
];

/** What all the spellings of a term share, whatever their inflection, spacing and hyphens. */
export function spellingKey(text: TokenizedText, { start, end }: TokenRange): string {
  const { words, lemmaOf } = text.vocabulary;
  const respell = (word: string) =>
    ENGLISH_SPELLINGS.reduce((form, [british, american]) => form.replace(british, american), withoutAccents(word));
  const lemmas = Array.from(text.tokens.word.subarray(start, end), (id) => words[lemmaOf[id]]);
  return (isEnglish(text) ? lemmas.map(respell) : lemmas).join('').replaceAll('ß', 'ss').replaceAll('ё', 'е');
}
