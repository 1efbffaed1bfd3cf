import { languageOf } from '../languages';
import { english } from '../languages/en';
import { fold, Kind, kindAt } from '../model/characters';
import type { GlossaryEntry } from '../model/glossary';
import { mapSides, otherSide, type Side, type Sides, SIDES } from '../model/sides';
import type { TokenizedText } from '../model/text';
import { readData } from '../packs/loading';
import type { StemPair } from './shared-strings';

/** The words of one language with their English glosses. Nothing is parsed: a word is found by bisecting the file's lines. */
export class Dictionary {
  /** A line for each folded word, in order: the word, a tab, and its glosses between bars, the usual ones first. */
  constructor(private readonly lines: string) {}

  static write(glossesOf: ReadonlyMap<string, readonly string[]>): string {
    return [...glossesOf.keys()]
      .sort()
      .map((word) => `${word}\t${glossesOf.get(word)?.join('|')}\n`)
      .join('');
  }

  glossesOf(word: string): string[] {
    const { lines } = this;
    for (let [low, high] = [0, lines.length]; low < high;) {
      const start = lines.lastIndexOf('\n', ((low + high) >> 1) - 1) + 1;
      const [tab, end] = [lines.indexOf('\t', start), lines.indexOf('\n', start)];
      const listed = lines.slice(start, tab);
      if (listed === word) return lines.slice(tab + 1, end).split('|');
      if (listed < word) low = end + 1;
      else high = start;
    }
    return [];
  }

  words(): string[] {
    return this.lines.match(/^[^\t\n]+/gm) ?? [];
  }
}

/** The built-in dictionaries go between English and one other language, in either direction. */
function dictionaryFor(tags: Sides<string>) {
  const languages = mapSides(tags, languageOf);
  const englishSide = SIDES.find((side) => languages[side] === english);
  const listing = englishSide && languages[otherSide(englishSide)].dictionary;
  return listing && { ...listing, englishSide };
}

export const hasBuiltInDictionary = (tags: Sides<string>): boolean => dictionaryFor(tags) !== undefined;

/** Empty if the languages have no built-in dictionary. */
export const dictionaryCredit = (tags: Sides<string>): string => dictionaryFor(tags)?.credit ?? '';

export interface OpenDictionary {
  readonly dictionary: Dictionary;
  /** Its words are characters, and their glosses are loose spellings. */
  readonly readings?: Dictionary;
  readonly englishSide: Side;
}

async function readDictionary(file: string | undefined): Promise<Dictionary | undefined> {
  const bytes = file && (await readData(`dictionaries/${file}`));
  return bytes ? new Dictionary(new TextDecoder().decode(bytes)) : undefined;
}

/** Undefined for languages without one, and where its file cannot be had. */
export async function openDictionary(texts: Sides<{ readonly language: string }>): Promise<OpenDictionary | undefined> {
  const found = dictionaryFor(mapSides(texts, ({ language }) => language));
  const [dictionary, readings] = await Promise.all([found?.file, found?.readings].map(readDictionary));
  return found && dictionary && { dictionary, readings, englishSide: found.englishSide };
}

/** The built-in dictionary's one-word entries for the words that the texts may hold, from the source's language to the target's. */
export async function loadBuiltInDictionary(texts: Sides<TokenizedText>): Promise<GlossaryEntry[]> {
  const open = await openDictionary(texts);
  if (!open) return [];
  const { dictionary, englishSide } = open;
  const { content, vocabulary } = texts[otherSide(englishSide)];
  const written = new Set(content);
  // Where words have no spaces, the dictionary may cut them otherwise than we did.
  const mayOccur = (word: string) =>
    kindAt(word, 0) === Kind.Han
      ? [...word].every((character) => written.has(character))
      : vocabulary.idOfWord.has(word);
  return dictionary
    .words()
    .filter(mayOccur)
    .flatMap((word) =>
      dictionary
        .glossesOf(word)
        .filter((gloss) => /^[a-z]+$/.test(gloss))
        .map((gloss) => mapSides(texts, (_, side) => (side === englishSide ? gloss : word))),
    );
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
