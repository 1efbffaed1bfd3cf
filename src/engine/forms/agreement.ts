import { languageOf } from '../languages';
import type { TokenRange } from '../model/span';
import { Gap, type TokenizedText, wordAt } from '../model/text';
import { writtenToken } from '../model/written-tokens';
import {
  type Gender,
  genderOfAdjective,
  genderOfNoun,
  type GrammaticalNumber,
  isPluralNoun,
  lemmaIn,
} from '../packs/inflection';
import type { Pack } from '../packs/pack';
import { isShouted } from '../packs/shouting';
import { Tag, tagsOf } from '../packs/tagger';
import { groupOf } from '../stats/groups';
import { isPluralAcronym, withoutAcronymPlural } from '../text/plural-acronyms';
import { followsHyphen, hasOwnCapital } from '../text/token-traits';
import { declined } from './decline-adjective';
import { inNominative } from './nominative';
import { type Changes, type NounPhrase, parseNounPhrase } from './noun-phrase';
import { isKnown, isRare, loneWordLemma, nounLemma } from './word-lemma';

/** Abbreviations, symbols and words with digits take no endings that a pack knows. */
const isPlainWord = (text: TokenizedText, token: number) =>
  /^\p{L}[\p{Ll}\p{M}'’ʼ]{2,}$/u.test(writtenToken(text, token)) || isShouted(text, token);

function isPluralHead(text: TokenizedText, pack: Pack, head: number): boolean {
  if (isPluralAcronym(text, head)) return true;
  const word = wordAt(text, head);
  const hasOnlyPlurals = languageOf(text.language).nounsInflectFor === 'number';
  return hasOnlyPlurals ? nounLemma(text, pack, head) !== word : isPluralNoun(pack, word);
}

/** False where the head may also be a singular. */
export function hasPluralHead(text: TokenizedText, pack: Pack, range: TokenRange): boolean {
  const phrase = parseNounPhrase(text, range);
  return phrase !== undefined && isPluralHead(text, pack, phrase.head);
}

/**
 * An adjective with a singular noun. Where the pack makes an unknown word of it, the endings of nouns may do better:
 * `motrices` gives `motriz`. A rare adjective's singular is in no word list, but a common one's would be.
 */
function singularAdjective(text: TokenizedText, pack: Pack, token: number, gender: Gender): [number, string] {
  const word = wordAt(text, token);
  if (!pack.endings.gender) return [token, word];
  const [form, asNoun] = [declined(text, pack, token, gender, 'Sing'), lemmaIn(pack, word, 'noun')];
  if (isKnown(text, pack, form)) return [token, form];
  if (asNoun !== word && (isKnown(text, pack, asNoun) || isRare(pack, word))) return [token, asNoun];
  return [token, isRare(pack, word) && lemmaIn(pack, word) !== word ? form : word];
}

/** A lone word with a capital that its singular never has: `Windows` is no plural of `window`. */
function isPluralName(text: TokenizedText, head: number, lemma: string): boolean {
  const hasCapital = (token: number) => hasOwnCapital(text, token);
  const uses = groupOf(text.occurrences, text.tokens.stem[head]);
  return (
    hasCapital(head) && !hasCapital(head - 1) && !uses.some((use) => wordAt(text, use) === lemma && hasCapital(use))
  );
}

/** Without cases, a plural is taken to the singular, and `het mondelinge verslag` to `mondeling verslag`. */
function inSingular(text: TokenizedText, pack: Pack, { head, adjectives }: NounPhrase): Changes {
  const { headNoun, neuterArticle } = languageOf(text.language);
  const lemma = nounLemma(text, pack, head);
  // Which part of `porte-avions` or `chefs-d'œuvre` has the plural is not for a rule to say.
  if (tagsOf(text).best(head) === Tag.Name || (headNoun === 'first' && followsHyphen(text, head))) return new Map();
  if (adjectives.length === 0 && isPluralName(text, head, lemma)) return new Map();
  if (lemma === wordAt(text, head)) {
    // In `de in het ongelijk gestelde partij`, the article belongs to a word that has no ending.
    const [first] = adjectives;
    const isDefiniteNeuter =
      first > 0 &&
      wordAt(text, first - 1) === neuterArticle &&
      lemmaIn(pack, wordAt(text, first), 'adjective') !== wordAt(text, first);
    return new Map(isDefiniteNeuter ? adjectives.map((token) => singularAdjective(text, pack, token, 'Neut')) : []);
  }
  const genderAt = (token: number) => genderOfAdjective(pack, wordAt(text, token)) || genderOfNoun(pack, lemma);
  return new Map([[head, lemma], ...adjectives.map((token) => singularAdjective(text, pack, token, genderAt(token)))]);
}

/** What puts one occurrence of a phrase into the nominative, with its adjectives agreeing. */
export function toDictionaryForm(
  text: TokenizedText,
  pack: Pack,
  range: TokenRange,
  number: GrammaticalNumber,
): Changes {
  const phrase = parseNounPhrase(text, range);
  const last = range.end - 1;
  // No pack knows an acronym's gender, so an adjective that agrees with it keeps it in the plural.
  if (number === 'Sing' && isPluralAcronym(text, last) && (last === range.start || !pack.endings.gender))
    return new Map([[last, withoutAcronymPlural(text, last)]]);
  if (!phrase) {
    const isLone = text.tokens.gap.subarray(range.start + 1, range.end).every((gap) => gap === Gap.Joined);
    return new Map(
      isLone && number === 'Sing' && isPlainWord(text, last) ? [[last, loneWordLemma(text, pack, last)]] : [],
    );
  }
  if (!isPlainWord(text, phrase.head)) return new Map();
  const plain = { head: phrase.head, adjectives: phrase.adjectives.filter((token) => isPlainWord(text, token)) };
  if (languageOf(text.language).nounsInflectFor === 'case') return inNominative(text, pack, plain, number);
  return number === 'Sing' ? inSingular(text, pack, plain) : new Map();
}
