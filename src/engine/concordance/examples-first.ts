import type { Alignment } from '../align/alignment';
import type { Side } from '../sides';
import { Gap, type TokenizedText } from '../text/tokenized-text';
import type { TranslatedHit } from './group-hits';

/** A good example is a sentence of this many words, surely paired, with few signs between its words. */
const GOOD = { minWords: 6, maxWords: 32, minConfidence: 0.8, maxShareOfMarks: 0.2 };
const FLAWS_OF_UNPAIRED = 9;

/** The hits that read best come first, and those without a translation last. Equals keep the text's order. */
export function examplesFirst(
  { tokens }: TokenizedText,
  side: Side,
  { segments, confidences }: Alignment,
  hits: readonly TranslatedHit[],
): TranslatedHit[] {
  function flawsOf({ segment, isCopied }: TranslatedHit, k: number): number {
    if (segment < 0 || isCopied) return FLAWS_OF_UNPAIRED;
    const gaps = tokens.gap.subarray(segments[side].start[segment] + 1, segments[side].end[segment]);
    const words = gaps.length + 1;
    const isOddLength = words < GOOD.minWords || words > GOOD.maxWords;
    const isCluttered = isOddLength || gaps.filter((gap) => gap >= Gap.Mark).length > GOOD.maxShareOfMarks * words;
    const isRepeat = segment === hits[k - 1]?.segment;
    return Number(isCluttered) + Number(confidences[segment] < GOOD.minConfidence) + 2 * Number(isRepeat);
  }
  const flaws = hits.map(flawsOf);
  return [...hits.keys()].sort((a, b) => flaws[a] - flaws[b]).map((k) => hits[k]);
}
