import { type Bitext, isTwoSided, type SpanPair } from '../model/bitext';
import { Refusal } from '../model/refusal';
import { mapSides, type Side, type Sides } from '../model/sides';
import { type Span, spansOverlap } from '../model/span';
import { passageSpan, tokensInSpan } from '../text/written';
import { pairIn, type PairTable, type Place, rowAt } from './pair-table';
import { type Pins, releasePins } from './pins';

/** What the user asked for. A place stands for the pair that holds it; in `link`, for that side's passage alone. */
export type Correction =
  | { readonly kind: 'pin' | 'unpin' | 'unlink'; readonly place: Place }
  | { readonly kind: 'merge'; readonly place: Place; readonly neighbour: 'next' | 'previous' }
  /** `words` is how many of each side go to the first of the two pairs. */
  | { readonly kind: 'split'; readonly place: Place; readonly words: Sides<number> }
  | { readonly kind: 'link'; readonly places: readonly Place[] };

/** The pairs as the user sees them, with the pins already laid over. */
export interface CorrectedPairs {
  readonly bitext: Bitext;
  readonly table: PairTable;
  readonly pins: Pins;
}

const refuse = (message: string) => new Refusal(message, 'usage');

/** One span for the passages of some rows, which must follow each other in their text. */
function joinPassages(table: PairTable, rows: readonly number[], side: Side): Span | null {
  const spans = rows.flatMap((row) => pairIn(table, row)[side] ?? []);
  if (spans.length === 0) return null;
  const joined = { from: Math.min(...spans.map(({ from }) => from)), to: Math.max(...spans.map(({ to }) => to)) };
  const { from, to } = table[side];
  if (from.some((start, row) => spansOverlap({ from: start, to: to[row] }, joined) && !rows.includes(row))) {
    const text = side === 'source' ? 'source text' : 'translation';
    throw refuse(`These passages do not follow each other in the ${text}, so they cannot be one pair.`);
  }
  return joined;
}

function link(table: PairTable, places: readonly Place[]): SpanPair {
  const rowsOn = (side: Side) => places.filter((place) => place.side === side).map((place) => rowAt(table, place));
  const linked = mapSides(table, (_, side) => joinPassages(table, rowsOn(side), side));
  if (!isTwoSided(linked)) throw refuse('Pick at least one passage on each side, then link them.');
  return linked;
}

function merge(table: PairTable, row: number, neighbour: 'next' | 'previous'): SpanPair {
  const other = neighbour === 'next' ? row + 1 : row - 1;
  if (!(other in table.confidence)) throw refuse(`There is no ${neighbour} pair to merge with.`);
  const merged = mapSides(table, (_, side) => joinPassages(table, [row, other], side));
  if (!isTwoSided(merged))
    throw refuse('Neither passage has a counterpart. Pick them and their translation, then link.');
  return merged;
}

function split(bitext: Bitext, pair: Sides<Span>, words: Sides<number>): SpanPair[] {
  const halves = mapSides(bitext, (text, side) => {
    const { start, end } = tokensInSpan(text, pair[side]);
    const cut = Math.min(end, start + Math.max(0, words[side]));
    return [
      { start, end: cut },
      { start: cut, end },
    ].map((half) => (half.start < half.end ? passageSpan(text, half) : null));
  });
  const parts = [0, 1].map((half) => mapSides(halves, (spans) => spans[half]));
  if (parts.some(({ source, target }) => !source && !target)) throw refuse('Put the cut inside at least one passage.');
  return parts;
}

/** The passages that a correction is about, and the pins that it puts on them. */
function resolve({ bitext, table }: CorrectedPairs, correction: Correction): [SpanPair, SpanPair[]] {
  if (correction.kind === 'link') {
    const linked = link(table, correction.places);
    return [linked, [linked]];
  }
  const row = rowAt(table, correction.place);
  const pair = pairIn(table, row);
  if (correction.kind === 'pin') return [pair, [pair]];
  if (correction.kind === 'unpin') return [pair, []];
  if (correction.kind === 'merge') {
    const merged = merge(table, row, correction.neighbour);
    return [merged, [merged]];
  }
  if (!isTwoSided(pair)) throw refuse(`This passage has no counterpart, so there is no pair to ${correction.kind}.`);
  if (correction.kind === 'split') return [pair, split(bitext, pair, correction.words)];
  return [
    pair,
    [
      { ...pair, target: null },
      { ...pair, source: null },
    ],
  ];
}

/**
 * The pins after a correction. They are all that a correction changes, so putting the earlier pins back undoes it.
 * Throws a `Refusal` that says why, if the correction cannot be made.
 */
export function applyCorrection(pairs: CorrectedPairs, correction: Correction): SpanPair[] {
  const [freed, added] = resolve(pairs, correction);
  return [...releasePins(pairs.bitext, pairs.pins, freed), ...added];
}
