import type { CompoundRules } from './compounds';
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
  /** A second file, of the ways to spell each character in Latin letters. */
  readonly readings?: string;
  readonly credit: string;
}

/** The words by which a language defines a term, as alternatives of a regular expression. */
export interface DefinitionCues {
  /** The term follows: `… is called`. */
  readonly before?: string;
  /** The term stands before: `means …`. */
  readonly after?: string;
  /** The same, but only after a term that opens its sentence: `is a …`. */
  readonly copula?: string;
}

/** How numbers are written out. Han numerals need none of this: they are read as digits are. */
export interface WrittenNumbers {
  readonly speller?: () => Promise<Record<'toCardinal' | 'toOrdinal', (value: number) => string>>;
  /** Forms that no change of ending reaches, and words that stand for a number, as `value:word`. */
  readonly words?: string;
  /** Abbreviations of large units that the platform lacks, as `value:word`. */
  readonly units?: string;
  /** How far the language's own calendar is ahead, as the Buddhist era is. */
  readonly yearsAhead?: number;
}

/** The conjunctions and prepositions that are written on to a word, and that no term begins with. */
export interface Proclitics {
  /** What a word may be without them. */
  readonly removed: (word: string) => string[];
  /** It follows them, so a word that takes it has none. */
  readonly article: string;
}

/** All that the engine knows of one language. Words are folded, and lists of them are separated by white space. */
export interface Language {
  /** The name of its file in `public/packs`, if it has one. */
  readonly pack?: string;

  /** Words whose full stop ends no sentence. */
  readonly abbreviations: string;
  /** Ordinals are written as `3.` */
  readonly ordinalsEndInStop: boolean;

  /** Words have no spaces between them, and the pack's list knows them better than the platform does. */
  readonly isCutByPack: boolean;
  /** Present where compounds are written as one word. */
  readonly compounds?: CompoundRules;
  /** Each character is a syllable, so titles are compared character by character. */
  readonly hasSyllableCharacters: boolean;

  /** Characters that are cut off as words, but begin one: 不 in 不穩定. */
  readonly prefixes: string;
  /** Words that are tagged as nouns, but end no term: 内 in 関数内. */
  readonly postpositions: readonly string[];
  /** Characters that stand for a number in a cross-reference: 前条, "the preceding article". */
  readonly pointers: string;
  /** Words that are tagged as nouns, but only point at a noun or a time: 前記, "said", and 去年, "last year". */
  readonly demonstratives: readonly string[];
  /** Particles that tie the noun before them to a verb, so that its phrase ends there. */
  readonly caseMarkers: readonly string[];
  /** Articles, prepositions, particles and their like. */
  readonly functionWords: () => Promise<readonly string[]>;
  /** Tells more of them by their shape. */
  readonly isGrammatical: (word: string) => boolean;

  readonly nounsInflectFor: 'nothing' | 'number' | 'case';
  /** Present where the pack can put a noun phrase into its dictionary form: which of its nouns is inflected. */
  readonly headNoun?: 'first' | 'last';
  /** Without `headNoun`: the ending of a plural before a postposition, which a phrase's last word loses. */
  readonly obliquePlural?: RegExp;
  /** Every noun has a capital. */
  readonly capitalizesNouns: boolean;
  /** An adjective may stand after its noun, so a term's head comes first. */
  readonly adjectivesFollow: boolean;
  /** Where the noun before a genitive must keep its article: how a genitive ends. */
  readonly genitiveEnding?: RegExp;
  /** False where they follow their noun, and in Chinese, where a phrase that opens with one may still be a noun's. */
  readonly hasPrepositions: boolean;
  /** The endings that an adjective shares with its noun, and no other word before that noun has. Without accents. */
  readonly agreeingEnding?: RegExp;
  /** An adjective's ending for one gender is another gender's after an article, or in another case. */
  readonly adjectivesHideGender: boolean;
  /** Its words are short and general, so that a term is nearly always several of them. */
  readonly hasCompoundTerms: boolean;
  /** An inflected adjective in the nominative, for a gender or `Plur`. Undefined where that has exceptions. */
  readonly declineAdjective?: (word: string, gender: string) => string | undefined;
  /** Endings that an adjective has only in the nominative singular, or in an accusative that is like it. */
  readonly nominativeEnding?: RegExp;
  /** The other spelling that an adjective's nominative may have, which no other case shows: `основной`, not `основный`. */
  readonly stressedAdjective?: (nominative: string) => string;
  /** What the lemma that was guessed for a word may really be, where the word's ending leaves that open. */
  readonly nearMisses?: (lemma: string, word: string) => string[];
  /** Present where it gives an adjective an ending that the dictionary's form lacks. */
  readonly neuterArticle?: string;
  /** Words that end so are no plurals, though they look it: `electronics`, `surroundings`. */
  readonly massNounEnding?: RegExp;
  /** Present where plurals end so too. */
  readonly infinitiveEnding?: string;
  /** The article of a neuter noun, where it is written on to the noun. */
  readonly neuterEnding?: RegExp;
  /** Unites derived words for the statistics. Without one, a stem is a lemma, or all the forms of a verb. */
  readonly stemmer?: () => Promise<Stemmer>;
  /** Present where a noun takes a chain of endings. */
  readonly suffixing?: Suffixing;
  /** Endings pile up, so every word with one stem is a form of one lemma. */
  readonly hasOneLemmaEachStem: boolean;
  /** What a word may be without the articles and prepositions that are written on to it, the most reduced first. */
  readonly bareForms?: (word: string) => string[];
  readonly proclitics?: Proclitics;
  /** What a word looks like that may be a conjugated verb, where only the tagger can tell. */
  readonly conjugatedVerb?: RegExp;
  /** The "do" that makes a verb of the noun before it, and how its forms begin. */
  readonly lightVerb?: { readonly infinitive: string; readonly conjugated: RegExp };
  /** A folded word without the marks that only some writers add, and in the letters that its pack uses. */
  readonly plainSpelling?: (word: string) => string;
  /** By bare letter: those that it may stand for as a capital, or anywhere in a script without capitals. */
  readonly omittedAccents?: Readonly<Record<string, string>>;
  /** `I` is the capital of `ı`. */
  readonly hasDotlessI: boolean;
  /** One spelling for a word that has several. */
  readonly respell: (word: string) => string;
  /** Words of one lemma still make different translations. */
  readonly keepsSpellingsApart: boolean;

  /** Without them, only quotation marks and layout show a definition. */
  readonly definitionCues: DefinitionCues;
  readonly numbers: WrittenNumbers;
  readonly dictionary?: EnglishDictionary;
}

export const DEFAULTS: Language = {
  // English abbreviations turn up in the technical texts of every language.
  abbreviations: 'mr mrs ms dr prof st mt vs cf fig figs eq sec ch vol pp approx dept gen gov hon rev jr sr viz resp',
  ordinalsEndInStop: false,
  isCutByPack: false,
  hasSyllableCharacters: false,
  prefixes: '',
  postpositions: [],
  pointers: '',
  demonstratives: [],
  caseMarkers: [],
  functionWords: async () => [],
  isGrammatical: () => false,
  nounsInflectFor: 'case',
  capitalizesNouns: false,
  adjectivesFollow: false,
  hasPrepositions: true,
  adjectivesHideGender: false,
  hasCompoundTerms: false,
  hasOneLemmaEachStem: false,
  hasDotlessI: false,
  respell: (word) => word,
  keepsSpellingsApart: false,
  definitionCues: {},
  numbers: {},
};

/** In the spelling that tokens have. */
export async function functionWordsOf({
  functionWords,
  plainSpelling = (word) => word,
}: Language): Promise<Set<string>> {
  return new Set((await functionWords()).map(plainSpelling));
}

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
