/** Headings, warnings and disclaimers are set in capitals. Their words are ordinary ones, and no abbreviations or names. */
import { Gap, isFunctionToken, type TokenizedText, wordAt } from '../model/text';
import { isInCapitals, writtenToken } from '../model/written-tokens';
import { groupOf } from '../stats/groups';
import { spreadSample } from '../stats/sorted';
import { lemmaIn } from './inflection';
import { packOf } from './loading';
import { isOnlyName, isOrdinaryWord, mayBeNoun, mayBeOrdinary, zipfOf } from './pack';

/** Many an abbreviation spells a short word, such as `CAD` or `LED`, and hardly any is long. */
const LETTERS = { short: 4, long: 7 };
const USUAL_ZIPF = 3.7;
const SAMPLE_SIZE = 12;

/** The tokens of the written word that a token is, or is a part of. */
function wordAround({ tokens: { gap } }: TokenizedText, token: number) {
  let [start, end] = [token, token + 1];
  while (gap[start] === Gap.Joined) start--;
  while (gap[end] === Gap.Joined) end++;
  return { start, end };
}

/** Whether a neighbour has small letters, or those of a script without capitals. A `wall` is a gap that parts them. */
export function isBesideSmallLetters(text: TokenizedText, token: number, wall: number): boolean {
  const { gap } = text.tokens;
  const { start, end } = wordAround(text, token);
  const hasSmallLetters = (other: number) => /[\p{Ll}\p{Lo}]/u.test(writtenToken(text, other));
  if (gap[start] < wall && hasSmallLetters(start - 1)) return true;
  if (!(gap[end] < wall && hasSmallLetters(end))) return false;
  // A heading may run on into its first sentence.
  return !(gap[start] < wall && isInCapitals(text, start - 1) && /^\p{Lu}/u.test(writtenToken(text, end)));
}

function looksOrdinary(text: TokenizedText, token: number): boolean {
  const [pack, word] = [packOf(text), wordAt(text, token)];
  const { start, end } = wordAround(text, token);
  if (end - start > 1 || isFunctionToken(text, token)) return true;
  if (!pack) return word.length >= LETTERS.long;
  const isListed = mayBeOrdinary(pack, lemmaIn(pack, word));
  if (isOnlyName(pack, word) && !isListed) return false;
  const isUsual = zipfOf(pack, word) >= USUAL_ZIPF;
  if (word.length <= LETTERS.short) return isUsual && (isOrdinaryWord(pack, word) || mayBeNoun(pack, word));
  return word.length >= LETTERS.long || isUsual || isListed;
}

/** A word that has capitals in running text too has them by right: `the LICENSEE`, `a PIN`. */
function isOrdinaryThroughout(text: TokenizedText, token: number): boolean {
  const uses = spreadSample(groupOf(text.occurrences, text.tokens.stem[token]), SAMPLE_SIZE);
  const lemmaAt = (use: number) => text.vocabulary.lemmaOf[text.tokens.word[use]];
  const inRunningText = uses.filter(
    (use) => lemmaAt(use) === lemmaAt(token) && isBesideSmallLetters(text, use, Gap.Clause),
  );
  if (inRunningText.length === 0) return looksOrdinary(text, token);
  return 2 * inRunningText.filter((use) => isInCapitals(text, use)).length < inRunningText.length;
}

/** By word id: 1 or -1, once it has been asked about. */
const knownWords = new WeakMap<object, Int8Array>();

/** Whether a word is in capitals only because its passage is. */
export function isShouted(text: TokenizedText, token: number): boolean {
  if (!isInCapitals(text, token) || isBesideSmallLetters(text, token, Gap.Clause)) return false;
  const known = knownWords.get(text.tokens) ?? new Int8Array(text.vocabulary.words.length);
  knownWords.set(text.tokens, known);
  return (known[text.tokens.word[token]] ||= isOrdinaryThroughout(text, token) ? 1 : -1) > 0;
}
