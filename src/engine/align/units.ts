
import { weighWord } from '../text/characters';
import { Gap, isFunctionToken, tokenCount, type TokenizedText } from '../text/tokenized-text';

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

/** The smallest stretches that are paired: sentences, or parts of them where sentence ends are in doubt. */
export interface Units {
  /** Each unit's first token, and then the number of tokens. */
  readonly starts: Uint32Array;
  /** The `Cut` at each of those places. */
  readonly cuts: Uint8Array;
  /** The length of the text before each of those places, in Latin letters' worth. */
  readonly lengths: Float64Array;
  /** The most units that one side of a pair may have. */
  readonly maxJoined: number;
}

export const unitCount = (units: Units): number => units.starts.length - 1;

/** With longer sentences than this on average, a text is taken to have no sentence marks. */
const UNPUNCTUATED_SENTENCE = 100;
/** With longer paragraphs than this on average, headings have probably run into the text. */
const RUN_ON_PARAGRAPH = 300;
const LONGEST_SENTENCE = 80;
/** Without punctuation, one side is cut in long pieces and the other in short ones, which line up to match them. */
const PIECE = { coarse: 10, fine: 3 };
const MAX_JOINED = { coarse: 5, fine: 10 };

function meanLength(text: TokenizedText, gap: number): number {
  let count = 0;
  for (let token = 0; token < tokenCount(text); token++) if (text.tokens.gap[token] >= gap) count++;
  return tokenCount(text) / count;
}

export const isUnpunctuated = (text: TokenizedText): boolean => meanLength(text, Gap.Sentence) > UNPUNCTUATED_SENTENCE;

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

/** Cuts every stretch longer than `longest` at its widest gap near the middle, until none is left. */
function cutLongStretches({ tokens }: TokenizedText, cuts: Uint8Array, longest: number, cut: number): void {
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
    if (!cuts[end]) continue;
    divide(start, end);
    start = end;
  }
}

export type Grain = 'lines' | 'coarse' | 'fine';

/** By token: the `Cut` before it, and one more for the end of the text. */
export function findCuts(text: TokenizedText, grain: Grain): Uint8Array {
  const { gap } = text.tokens;
  const cuts = new Uint8Array(gap.length + 1);
  // When lines are the sentences, a line's end says nothing about paragraphs.
  const cutOfGap: Record<number, number> =
    grain === 'lines'
      ? { [Gap.Paragraph]: Cut.Sentence }
      : { [Gap.Paragraph]: Cut.Paragraph, [Gap.Sentence]: Cut.Sentence, [Gap.Clause]: Cut.Hint };
  for (let token = 0; token < gap.length; token++)
    if (gap[token] >= Gap.Clause) cuts[token] = cutOfGap[gap[token]] ?? Cut.None;
  cuts[gap.length] = Cut.Paragraph;
  if (grain === 'lines') return cuts;
  if (meanLength(text, Gap.Paragraph) > RUN_ON_PARAGRAPH) hintAtHeadingEnds(text, cuts);
  if (isUnpunctuated(text)) cutLongStretches(text, cuts, Math.round(1.4 * PIECE[grain]), Cut.Piece);
  else cutLongStretches(text, cuts, LONGEST_SENTENCE, Cut.Inside);
  return cuts;
}

export function unitsAt({ tokens, vocabulary }: TokenizedText, cutOfToken: Uint8Array, grain: Grain): Units {
  const weights = Float32Array.from(vocabulary.words, weighWord);
  const starts: number[] = [];
  const lengths: number[] = [];
  for (let token = 0, length = 0; token < cutOfToken.length; token++) {
    if (cutOfToken[token]) {
      starts.push(token);
      lengths.push(length);
    }
    if (token < tokens.word.length) length += weights[tokens.word[token]];
  }
  return {
    starts: Uint32Array.from(starts),
    cuts: Uint8Array.from(starts, (token) => cutOfToken[token]),
    lengths: Float64Array.from(lengths),
    maxJoined: MAX_JOINED[grain === 'fine' ? 'fine' : 'coarse'],
  };
}
