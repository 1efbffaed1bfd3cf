/** Which of the English text's words the built-in dictionary gives for each word of the other text. */
import { languageOf } from '../languages';
import { isNumber, Kind, kindAt } from '../model/characters';
import { otherSide, type Sides } from '../model/sides';
import type { TokenizedText } from '../model/text';
import { lemmaIn } from '../packs/inflection';
import { packOf } from '../packs/loading';
import { zipfOf } from '../packs/pack';
import { lemmaPackOf } from '../text/lemmas';
import type { Dictionary, OpenDictionary } from './dictionary';
import type { KnownPair } from './known-pairs';
import { nameReader } from './readings';

/** How far a pair is trusted: the whole word is listed with that one word, or it is only a part on either side. */
export const GLOSS_TRUST = { whole: 0.3, part: 0.2 };
/** What is left of that for a word of the same family, as `treat` is for `treatment`. */
const RELATED_WORD = 0.5;
/** English words of one family begin with this many of the same letters. */
const FAMILY_LETTERS = 5;
/** A shorter piece of a word is in the dictionary by chance. One Han character is a word. */
const SHORTEST_PIECE = { letters: 4, han: 1 };
const LONGEST_WORD = 48;

export interface Words extends Pick<TokenizedText, 'vocabulary' | 'language'> {
  /** The ids of the words to look up, if not all. */
  readonly among?: ReadonlySet<number>;
}

const contentWordsOf = ({ vocabulary, among }: Words): number[] =>
  [...(among ?? vocabulary.words.keys())].filter((id) => !vocabulary.isFunctionWord[id]);

/** The stems of the English text by the forms under which a dictionary lists them, and by their families. */
function indexEnglish(english: Words, withFamilies: boolean) {
  const { vocabulary } = english;
  const { respell } = languageOf(english.language);
  const pack = lemmaPackOf(english);
  const [byForm, byFamily] = [new Map<string, Set<number>>(), new Map<string, Set<number>>()];
  const add = (index: typeof byForm, key: string, stem: number) =>
    index.set(key, (index.get(key) ?? new Set()).add(stem));
  for (const id of contentWordsOf(english)) {
    const word = vocabulary.words[id];
    const forms = new Set(pack ? [word, lemmaIn(pack, word, 'noun'), lemmaIn(pack, word, 'verb')] : [word]);
    for (const form of [...forms]) forms.add(respell(form));
    for (const form of forms) add(byForm, form, vocabulary.stemOf[id]);
    if (withFamilies && word.length >= FAMILY_LETTERS)
      add(byFamily, word.slice(0, FAMILY_LETTERS), vocabulary.stemOf[id]);
  }
  return { byForm, byFamily };
}

/** The glosses of the longest listed pieces of a word, from its start on: of a compound's parts, or of an inflected word's stem. */
function glossesOfPieces(word: string, dictionary: Dictionary): string[] {
  const shortest = kindAt(word, 0) === Kind.Han ? SHORTEST_PIECE.han : SHORTEST_PIECE.letters;
  const glosses: string[] = [];
  for (let from = 0; from + shortest <= word.length;) {
    let to = word.length - Number(from === 0);
    while (to >= from + shortest && dictionary.glossesOf(word.slice(from, to)).length === 0) to--;
    const isListed = to >= from + shortest;
    if (isListed) glosses.push(...dictionary.glossesOf(word.slice(from, to)));
    from = isListed ? to : from + 1;
  }
  return glosses;
}

/** The forms under which a word of the text may be listed. */
function headwordsOf(text: Words, id: number): string[] {
  const { words, lemmaOf, stemOf, wordOfStem } = text.vocabulary;
  const related = [lemmaOf[id], wordOfStem[stemOf[id]]].map((other) => words[other]);
  const pack = lemmaPackOf(text);
  const lemmas = pack ? [lemmaIn(pack, words[id]), lemmaIn(pack, words[id], 'noun')] : [];
  return [...new Set([words[id], ...related, ...lemmas])];
}

/** English words from this Zipf frequency on are no foreign names. */
const EVERYDAY_ZIPF = 4;

/** The stems of the English text that spell out how a word of the other is read. */
function nameFinder(english: Words, readings: Dictionary) {
  const { words, stemOf } = english.vocabulary;
  const pack = packOf(english);
  const ids = contentWordsOf(english).filter((id) => !(pack && zipfOf(pack, words[id]) >= EVERYDAY_ZIPF));
  const known = new Map<string, string[]>();
  const read = nameReader(
    ids.map((id) => words[id]),
    (character) => {
      if (!known.has(character)) known.set(character, readings.glossesOf(character));
      return known.get(character) ?? [];
    },
  );
  return (word: string) =>
    read(word).map(({ name, isWhole }) => ({
      stem: stemOf[ids[name]],
      trust: isWhole ? GLOSS_TRUST.whole : GLOSS_TRUST.part,
    }));
}

/** With more words in the text, its own counts know the parts of words better than the dictionary does. */
const MAX_WORDS_FOR_PIECES = 8000;

export function glossPairs(bitext: Sides<Words>, { dictionary, readings, englishSide }: OpenDictionary): KnownPair[] {
  const text = bitext[otherSide(englishSide)];
  const { words, stemOf } = text.vocabulary;
  const isShort = words.length <= MAX_WORDS_FOR_PIECES;
  const { byForm, byFamily } = indexEnglish(bitext[englishSide], isShort);
  const namesOf = readings && nameFinder(bitext[englishSide], readings);
  return contentWordsOf(text).flatMap((id) => {
    const word = words[id];
    if (word.length > LONGEST_WORD || isNumber(word)) return [];
    const trusts = new Map<number, number>();
    const note = (stems: Iterable<number> = [], trust: number) => {
      for (const stem of stems) trusts.set(stem, Math.max(trusts.get(stem) ?? 0, trust));
    };
    const noteGloss = (gloss: string, isWholeWord: boolean) => {
      const parts = gloss.split(/[ -]/);
      const trust = isWholeWord && parts.length === 1 ? GLOSS_TRUST.whole : GLOSS_TRUST.part;
      for (const part of parts) {
        note(byForm.get(part), trust);
        if (isShort) note(byFamily.get(part.slice(0, FAMILY_LETTERS)), RELATED_WORD * trust);
      }
    };
    const glosses = headwordsOf(text, id).flatMap((headword) => dictionary.glossesOf(headword));
    for (const gloss of glosses) noteGloss(gloss, true);
    if (isShort && trusts.size === 0) for (const gloss of glossesOfPieces(word, dictionary)) noteGloss(gloss, false);
    for (const { stem, trust } of namesOf?.(word) ?? []) note([stem], trust);
    return [...trusts].map(([stem, trust]) =>
      englishSide === 'source'
        ? { source: stem, target: stemOf[id], trust }
        : { source: stemOf[id], target: stem, trust },
    );
  });
}
