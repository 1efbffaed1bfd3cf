/** Where a term cannot begin, go on or end, whatever its words are. */
import { languageOf } from '../languages';
import { leftoverFunctionWords } from '../languages/leftover-english';
import { isUnspacedKind, Kind, kindAt } from '../model/characters';
import type { TokenRange } from '../model/span';
import { Gap, type TokenizedText } from '../model/text';
import { isInCapitals, writtenToken } from '../model/written-tokens';
import { groupBy } from '../stats/groups';
import { endsLatinPhrase } from '../text/latin-phrases';
import {
  continuesCompound,
  followsClosely,
  followsHyphen,
  followsInitial,
  followsPrefix,
  isCapitalized,
  isSuspended,
} from '../text/token-traits';
import { Part, type ProfiledText, WITH_CLASSIFIER } from './word-profiles';

/** A word that stands beside so many different numbers is a label or a unit: `Figure 3`, `第五条`. */
const DIFFERENT_NUMBERS = 3;
/** An article that was put in later has a letter: `127a`, `5bis`. */
const LETTERED_NUMBER = /^\d+\p{Ll}{1,3}$/u;
const ORDINAL_LABEL = /第[\p{Nd}〇一二三四五六七八九十百千]+\p{sc=Han}/gu;
const SPLIT_NUMBER = /^[第〇一二三四五六七八九十百千][〇一二三四五六七八九十百千]$/;

/** By lemma: 1 where it has many different numbers on one side. `step` is 1 for after it, and -1 for before. */
function takesNumbers({ text, profiles, lemmas }: ProfiledText, step: 1 | -1): Uint8Array {
  const numbers = new Map<number, Set<number>>();
  lemmas.forEach((number, token) => {
    if (profiles[number].part !== Part.Number || text.tokens.gap[token] === Gap.Hyphen) return;
    const word = lemmas[token - step];
    numbers.set(word, (numbers.get(word) ?? new Set<number>()).add(number));
  });
  return Uint8Array.from(profiles, (_, lemma) => Number((numbers.get(lemma)?.size ?? 0) >= DIFFERENT_NUMBERS));
}

/** By lemma: 1 for a word such as 前条, in a text that numbers its 条. */
function crossReferences({ text, profiles }: ProfiledText): Uint8Array {
  const { pointers } = languageOf(text.language);
  if (!pointers) return new Uint8Array(profiles.length);
  const numbered = groupBy(new Set(text.content.match(ORDINAL_LABEL)), (label) => label.slice(-1));
  const pointing = new RegExp(`^[${pointers}]+(.)$`);
  const timesNumbered = (word: string) => numbered.get(pointing.exec(word)?.[1] ?? '')?.length ?? 0;
  return Uint8Array.from(profiles, ({ spelling }) => Number(timesNumbered(spelling) >= DIFFERENT_NUMBERS));
}

/** Han characters need no spaces, so one before a token parts labels or cells, unless all the text's words are spaced. */
function labelPartingTest({ content, tokens: { gap, from, to } }: TokenizedText): (token: number) => boolean {
  const isSpaceInHan = (token: number) =>
    gap[token] === Gap.Space &&
    kindAt(content, from[token]) === Kind.Han &&
    kindAt(content, to[token - 1] - 1) === Kind.Han;
  const spaces = gap.filter((_, token) => isSpaceInHan(token)).length;
  return spaces > 0 && spaces < gap.filter((one) => one === Gap.Tight).length ? isSpaceInHan : () => false;
}

/** The second word of `E. coli` or `in vitro`, which is nothing without the first. */
const endsLatin = (text: TokenizedText, token: number) => followsInitial(text, token) || endsLatinPhrase(text, token);

/** A phrase without what says nothing of it: an initial, a prefix or a number on a hyphen, as in `E. coli` and `IL-6`. */
export function tellingPart(profiled: ProfiledText, { start, end }: TokenRange): TokenRange {
  const { text, profiles, lemmas } = profiled;
  const isNumber = (token: number) => profiles[lemmas[token]].part === Part.Number;
  if (end - start < 2 || (isNumber(start) && (isNumber(start + 1) || isNumber(end - 1)))) return { start, end };
  const skipsFirst =
    endsLatin(text, start + 1) || followsPrefix(text, start + 1) || (isNumber(start) && followsHyphen(text, start + 1));
  const skipsLast = isNumber(end - 1) && followsHyphen(text, end - 1) && !isNumber(end - 2);
  return { start: start + Number(skipsFirst), end: end - Number(skipsLast) };
}

export function readEdges(profiled: ProfiledText) {
  const { text, profiles, lemmas, capitalizesNouns } = profiled;
  const { gap, from, to } = text.tokens;
  const [isLabel, isUnit] = [takesNumbers(profiled, 1), takesNumbers(profiled, -1)];
  const partsLabels = labelPartingTest(text);
  const isCrossReference = crossReferences(profiled);
  const isCode = Uint8Array.from(profiles, ({ spelling }) => Number(spelling.includes('_')));
  const isCharacter = Uint8Array.from(profiles, ({ spelling }) =>
    Number(spelling.length === 1 && isUnspacedKind(kindAt(spelling, 0))),
  );
  const { postpositions, demonstratives, caseMarkers } = languageOf(text.language);
  const isPostposition = Uint8Array.from(profiles, ({ spelling }) => Number(postpositions.includes(spelling)));
  const isDemonstrative = Uint8Array.from(profiles, ({ spelling }) => Number(demonstratives.includes(spelling)));
  const isCaseMarker = Uint8Array.from(profiles, ({ spelling }) => Number(caseMarkers.includes(spelling)));
  const continuesWord = (token: number) =>
    continuesCompound(text, token) || endsLatin(text, token) || followsPrefix(text, token);
  const hasClassifier = Uint8Array.from(profiles, ({ spelling }) => Number(WITH_CLASSIFIER.test(spelling)));
  const isNumber = (token: number) => token >= 0 && profiles[lemmas[token]].part === Part.Number;

  const isLettered = Uint8Array.from(profiles, ({ spelling }) => Number(LETTERED_NUMBER.test(spelling)));
  const hasSmallLetters = (token: number) => LETTERED_NUMBER.test(writtenToken(text, token));

  /** The number of a label: `Figure 3`, `artikel 127a`. */
  const isLabelled = (token: number) =>
    isLabel[lemmas[token - 1]] === 1 &&
    (isNumber(token) ||
      (isLettered[lemmas[token]] === 1 && profiles[lemmas[token - 1]].part === Part.Content && hasSmallLetters(token)));

  /** A word that is cut short, and has a stop of its own: `Fig. 3`, `max. Druck`. */
  const isCutShort = (token: number) =>
    gap[token + 1] === Gap.Mark && /^\.\s(?:§+\s?)?$/.test(text.content.slice(to[token], from[token + 1]));
  /** A name may end in one, as `Example Co.` does, but a label's does not end before its number: `Anlage Nr. 2`. */
  const endsCutShort = (token: number) => isCutShort(token) && (!isCapitalized(text, token) || isNumber(token + 1));

  const leftovers = new Set(leftoverFunctionWords(text.language));
  const isLeftover = Uint8Array.from(profiles, ({ spelling }) => Number(leftovers.has(spelling)));
  /** `enter the`, but not `if 文`, where the word is code. */
  const isEnglishGrammar = (token: number, neighbour: number) =>
    isLeftover[lemmas[token]] === 1 &&
    gap[Math.max(token, neighbour)] === Gap.Space &&
    /^[a-z]/.test(profiles[lemmas[neighbour]].spelling) &&
    !isInCapitals(text, token) &&
    !endsLatinPhrase(text, token + 1);

  /** A counter belongs to the number before it: 4両. */
  const isCounter = (token: number) =>
    gap[token] === Gap.Tight &&
    isNumber(token - 1) &&
    !hasClassifier[lemmas[token - 1]] &&
    (isCharacter[lemmas[token]] || isUnit[lemmas[token]]) === 1;

  /** A word that spells the end of a Han number is part of it: 第十|五条 holds no 五条. */
  const endsNumber = (token: number) =>
    gap[token] === Gap.Tight && SPLIT_NUMBER.test(text.content.slice(from[token] - 1, from[token] + 1));

  /** An everyday word with a capital after one without: a heading has run into the next sentence. */
  const isSeam = (token: number) =>
    !capitalizesNouns &&
    gap[token] === Gap.Space &&
    profiles[lemmas[token]].capitals < 0.5 &&
    profiles[lemmas[token]].length > 1 &&
    profiles[lemmas[token - 1]].part === Part.Content &&
    isCapitalized(text, token) &&
    !isCapitalized(text, token - 1);

  return {
    continuesWord,
    mayOpen: (token: number) =>
      gap[token] !== Gap.Joined &&
      !endsLatin(text, token) &&
      !isCounter(token) &&
      !endsNumber(token) &&
      !isCutShort(token) &&
      !isEnglishGrammar(token, token + 1) &&
      !isLabelled(token) &&
      !isCrossReference[lemmas[token]],
    /** Whether a term that has reached a token's left may take it in. */
    mayGoOn: (token: number) =>
      followsClosely(text, token) &&
      !isCrossReference[lemmas[token]] &&
      !isCaseMarker[lemmas[token]] &&
      !partsLabels(token) &&
      !(isDemonstrative[lemmas[token]] || isDemonstrative[lemmas[token - 1]]) &&
      !(gap[token] === Gap.Space && lemmas[token] === lemmas[token - 1]) &&
      !(isCode[lemmas[token]] || isCode[lemmas[token - 1]] || isCounter(token) || isSeam(token)),
    mayClose: (token: number) =>
      !continuesWord(token + 1) &&
      !isSuspended(text, token) &&
      !endsCutShort(token) &&
      !isEnglishGrammar(token, token - 1) &&
      !isPostposition[lemmas[token]] &&
      !hasClassifier[lemmas[token]] &&
      !isLabelled(token),
  };
}
