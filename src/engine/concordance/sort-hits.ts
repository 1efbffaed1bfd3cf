import type { Alignment } from '../model/bitext';
import type { Side } from '../model/sides';
import { Gap, type TokenizedText } from '../model/text';
import type { Hit } from './find-hits';
import type { TranslatedHit } from './group-hits';

export type HitOrder = 'position' | 'left' | 'right';

/** Hits that agree in this many neighbouring words keep their order in the text. */
const WORDS_COMPARED = 3;

/** The words beside a hit, nearest first, as far as its sentence goes. */
function neighbours({ tokens, vocabulary }: TokenizedText, { range }: Hit, order: HitOrder): string {
  let words = '';
  for (let step = 0; step < WORDS_COMPARED; step++) {
    const token = order === 'left' ? range.start - 1 - step : range.end + step;
    const gap = tokens.gap[order === 'left' ? token + 1 : token];
    if (token < 0 || token >= tokens.word.length || gap >= Gap.Sentence) break;
    words += `${vocabulary.words[tokens.word[token]]} `;
  }
  return words;
}

/** `left` is by the words before each hit and `right` by those after it. Hits with none come last. */
export function sortHits<Found extends Hit>(
  text: TokenizedText,
  hits: readonly Found[],
  order: HitOrder,
): readonly Found[] {
  if (order === 'position') return hits;
  const keys = hits.map((hit) => neighbours(text, hit, order).normalize('NFD') || '\uffff');
  return [...hits.keys()]
    .sort((a, b) => (keys[a] === keys[b] ? a - b : keys[a] < keys[b] ? -1 : 1))
    .map((k) => hits[k]);
}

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
