/**
 * Words found by their hash. Their letters are not stored, so a word takes three bytes and a table is ready as soon as
 * it is read. About one absent word in 15,000 is taken for another.
 */
export interface WordTable {
  /** By a hash's leading bits: its first row. There is a power of two of these buckets, and one entry for the end. */
  readonly starts: Uint32Array;
  /** By row: the low half of the hash. */
  readonly checks: Uint16Array;
}

/** A label for every word: that of its longest listed ending. Only endings that differ from a shorter one are listed. */
export interface EndingTable extends WordTable {
  /** By row: an index into `labels`. */
  readonly values: Uint16Array;
  readonly labels: readonly string[];
}

export const EMPTY_HASH = 0x811c9dc5 | 0;

/** One step of FNV-1a. */
export const extendHash = (hash: number, code: number): number => Math.imul(hash ^ code, 0x01000193);

/** Words are hashed from their end, so that one pass gives the hash of every ending. */
export function hashWord(word: string, seed = EMPTY_HASH): number {
  let hash = seed;
  for (let k = word.length - 1; k >= 0; k--) hash = extendHash(hash, word.charCodeAt(k));
  return hash;
}

/** MurmurHash3's last step, after which every bit depends on every letter. */
export function mixHash(hash: number): number {
  let mixed = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return (mixed ^ (mixed >>> 16)) >>> 0;
}

export const bucketOf = (mixed: number, bucketCount: number): number => mixed >>> (Math.clz32(bucketCount) + 1);

/** -1 for a word that is not listed. */
export function rowOfHash({ starts, checks }: WordTable, hash: number): number {
  const mixed = mixHash(hash);
  const bucket = bucketOf(mixed, starts.length - 1);
  for (let row = starts[bucket]; row < starts[bucket + 1]; row++) if (checks[row] === (mixed & 0xffff)) return row;
  return -1;
}

export const rowOf = (table: WordTable, word: string): number => rowOfHash(table, hashWord(word));

/** Stands before a word, so that an ending can be the whole of it. */
export const WORD_START = '^';

export function labelByEnding(table: EndingTable, word: string): string {
  const whole = WORD_START + word;
  let [hash, row] = [EMPTY_HASH, rowOfHash(table, EMPTY_HASH)];
  for (let k = whole.length - 1; k >= 0; k--) {
    hash = extendHash(hash, whole.charCodeAt(k));
    const longer = rowOfHash(table, hash);
    if (longer >= 0) row = longer;
  }
  return row < 0 ? '' : table.labels[table.values[row]];
}
