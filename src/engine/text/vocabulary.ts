import { functionWordsOf, type Language } from '../languages/language';
import { isNumber, isWordKind, kindAt } from '../model/characters';
import type { Vocabulary } from '../model/text';
import type { Pack } from '../packs/pack';
import { guessMorphology, lookUpMorphology } from './lemmas';

/**
 * `counts` are by word id. `overlooked` ties each form that the lemmas may miss to a plainer one. Without a `pack`, lemmas
 * are guessed from stems.
 */
export async function buildVocabulary(
  idOfWord: ReadonlyMap<string, number>,
  counts: Uint32Array,
  overlooked: ReadonlyMap<number, number>,
  language: Language,
  pack: Pack | undefined,
): Promise<Vocabulary> {
  const functionWords = await functionWordsOf(language);
  const words = [...idOfWord.keys()];
  const isFunctionWord = Uint8Array.from(words, (word) =>
    Number(functionWords.has(word) || language.isGrammatical(word) || !isWordKind(kindAt(word, 0))),
  );
  const known = { words, idOfWord, isFixed: isFunctionWord };
  const stem = await language.stemmer?.();
  const { lemmaOf, stemKeyOf } = pack
    ? lookUpMorphology(known, pack, language, stem)
    : guessMorphology(known, language, stem ?? ((word) => word));
  for (const [form, plainer] of overlooked)
    if (!isFunctionWord[form] && !isFunctionWord[plainer]) lemmaOf[form] = lemmaOf[plainer];
  const stemKeys: string[] = [];

  const idOfStem = new Map<string, number>();
  const wordOfStem: number[] = [];
  const stemOf = Uint32Array.from(words, (word, id) => {
    const key = isNumber(word) ? numberKey(word) : (stemKeys[lemmaOf[id]] ??= stemKeyOf(lemmaOf[id]));
    const stem = idOfStem.get(key) ?? wordOfStem.push(id) - 1;
    idOfStem.set(key, stem);
    if (counts[id] > counts[wordOfStem[stem]]) wordOfStem[stem] = id;
    return stem;
  });
  return { words, idOfWord, lemmaOf, stemOf, wordOfStem: Uint32Array.from(wordOfStem), isFunctionWord };
}

/** One spelling for `1,250.5` and `1.250,5`. */
export const numberKey = (number: string): string => number.replace(/[.,](?=\d{3}(?!\d))/g, '').replaceAll(',', '.');
