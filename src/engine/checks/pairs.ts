/** The pairs that the checks look at, and the allowance that they make for an alignment that is slightly off. */
import { type AlignedPair, type Bitext, isTwoSided } from '../model/bitext';
import { mapSides, type Side, SIDES, type Sides } from '../model/sides';
import type { Span, TokenRange } from '../model/span';
import { Gap, type TokenizedText } from '../model/text';
import { passageSpan, tokensInSpan } from '../text/written';

export interface Passage extends Span, TokenRange {}

export interface Pair extends Sides<Passage | null> {
  readonly confidence: number;
}

export interface WholePair extends Sides<Passage> {
  readonly confidence: number;
}

/** Every passage of a text and of its translation, in source order. */
export interface PairedTexts {
  readonly bitext: Bitext;
  readonly pairs: readonly Pair[];
  /** The pairs are those of a bilingual file, and no guess. */
  readonly isExact: boolean;
}

export const passageOf = (text: TokenizedText, { start, end }: TokenRange): Passage => ({
  start,
  end,
  ...passageSpan(text, { start, end }),
});

/** From the start of the first to the end of the last. */
export const joinPassages = (first: Passage, last: Passage): Passage => ({ ...first, to: last.to, end: last.end });

/** A passage cut wherever the gap between two words is at least this wide. */
export function cutPassage(text: TokenizedText, passage: Passage, gap: number = Gap.Sentence): Passage[] {
  const pieces: Passage[] = [];
  for (let start = passage.start, end = start + 1; end <= passage.end; end++) {
    if (end < passage.end && text.tokens.gap[end] < gap) continue;
    pieces.push(passageOf(text, { start, end }));
    start = end;
  }
  return pieces;
}

export const pairTexts = (bitext: Bitext, pairs: readonly AlignedPair[], isExact = false): PairedTexts => ({
  bitext,
  isExact,
  pairs: pairs.map((pair) => ({
    ...mapSides(pair, (span, side) => span && { ...span, ...tokensInSpan(bitext[side], span) }),
    confidence: pair.confidence,
  })),
});

/** Below this, a pair's edges may be in the wrong place. */
const SURE_CONFIDENCE = 0.9;
/** Below this, its two sides may not belong together at all. */
export const LIKELY_CONFIDENCE = 0.5;
/** How many rows away a word may have been put by the translator or by the alignment. */
const REACH = 2;

/** The rows around a pair that may hold part of it: doubtful ones, and sentences of the same paragraph. */
export function neighboursOf({ bitext, pairs, isExact }: PairedTexts, row: number): Pair[] {
  if (isExact) return [];
  const isSure = (pair: Pair) => isTwoSided(pair) && pair.confidence >= SURE_CONFIDENCE;
  const opensParagraph = (pair: Pair) =>
    SIDES.every((side) => bitext[side].tokens.gap[pair[side]?.start ?? 0] === Gap.Paragraph);
  const isFirmEdge = (before: Pair, after: Pair) => isSure(before) && isSure(after) && opensParagraph(after);
  let [first, last] = [row, row];
  while (first > Math.max(0, row - REACH) && !isFirmEdge(pairs[first - 1], pairs[first])) first--;
  while (last < Math.min(pairs.length - 1, row + REACH) && !isFirmEdge(pairs[last], pairs[last + 1])) last++;
  return [...pairs.slice(first, row), ...pairs.slice(row + 1, last + 1)];
}

/** By token of one side: the row that holds it. */
export function rowsOfTokens({ bitext, pairs }: PairedTexts, side: Side): Int32Array {
  const rows = new Int32Array(bitext[side].tokens.word.length).fill(-1);
  pairs.forEach(({ [side]: passage }, row) => passage && rows.fill(row, passage.start, passage.end));
  return rows;
}

/** Tells whether a stretch of a text lies within some others. */
export function coverage({ content }: TokenizedText, spans: readonly Span[]): (span: Span) => boolean {
  const isCovered = new Uint8Array(content.length);
  for (const { from, to } of spans) isCovered.fill(1, from, to);
  return ({ from, to }) => isCovered[from] === 1 && isCovered[to - 1] === 1;
}
