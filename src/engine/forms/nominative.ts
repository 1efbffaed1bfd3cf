/** Puts a noun phrase into the nominative, in the languages that have cases. */
import { languageOf } from '../languages';
import { Gap, type TokenizedText, wordAt } from '../model/text';
import {
  type Gender,
  genderOfNoun,
  gendersOf,
  type GrammaticalNumber,
  isPluralNoun,
  lemmaIn,
  pluralOfNoun,
} from '../packs/inflection';
import { mayBeNoun, type Pack, zipfOf } from '../packs/pack';
import { Tag, tagsOf } from '../packs/tagger';
import { groupOf } from '../stats/groups';
import { isCapitalized } from '../text/token-traits';
import { declined } from './decline-adjective';
import type { Changes, NounPhrase } from './noun-phrase';
import { isKnown, nounLemma, seemsMadeUp } from './word-lemma';

/** An article that is written on shows it. A compound has that of its last part, but the pack may know the whole better. */
function genderOfHead(text: TokenizedText, pack: Pack, head: number, lemma: string): Gender {
  const word = wordAt(text, head);
  if (word !== lemma && languageOf(text.language).neuterEnding?.test(word)) return 'Neut';
  let whole = lemma;
  for (let token = head; text.tokens.gap[token] === Gap.Joined; token--) whole = wordAt(text, token - 1) + whole;
  return genderOfNoun(pack, whole);
}

/** As `dane` and `Kosten` do. Czech `úloha` ends like a plural too, but has one of its own. */
function lacksSingular(text: TokenizedText, pack: Pack, lemma: string): boolean {
  const plural = pluralOfNoun(pack, lemma);
  return isPluralNoun(pack, lemma) && (plural === lemma || !isKnown(text, pack, plural));
}

/** An adjective after the head may be a noun of another gender: `przesunięcie krzywej`, `wymiennik ciepła`. */
function ownAdjectives(text: TokenizedText, pack: Pack, { head, adjectives }: NounPhrase, gender: Gender) {
  const { idOfWord } = text.vocabulary;
  const noun = adjectives.findIndex((token) => {
    const word = wordAt(text, token);
    const lemma = lemmaIn(pack, word);
    const adjective = lemmaIn(pack, word, 'adjective');
    const isNoun = mayBeNoun(pack, lemma) && lemma !== adjective && !idOfWord.has(adjective);
    return token > head && lemma !== word && isNoun && genderOfNoun(pack, lemma) !== gender;
  });
  return noun < 0 ? adjectives : adjectives.slice(0, noun);
}

/** Such a form is right even if no word list has it: `rotierendes`. A capital may mark one that never changes: `Kölner`. */
const declinesByRule = (text: TokenizedText, token: number) =>
  languageOf(text.language).declineAdjective !== undefined &&
  tagsOf(text).best(token) === Tag.Adjective &&
  !isCapitalized(text, token);

/** On the Zipf scale: from here on, the word list has all of an adjective's forms. */
const COMMON_ZIPF = 4;

/** A word whose form as an adjective is unknown, though it is common or known by another lemma: `щёлкните стрелку`. */
function isNoAdjective(text: TokenizedText, pack: Pack, token: number, form: string): boolean {
  const word = wordAt(text, token);
  const { declineAdjective, headNoun } = languageOf(text.language);
  if (declineAdjective || isKnown(text, pack, form)) return false;
  const isOtherWord =
    isKnown(text, pack, lemmaIn(pack, word)) && !isKnown(text, pack, lemmaIn(pack, word, 'adjective'));
  return isOtherWord || (headNoun === 'first' && zipfOf(pack, word) >= COMMON_ZIPF);
}

/** What seemed an adjective before a noun is the head, if the dictionary or the text shows it so: `содержимое буфера`. */
function asHead(text: TokenizedText, pack: Pack, token: number): Changes {
  const lemma = lemmaIn(pack, wordAt(text, token));
  const standsSo = (use: number) => wordAt(text, use) === lemma && wordAt(text, use + 1) === wordAt(text, token + 1);
  const isHead =
    languageOf(text.language).headNoun === 'first' &&
    (mayBeNoun(pack, lemma) || groupOf(text.occurrences, text.tokens.stem[token]).some(standsSo));
  return new Map(isHead ? [[token, lemma]] : []);
}

export function inNominative(text: TokenizedText, pack: Pack, phrase: NounPhrase, wanted: GrammaticalNumber): Changes {
  const { head } = phrase;
  const lemma = nounLemma(text, pack, head);
  const adjectives = ownAdjectives(text, pack, phrase, genderOfHead(text, pack, head, lemma));
  const plural = wanted === 'Plur' ? pluralOfNoun(pack, lemma) : undefined;
  // A singular is better than a plural that may be made up.
  const hasPlural = plural !== undefined && isKnown(text, pack, plural);
  const noun = hasPlural ? plural : lemma;
  const number = hasPlural || lacksSingular(text, pack, lemma) ? 'Plur' : 'Sing';
  const agreeWith = (gender: Gender) =>
    adjectives.map((token): [number, string] => [token, declined(text, pack, token, gender, number)]);
  const isAsWritten = (gender: Gender) => agreeWith(gender).every(([token, form]) => form === wordAt(text, token));
  // A phrase that is a nominative as it stands shows its gender better than the pack can guess it.
  const showsGender = noun === wordAt(text, head) && !languageOf(text.language).adjectivesHideGender;
  if (showsGender && gendersOf(pack).some(isAsWritten)) return new Map();
  const agreeing = agreeWith(genderOfHead(text, pack, head, lemma));
  // An adjective that is plainly a nominative of another gender belies the pack's noun: `длинное тире` has no `тир`.
  const { nominativeEnding } = languageOf(text.language);
  const belies = ([token, form]: [number, string]) =>
    form !== wordAt(text, token) && nominativeEnding?.test(wordAt(text, token));
  if (number === 'Sing' && agreeing.some(belies)) return new Map();
  const [stranger] = agreeing.find(([token, form]) => isNoAdjective(text, pack, token, form)) ?? [Infinity];
  if (stranger < head) return asHead(text, pack, stranger);
  // Where the noun stays as it is, a word that would come out oddly is likely no adjective: `Ändra storlek`.
  const isWorthIt = ([token, form]: [number, string]) =>
    noun !== wordAt(text, head) || declinesByRule(text, token) || !seemsMadeUp(text, pack, wordAt(text, token), form);
  return new Map([[head, noun], ...agreeing.filter(([token]) => token < stranger).filter(isWorthIt)]);
}
