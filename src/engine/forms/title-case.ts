/** An English heading gives each word a capital, which its terms must not take into a glossary. */
import { hasLetters } from '../model/characters';
import { type TokenRange, tokensOf } from '../model/span';
import { Gap, isFunctionToken, type TokenizedText, wordAt } from '../model/text';
import { writtenToken } from '../model/written-tokens';
import { groupOf } from '../stats/groups';
import { spreadSample } from '../stats/sorted';
import { usesOf } from '../text/find-phrase';
import { isCapitalized, isLaterPart } from '../text/token-traits';

const LONGEST_TITLE = 10;
const USES_LOOKED_AT = 16;

const contentTokens = (text: TokenizedText, range: TokenRange) =>
  tokensOf(range).filter(
    (token) => !isFunctionToken(text, token) && !isLaterPart(text, token) && hasLetters(wordAt(text, token)),
  );

/** Whether a phrase stands in a short line, cell or label in which every word has a capital. */
function isInTitle(text: TokenizedText, phrase: TokenRange): boolean {
  const { gap, to } = text.tokens;
  let { start, end } = phrase;
  while (start > 0 && gap[start] < Gap.Clause && end - start <= LONGEST_TITLE) start--;
  while (gap[end] < Gap.Clause && end - start <= LONGEST_TITLE) end++;
  return (
    end - start <= LONGEST_TITLE &&
    text.content[to[end - 1]] !== '.' &&
    contentTokens(text, { start, end }).every((token) => isCapitalized(text, token))
  );
}

const isEverInLowerCase = (text: TokenizedText, token: number) =>
  spreadSample(groupOf(text.occurrences, text.tokens.stem[token]), USES_LOOKED_AT).some(
    (use) => !isCapitalized(text, use),
  );

/**
 * Whether a phrase of several words owes its capitals to a title. Its uses in running text tell. Without any, each of its
 * words must be in lower case somewhere, since a line may also hold a name.
 */
export function hasTitleCapitals(text: TokenizedText, phrase: TokenRange): boolean {
  const words = contentTokens(text, phrase);
  const hasLetterAsName = tokensOf(phrase).some((token) => /^\p{Lu}$/u.test(writtenToken(text, token)));
  if (words.length < 2 || hasLetterAsName || !isInTitle(text, phrase)) return false;
  const running = spreadSample(usesOf(text, phrase), USES_LOOKED_AT).filter((use) => !isInTitle(text, use));
  if (running.length === 0) return words.every((token) => isEverInLowerCase(text, token));
  const isPlain = (use: TokenRange) => !contentTokens(text, use).some((token) => isCapitalized(text, token));
  return 2 * running.filter(isPlain).length >= running.length;
}
