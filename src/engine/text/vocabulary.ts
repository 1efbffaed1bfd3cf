import { isNumber, isWordKind, kindAt, withoutAccents } from '../model/characters';
import { chainsEndings, reduceToBases } from './languages/agglutinative';
import { arabicBases } from './languages/arabic';
import { englishInfinitives, englishSingulars } from './languages/english';
import { isGrammatical } from './languages/function-words';
import { japaneseStem } from './languages/japanese';
import { withoutNounEnding } from './languages/noun-endings';
import { loadStemmer } from './languages/stemmers';
import type { Vocabulary } from '../model/text';

/** Languages whose endings pile up, so that every word with one stem is a form of one lemma. */
const AGGLUTINATIVE = new Set(['eu', 'ta', 'et']);

/** Whether two words differ in no more than an ending, as `Zelle` and `Zellen` or `local` and `locaux` do. */
export function differByEnding(first: string, second: string): boolean {
  const [a, b] = [withoutAccents(first), withoutAccents(second)];
  let common = 0;
  while (common < a.length && a[common] === b[common]) common++;
  return common >= 3 && Math.min(a.length, b.length) - common <= 2 && Math.max(a.length, b.length) - common <= 3;
}

interface Morphology {
  readonly lemmaOf: Uint32Array;
  /** By word id: a string that the words of one stem share. */
  readonly stemKeys: readonly string[];
}

interface Words {
  readonly words: readonly string[];
  readonly idOfWord: ReadonlyMap<string, number>;
  /** By word id: 1 for a function word, which is neither reduced nor a base. */
  readonly isFixed: Uint8Array;
}

/** A word is only reduced to a form that the text also has, which spares a dictionary of exceptions. */
function reduce({ words, idOfWord, isFixed }: Words, id: number, forms: (word: string) => string[]): number {
  if (isFixed[id]) return id;
  const ids = forms(words[id]).map((form) => idOfWord.get(form));
  return ids.find((other) => other !== undefined && !isFixed[other]) ?? id;
}

function englishMorphology(known: Words): Morphology {
  const { words } = known;
  const lemmaOf = Uint32Array.from(words, (_, id) => reduce(known, id, englishSingulars));
  return { lemmaOf, stemKeys: words.map((_, id) => words[reduce(known, lemmaOf[id], englishInfinitives)]) };
}

/** A stemmer also unites derived words, so a lemma is only those of a stem's words that differ by an ending. */
async function stemmedMorphology(known: Words, language: string): Promise<Morphology> {
  const { words, idOfWord, isFixed } = known;
  const stem = await loadStemmer(language);
  const baseOf = words.map((_, id) => reduce(known, id, (word) => withoutNounEnding(word, language)));
  const stemKeys = baseOf.map((id) => {
    const word = words[id];
    if (stem && !isFixed[id] && /^[\p{L}\p{M}]{3,40}$/u.test(word)) return `${stem(word)}-`;
    return language === 'ja' ? japaneseStem(word) : word;
  });
  if (chainsEndings(language)) return { lemmaOf: reduceToBases(idOfWord, language, isFixed), stemKeys };

  const lemmaOf = Uint32Array.from(words.keys());
  const lemmasOfStem = new Map<string, number[]>();
  for (const id of lemmaOf.slice().sort((a, b) => words[a].length - words[b].length || a - b)) {
    if (baseOf[id] !== id) {
      // `Einstellungen` follows `Einstellung` to its lemma, however far that is from the plural.
      lemmaOf[id] = lemmaOf[baseOf[id]];
      continue;
    }
    const lemmas = lemmasOfStem.get(stemKeys[id]);
    const lemma = lemmas?.find((other) => AGGLUTINATIVE.has(language) || differByEnding(words[other], words[id]));
    if (lemma !== undefined) lemmaOf[id] = lemma;
    else if (lemmas) lemmas.push(id);
    else lemmasOfStem.set(stemKeys[id], [id]);
  }
  if (language !== 'ar') return { lemmaOf, stemKeys };
  return { lemmaOf: lemmaOf.map((_, id) => lemmaOf[reduce(known, id, arabicBases)]), stemKeys };
}

/** `counts` are by word id. */
export async function buildVocabulary(
  idOfWord: ReadonlyMap<string, number>,
  counts: Uint32Array,
  language: string,
  functionWords: ReadonlySet<string>,
): Promise<Vocabulary> {
  const words = [...idOfWord.keys()];
  const isFunctionWord = Uint8Array.from(words, (word) =>
    Number(functionWords.has(word) || isGrammatical(word, language) || !isWordKind(kindAt(word, 0))),
  );
  const known = { words, idOfWord, isFixed: isFunctionWord };
  const { lemmaOf, stemKeys } = language === 'en' ? englishMorphology(known) : await stemmedMorphology(known, language);

  const idOfStem = new Map<string, number>();
  const wordOfStem: number[] = [];
  const stemOf = Uint32Array.from(words, (word, id) => {
    const key = isNumber(word) ? numberKey(word) : stemKeys[lemmaOf[id]];
    const stem = idOfStem.get(key) ?? wordOfStem.push(id) - 1;
    idOfStem.set(key, stem);
    if (counts[id] > counts[wordOfStem[stem]]) wordOfStem[stem] = id;
    return stem;
  });
  return { words, idOfWord, lemmaOf, stemOf, wordOfStem: Uint32Array.from(wordOfStem), isFunctionWord };
}

/** One spelling for `1,250.5` and `1.250,5`. */
export const numberKey = (number: string): string => number.replace(/[.,](?=\d{3}(?!\d))/g, '').replaceAll(',', '.');
