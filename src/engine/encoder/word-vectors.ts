import type { Span } from '../model/span';
import type { Piece } from './pieces';
import { SPECIAL_PIECES } from './vocabulary';

export interface Sentence {
  readonly text: string;
  /** In `text`. */
  readonly words: readonly Span[];
}

/** The model has more positions, but learned from no longer sentences. In a longer one its words' vectors blur. */
const LONGEST_LEARNED = 128;

/**
 * The runs of pieces that go through the layers, each between the marks of a start and an end. A sentence has one,
 * unless it is too long for the model: then it is cut into equal parts.
 */
export function windowsOf(pieces: readonly Piece[], positions: number): Piece[][] {
  const count = Math.ceil(pieces.length / (Math.min(positions, LONGEST_LEARNED) - 2));
  const edge = (window: number) => Math.floor((window * pieces.length) / count);
  return Array.from({ length: count }, (_, window) => [
    { id: SPECIAL_PIECES.start, from: 0, to: 0 },
    ...pieces.slice(edge(window), edge(window + 1)),
    { id: SPECIAL_PIECES.end, from: 0, to: 0 },
  ]);
}

/** Adds each piece's vector to the words that it overlaps, once for each character that they share. */
export function addToWords(
  wordVectors: Float32Array,
  words: readonly Span[],
  pieceVectors: Float32Array,
  pieces: readonly Piece[],
): void {
  const width = pieceVectors.length / pieces.length;
  words.forEach(({ from, to }, word) => {
    for (let piece = 0; piece < pieces.length; piece++) {
      const shared = Math.min(to, pieces[piece].to) - Math.max(from, pieces[piece].from);
      if (shared <= 0) continue;
      for (let k = 0; k < width; k++) wordVectors[word * width + k] += shared * pieceVectors[piece * width + k];
    }
  });
}

/** In place. A vector of zeros stays one. */
export function scaleToUnitLength(vectors: Float32Array, width: number): void {
  for (let start = 0; start < vectors.length; start += width) {
    let squares = 0;
    for (let k = start; k < start + width; k++) squares += vectors[k] * vectors[k];
    const factor = squares > 0 ? 1 / Math.sqrt(squares) : 0;
    for (let k = start; k < start + width; k++) vectors[k] *= factor;
  }
}
