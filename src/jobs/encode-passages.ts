/** Has the language model read some passages of a text, or some pairs of them. */
import type { Sentence } from '../engine/encoder/word-vectors';
import { emptyVectors, storeVectors, type TokenVectors } from '../engine/links/token-vectors';
import { rangeAt, type Segments } from '../engine/model/bitext';
import type { Progress } from '../engine/model/progress';
import { awaitSides, mapSides, type Sides } from '../engine/model/sides';
import { rangeLength, type TokenRange } from '../engine/model/span';
import { encodeSentences } from './encode';
import type { LanguageModel } from './language-model';
import type { JobContext } from './threads';

/** A text that is cut into words, with where each stands. */
export interface Words {
  readonly content: string;
  readonly tokens: { readonly from: Uint32Array; readonly to: Uint32Array };
}

export type ModelContext = JobContext & { readonly model: LanguageModel };

/** The pieces that the model reads of a long text: about six seconds' work on two cores. A shorter text is read whole. */
export const PIECE_BUDGET = 24_000;
/** About how many pieces the model cuts a word into. */
const PIECES_A_WORD = 1.5;
/** Vectors come as floats and are kept as bytes, so a long text goes through in lots of this many passages. */
const PASSAGES_A_LOT = 1000;

export const piecesIn = (passage: TokenRange): number => PIECES_A_WORD * rangeLength(passage);

/** The rows, in their order, that fit into the budget. */
export function rowsWithinBudget(segments: Segments, rows: Iterable<number>, budget: number): number[] {
  const chosen: number[] = [];
  for (const row of rows) {
    const pieces = piecesIn(rangeAt(segments.source, row)) + piecesIn(rangeAt(segments.target, row));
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

export async function encodePassages(
  text: Words,
  passages: readonly TokenRange[],
  { model, threads, report }: ModelContext,
): Promise<TokenVectors> {
  const vectors = emptyVectors(text.tokens.from.length, passages, model.shape.width);
  const lots = Math.ceil(passages.length / PASSAGES_A_LOT);
  for (let lot = 0; lot < lots; lot++) {
    const some = passages.filter((_, k) => k % lots === lot);
    const sentences = some.map((passage) => sentenceOf(text, passage));
    const onProgress = (done: number) => report({ stage: 'terms', done: (lot + done) / lots });
    storeVectors(vectors, some, await encodeSentences(sentences, { model, threads }, onProgress));
  }
  return vectors;
}

export function encodePairs(
  texts: Sides<Words>,
  segments: Segments,
  rows: readonly number[],
  context: ModelContext,
): Promise<Sides<TokenVectors>> {
  const done = { source: 0, target: 0 };
  return awaitSides(
    mapSides(texts, (text, side) => {
      const passages = rows.map((row) => rangeAt(segments[side], row));
      function report(progress: Progress): void {
        done[side] = progress.done;
        context.report({ ...progress, done: (done.source + done.target) / 2 });
      }
      return encodePassages(text, passages, { ...context, report });
    }),
  );
}
