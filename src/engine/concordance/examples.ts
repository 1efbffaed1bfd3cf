/** Which of a term's passages show it best: for the first lines in context, and for the example in an export. */
import { type Alignment, type Bitext, rangeAt, segmentOfTokens } from '../model/bitext';
import { fold } from '../model/characters';
import { mapSides, type Side, type Sides } from '../model/sides';
import { rangeLength, sliceSpan, type TokenRange } from '../model/span';
import { Gap, tokenCount, type TokenizedText } from '../model/text';
import { spreadSample } from '../stats/sorted';
import { findPhrase } from '../text/find-phrase';
import { passageSpan, unwrap } from '../text/written';
import { sentenceAround } from './excerpt';
import type { TranslatedHit } from './group-hits';

/** A good example is a sentence of this many words, surely paired, with few signs between its words. */
const GOOD = { minWords: 6, maxWords: 32, minConfidence: 0.8, maxShareOfMarks: 0.2 };
/** How much each flaw counts against a passage. */
const FLAWS = { oddLength: 1, cluttered: 1, doubtful: 1, repeated: 2, unfinished: 2, heading: 8, unpaired: 16 };
/** The example is sought among this many of a term's occurrences, spread over the text. */
const OCCURRENCES_TRIED = 60;

const SENTENCE_END = /(?<![.\d]\s?)\p{Sentence_Terminal}[\p{Pe}\p{Pf}"'“\s]*$|\p{L}\s\p{Nd}+[.!?]$/u;
/** "5.2.1.", "A.3", "IV.", "Table 4:" or "第3章". */
const NUMBERING =
  /^(\p{L}\.)?\p{Nd}+[.)\s]|^[IVX]+\.\s|^\p{L}+\s\p{Nd}[\p{Nd}.-]*\s?[.:–—-]\s|^第\s?[\p{N}一二三四五六七八九十]/u;
/** The dots that lead to a page number in a table of contents. */
const LEADER = /(\.\s?){5}/;

const passageAt = (text: TokenizedText, range: TokenRange) => unwrap(sliceSpan(text.content, passageSpan(text, range)));

/** The flaws that show without reading the passage. */
function flawsOfShape({ tokens }: TokenizedText, { start, end }: TokenRange, confidence: number): number {
  const words = end - start;
  let marks = 0;
  for (let token = start + 1; token < end; token++) if (tokens.gap[token] >= Gap.Mark) marks++;
  return (
    FLAWS.oddLength * Number(words < GOOD.minWords || words > GOOD.maxWords) +
    FLAWS.cluttered * Number(marks > GOOD.maxShareOfMarks * words) +
    FLAWS.doubtful * Number(confidence < GOOD.minConfidence)
  );
}

function flawsOfPassage(text: TokenizedText, range: TokenRange, confidence: number): number {
  const passage = passageAt(text, range);
  const isSentence = SENTENCE_END.test(passage);
  return (
    flawsOfShape(text, range, confidence) +
    FLAWS.unfinished * Number(!isSentence) +
    FLAWS.heading * Number((!isSentence && NUMBERING.test(passage)) || LEADER.test(passage))
  );
}

/** The hits that read best come first, and those without a translation last. Equals keep the text's order. */
export function examplesFirst(
  text: TokenizedText,
  side: Side,
  { segments, confidences }: Alignment,
  hits: readonly TranslatedHit[],
): TranslatedHit[] {
  const flaws = hits.map(({ segment, isCopied }, k) =>
    segment < 0 || isCopied
      ? FLAWS.unpaired
      : flawsOfPassage(text, rangeAt(segments[side], segment), confidences[segment]) +
        FLAWS.repeated * Number(segment === hits[k - 1]?.segment),
  );
  return [...hits.keys()].sort((a, b) => flaws[a] - flaws[b]).map((k) => hits[k]);
}

/** In a text without a translation: the sentence that best shows a term, given its occurrences. */
export function untranslatedExample(text: TokenizedText, ranges: readonly TokenRange[]): Sides<string> | undefined {
  let [best, fewest]: [TokenRange | undefined, number] = [undefined, FLAWS.heading];
  for (const range of spreadSample(ranges, OCCURRENCES_TRIED)) {
    const sentence = sentenceAround(text, range);
    const flaws = flawsOfPassage(text, sentence, 1);
    if (flaws < fewest && rangeLength(sentence) > rangeLength(range)) [best, fewest] = [sentence, flaws];
    if (fewest === 0) break;
  }
  return best && { source: passageAt(text, best), target: '' };
}

/**
 * Finds the pair of passages that best shows a term, given its occurrences, with a translation. A term that stands only
 * in numbered headings or in untranslated passages has none.
 */
export function exampleFinder(bitext: Bitext, { segments, confidences }: Alignment) {
  const segmentOf = segmentOfTokens(segments.source, tokenCount(bitext.source));
  const rankBy = (flawsOf: typeof flawsOfShape, some: readonly number[]) =>
    some
      .map((segment) => {
        const range = rangeAt(segments.source, segment);
        const words = Math.max(range.end - range.start, GOOD.minWords);
        return { segment, range, words, flaws: flawsOf(bitext.source, range, confidences[segment]) };
      })
      .sort((a, b) => a.flaws - b.flaws || a.words - b.words);

  /** A flawless passage comes at once, so that most are never read. */
  function* bestFirst(some: readonly number[]) {
    const flawed: number[] = [];
    for (const { segment, range, flaws } of rankBy(flawsOfShape, some)) {
      if (flaws === 0 && flawsOfPassage(bitext.source, range, confidences[segment]) === 0) yield segment;
      else flawed.push(segment);
    }
    for (const { segment, flaws } of rankBy(flawsOfPassage, flawed)) if (flaws < FLAWS.heading) yield segment;
  }

  return (ranges: readonly TokenRange[], translation: string): Sides<string> | undefined => {
    const paired = [...new Set(ranges.map(({ start }) => segmentOf[start]))].filter((segment) => segment >= 0);
    let inflected: readonly TokenRange[] | undefined;
    const standsIn = ({ start, end }: TokenRange) =>
      (inflected ??= findPhrase(bitext.target, translation)).some((place) => start <= place.start && place.end <= end);
    for (const segment of bestFirst(spreadSample(paired, OCCURRENCES_TRIED))) {
      const pair = mapSides(bitext, (text, side) => passageAt(text, rangeAt(segments[side], segment)));
      if (pair.source === pair.target) continue;
      if (fold(pair.target).includes(fold(translation)) || standsIn(rangeAt(segments.target, segment))) return pair;
    }
    return undefined;
  };
}
