import type { TokenizedText } from '../model/text';

/** What extraction knows of a language. Words are folded and separated by spaces; every field may be left out. */
export interface Grammar {
  /** Function words that may stand inside a term. */
  readonly links?: string;
  /** Words for `and`, by which a piece of a name shows: `(Economic and) Social Committee`. */
  readonly conjunctions?: string;
  /** Words that stand in no term, beyond the tokenizer's function words: adverbs, auxiliaries, empty adjectives. */
  readonly stop?: string;
  /** The shape of more such words. */
  readonly stopForm?: RegExp;
  /** Everyday words. Alone they are no terms, and they weaken a phrase. */
  readonly general?: string;
  /** Words that announce a noun phrase, such as articles. */
  readonly beforeNoun?: string;
  /** Words that close a noun phrase, such as case particles. */
  readonly afterNoun?: string;
  /** Words that announce a verb. */
  readonly beforeVerb?: string;
  /** Words that follow a verb and hardly ever a noun. */
  readonly afterVerb?: string;
  /** The shape of verbs and adverbs. */
  readonly verbForm?: RegExp;
  /** The shape of adjectives and participles. */
  readonly modifierForm?: RegExp;
  /** The shape of abstract and technical nouns. */
  readonly termForm?: RegExp;
  /** Adjectives follow their noun, as in French. */
  readonly isHeadFirst?: boolean;
  /** Every noun has a capital, as in German. */
  readonly capitalizesNouns?: boolean;
  /** Its parts of speech come from the English tagger. */
  readonly isTagged?: boolean;
  /** The script of the language's own words, if it is not Latin. */
  readonly script?: RegExp;
}

/** By word id: 1 for the words of a list. */
export function markWords({ vocabulary }: TokenizedText, list = ''): Uint8Array {
  const marks = new Uint8Array(vocabulary.words.length);
  for (const word of list.split(/\s+/)) {
    const id = vocabulary.idOfWord.get(word);
    if (id !== undefined) marks[id] = 1;
  }
  return marks;
}

/** By word id: 1 for the words of a list in any inflection. */
export function markLemmas(text: TokenizedText, list = ''): Uint8Array {
  const { lemmaOf } = text.vocabulary;
  const marks = markWords(text, list);
  marks.forEach((mark, id) => (marks[lemmaOf[id]] |= mark));
  return marks.map((_, id) => marks[lemmaOf[id]]);
}
