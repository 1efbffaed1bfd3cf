/** Has the language model read some pairs of passages. */
import type { Sentence } from '../engine/encoder/word-vectors';
import { emptyVectors, storeVectors, type TokenVectors } from '../engine/links/token-vectors';
import { rangeAt, type Segments } from '../engine/model/bitext';
import { mapSides, type Sides, SIDES } from '../engine/model/sides';
import { rangeLength, type TokenRange } from '../engine/model/span';
import { encodeSentences } from './encode';
import type { LanguageModel } from './language-model';
import type { JobContext } from './threads';

/** A text that is cut into words, with where each stands. */
export interface Words {
  readonly content: string;
  readonly tokens: { readonly from: Uint32Array; readonly to: Uint32Array };
}

/** The pieces that the model reads of a long text: about six seconds' work on two cores. A shorter text is read whole. */
export const PIECE_BUDGET = 24_000;
/** About how many pieces the model cuts a word into. */
const PIECES_A_WORD = 1.5;
/** Vectors come as floats and are kept as bytes, so a long text goes through in lots of this many pairs. */
const PAIRS_A_LOT = 1000;

/** The rows, in their order, that fit into the budget. */
export function rowsWithinBudget(segments: Segments, rows: Iterable<number>, budget: number): number[] {
  const chosen: number[] = [];
  for (const row of rows) {
    const pieces =
      PIECES_A_WORD * (rangeLength(rangeAt(segments.source, row)) + rangeLength(rangeAt(segments.target, row)));
    if (pieces > budget) continue;
    chosen.push(row);
    budget -= pieces;
  }
  return chosen;
}

function sentenceOf({ content, tokens }: Words, { start, end }: TokenRange): Sentence {
  if (start === end) return { text: '', words: [] };
  const from = tokens.from[start];
  const words = Array.from({ length: end - start }, (_, k) => ({
    from: tokens.from[start + k] - from,
    to: tokens.to[start + k] - from,
  }));
  const closing = /^\p{P}{0,2}/u.exec(content.slice(tokens.to[end - 1], tokens.to[end - 1] + 2))?.[0] ?? '';
  return { text: content.slice(from, tokens.to[end - 1]) + closing, words };
}

export async function encodePairs(
  texts: Sides<Words>,
  segments: Segments,
  rows: readonly number[],
  { model, threads, report }: JobContext & { readonly model: LanguageModel },
): Promise<Sides<TokenVectors>> {
  const passagesOf = (some: readonly number[]) =>
    mapSides(segments, (ranges) => some.map((row) => rangeAt(ranges, row)));
  const vectors = mapSides(passagesOf(rows), (passages, side) =>
    emptyVectors(texts[side].tokens.from.length, passages, model.shape.width),
  );
  const lots = Math.ceil(rows.length / PAIRS_A_LOT);
  for (let lot = 0; lot < lots; lot++) {
    const passages = passagesOf(rows.filter((_, k) => k % lots === lot));
    const sentences = SIDES.flatMap((side) => passages[side].map((range) => sentenceOf(texts[side], range)));
    const encoded = await encodeSentences(sentences, { model, threads }, (done) =>
      report({ stage: 'terms', done: (lot + done) / lots }),
    );
    storeVectors(vectors.source, passages.source, encoded.slice(0, passages.source.length));
    storeVectors(vectors.target, passages.target, encoded.slice(passages.source.length));
  }
  return vectors;
}
