import {
  type AlignedPair,
  type Alignment,
  type Bitext,
  isTwoSided,
  packSegments,
  rangeAt,
  segmentCount,
  type SpanPair,
} from '../model/bitext';
import { mapSides, SIDES, type Sides } from '../model/sides';
import type { TokenRange } from '../model/span';
import { Gap, tokenCount, type TokenizedText } from '../model/text';
import { positionsByKey } from '../stats/groups';
import { lowerBound } from '../stats/sorted';
import { passageSpan, tokensInSpan } from '../text/written';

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

/** A shorter passage may well be the same in both languages, as a name is, so it is judged with what follows it. */
const SHORTEST_COPY = 5;
/** The two languages' rules cut a few of the same words differently. */
const MAX_DIFFERING_SHARE = 0.1;
const UNASKED = -2;

/** Tells whether a passage was left in its own language, as parts of a half-translated manual are. */
export function copyTeller({ source, target }: Bitext): (passages: Sides<TokenRange>) => boolean {
  const [own, opposite] = [source.tokens.word, target.tokens.word];
  const sameWords = new Int32Array(source.vocabulary.words.length).fill(UNASKED);
  function sameWordAs(id: number): number {
    if (sameWords[id] === UNASKED) sameWords[id] = target.vocabulary.idOfWord.get(source.vocabulary.words[id]) ?? -1;
    return sameWords[id];
  }
  return ({ source: { start, end }, target: passage }) => {
    const added = Math.max(0, SHORTEST_COPY - (end - start));
    const [ownEnd, oppositeEnd] = [Math.min(own.length, end + added), Math.min(opposite.length, passage.end + added)];
    if (oppositeEnd - passage.start > 1.5 * (ownEnd - start)) return false;
    let spare = MAX_DIFFERING_SHARE * (ownEnd - start);
    for (let token = start; token < ownEnd && spare >= 0; token++) {
      const id = sameWordAs(own[token]);
      let place = id < 0 ? oppositeEnd : passage.start;
      while (place < oppositeEnd && opposite[place] !== id) place++;
      if (place === oppositeEnd) spare--;
    }
    return spare >= 0;
  };
}
