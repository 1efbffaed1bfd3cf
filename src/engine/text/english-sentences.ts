/** A half-translated manual, or a paper's abstract, has whole passages in English. Their words are not the text's terms. */
import { ENGLISH_FUNCTION_WORDS } from '../languages/en';
import { canTellFromEnglish, leftoverFunctionWords } from '../languages/leftover-english';
import { rangeLength, type TokenRange } from '../model/span';
import { Gap, tokenCount, type TokenizedText } from '../model/text';
import { sum } from '../stats/arrays';

/** An English sentence has this many of its function words, and they are this share of all its words. */
const ENGLISH_SIGNS = { count: 2, share: 0.15 };
/** With less of its own language, a text is more likely English under a wrong name. */
const LEAST_OWN_SHARE = 0.1;

interface Sentence extends TokenRange {
  /** Undefined for one that has too few function words to tell, as a heading has. */
  readonly isEnglish: boolean | undefined;
}

/** By word id: 1 for a function word of English alone, and -1 for one of the text's language alone. */
function signsOfWords({ language, vocabulary: { words, isFunctionWord } }: TokenizedText): Int8Array {
  const english = new Set(ENGLISH_FUNCTION_WORDS.split(/\s+/));
  const leftovers = new Set(leftoverFunctionWords(language));
  return Int8Array.from(words, (word, id) => {
    const isOwn = isFunctionWord[id] === 1 && !leftovers.has(word);
    return Number(word.length > 1 && english.has(word)) - Number(isOwn);
  });
}

function readSentences(text: TokenizedText): Sentence[] {
  const { word, gap } = text.tokens;
  const signs = signsOfWords(text);
  const sentences: Sentence[] = [];
  for (let start = 0, end = 0; start < word.length; start = end) {
    let [english, own] = [0, 0];
    do {
      if (signs[word[end]] > 0 && gap[end] !== Gap.Hyphen) english++;
      else if (signs[word[end]] < 0) own++;
    } while (gap[++end] < Gap.Sentence);
    const isEnglish =
      english >= Math.max(ENGLISH_SIGNS.count, ENGLISH_SIGNS.share * (end - start)) && english > 2 * own;
    sentences.push({ start, end, isEnglish: isEnglish || (own > 0 && own >= english ? false : undefined) });
  }
  return sentences;
}

/** A heading goes by where else its words stand, and without that by the sentences on both sides. */
function englishAmong(sentences: readonly Sentence[], { tokens: { word }, vocabulary }: TokenizedText): Sentence[] {
  const leanings = new Int32Array(vocabulary.words.length);
  for (const { start, end, isEnglish } of sentences)
    if (isEnglish !== undefined)
      for (let token = start; token < end; token++) leanings[word[token]] += isEnglish ? 1 : -1;
  const told = sentences.filter(({ isEnglish }) => isEnglish !== undefined);
  let next = 0;
  return sentences.filter(({ start, end, isEnglish }) => {
    if (isEnglish !== undefined) return told[next++].isEnglish;
    const leaning = word.subarray(start, end).reduce((total, id) => total + Math.sign(leanings[id]), 0);
    return leaning === 0 ? told[next - 1]?.isEnglish && told[next]?.isEnglish : leaning > 0;
  });
}

export function findEnglishSentences(text: TokenizedText): TokenRange[] {
  if (!canTellFromEnglish(text.language)) return [];
  const english = englishAmong(readSentences(text), text);
  return sum(english.map(rangeLength)) > (1 - LEAST_OWN_SHARE) * tokenCount(text) ? [] : english;
}
