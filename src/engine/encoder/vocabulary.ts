/**
 * The pieces that the model knows, in code-unit order, so that those which start alike stand together and are found by
 * halving. Packed, it is the number of pieces and then these four arrays.
 */
export interface Vocabulary {
  /** Where each piece starts in `characters`, and where the last one ends. */
  readonly starts: Uint32Array;
  /** Each piece's row in the table of embeddings. */
  readonly ids: Uint32Array;
  /** The logarithm of each piece's probability. */
  readonly scores: Float32Array;
  readonly characters: Uint16Array;
}

/** The rows that stand for no text. */
export const SPECIAL_PIECES = { start: 0, end: 2, unknown: 3 };

/** Takes the published list: each piece with its score, by id. Special pieces have none, and no text may match them. */
export function packVocabulary(published: readonly (readonly [string, number])[]): ArrayBufferView[] {
  const ids = Uint32Array.from(published.keys())
    .filter((id) => published[id][1] < 0)
    .sort((a, b) => (published[a][0] < published[b][0] ? -1 : 1));
  const pieces = Array.from(ids, (id) => published[id][0]);
  const starts = new Uint32Array(ids.length + 1);
  pieces.forEach((piece, k) => (starts[k + 1] = starts[k] + piece.length));
  const joined = pieces.join('');
  const characters = new Uint16Array(joined.length).map((_, k) => joined.charCodeAt(k));
  return [Uint32Array.of(ids.length), starts, ids, Float32Array.from(ids, (id) => published[id][1]), characters];
}

export function unpackVocabulary({ buffer, byteOffset }: Uint8Array): Vocabulary {
  const [count] = new Uint32Array(buffer, byteOffset, 1);
  const starts = new Uint32Array(buffer, byteOffset + 4, count + 1);
  const arrayAt = (index: number) => byteOffset + 8 + 4 * count * index;
  return {
    starts,
    ids: new Uint32Array(buffer, arrayAt(1), count),
    scores: new Float32Array(buffer, arrayAt(2), count),
    characters: new Uint16Array(buffer, arrayAt(3), starts[count]),
  };
}

/** Calls back with each piece that the text has at `from`, shortest first: its place in the vocabulary, and its end. */
export function forEachPieceAt(
  { starts, ids, characters }: Vocabulary,
  text: string,
  from: number,
  found: (piece: number, to: number) => void,
): void {
  let [low, high] = [0, ids.length];
  function firstWithAtLeast(character: number, depth: number): number {
    let [first, last] = [low, high];
    while (first < last) {
      const middle = (first + last) >>> 1;
      if (characters[starts[middle] + depth] < character) first = middle + 1;
      else last = middle;
    }
    return first;
  }
  for (let depth = 0; low < high && from + depth < text.length; depth++) {
    const character = text.charCodeAt(from + depth);
    low = firstWithAtLeast(character, depth);
    high = firstWithAtLeast(character + 1, depth);
    if (low < high && starts[low + 1] - starts[low] === depth + 1) found(low++, from + depth + 1);
  }
}
