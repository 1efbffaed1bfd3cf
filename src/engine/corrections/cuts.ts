import type { Bitext } from '../model/bitext';
import { mapSides, type Sides } from '../model/sides';
import { sliceSpan, type Span } from '../model/span';
import { Gap } from '../model/text';
import { passageSpan, tokensInSpan } from '../text/written';

/** A passage as the words between which it can be split. */
export interface Cuts {
  /** Each word as written, with its punctuation and the white space after it. */
  readonly words: readonly string[];
  /** How many words the likeliest first part has. */
  readonly suggested: number;
}

/** A break one step wider, as from a comma to a colon, outweighs being this share of the passage further off. */
const WORTH_OF_A_WIDER_BREAK = 0.3;

/** Where a pair can be split. It suggests the source's widest break, and the translation's break that answers to it. */
export function cutsIn(bitext: Bitext, pair: Sides<Span>): Sides<Cuts> {
  let wantedShare = 0.5;
  return mapSides(bitext, (text, side) => {
    const { start, end } = tokensInSpan(text, pair[side]);
    const count = end - start;
    const starts = Array.from({ length: count }, (_, k) => passageSpan(text, { start: start + k, end }).from);
    const merit = (words: number) =>
      Math.min(Gap.Sentence, Math.max(Gap.Space, text.tokens.gap[start + words])) * WORTH_OF_A_WIDER_BREAK -
      Math.abs(words / count - wantedShare);
    let suggested = 1;
    for (let words = 2; words < count; words++) if (merit(words) > merit(suggested)) suggested = words;
    wantedShare = suggested / count;
    return {
      words: starts.map((from, k) => sliceSpan(text.content, { from, to: starts[k + 1] ?? pair[side].to })),
      suggested,
    };
  });
}
