import type { TokenizedText } from '../model/text';
import type { CompoundRules } from './compounds';
import type { Grammar } from './grammar';
import { joinKana } from './scripts/kana';
import { segmentRuns } from './scripts/segmenter';
import type { Stemmer } from './stemmers';
import type { Suffixing } from './suffix-chains';

/** BCP 47 for a text whose language could not be told. */
export const UNKNOWN_LANGUAGE = 'und';

/** The language of Termwarp's own messages. */
export const INTERFACE_LANGUAGE = 'en';

/** A dictionary from a language into English, which `npm run dictionaries` makes. */
export interface EnglishDictionary {
  /** In `public/dictionaries`. */
  readonly file: string;
  readonly credit: string;
}

/** All that the engine knows of one language. Words are folded, and lists of them are separated by white space. */
export interface Language {
  /** Words whose full stop ends no sentence. */
  readonly abbreviations: string;
  /** Ordinals are written as `3.` */
  readonly ordinalsEndInStop: boolean;

  /** Cuts runs of a script without spaces into words. `counts` says how often each run occurs. */
  readonly segment: (runs: readonly string[], counts: readonly number[]) => Promise<string[][]>;
  /** Parts a word of Han characters that the segmenter left whole. */
  readonly splitFurther?: (word: string) => string[];
  /** Present where compounds are written as one word. */
  readonly compounds?: CompoundRules;
  /** Each character is a syllable, so titles are compared character by character. */
  readonly hasSyllableCharacters: boolean;

  /** Articles, prepositions, particles and their like. */
  readonly functionWords: () => Promise<readonly string[]>;
  /** Tells more of them by their shape. */
  readonly isGrammatical: (word: string) => boolean;

  readonly nounsInflectFor: 'nothing' | 'number' | 'case';
  readonly stemmer: () => Promise<Stemmer>;
  /** Plurals, cases and definite forms. Snowball misses many, such as `Makros`, `knoppen` and `propiedades`. */
  readonly nounEndings: readonly RegExp[];
  /** Present where a noun takes a chain of endings. */
  readonly suffixing?: Suffixing;
  /** Endings pile up, so every word with one stem is a form of one lemma. */
  readonly hasOneLemmaEachStem: boolean;
  /** What a word may be without the articles and prepositions that are written on to it, the most reduced first. */
  readonly bareForms?: (word: string) => string[];
  /** Present where inflection is regular enough to need no stemmer. Each gives the likeliest spelling first. */
  readonly inflection?: Readonly<Record<'singulars' | 'plurals' | 'infinitives', (word: string) => string[]>>;
  /** By token: its word id, or for a conjugated verb that of its dictionary form. Present where context decides that. */
  readonly withDictionaryVerbs?: (text: TokenizedText) => Uint32Array;
  /** One spelling for a word that has several. */
  readonly respell: (word: string) => string;
  /** Words of one lemma still make different translations. */
  readonly keepsSpellingsApart: boolean;

  readonly grammar: Grammar;
  readonly dictionary?: EnglishDictionary;
}

export const DEFAULTS: Language = {
  // English abbreviations turn up in the technical texts of every language.
  abbreviations: 'mr mrs ms dr prof st mt vs cf fig figs eq sec ch vol pp approx dept gen gov hon rev jr sr viz resp',
  ordinalsEndInStop: false,
  segment: async (runs) => segmentRuns(runs).map(joinKana),
  hasSyllableCharacters: false,
  functionWords: async () => [],
  isGrammatical: () => false,
  nounsInflectFor: 'case',
  stemmer: async () => (word) => word,
  nounEndings: [],
  hasOneLemmaEachStem: false,
  respell: (word) => word,
  keepsSpellingsApart: false,
  grammar: {},
};

/** Function words of our own, for where the library's list holds many nouns or parts of nouns. */
export const listed = (words: string) => async (): Promise<string[]> => words.split(/\s+/);

/** Function words from the `stopword` package. `except` are its nouns and adjectives, which are parts of terms. */
export const fromStopwordLibrary =
  (code: string, { except = '' } = {}) =>
  async (): Promise<string[]> => {
    const lists: Record<string, unknown> = await import('stopword');
    const contentWords = except.split(' ');
    return (lists[code] as string[]).filter((word) => !contentWords.includes(word));
  };

const SHORTEST_BASE = 3;

/** What a word may be without a noun's ending. */
export const withoutNounEnding = (word: string, { nounEndings }: Language): string[] =>
  nounEndings.map((ending) => word.replace(ending, '')).filter((base) => base !== word && base.length >= SHORTEST_BASE);
