import { Gap, isFunctionToken, tokenCount, type TokenizedText } from '../model/text';
import { lowerBound } from '../stats/sorted';

/** A place where a pair may begin or end. */
export const Cut = {
  None: 0,
  /** Any place in a text without punctuation. */
  Piece: 1,
  /** A comma or a space inside a sentence. */
  Inside: 2,
  /** A colon, a doubtful full stop, or a capital that may follow a heading. */
  Hint: 3,
  Sentence: 4,
  Paragraph: 5,
} as const;

/** With longer sentences than this on average, a text is taken to have no sentence marks. */
const UNPUNCTUATED_SENTENCE = 100;
/** With longer paragraphs than this on average, headings have probably run into the text. */
const RUN_ON_PARAGRAPH = 300;

function meanLength(text: TokenizedText, gap: number): number {
  let count = 0;
  for (let token = 0; token < tokenCount(text); token++) if (text.tokens.gap[token] >= gap) count++;
  return tokenCount(text) / count;
}

export const isUnpunctuated = (text: TokenizedText): boolean => meanLength(text, Gap.Sentence) > UNPUNCTUATED_SENTENCE;

export const hasParagraphs = (text: TokenizedText): boolean => meanLength(text, Gap.Paragraph) <= RUN_ON_PARAGRAPH;

/** In a script without capitals, a word that starts a sentence this often may start one anywhere. */
const OPENING_WORD_SHARE = 0.2;

/** Marks the places where a heading may have run into a sentence: before words that look like a sentence's first. */
function hintAtHeadingEnds(text: TokenizedText, cuts: Uint8Array): void {
  const { content, tokens, vocabulary } = text;
  const [asStart, asCapital, asSmall] = [0, 1, 2].map(() => new Uint32Array(vocabulary.words.length));
  const initials = Uint16Array.from(vocabulary.words, (word) => word.charCodeAt(0));
  const isCaseless = Uint8Array.from(vocabulary.words, (word) => Number(/^\p{Lo}/u.test(word)));
  const isCapital = (token: number) => content.charCodeAt(tokens.from[token]) !== initials[tokens.word[token]];
  for (let token = 1; token < tokenCount(text); token++) {
    const word = tokens.word[token];
    if (!isCaseless[word] && !isCapital(token)) asSmall[word]++;
    else if (tokens.gap[token] >= Gap.Sentence) asStart[word]++;
    else asCapital[word]++;
  }
  for (let token = 1; token < tokenCount(text); token++) {
    const word = tokens.word[token];
    if (cuts[token] || tokens.gap[token] === Gap.Joined || tokens.gap[token] === Gap.Hyphen) continue;
    if (isCaseless[word]) {
      const opens = asStart[word] > 1 && asStart[word] >= OPENING_WORD_SHARE * (asStart[word] + asCapital[word]);
      if (opens && tokens.gap[token] < Gap.Mark && !isFunctionToken(text, token - 1)) cuts[token] = Cut.Inside;
    } else if (isCapital(token)) {
      const isOrdinary = asSmall[word] >= asCapital[word] && !isFunctionToken(text, token - 1);
      if (3 * asStart[word] >= asCapital[word] || isOrdinary) cuts[token] = Cut.Hint;
    }
  }
}

/** A bracket that stays open for more words than this was never closed. */
const LONGEST_ASIDE = 200;

/** An aside in brackets may have full stops of its own, as is usual in Japanese law. They do not end the sentence around it. */
function joinAsides({ content, tokens }: TokenizedText, cuts: Uint8Array): void {
  const opened: number[] = [];
  for (const { 0: bracket, index } of content.matchAll(/[(（)）]/g)) {
    const next = lowerBound(tokens.from, index);
    if ('(（'.includes(bracket)) {
      opened.push(next);
      continue;
    }
    const first = opened.pop();
    if (first === undefined || cuts[first] >= Cut.Sentence || next - first > LONGEST_ASIDE) continue;
    if (cuts.subarray(first, next).includes(Cut.Paragraph)) continue;
    const endsInside =
      /[。．]/.test(content[index - 1]) && cuts[next] === Cut.Sentence && !/[。．]/.test(content[index + 1]);
    cuts.fill(Cut.None, first + 1, next + Number(endsInside));
  }
}

/** Cuts every stretch longer than `longest` at its widest gap near the middle, until none is left. */
export function cutMore({ tokens }: TokenizedText, given: Uint8Array, longest: number, cut: number): Uint8Array {
  const cuts = given.slice();
  function divide(start: number, end: number): void {
    if (end - start <= longest) return;
    const middle = (start + end) >> 1;
    const slack = Math.min(longest, end - start) >> 2;
    let best = middle;
    for (let away = 1; away <= slack; away++) {
      if (tokens.gap[middle - away] > tokens.gap[best]) best = middle - away;
      if (tokens.gap[middle + away] > tokens.gap[best]) best = middle + away;
    }
    if (tokens.gap[best] !== Gap.Joined) cuts[best] = cut;
    divide(start, best);
    divide(best, end);
  }
  for (let start = 0, end = 1; end < cuts.length; end++) {
    if (!given[end]) continue;
    divide(start, end);
    start = end;
  }
  return cuts;
}

/** By token, and once more for the end: the `Cut` before it. `runsOn` says that the text has lost its paragraphs. */
export function findCuts(text: TokenizedText, byLines: boolean): { cuts: Uint8Array; runsOn: boolean } {
  const { gap } = text.tokens;
  const cutOfGap = new Uint8Array(Gap.Paragraph + 1);
  // When lines are the sentences, a line's end says nothing about paragraphs.
  if (byLines) cutOfGap[Gap.Paragraph] = Cut.Sentence;
  else cutOfGap.set([Cut.Hint, Cut.Sentence, Cut.Paragraph], Gap.Clause);
  const cuts = new Uint8Array(gap.length + 1).fill(Cut.Paragraph);
  for (let token = 0; token < gap.length; token++) cuts[token] = cutOfGap[gap[token]];
  const runsOn = !byLines && !hasParagraphs(text);
  if (!byLines) joinAsides(text, cuts);
  if (runsOn) hintAtHeadingEnds(text, cuts);
  return { cuts, runsOn };
}
