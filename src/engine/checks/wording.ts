/** Whether a passage uses a wording, however its grammar bends it. */
import { languageOf } from '../languages';
import { fold, isUnspacedKind, kindAt, withoutAccents } from '../model/characters';
import { sliceSpan, type Span } from '../model/span';
import { Gap, isFunctionToken, type TokenizedText, wordAt } from '../model/text';
import { Tag, tagsOf } from '../packs/tagger';
import { lemmaOfWord } from '../text/other-forms';
import type { Passage } from './pairs';

/** A written word, or in a script without spaces a token. */
interface Word extends Span {
  readonly letters: string;
  /** Of its last part. */
  readonly stem: number;
  readonly isGrammar: boolean;
}

/** A shorter word turns up inside others by chance: `port` in `support`. */
const SHORTEST_PART = 5;
/** Where words are compounded freely, most short ones inside others are real: `Rad` in `Laufrad`. */
const SHORTEST_PART_OF_COMPOUND = 3;
/** How many other words may stand among those of a wording: `vanne (manuelle) de purge`. */
const MAX_INSERTED = 2;

/** As in `confirm-ation`. What adds more is a compound. */
const LONGEST_NOUN_ENDING = 5;

const lettersOf = (written: string) => withoutAccents(fold(written)).replace(/[^\p{L}\p{N}\p{M}]/gu, '');

const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー]`;
const WORD = new RegExp(String.raw`${UNSPACED}|(?:(?!${UNSPACED})[\p{L}\p{M}])+`, 'gu');

/** Folded, and cut alike in every language: Chinese and Japanese by the character. */
export const wordsIn = (passage: string): string[] => fold(passage).match(WORD) ?? [];

/** Scripts without capitals write particles and articles on to their words, or have no spaces at all. */
const joinsWords = (letters: string) => !/\p{LC}/u.test(letters);

const consonantsOf = (word: string) => word.replace(/[aeiouyаеиоуыяьй]/g, '');

/** `pole` and `pola`, or `ładunek` and `ładunkami`. A short word may only gain an ending, or change its last vowel. */
export function isInflectionOf(word: string, base: string): boolean {
  let shared = 0;
  while (shared < base.length && word[shared] === base[shared]) shared++;
  const [dropped, added] = [base.length - shared, word.length - shared];
  if (base.length < 3 || /\d/.test(base + word)) return dropped + added === 0;
  // A vowel may come and go: `stopień`, `stopnie`.
  if (shared >= 3 && base.length > SHORTEST_PART && consonantsOf(word) === consonantsOf(base)) return true;
  if (shared >= SHORTEST_PART) return dropped <= 3 && added <= 4;
  if (dropped === 0) return added <= base.length - 1;
  return shared >= 3 && added <= 3 && /^[aeiouyаеиоуыяьй]\p{L}?$/u.test(base.slice(shared)) && dropped <= shared - 2;
}

export class Wordings {
  private readonly shortestPart: number;
  private readonly stems = new Map<string, number | undefined>();
  private readonly wordsByStart = new Map<number, Word[]>();

  constructor(private readonly text: TokenizedText) {
    this.shortestPart = languageOf(text.language).compounds ? SHORTEST_PART_OF_COMPOUND : SHORTEST_PART;
  }

  private wordsOf(passage: Passage): Word[] {
    const known = this.wordsByStart.get(passage.start);
    if (known) return known;
    const { tokens } = this.text;
    const words: Word[] = [];
    for (let token = passage.start; token < passage.end; token++) {
      const before = tokens.gap[token] === Gap.Joined ? words.pop() : undefined;
      words.push({
        from: before?.from ?? tokens.from[token],
        to: tokens.to[token],
        letters: (before?.letters ?? '') + lettersOf(wordAt(this.text, token)),
        stem: tokens.stem[token],
        isGrammar: !before && isFunctionToken(this.text, token),
      });
    }
    this.wordsByStart.set(passage.start, words);
    return words;
  }

  private stemOf(word: string): number | undefined {
    if (!this.stems.has(word)) this.stems.set(word, this.text.vocabulary.stemOf[lemmaOfWord(this.text, word) ?? -1]);
    return this.stems.get(word);
  }

  private isGrammar(word: string): boolean {
    const { idOfWord, isFunctionWord } = this.text.vocabulary;
    return isFunctionWord[idOfWord.get(word) ?? -1] === 1;
  }

  /** The words that hold a wording letter for letter, whether they are written apart, hyphenated or as a compound. */
  findWhole(passage: Passage, wording: string): Span[] {
    const key = lettersOf(wording);
    const words = this.wordsOf(passage);
    const all = words.map(({ letters }) => letters).join('');
    const mayBePart = joinsWords(key) || key.length >= this.shortestPart;
    const found: Span[] = [];
    for (let at = key ? all.indexOf(key) : -1; at >= 0; at = all.indexOf(key, at + 1)) {
      let [first, start] = [0, 0];
      while (start + words[first].letters.length <= at) start += words[first++].letters.length;
      let [last, end] = [first, start + words[first].letters.length];
      while (end < at + key.length) end += words[++last].letters.length;
      const meetsUnspaced = [key[0], key.slice(-1)].some((letter) => isUnspacedKind(kindAt(letter, 0)));
      const fits =
        (start === at && end === at + key.length) || meetsUnspaced || (mayBePart && (first === last || start === at));
      if (fits) found.push({ from: words[first].from, to: words[last].to });
    }
    return found;
  }

  /** Also with other endings, in another order, or with a word or two in between. */
  hasInAnyForm(passage: Passage, wording: string): boolean {
    if (/^\P{L}|[+#]$/u.test(wording)) {
      const squeezed = (text: string) => fold(text).replace(/\s/g, '');
      if (squeezed(sliceSpan(this.text.content, passage)).includes(squeezed(wording))) return true;
      if (/[+#]$/.test(wording)) return false;
    }
    if (this.findWhole(passage, wording).length > 0) return true;
    const words = this.wordsOf(passage).filter(({ isGrammar }) => !isGrammar);
    if ([...wording].some((letter) => isUnspacedKind(kindAt(letter, 0)))) {
      // Kana at the end are an inflection, and a particle may come between two parts.
      const stem = lettersOf(wording.replace(/(?<=[\p{sc=Han}\p{sc=Katakana}ー]{2}|\p{sc=Han})\p{sc=Hiragana}+$/u, ''));
      return [this.wordsOf(passage), words].some((some) =>
        some.reduce((all, word) => all + word.letters, '').includes(stem),
      );
    }
    const parts = (fold(wording).match(/[\p{L}\p{N}\p{M}]+/gu) ?? []).filter((part) => !this.isGrammar(part));
    if (parts.length === 1 && this.hasVerbOf(passage, lettersOf(parts[0]))) return true;
    const places = parts.map((part) => {
      const [base, stem] = [lettersOf(part), this.stemOf(part)];
      return words.flatMap((word, k) => (word.stem === stem || this.isFormOf(word.letters, base) ? k : []));
    });
    const width = parts.length + MAX_INSERTED;
    return places.flat().some((first) => places.every((some) => some.some((k) => k >= first && k < first + width)));
  }

  /** A translation may say with a verb what the glossary gives as its noun: `confirmed` for `confirmation`. */
  private hasVerbOf({ start, end }: Passage, noun: string): boolean {
    const { tokens, vocabulary } = this.text;
    return tokens.word.subarray(start, end).some((word, k) => {
      const root = lettersOf(vocabulary.words[vocabulary.lemmaOf[word]]).replace(/e$|ed$|ing$/, '');
      const ending = noun.length - root.length;
      const isRoot = root.length >= SHORTEST_PART && noun.startsWith(root) && ending <= LONGEST_NOUN_ENDING;
      return isRoot && tagsOf(this.text).best(start + k) === Tag.Verb;
    });
  }

  private isFormOf(word: string, base: string): boolean {
    // `Schraube` is in `Schraubverbindung`, and مضخة in المضخات.
    const stem = joinsWords(base) ? base.slice(0, Math.max(3, base.length - 1)) : base.replace(/[aeiou]$/, '');
    return isInflectionOf(word, base) || ((joinsWords(base) || stem.length >= SHORTEST_PART) && word.includes(stem));
  }
}
