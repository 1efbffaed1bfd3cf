import { withoutAccents } from '../model/characters';
import type { Pack } from './pack';
import { labelByEnding } from './word-table';

/** Universal Dependencies' names, such as `Fem`. Empty where a language or a pack has none. */
export type Gender = string;
export type GrammaticalNumber = 'Sing' | 'Plur';

/** A lemma depends on what the word is taken for. `word` is the likeliest, and leaves most verbs as they are. */
export type LemmaKind = 'word' | 'noun' | 'adjective' | 'verb';

function sharedLength(first: string, second: string): number {
  let length = 0;
  while (length < first.length && first[length] === second[length]) length++;
  return length;
}

/** How one word becomes another, as the ending to take off and the one to put on: `ies>y`. */
export function editBetween(from: string, to: string): string {
  const shared = sharedLength(from, to);
  return `${from.slice(shared)}>${to.slice(shared)}`;
}

/** An edit keeps the start of a word, so `went` stays apart from `go`. It may move an accent there: `εγγράφου`, `έγγραφο`. */
export const startAlike = (first: string, second: string): boolean =>
  withoutAccents(first.charAt(0)) === withoutAccents(second.charAt(0));

export function applyEdit(word: string, edit: string): string {
  const removed = edit.indexOf('>');
  const keepsStart = word.length > removed || startAlike(word, edit.slice(removed + 1));
  return removed >= 0 && keepsStart && word.endsWith(edit.slice(0, removed))
    ? word.slice(0, word.length - removed) + edit.slice(removed + 1)
    : word;
}

/** An ending tells the number only together with its lemma's: `-a` is a singular of `prąd` and a plural of `muzeum`. */
export const numberKeyOf = (form: string, lemma: string): string => `${lemma}>${form.slice(sharedLength(form, lemma))}`;

export const agreementTableOf = (gender: Gender, number: GrammaticalNumber): string => `${number}${gender}`;

function look({ endings }: Pack, table: string, key: string): string {
  const found = endings[table];
  return found ? labelByEnding(found, key) : '';
}

/** All words here are folded. One that the pack's sources lacked is treated like those that end as it does. */
export const lemmaIn = (pack: Pack, word: string, kind: LemmaKind = 'word'): string =>
  applyEdit(word, look(pack, kind, word));

/** Whether a word is likeliest an adjective with an ending. */
export const endsAsAdjective = (pack: Pack, word: string): boolean =>
  lemmaIn(pack, word) !== word && lemmaIn(pack, word) === lemmaIn(pack, word, 'adjective');

export const genderOfNoun = (pack: Pack, lemma: string): Gender => look(pack, 'gender', lemma);

/** Those that adjectives agree with. */
export const gendersOf = ({ endings }: Pack): Gender[] =>
  endings.gender?.labels.filter((gender) => endings[agreementTableOf(gender, 'Sing')]) ?? [];

export const genderOfAdjective = (pack: Pack, word: string): Gender => look(pack, 'adjectiveGender', word);

/** False for a form that may also be a singular. */
export const isPluralNoun = (pack: Pack, word: string): boolean =>
  look(pack, 'number', numberKeyOf(word, lemmaIn(pack, word, 'noun'))) === 'Plur';

/** In the nominative, without an article. */
export const pluralOfNoun = (pack: Pack, lemma: string): string => applyEdit(lemma, look(pack, 'plural', lemma));

/** Any form of an adjective as it stands with a noun in the nominative, without an article. */
export function agreeingAdjective(pack: Pack, word: string, gender: Gender, number: GrammaticalNumber): string {
  // Norwegian nouns have three genders, and their adjectives have a common one for two of them.
  const table = [gender, '', 'Com'].map((one) => agreementTableOf(one, number)).find((name) => pack.endings[name]);
  const lemma = lemmaIn(pack, word, 'adjective');
  if (!table) return number === 'Sing' && !pack.endings.gender ? lemma : word;
  return applyEdit(lemma, look(pack, table, lemma));
}
