import { Kind, kindAt, withoutAccents } from '../model/characters';
import type { TokenRange } from '../model/span';
import { Gap, isFunctionToken, type TokenizedText } from '../model/text';
import { tokensInSpan } from './written';
import { followsClosely, isLaterPart } from './token-traits';

export interface AcronymDefinition {
  readonly acronym: TokenRange;
  readonly longForm: TokenRange;
}

const BRACKETS = /[(（]["“「]?([^()（）"“”「」]{2,90})["”」]?[)）]/g;
const ACRONYM = /^(?:\p{Lu}\p{Ll}?|\p{Lu}{1,3}&|\p{Lu}\/)\p{Lu}[\p{Lu}\p{Ll}\d]{0,6}$/u;
/** Chinese and Japanese shorten a name by picking some of its characters: 金管局 for 金融管理局. */
const HAN_ABBREVIATION = /^\p{sc=Han}{2,5}$/u;

export const isAcronym = (written: string): boolean => ACRONYM.test(written) && !/\p{Ll}{3}/u.test(written);

const textOf = ({ content, tokens }: TokenizedText, { start, end }: TokenRange) =>
  content.slice(tokens.from[start], tokens.to[end - 1]);

/** Han characters have no capitals to show a short name, but it is introduced in brackets: 香港銀行公會（銀行公會）. */
export function isShortName(text: TokenizedText, occurrences: readonly TokenRange[]): boolean {
  const { content, tokens } = text;
  const isBracketed = ({ start, end }: TokenRange) =>
    /[(（][「“]?$/.test(content.slice(Math.max(0, tokens.from[start] - 2), tokens.from[start])) &&
    /^[」”]?[)）]/.test(content.slice(tokens.to[end - 1], tokens.to[end - 1] + 2));
  const first = occurrences.at(0);
  if (!first) return false;
  return kindAt(content, tokens.from[first.start]) === Kind.Han
    ? occurrences.some(isBracketed)
    : isAcronym(textOf(text, first));
}

/** `over the counter` spells OTC, but `Treaty on the European Union` spells TEU better than its last three words do. */
const BY_EVERY_WORD = 0.9;

/**
 * How well words spell out an acronym: the share of content words that give it their initial. Zero unless its letters
 * stand in them in order, beginning with the first (after Schwartz and Hearst).
 */
function spellingScore(text: TokenizedText, letters: string, { start, end }: TokenRange): number {
  const words = Array.from(text.tokens.word.subarray(start, end), (id) => withoutAccents(text.vocabulary.words[id]));
  if (words[0][0] !== letters[0] || words.length < 2) return 0;
  if (HAN_ABBREVIATION.test(letters) && words.some((_, k) => isFunctionToken(text, start + k))) return 0;
  if (isFunctionToken(text, start)) return words.map(([initial]) => initial).join('') === letters ? BY_EVERY_WORD : 0;
  let next = 0;
  for (const letter of words.join('')) if (letter === letters[next]) next++;
  if (next < letters.length) return 0;
  const initials = words.filter((_, k) => !isFunctionToken(text, start + k)).map((word) => word[0]);
  const unused = [...letters];
  const used = initials.filter((initial) => unused.includes(initial) && unused.splice(unused.indexOf(initial), 1));
  return used.length / Math.max(initials.length, HAN_ABBREVIATION.test(letters) ? 0 : letters.length);
}

/** Less of a match is chance. */
const MIN_SPELLING_SCORE = 0.6;

function lettersOf(written: string): string {
  return withoutAccents(written.replace(/s$|[&/]/g, '').toLowerCase());
}

/** The words just before a token that spell an acronym out best. */
function longFormBefore(text: TokenizedText, letters: string, end: number): TokenRange | undefined {
  let [best, bestScore]: [TokenRange | undefined, number] = [undefined, MIN_SPELLING_SCORE];
  for (let start = end - 1; start >= Math.max(0, end - 2 * letters.length - 1); start--) {
    const score = isLaterPart(text, start) ? 0 : spellingScore(text, letters, { start, end });
    if (score > bestScore) [best, bestScore] = [{ start, end }, score];
    if (!followsClosely(text, start)) break;
  }
  return best;
}

/** The words just before an acronym, if they spell it out. It needs no brackets. */
export function longFormOf(text: TokenizedText, range: TokenRange): TokenRange | undefined {
  const written = textOf(text, range);
  return range.start > 0 && isAcronym(written) ? longFormBefore(text, lettersOf(written), range.start) : undefined;
}

/** Where the text defines an acronym in brackets, as `Long Form (LF)` or as `LF (long form)`; the first time only. */
export function findAcronyms(text: TokenizedText): AcronymDefinition[] {
  const definitions = new Map<string, AcronymDefinition>();
  for (const { index, 0: match } of text.content.matchAll(BRACKETS)) {
    const inside = tokensInSpan(text, { from: index, to: index + match.length });
    if (inside.start === 0 || inside.start === inside.end || text.tokens.gap[inside.start] > Gap.Mark) continue;
    const before = { start: inside.start - 1, end: inside.start };
    const [bracketed, preceding] = [textOf(text, inside), textOf(text, before)];
    if (isAcronym(bracketed) || HAN_ABBREVIATION.test(bracketed)) {
      const longForm = definitions.has(bracketed)
        ? undefined
        : longFormBefore(text, lettersOf(bracketed), inside.start);
      if (longForm && !textOf(text, longForm).includes(bracketed)) {
        definitions.set(bracketed, { acronym: inside, longForm });
      }
    } else if (isAcronym(preceding) && !definitions.has(preceding)) {
      const longForm = longFormBefore(text, lettersOf(preceding), inside.end);
      if (longForm?.start === inside.start) definitions.set(preceding, { acronym: before, longForm });
    }
  }
  return [...definitions.values()];
}
