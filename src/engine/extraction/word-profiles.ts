import { languageOf } from '../languages';
import { isNumber, isWordKind, kindAt, weighWord } from '../model/characters';
import { Gap, type TokenizedText } from '../model/text';
import { lemmaIn } from '../packs/inflection';
import { packOf } from '../packs/loading';
import { RAREST_ZIPF, zipfOf } from '../packs/pack';
import { Tag, TAG_COUNT, type Tags, tagsOf, zipfsOf } from '../packs/tagger';
import { groupOf, positionsByKey } from '../stats/groups';
import { spreadSample } from '../stats/sorted';
import { standsOutInCapitals } from '../text/capitals';
import { withoutAcronymPlural } from '../text/plural-acronyms';
import { isCapitalized, takesCapital } from '../text/token-traits';

/** Where in a term a word may stand. */
export const Part = { None: 0, Link: 1, Number: 2, Content: 3 } as const;

/** What a text and its language say about one lemma. */
export interface WordProfile {
  /** Folded, but in capitals for an abbreviation that spells an everyday word. */
  readonly spelling: string;
  readonly count: number;
  readonly part: number;
  /** By tag: its mean chance. */
  readonly chances: Float32Array;
  /** Of its most common form in general language. */
  readonly zipf: number;
  /** In Latin letters. */
  readonly length: number;
  readonly burstiness: number;
  /** How much more often the text uses it than general language does, in steps of Zipf frequency. */
  readonly keyness: number;
  /** The share of its occurrences inside a sentence that have a capital; NaN if it has none there. */
  readonly capitals: number;
}

/** A text with what is known of its words. */
export interface ProfiledText {
  readonly text: TokenizedText;
  readonly tags: Tags;
  /** By token: the index of its profile. */
  readonly lemmas: Uint32Array;
  readonly profiles: readonly WordProfile[];
  /** Adjectives follow their noun, as in French. */
  readonly isHeadFirst: boolean;
  /** Every noun has a capital, as in German, so a capital marks no name. */
  readonly capitalizesNouns: boolean;
}

/** The text is cut into blocks of this many tokens, about a page. */
const BLOCK_SIZE = 400;
/** The occurrences of a lemma that are tagged for its profile. */
const SAMPLE_SIZE = 12;
/** A word is a content word with this chance of being one; a listed function word needs the higher chance. */
const CONTENT_CHANCE = { any: 0.25, listed: 0.85 };
/** A rarer adverb may belong to the field: `ex officio`, `intravenously`. */
const COMMON_ADVERB_ZIPF = 4;
/** Below this, a word is used less than once in a million. */
export const RARE_ZIPF = 3;
/** From this Zipf frequency on, a word in capitals is taken to mean something else. */
const EVERYDAY_ZIPF = 4;
const HAN_NUMERAL = /^第?[〇零一二三四五六七八九十百千万萬億亿]+$/;
/** Word lists take a small numeral and its classifier for one word: 一張. */
export const WITH_CLASSIFIER = /^[一兩两三幾几][个個张張项項条條种種份次些件位名届屆]$/;
const LONGEST_WORD = 40;

/**
 * From 0 for a word that is spread as if by chance towards 1 for one that keeps to a few pages, as the subject of a
 * passage does. `positions` ascend.
 */
export function burstiness(positions: ArrayLike<number>, tokenCount: number): number {
  const blocks = Math.ceil(tokenCount / BLOCK_SIZE);
  let reached = 1;
  for (let k = 1; k < positions.length; k++) {
    if (Math.floor(positions[k] / BLOCK_SIZE) !== Math.floor(positions[k - 1] / BLOCK_SIZE)) reached++;
  }
  const byChance = blocks * (1 - (1 - 1 / blocks) ** positions.length);
  return Math.max(0, 1 - reached / byChance);
}

/** The Zipf frequency in one text. A first occurrence says little, as every word that is there has one. */
export const ownZipf = (count: number, tokenCount: number): number => Math.log10((1e9 * (count - 0.9)) / tokenCount);

/** The chance of being a noun, a name or an adjective. */
export const nominalChance = ({ chances }: WordProfile): number =>
  chances[Tag.Noun] + chances[Tag.Name] + chances[Tag.Adjective];

function partOf(word: string, isListed: boolean, chances: Float32Array, zipf: number): number {
  if (!isWordKind(kindAt(word, 0)) || word.length > LONGEST_WORD) return Part.None;
  if (isNumber(word) || HAN_NUMERAL.test(word) || WITH_CLASSIFIER.test(word)) return Part.Number;
  if (/\d/.test(word)) return Part.Content;
  const ifRare = zipf < COMMON_ADVERB_ZIPF ? chances[Tag.Adverb] + chances[Tag.Other] + chances[Tag.Number] : 0;
  const content = chances[Tag.Noun] + chances[Tag.Name] + chances[Tag.Adjective] + chances[Tag.Verb] + ifRare;
  return content >= (isListed ? CONTENT_CHANCE.listed : CONTENT_CHANCE.any) ? Part.Content : Part.Link;
}

/** Numbers a text's lemmas. An abbreviation is a lemma apart from the everyday word that it spells: `WHO`, `who`. */
function numberLemmas(text: TokenizedText, zipfs: Float32Array) {
  const { words, idOfWord, lemmaOf, isFunctionWord } = text.vocabulary;
  const isEveryday = (lemma: number) => isFunctionWord[lemma] === 1 || zipfs[lemma] >= EVERYDAY_ZIPF;
  const found: { spelling: string; zipf: number; isListed: boolean }[] = [];
  const numbers = new Int32Array(2 * words.length).fill(-1);
  const lemmas = text.tokens.word.map((id, token) => {
    const lemma = lemmaOf[id];
    const isApart = isEveryday(lemma) && standsOutInCapitals(text, token);
    const key = isApart ? words.length + (idOfWord.get(withoutAcronymPlural(text, token)) ?? id) : lemma;
    if (numbers[key] < 0) {
      numbers[key] = found.length;
      found.push(
        isApart
          ? {
              spelling: withoutAcronymPlural(text, token).toUpperCase(),
              zipf: Math.min(zipfs[lemma], EVERYDAY_ZIPF),
              isListed: false,
            }
          : { spelling: words[lemma], zipf: zipfs[lemma], isListed: isFunctionWord[lemma] === 1 },
      );
    }
    return numbers[key];
  });
  return { lemmas, found };
}

/** `tags` are the text's own unless a model is being fitted for languages without a pack. */
export function profileWords(text: TokenizedText, tags = tagsOf(text)): ProfiledText {
  const { words, lemmaOf } = text.vocabulary;
  const { gap } = text.tokens;
  const pack = tags.fromPack ? packOf(text) : undefined;
  const zipfs = new Float32Array(words.length);
  if (tags.fromPack) zipfsOf(text)?.forEach((zipf, id) => (zipfs[lemmaOf[id]] = Math.max(zipfs[lemmaOf[id]], zipf)));
  const { lemmas, found } = numberLemmas(text, zipfs);
  const positions = positionsByKey(lemmas, found.length);

  const profiles = found.map(({ spelling, zipf: ofForms, isListed }, lemma): WordProfile => {
    const tokens = groupOf(positions, lemma);
    const sample = spreadSample(tokens, SAMPLE_SIZE);
    const chances = new Float32Array(TAG_COUNT);
    for (const token of sample) {
      for (let tag = 0; tag < TAG_COUNT; tag++) chances[tag] += tags.chance(token, tag) / sample.length;
    }
    const isAbbreviation = spelling !== spelling.toLowerCase();
    if (isAbbreviation) chances.fill(0)[Tag.Name] = 1;
    // Where verbs have dozens of forms, even those of an everyday one are rare.
    const zipf =
      pack && chances[Tag.Verb] > 0.5 ? Math.max(ofForms, zipfOf(pack, lemmaIn(pack, spelling, 'verb'))) : ofForms;
    const inside = sample.filter((token) => gap[token] >= Gap.Hyphen && !takesCapital(text, token));
    return {
      spelling,
      count: tokens.length,
      part: partOf(spelling, isListed, chances, zipf),
      chances,
      zipf: Math.max(RAREST_ZIPF, zipf),
      keyness: ownZipf(tokens.length, lemmas.length) - Math.max(RAREST_ZIPF, zipf),
      length: weighWord(spelling),
      burstiness: burstiness(tokens, lemmas.length),
      capitals: inside.filter((token) => isCapitalized(text, token)).length / inside.length,
    };
  });
  const { adjectivesFollow: isHeadFirst, capitalizesNouns } = languageOf(text.language);
  return { text, tags, lemmas, profiles, isHeadFirst, capitalizesNouns };
}
