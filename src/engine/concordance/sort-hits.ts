import { Gap, type TokenizedText, wordAt } from '../model/text';
import type { Hit } from './find-hits';

export type HitOrder = 'position' | 'left' | 'right';

/** Hits that agree in this many neighbouring words keep their order in the text. */
const WORDS_COMPARED = 3;

/** The words beside a hit, nearest first, as far as its sentence goes. */
function neighbours(text: TokenizedText, { range }: Hit, order: HitOrder): string {
  const { tokens } = text;
  let words = '';
  for (let step = 0; step < WORDS_COMPARED; step++) {
    const token = order === 'left' ? range.start - 1 - step : range.end + step;
    const gap = tokens.gap[order === 'left' ? token + 1 : token];
    if (token < 0 || token >= tokens.word.length || gap >= Gap.Sentence) break;
    words += `${wordAt(text, token)} `;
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
