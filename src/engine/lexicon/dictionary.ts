import { languageOf } from '../languages';
import { english } from '../languages/en';
import { ccCedict } from '../languages/zh/dictionary';
import { fold } from '../model/characters';
import type { GlossaryEntry } from '../model/glossary';
import { mapSides, otherSide, type Sides, SIDES } from '../model/sides';
import type { TokenizedText } from '../model/text';
import type { StemPair } from './shared-strings';

export const BUILT_IN_CREDIT = ccCedict.credit;

/** The built-in dictionaries go between English and one other language, in either direction. */
function dictionaryFor(tags: Sides<string>) {
  const languages = mapSides(tags, languageOf);
  const englishSide = SIDES.find((side) => languages[side] === english);
  const dictionary = englishSide && languages[otherSide(englishSide)].dictionary;
  return dictionary && { dictionary, englishSide };
}

export const hasBuiltInDictionary = (tags: Sides<string>): boolean => dictionaryFor(tags) !== undefined;

/** From the source's language to the target's. Empty for languages without one, for which nothing is loaded. */
export async function loadBuiltInDictionary(
  texts: Sides<Pick<TokenizedText, 'content' | 'language'>>,
): Promise<GlossaryEntry[]> {
  const found = dictionaryFor(mapSides(texts, ({ language }) => language));
  if (!found) return [];
  const { dictionary, englishSide } = found;
  const entries = await dictionary.load(texts[otherSide(englishSide)].content);
  return entries.map((entry) => mapSides(texts, (_, side) => (side === englishSide ? entry.english : entry.word)));
}

/** The entries that are one word of each text, as stems. */
export function stemPairsOf(texts: Sides<TokenizedText>, entries: readonly GlossaryEntry[]): StemPair[] {
  return entries
    .map((entry) =>
      mapSides(texts, ({ vocabulary }, side) => {
        const word = vocabulary.idOfWord.get(fold(entry[side]));
        return word === undefined ? -1 : vocabulary.stemOf[word];
      }),
    )
    .filter(({ source, target }) => source >= 0 && target >= 0);
}
