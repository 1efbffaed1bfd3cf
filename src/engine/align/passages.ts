import { mapSides, SIDES, type Sides } from '../sides';
import { positionsByKey } from '../stats/groups';
import { lowerBound } from '../stats/sorted';
import type { TokenRange } from '../text/span';
import { Gap, tokenCount, type TokenizedText } from '../text/tokenized-text';
import { passageSpan, tokensInSpan } from '../text/written';
import type { Alignment } from './alignment';
import { type AlignedPair, isTwoSided, type SpanPair } from './pair';
import { type Bitext, packSegments, rangeAt, segmentCount } from './segments';

/** An unpaired stretch without sentence marks is listed in pieces of at most this many words. */
const LONGEST_PASSAGE = 100;

/** The sentences of a stretch that has no counterpart. */
function sentencesIn(text: TokenizedText, start: number, end: number, widestGap: number): TokenRange[] {
  const sentences: TokenRange[] = [];
  for (let token = start + 1; token <= end; token++) {
    const isLong =
      widestGap < Gap.Paragraph && token - start >= LONGEST_PASSAGE && text.tokens.gap[token] !== Gap.Joined;
    if (token < end && text.tokens.gap[token] < widestGap && !isLong) continue;
    sentences.push({ start, end: token });
    start = token;
  }
  return sentences;
}

/**
 * Every passage of both texts, paired or not, in source order. A target passage without a counterpart follows the pair
 * that it follows in its own text. With `byLines`, unpaired lines are not cut into sentences.
 */
export function listPairs(bitext: Bitext, { segments, confidences }: Alignment, byLines = false): AlignedPair[] {
  const count = segmentCount(segments);
  const unpaired = (side: keyof Bitext, start: number, end: number) =>
    sentencesIn(bitext[side], start, end, byLines ? Gap.Paragraph : Gap.Sentence).map((range): AlignedPair => ({
      source: null,
      target: null,
      [side]: passageSpan(bitext[side], range),
      confidence: 0,
    }));
  const targetStarts = positionsByKey(segments.target.start, tokenCount(bitext.target)).items.map(
    (row) => segments.target.start[row],
  );
  const nextTargetStart = (token: number) => targetStarts[lowerBound(targetStarts, token)] ?? tokenCount(bitext.target);

  const pairs = unpaired('target', 0, nextTargetStart(0));
  const append = (more: readonly AlignedPair[]) => more.forEach((pair) => pairs.push(pair));
  for (let row = 0; row < count; row++) {
    append(unpaired('source', segments.source.end[row - 1] ?? 0, segments.source.start[row]));
    const spans = mapSides(bitext, (text, side) => passageSpan(text, rangeAt(segments[side], row)));
    pairs.push({ ...spans, confidence: confidences[row] });
    append(unpaired('target', segments.target.end[row], nextTargetStart(segments.target.end[row])));
  }
  append(unpaired('source', segments.source.end[count - 1] ?? 0, tokenCount(bitext.source)));
  return pairs;
}

/**
 * The alignment that a list of pairs amounts to, whether a bilingual file gave them or the user corrected them.
 * Pairs with a side that holds no word are left out; a pair without a confidence is certain.
 */
export function alignmentOfPairs(
  bitext: Bitext,
  pairs: readonly (SpanPair & { readonly confidence?: number })[],
): Alignment {
  const isTaken = mapSides(bitext, (text) => new Uint8Array(tokenCount(text)));
  const rows: (Sides<TokenRange> & { confidence: number })[] = [];
  for (const pair of pairs.filter(isTwoSided)) {
    const ranges = mapSides(bitext, (text, side) => tokensInSpan(text, pair[side]));
    const isFree = SIDES.every((side) => {
      const { start, end } = ranges[side];
      return start < end && !isTaken[side].subarray(start, end).includes(1);
    });
    if (!isFree) continue;
    for (const side of SIDES) isTaken[side].fill(1, ranges[side].start, ranges[side].end);
    rows.push({ ...ranges, confidence: pair.confidence ?? 1 });
  }
  rows.sort((a, b) => a.source.start - b.source.start);
  return { segments: packSegments(rows), confidences: Float32Array.from(rows, ({ confidence }) => confidence) };
}
