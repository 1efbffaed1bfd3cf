/** Cuts text as SentencePiece's Unigram model does (Kudo, 2018), and keeps each piece's place in the text. */
import type { Span } from '../model/span';
import { forEachPieceAt, SPECIAL_PIECES, type Vocabulary } from './vocabulary';

/** Its span is empty if it only marks the start of a word. */
export interface Piece extends Span {
  readonly id: number;
}

const WORD_START = '▁';
/** Ten below the rarest piece, as in SentencePiece. */
const UNKNOWN_SCORE = -30.4;

/** The model takes the invisible joiners and marks of direction for spaces. */
const BETWEEN_SPACES = /[^\s\u200b-\u200f\ufffd▁]+/gu;
/** A character with whatever normalising may join to it: accents, and the voicing marks of half-width kana. */
const CLUSTER = /.[\p{M}\uff9e\uff9f]*/gsu;
const CONTROL = /\p{Cc}/gu;
/** The one character that the model knows and NFKC changes. */
const WIDE_TILDE = '～';

/** A run of text as the model wants it, and the span that each of its code units came from. */
function normalise(run: string, offset: number): { text: string; origins: Span[] } {
  let text = WORD_START;
  const origins = [{ from: offset, to: offset }];
  for (const { 0: cluster, index } of run.matchAll(CLUSTER)) {
    const normal = cluster === WIDE_TILDE ? cluster : cluster.normalize('NFKC').replace(CONTROL, '');
    text += normal.replaceAll(' ', WORD_START);
    while (origins.length < text.length) origins.push({ from: offset + index, to: offset + index + cluster.length });
  }
  return { text, origins };
}

/** The likeliest way to cut, by Viterbi's algorithm. Unknown characters in a row make one piece. */
function bestCut(vocabulary: Vocabulary, text: string): Piece[] {
  const scores = new Array<number>(text.length + 1).fill(-Infinity).fill(0, 0, 1);
  const lastPieces = new Array<Piece>(text.length + 1);
  function offer(id: number, score: number, from: number, to: number): void {
    if (scores[from] + score <= scores[to]) return;
    scores[to] = scores[from] + score;
    lastPieces[to] = { id, from, to };
  }
  for (let from = 0; from < text.length; from++) {
    forEachPieceAt(vocabulary, text, from, (piece, to) =>
      offer(vocabulary.ids[piece], vocabulary.scores[piece], from, to),
    );
    offer(SPECIAL_PIECES.unknown, UNKNOWN_SCORE, from, from + 1);
  }
  const pieces: Piece[] = [];
  for (let to = text.length; to > 0; to = lastPieces[to].from) {
    const piece = lastPieces[to];
    const joinsNext = piece.id === SPECIAL_PIECES.unknown && pieces.at(-1)?.id === piece.id;
    pieces.push(joinsNext ? { ...piece, to: pieces.pop()?.to ?? to } : piece);
  }
  return pieces.reverse();
}

export function cutIntoPieces(vocabulary: Vocabulary, sentence: string): Piece[] {
  return [...sentence.matchAll(BETWEEN_SPACES)].flatMap(({ 0: run, index }) => {
    const { text, origins } = normalise(run, index);
    if (text === WORD_START) return [];
    return bestCut(vocabulary, text).map(({ id, from, to }) => ({
      id,
      from: origins[from].from,
      to: origins[to - 1].to,
    }));
  });
}
