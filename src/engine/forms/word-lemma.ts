/** A pack guesses a lemma for any word. This decides, by the text and by general language, when to believe it. */
import { languageOf } from '../languages';
import type { Language } from '../languages/language';
import { endsInVowel } from '../model/characters';
import { type TokenizedText, wordAt } from '../model/text';
import { agreeingAdjective, endsAsAdjective, gendersOf, lemmaIn, pluralOfNoun } from '../packs/inflection';
import { hasOwnForms, isInfinitive, mayBeNoun, type Pack, RAREST_ZIPF, zipfOf } from '../packs/pack';
import { Tag, tagsOf } from '../packs/tagger';
import { sum } from '../stats/arrays';
import { groupOf, groupSize } from '../stats/groups';
import { spreadSample } from '../stats/sorted';
import { lemmaPackOf } from '../text/lemmas';
import { startOfLastPart, startOfListedPart } from '../text/last-part';
import { mendedLemma } from '../text/mended-lemmas';
import { continuesCompound, followsClosely, followsHyphen } from '../text/token-traits';
import { isName, lacksNounCapital } from './capitalized-words';

/** A lone word is taken for an adjective or a verb only with this chance. */
const SURE = { adjective: 0.6, verb: 0.8 };
/**
 * On the Zipf scale: how much rarer than its form a lemma may be. A name is mostly written as it is. A verb's bare
 * stem is hardly more frequent than its infinitive.
 */
const LEMMA_GAP = { word: 1.3, name: 0.5, stem: 0.6 };
const USES_LOOKED_AT = 16;
/** A verb that is used this often, and never in the infinitive, may be a noun that the tagger does not know. */
const LEAST_FIXED_USES = 8;
const LEAST_UNDECLINED_USES = 4;

export const isKnown = (text: TokenizedText, pack: Pack, word: string): boolean =>
  text.vocabulary.idOfWord.has(word) || zipfOf(pack, word) > 0;

/** So rare that its other forms may be in no word list. */
export const isRare = (pack: Pack, word: string): boolean => zipfOf(pack, word) < RAREST_ZIPF + LEMMA_GAP.word;

const usesOfStem = (text: TokenizedText, token: number) =>
  spreadSample(groupOf(text.occurrences, text.tokens.stem[token]), USES_LOOKED_AT);

/** Whether the text has other words whose dictionary form is this very word. */
function hasFormsOf(text: TokenizedText, pack: Pack, token: number): boolean {
  const word = wordAt(text, token);
  return usesOfStem(text, token).some(
    (other) => wordAt(text, other) !== word && lemmaIn(pack, wordAt(text, other), 'noun') === word,
  );
}

/** For a lemma that nobody lists. Where nouns have only plurals, the way back must lead to the word. */
function isPlausible(text: TokenizedText, pack: Pack, word: string, lemma: string): boolean {
  const hasOnlyPlurals = languageOf(text.language).nounsInflectFor === 'number' && pack.endings.plural !== undefined;
  return lemma === lemmaIn(pack, word) && (!hasOnlyPlurals || pluralOfNoun(pack, lemma) === word);
}

/** Whether a form of a token's word only ever opens compounds, as `Zell` does. */
function onlyOpensCompounds(text: TokenizedText, token: number, form: string): boolean {
  const uses = usesOfStem(text, token).filter((use) => wordAt(text, use) === form);
  return uses.length > 0 && uses.every((use) => continuesCompound(text, use + 1) || followsHyphen(text, use + 1));
}

/**
 * A compound that no pack lists is inflected as its last part is, if that is listed: `Prävalenzraten` as `Raten`, and
 * `coronairlijden` no more than `lijden`. Undefined where that part does not tell.
 */
function lemmaByLastPart(pack: Pack, { compounds }: Language, word: string, mended: string): string | undefined {
  if (!compounds || zipfOf(pack, word) > 0) return undefined;
  const cut = startOfListedPart(pack, word, mended, compounds.minPart);
  if (cut === undefined) return undefined;
  const [part, guess] = [word.slice(cut), mended.slice(cut)];
  if (zipfOf(pack, part) === 0) return mended;
  const lemma = lemmaIn(pack, part, 'noun');
  if (Math.max(zipfOf(pack, lemma), RAREST_ZIPF) < zipfOf(pack, part) - LEMMA_GAP.word) return word;
  if (mended !== lemmaIn(pack, word, 'noun')) return mended;
  // Some dictionaries give no parts of speech. There the whole and its part must agree.
  const isNoun = (noun: string) => mayBeNoun(pack, noun) || (guess === lemma && zipfOf(pack, noun) > 0);
  const nouns = [guess, lemma].filter((noun) => noun !== part && isNoun(noun));
  const noun = nouns.find((one) => part.startsWith(pluralOfNoun(pack, one))) ?? nouns.at(0);
  return noun && word.slice(0, cut) + noun;
}

/** A Dutch infinitive ends like a plural, and is a noun as it stands: `het omstellen`, `tandenknarsen`. */
function isVerbalNoun(text: TokenizedText, pack: Pack, token: number): boolean {
  const { neuterArticle, infinitiveEnding } = languageOf(text.language);
  const word = wordAt(text, token);
  if (!infinitiveEnding || !word.endsWith(infinitiveEnding)) return false;
  let first = token;
  while (continuesCompound(text, first)) first--;
  if (followsClosely(text, first) && wordAt(text, first - 1) === neuterArticle) return true;
  const isListed = (part: string) => part === '' || zipfOf(pack, part) > 0;
  const cut = startOfLastPart(word, (cut) => isListed(word.slice(cut)) && isListed(word.slice(0, cut)));
  if (cut === undefined) return false;
  // `paren` is a verb, but far more often the plural of `paar`.
  const [part, singular] = [word.slice(cut), lemmaIn(pack, word, 'noun').slice(cut)];
  return isInfinitive(pack, part) && zipfOf(pack, singular) < zipfOf(pack, part) + LEMMA_GAP.stem;
}

/** A word that takes no other ending, even after a bracket or a stop, is foreign: `pamięć (ang. memory)`. */
function isUndeclined(text: TokenizedText, token: number): boolean {
  const uses = usesOfStem(text, token);
  return (
    languageOf(text.language).nounsInflectFor === 'case' &&
    uses.length >= LEAST_UNDECLINED_USES &&
    uses.every((use) => wordAt(text, use) === wordAt(text, token)) &&
    uses.some((use) => !followsClosely(text, use))
  );
}

/** A lemma that few write is believed only of a form that is as rare. */
function isBelievable(text: TokenizedText, pack: Pack, token: number, lemma: string): boolean {
  const word = wordAt(text, token);
  const [ofWord, ofLemma] = [zipfOf(pack, word), zipfOf(pack, lemma)];
  if (isName(text, token)) return ofLemma > 0 && ofLemma >= ofWord - LEMMA_GAP.name;
  // An unlisted word is more often a lemma itself, as `farad` is, than a form without an ending.
  const isBare =
    lemma.slice(0, -1) === word &&
    endsInVowel(lemma) &&
    usesOfStem(text, token).every((use) => wordAt(text, use) === word);
  const mayExist = ofLemma > 0 || (!isBare && isPlausible(text, pack, word, lemma) && !isUndeclined(text, token));
  return mayExist && Math.max(ofLemma, RAREST_ZIPF) >= ofWord - LEMMA_GAP.word;
}

/** Whether a word is a noun in its own right, and no rarer than the one that it may be a form of: `поле` beside `пол`. */
function isOwnNoun(pack: Pack, word: string, lemma: string): boolean {
  const plural = pluralOfNoun(pack, word);
  const hasOwnPlural = plural !== word && zipfOf(pack, plural) > 0 && lemmaIn(pack, plural, 'noun') === word;
  return mayBeNoun(pack, word) && hasOwnPlural && zipfOf(pack, word) >= zipfOf(pack, lemma);
}

/** Whether an adjective's new form is unknown though the word is known, or is far rarer where endings do not explain that. */
export function seemsMadeUp(text: TokenizedText, pack: Pack, word: string, form: string): boolean {
  if (!isKnown(text, pack, form)) return zipfOf(pack, word) > 0;
  const isFarRarer = Math.max(zipfOf(pack, form), RAREST_ZIPF) < zipfOf(pack, word) - LEMMA_GAP.word;
  return isFarRarer && !languageOf(text.language).adjectivesHideGender;
}

/** A pack may list a lemma as it was once spelt: `Prozeß` for `Prozesses`. */
const spelledLike = (word: string, lemma: string) => (word.includes('ß') ? lemma : lemma.replace(/ß$/, 'ss'));

/** What the text's own words say comes before the pack's guess. */
export function nounLemma(text: TokenizedText, pack: Pack, token: number): string {
  const { words, idOfWord, lemmaOf } = text.vocabulary;
  const word = wordAt(text, token);
  const language = languageOf(text.language);
  const [lemma, inText] = [mendedLemma(pack, language, word, 'noun'), words[lemmaOf[text.tokens.word[token]]]];
  const isOtherWord = lemmaOf[idOfWord.get(lemma) ?? -1] !== lemmaOf[text.tokens.word[token]];
  if (inText === word && isOtherWord && hasFormsOf(text, pack, token)) return word;
  const isOverlookedPlural =
    lemma === word && language.nounsInflectFor === 'number' && pluralOfNoun(pack, inText) === word;
  if (isOverlookedPlural) return inText;
  if (idOfWord.has(lemma)) return lemma;
  if (isVerbalNoun(text, pack, token) || (hasOwnForms(pack, word) && isInfinitive(pack, lemma))) return word;
  // Of two nouns that share a form, the text is about the one that it has other forms of.
  const isRival = inText !== word && lemmaIn(pack, inText, 'noun') === inText && lemmaIn(pack, inText) === inText;
  if (isRival && !onlyOpensCompounds(text, token, inText)) return inText;
  if (language.nounsInflectFor === 'case' && isOwnNoun(pack, word, lemma)) return word;
  // Where nouns have capitals, the tagger takes many a rare compound for a name.
  const mayBeCompound = zipfOf(pack, lemma) === 0 && (language.capitalizesNouns || !isName(text, token));
  const byLastPart = mayBeCompound ? lemmaByLastPart(pack, language, word, lemma) : undefined;
  return spelledLike(word, byLastPart ?? (isBelievable(text, pack, token, lemma) ? lemma : word));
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

/** The tagger takes a rare adjective for a noun, even where a noun would have a capital, or for a verb. */
function adjectiveChance(text: TokenizedText, pack: Pack, token: number): number {
  const word = wordAt(text, token);
  const alike: number[] = lacksNounCapital(text, token) ? [Tag.Adjective, Tag.Noun, Tag.Name] : [Tag.Adjective];
  if (alike.length > 1 && zipfOf(pack, word) === 0 && endsAsAdjective(pack, word)) alike.push(Tag.Verb);
  return sum(alike.map((tag) => tagsOf(text).chance(token, tag)));
}

/** An adjective or a verb by itself. A participle is often a term, so it gives way only to an infinitive of the text. */
export function loneWordLemma(text: TokenizedText, pack: Pack, token: number): string {
  const [tags, word] = [tagsOf(text), wordAt(text, token)];
  const [asAdjective, verb] = [lemmaIn(pack, word, 'adjective'), lemmaIn(pack, word, 'verb')];
  // Of two guesses, the one that does not presume an adjective's ending is safer: `aquicole`, and not `aquicol`.
  const likeliest = lemmaIn(pack, word);
  // An adjective may have become a noun, as `zmienna` has.
  const { idOfWord } = text.vocabulary;
  const isNoun = likeliest !== word && idOfWord.has(likeliest) && !idOfWord.has(asAdjective);
  const adjective = isKnown(text, pack, asAdjective) && !isNoun ? asAdjective : likeliest;
  const agrees = pack.endings.gender !== undefined || languageOf(text.language).nounsInflectFor === 'case';
  const isBelieved = isKnown(text, pack, adjective) || isRare(pack, word);
  if (agrees && isBelieved && adjectiveChance(text, pack, token) >= SURE.adjective) return adjective;
  const isPassing = groupSize(text.occurrences, text.tokens.stem[token]) < LEAST_FIXED_USES;
  const givesWay = idOfWord.has(verb) || (isPassing && isKnown(text, pack, verb) && isConjugated(text, pack, word));
  return tags.chance(token, Tag.Verb) >= SURE.verb && givesWay ? verb : word;
}
