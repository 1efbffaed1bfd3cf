import { rangeAt } from '../model/bitext';
import type { Linker } from '../links/linker';
import { otherSide, type Side } from '../model/sides';
import { sliceSpan, type TokenRange } from '../model/span';
import { tokenCount, type TokenizedText } from '../model/text';
import { passageSpan, tokensInSpan, unwrap } from '../text/written';
import { REACH, sentenceAround } from './excerpt';
import { segmentOfHit } from './paired-hits';

export interface Neighbours {
  readonly before: string;
  readonly after: string;
}

export interface Surroundings {
  readonly own: Neighbours;
  readonly opposite?: Neighbours;
}

/** How many sentences are shown on each side of a passage. */
const SENTENCES = 2;

/** A passage so long that its line cuts it has no neighbours to show: they would not join up with the line. */
function neighboursOf(text: TokenizedText, passage: TokenRange): Neighbours {
  if (passage.end - passage.start > 2 * REACH) return { before: '', after: '' };
  let { start, end } = passage;
  for (let k = 0; k < SENTENCES; k++) {
    if (start > 0) start = sentenceAround(text, { start: start - 1, end: start }).start;
    if (end < tokenCount(text)) end = sentenceAround(text, { start: end, end: end + 1 }).end;
  }
  const read = (range: TokenRange) => unwrap(sliceSpan(text.content, passageSpan(text, range)));
  return { before: read({ start, end: passage.start }), after: read({ start: passage.end, end }) };
}

/** What stands before and after the line at an offset, in each text's own order. */
export function surroundingsAt(text: TokenizedText, side: Side, at: number, linker?: Linker): Surroundings {
  const span = { from: at, to: at + 1 };
  const range = tokensInSpan(text, span);
  const segment = linker ? segmentOfHit(linker, side, { span, range }) : -1;
  if (!linker || segment < 0) return { own: neighboursOf(text, sentenceAround(text, range)) };
  const around = (of: Side) => neighboursOf(linker.bitext[of], rangeAt(linker.segments[of], segment));
  return { own: around(side), opposite: around(otherSide(side)) };
}
