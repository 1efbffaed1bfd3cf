import { type Language, withoutNounEnding } from '../languages/language';
import { reduceToBases } from '../languages/suffix-chains';
import { isNumber, isWordKind, kindAt, withoutAccents } from '../model/characters';
import type { Vocabulary } from '../model/text';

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

function regularMorphology(known: Words, { singulars, infinitives }: NonNullable<Language['inflection']>): Morphology {
  const { words } = known;
  const lemmaOf = Uint32Array.from(words, (_, id) => reduce(known, id, singulars));
  return { lemmaOf, stemKeys: words.map((_, id) => words[reduce(known, lemmaOf[id], infinitives)]) };
}

/** A stemmer also unites derived words, so a lemma is only those of a stem's words that differ by an ending. */
async function stemmedMorphology(known: Words, language: Language): Promise<Morphology> {
  const { words, idOfWord, isFixed } = known;
  const { suffixing, hasOneLemmaEachStem, bareForms } = language;
  const stem = await language.stemmer();
  const baseOf = words.map((_, id) => reduce(known, id, (word) => withoutNounEnding(word, language)));
  const stemKeys = baseOf.map((id) => stem(words[id], isFixed[id] === 1));
  if (suffixing) return { lemmaOf: reduceToBases(idOfWord, suffixing, isFixed), stemKeys };

  const lemmaOf = Uint32Array.from(words.keys());
  const lemmasOfStem = new Map<string, number[]>();
  for (const id of lemmaOf.slice().sort((a, b) => words[a].length - words[b].length || a - b)) {
    if (baseOf[id] !== id) {
      // `Einstellungen` follows `Einstellung` to its lemma, however far that is from the plural.
      lemmaOf[id] = lemmaOf[baseOf[id]];
      continue;
    }
    const lemmas = lemmasOfStem.get(stemKeys[id]);
    const lemma = lemmas?.find((other) => hasOneLemmaEachStem || differByEnding(words[other], words[id]));
    if (lemma !== undefined) lemmaOf[id] = lemma;
    else if (lemmas) lemmas.push(id);
    else lemmasOfStem.set(stemKeys[id], [id]);
  }
  if (!bareForms) return { lemmaOf, stemKeys };
  return { lemmaOf: lemmaOf.map((_, id) => lemmaOf[reduce(known, id, bareForms)]), stemKeys };
}

/** `counts` are by word id. */
export async function buildVocabulary(
  idOfWord: ReadonlyMap<string, number>,
  counts: Uint32Array,
  language: Language,
  functionWords: ReadonlySet<string>,
): Promise<Vocabulary> {
  const words = [...idOfWord.keys()];
  const isFunctionWord = Uint8Array.from(words, (word) =>
    Number(functionWords.has(word) || language.isGrammatical(word) || !isWordKind(kindAt(word, 0))),
  );
  const known = { words, idOfWord, isFixed: isFunctionWord };
  const { lemmaOf, stemKeys } = language.inflection
    ? regularMorphology(known, language.inflection)
    : await stemmedMorphology(known, language);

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
