import type { AlignedPair, Bitext, SpanPair } from '../model/bitext';
import { mapSides, type Side, SIDES, type Sides } from '../model/sides';
import { tokensInSpan } from '../text/written';
import { pinnedTokens, type Pins } from './pins';

/** A spot in one of the texts. It names a pair in a way that outlasts corrections and new analyses. */
export interface Place {
  readonly side: Side;
  /** In UTF-16 code units of the content. */
  readonly at: number;
}

/** One side's passages. All three columns hold -1 where a pair has none. */
interface PassageColumns {
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly firstToken: Int32Array;
}

/** Every pair of an alignment, one row each, in flat arrays that pass quickly from a worker to the page. */
export interface PairTable extends Sides<PassageColumns> {
  readonly confidence: Float32Array;
  readonly isPinned: Uint8Array;
}

export function tabulatePairs(bitext: Bitext, pairs: readonly AlignedPair[], pins: Pins): PairTable {
  const columns = mapSides(bitext, (text, side) => ({
    from: Int32Array.from(pairs, (pair) => pair[side]?.from ?? -1),
    to: Int32Array.from(pairs, (pair) => pair[side]?.to ?? -1),
    firstToken: Int32Array.from(pairs, ({ [side]: span }) => (span ? tokensInSpan(text, span).start : -1)),
  }));
  const pinned = pinnedTokens(bitext, pins);
  return {
    ...columns,
    confidence: Float32Array.from(pairs, ({ confidence }) => confidence),
    isPinned: Uint8Array.from(pairs, (_, row) => +SIDES.some((side) => pinned[side][columns[side].firstToken[row]])),
  };
}

export const rowCount = (table: PairTable): number => table.confidence.length;

/** Both sides are null beyond the table's ends. */
export const pairIn = (table: PairTable, row: number): SpanPair =>
  mapSides(table, ({ from, to }) => (from[row] >= 0 ? { from: from[row], to: to[row] } : null));

/** The row whose passage holds the place, or is the nearest to it. */
export function rowAt(table: PairTable, { side, at }: Place): number {
  const { from, to } = table[side];
  let [nearest, least] = [0, Infinity];
  for (let row = 0; row < from.length && least > 0; row++) {
    const distance = Math.max(0, from[row] - at, at + 1 - to[row]);
    if (from[row] >= 0 && distance < least) [nearest, least] = [row, distance];
  }
  return nearest;
}

/** Where a row starts: on the side asked for if it has a passage there. */
export function placeOf(table: PairTable, row: number, wanted: Side = 'source'): Place {
  const side = [wanted, ...SIDES].find((side) => table[side].from[row] >= 0) ?? wanted;
  return { side, at: table[side].from[row] };
}
