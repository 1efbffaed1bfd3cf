import type { Groups } from '../stats/groups';
import type { Span } from './span';

/** One file of a side that is made of several. */
export interface DocumentSpan extends Span {
  readonly name: string;
}

/** One side, as read from its files. */
export interface InputText {
  /** The file or folder, for messages. */
  readonly name: string;
  /** NFC, with LF line ends. Every span counts from its start. */
  readonly content: string;
  /** BCP 47; detected when left out. */
  readonly language?: string;
  /** In order of position; left out for a single file. */
  readonly documents?: readonly DocumentSpan[];
}

/** What stands between a token and the one before it, from the closest bond to the widest break. */
export const Gap = {
  /** Parts of one written word: a German compound, a Korean noun and its particle. */
  Joined: 0,
  /** Nothing, as between Chinese words. */
  Tight: 1,
  /** A hyphen, an apostrophe or a middle dot. */
  Hyphen: 2,
  Space: 3,
  /** Any other punctuation inside a sentence. */
  Mark: 4,
  /** A colon or a semicolon, or a full stop that may belong to an abbreviation. */
  Clause: 5,
  Sentence: 6,
  Paragraph: 7,
} as const;

/** One row a token. Punctuation is no token: it shows in `gap`. */
export interface Tokens {
  readonly word: Uint32Array;
  /** The stem of `word`, which is what the statistics count. */
  readonly stem: Uint32Array;
  readonly from: Uint32Array;
  readonly to: Uint32Array;
  readonly gap: Uint8Array;
}

/**
 * Strings stay here; everywhere else a word is its id. A word (`printers`) has a lemma (`printer`), which unites the
 * forms of one term, and a stem, which may unite more (`print`, `printed`, `printing`).
 */
export interface Vocabulary {
  /** Folded, by word id. */
  readonly words: readonly string[];
  readonly idOfWord: ReadonlyMap<string, number>;
  /** By word id. A lemma is the id of the word that stands for it. */
  readonly lemmaOf: Uint32Array;
  /** By word id. */
  readonly stemOf: Uint32Array;
  /** By stem id: the id of its most frequent word. */
  readonly wordOfStem: Uint32Array;
  /** By word id: 1 for articles, prepositions, particles and their like. */
  readonly isFunctionWord: Uint8Array;
}

export interface TokenizedText extends InputText {
  readonly language: string;
  readonly tokens: Tokens;
  readonly vocabulary: Vocabulary;
  /** By stem id: its tokens, ascending. */
  readonly occurrences: Groups;
}

export const tokenCount = (text: TokenizedText): number => text.tokens.word.length;

export const stemCount = (text: TokenizedText): number => text.vocabulary.wordOfStem.length;

/** A stem as people read it: its most frequent word, folded. */
export const stemLabel = ({ vocabulary }: TokenizedText, stem: number): string =>
  vocabulary.words[vocabulary.wordOfStem[stem]];

export const stemLabels = (text: TokenizedText): string[] =>
  Array.from(text.vocabulary.wordOfStem, (id) => text.vocabulary.words[id]);

/** Folded. */
export const wordAt = ({ tokens, vocabulary }: TokenizedText, token: number): string =>
  vocabulary.words[tokens.word[token]];

export const isFunctionToken = ({ tokens, vocabulary }: TokenizedText, token: number): boolean =>
  vocabulary.isFunctionWord[tokens.word[token]] === 1;

export const isFunctionStem = ({ vocabulary }: TokenizedText, stem: number): boolean =>
  vocabulary.isFunctionWord[vocabulary.wordOfStem[stem]] === 1;

/** `zh` for `zh-Hant-TW`. */
export const primaryLanguage = (tag: string): string => tag.toLowerCase().split(/[-_]/)[0];
