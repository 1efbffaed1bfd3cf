/** `LEDs` is a form of `LED`. Only its capitals show that, and a pack sees none. */
import { type TokenizedText, wordAt } from '../model/text';
import { isInCapitals, type WrittenText, writtenToken } from '../model/written-tokens';
import { groupOf } from '../stats/groups';

const [SMALL_A, SMALL_S] = [0x61, 0x73];

export function isPluralAcronym(text: WrittenText, token: number): boolean {
  // Every token of a text is asked about, and nearly all fail on their last two letters.
  const end = text.tokens.to[token];
  if (text.content.charCodeAt(end - 1) !== SMALL_S || text.content.charCodeAt(end - 2) >= SMALL_A) return false;
  return /^\p{Lu}{2}[\p{Lu}\d]*s$/u.test(writtenToken(text, token));
}

/** A token's folded word, without the `s` of a plural acronym. */
export const withoutAcronymPlural = (text: TokenizedText, token: number): string =>
  isPluralAcronym(text, token) ? wordAt(text, token).slice(0, -1) : wordAt(text, token);

/** By the word id of a plural acronym: that of its singular, where the text has that in capitals. */
export function singularsOfAcronyms(text: WrittenText, idOfWord: ReadonlyMap<string, number>): Map<number, number> {
  const { word } = text.tokens;
  const pluralOf = new Map<number | undefined, number>();
  for (let token = 0; token < word.length; token++) {
    if (isPluralAcronym(text, token))
      pluralOf.set(idOfWord.get(writtenToken(text, token).slice(0, -1).toLowerCase()), word[token]);
  }
  const singulars = new Map<number, number>();
  for (let token = 0; token < word.length && pluralOf.size > 0; token++) {
    const plural = isInCapitals(text, token) ? pluralOf.get(word[token]) : undefined;
    if (plural !== undefined) singulars.set(plural, word[token]);
  }
  return singulars;
}

/** The word id of a folded word's plural, if the text has that as an acronym. */
export function pluralAcronymOf(text: TokenizedText, word: string): number | undefined {
  const id = text.vocabulary.idOfWord.get(`${word}s`);
  if (id === undefined) return undefined;
  const uses = groupOf(text.occurrences, text.vocabulary.stemOf[id]);
  return uses.some((use) => text.tokens.word[use] === id && isPluralAcronym(text, use)) ? id : undefined;
}
