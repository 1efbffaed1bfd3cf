/** A pack guesses a lemma for any word. This decides, by the text and by general language, when to believe it. */
import { languageOf } from '../languages';
import type { TokenizedText } from '../model/text';
import { agreeingAdjective, gendersOf, lemmaIn, pluralOfNoun } from '../packs/inflection';
import { type Pack, zipfOf } from '../packs/pack';
import { Tag, tagsOf } from '../packs/tagger';
import { sum } from '../stats/arrays';
import { groupOf, groupSize } from '../stats/groups';
import { spreadSample } from '../stats/sorted';
import { lemmaPackOf } from '../text/lemmas';
import { isName, lacksNounCapital } from './noun-phrase';

/** A lone word is taken for an adjective or a verb only with this chance. */
const SURE = { adjective: 0.6, verb: 0.8 };
/** On the Zipf scale: how much rarer than its form a lemma may be. A name is mostly written as it is. */
const LEMMA_GAP = { word: 1.3, name: 0.5 };
/** A word that a pack does not list may be about this frequent. */
const UNLISTED_ZIPF = 2;
const USES_LOOKED_AT = 16;
/** A verb that is used this often, and never in the infinitive, may be a noun that the tagger does not know. */
const LEAST_FIXED_USES = 8;

export const wordAt = ({ tokens, vocabulary }: TokenizedText, token: number): string =>
  vocabulary.words[tokens.word[token]];

export const isKnown = (text: TokenizedText, pack: Pack, word: string): boolean =>
  text.vocabulary.idOfWord.has(word) || zipfOf(pack, word) > 0;

/** Whether the text has other words whose dictionary form is this very word. */
function hasFormsOf(text: TokenizedText, pack: Pack, token: number): boolean {
  const word = wordAt(text, token);
  const others = spreadSample(groupOf(text.occurrences, text.tokens.stem[token]), USES_LOOKED_AT);
  return others.some((other) => wordAt(text, other) !== word && lemmaIn(pack, wordAt(text, other), 'noun') === word);
}

/** For a lemma that nobody lists. Where nouns have only plurals, the way back must lead to the word. */
function isPlausible(text: TokenizedText, pack: Pack, word: string, lemma: string): boolean {
  const hasOnlyPlurals = languageOf(text.language).nounsInflectFor === 'number' && pack.endings.plural !== undefined;
  return lemma === lemmaIn(pack, word) && (!hasOnlyPlurals || pluralOfNoun(pack, lemma) === word);
}

/** A lemma that few write is believed only of a form that is as rare. */
export function nounLemma(text: TokenizedText, pack: Pack, token: number): string {
  const { words, idOfWord, lemmaOf } = text.vocabulary;
  const word = wordAt(text, token);
  const [lemma, inText] = [lemmaIn(pack, word, 'noun'), words[lemmaOf[text.tokens.word[token]]]];
  const isOtherWord = lemmaOf[idOfWord.get(lemma) ?? -1] !== lemmaOf[text.tokens.word[token]];
  if (inText === word && isOtherWord && hasFormsOf(text, pack, token)) return word;
  if (idOfWord.has(lemma)) return lemma;
  // Of two nouns that share a form, the text is about the one that it has other forms of.
  if (inText !== word && lemmaIn(pack, inText, 'noun') === inText && lemmaIn(pack, inText) === inText) return inText;
  const [ofWord, ofLemma] = [zipfOf(pack, word), zipfOf(pack, lemma)];
  const isBelieved = isName(text, token)
    ? ofLemma > 0 && ofLemma >= ofWord - LEMMA_GAP.name
    : (ofLemma > 0 || isPlausible(text, pack, word, lemma)) &&
      Math.max(ofLemma, UNLISTED_ZIPF) >= ofWord - LEMMA_GAP.word;
  return isBelieved ? lemma : word;
}

/** A verb's form that is not declined like an adjective. Without genders, a pack cannot tell. */
function isConjugated(text: TokenizedText, pack: Pack, word: string): boolean {
  const forms = gendersOf(pack).map((gender) => agreeingAdjective(pack, word, gender, 'Sing'));
  return forms.length > 0 && new Set(forms.filter((form) => isKnown(text, pack, form))).size < 2;
}

/** Of a verb: whether it is no participle. Without genders, only the dictionary's form is surely none. */
export function mayBeImperative(text: TokenizedText, token: number): boolean {
  const [pack, word] = [lemmaPackOf(text), wordAt(text, token)];
  if (!pack) return false;
  return gendersOf(pack).length > 0 ? isConjugated(text, pack, word) : lemmaIn(pack, word, 'verb') === word;
}

/** The tagger takes a rare adjective for a noun, even where a noun would have a capital. */
function adjectiveChance(text: TokenizedText, token: number): number {
  const alike = lacksNounCapital(text, token) ? [Tag.Adjective, Tag.Noun, Tag.Name] : [Tag.Adjective];
  return sum(alike.map((tag) => tagsOf(text).chance(token, tag)));
}

/** An adjective or a verb by itself. A participle is often a term, so it gives way only to an infinitive of the text. */
export function loneWordLemma(text: TokenizedText, pack: Pack, token: number): string {
  const [tags, word] = [tagsOf(text), wordAt(text, token)];
  const [asAdjective, verb] = [lemmaIn(pack, word, 'adjective'), lemmaIn(pack, word, 'verb')];
  // Of two guesses, the one that does not presume an adjective's ending is safer: `aquicole`, and not `aquicol`.
  const adjective = isKnown(text, pack, asAdjective) ? asAdjective : lemmaIn(pack, word);
  const agrees = pack.endings.gender !== undefined || languageOf(text.language).nounsInflectFor === 'case';
  const isBelieved = isKnown(text, pack, adjective) || zipfOf(pack, word) < UNLISTED_ZIPF + LEMMA_GAP.word;
  if (agrees && isBelieved && adjectiveChance(text, token) >= SURE.adjective) return adjective;
  const isPassing = groupSize(text.occurrences, text.tokens.stem[token]) < LEAST_FIXED_USES;
  const givesWay =
    text.vocabulary.idOfWord.has(verb) || (isPassing && isKnown(text, pack, verb) && isConjugated(text, pack, word));
  return tags.chance(token, Tag.Verb) >= SURE.verb && givesWay ? verb : word;
}
