import { mapSides, type Sides } from '../sides';
import type { GlossaryEntry } from '../terms/glossary';
import { fold } from '../text/characters';
import type { TokenizedText } from '../text/tokenized-text';
import type { StemPair } from './shared-strings';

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
