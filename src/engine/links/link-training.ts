import { mapSides, type Sides, SIDES } from '../model/sides';
import { sharedFloats, sharedIntegers } from '../stats/arrays';
import { groupCount, groupOf, type Groups } from '../stats/groups';
import { expectationsOf, type Habits, inferAndTally, TALLY_WIDTH } from './habits';
import { inferLinks } from './hmm';
import { type CorpusShard, MAX_CELLS_OF_PAIR, PARTS } from './link-corpus';

/** No pair is ever quite impossible. */
export const LEAST_PROBABILITY = 1e-7;
/** How many links a known pair is credited with, for each unit of trust. */
const TRUST_LINKS = 2;

export interface LinkRound extends CorpusShard {
  /** By stem pair, two numbers: the target stem's probability given the source stem, and the reverse. */
  readonly probabilities: Float32Array;
  readonly habits: Sides<Habits>;
  /** The first rounds go without word order, until the probabilities are good enough to learn from it. */
  readonly learns: 'words' | 'words in order' | 'habits too';
}

export interface LinkCounts {
  /** By stem pair. */
  readonly links: Uint32Array;
  /** See habits.ts. Empty unless habits are learned. */
  readonly tallies: Sides<Uint32Array>;
}

/** Space to work in. Each side's table has a row for each of its words. */
interface Workspace extends LinkCounts {
  readonly tables: Sides<Float32Array>;
}

/** IBM model 1, in which word order plays no part. */
function countUnordered(round: LinkRound, first: number, stems: Sides<Uint32Array>, space: Workspace): void {
  const { probabilities } = round;
  const { links: counts } = space;
  const [rows, columns] = [stems.source.length, stems.target.length];
  const pairs = round.cells.items;
  const products = space.tables.source;
  const rowTotals = expectationsOf(round.habits.source, stems.source).unlinked;
  const columnTotals = expectationsOf(round.habits.target, stems.target).unlinked;
  for (let j = 0; j < columns; j++) columnTotals[j] *= rows;
  for (let i = 0, cell = 0; i < rows; i++) {
    let total = rowTotals[i] * columns;
    for (let j = 0; j < columns; j++, cell++) {
      const pair = pairs[first + cell];
      const forth = probabilities[2 * pair];
      const back = probabilities[2 * pair + 1];
      columnTotals[j] += forth;
      total += back;
      products[cell] = forth * back;
    }
    rowTotals[i] = PARTS / total;
  }
  for (let j = 0; j < columns; j++) columnTotals[j] = 1 / columnTotals[j];
  for (let i = 0, cell = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++, cell++) {
      const parts = (products[cell] * rowTotals[i] * columnTotals[j] + 0.5) | 0;
      if (parts > 0) counts[pairs[first + cell]] += parts;
    }
  }
}

function countOrdered(round: LinkRound, first: number, stems: Sides<Uint32Array>, space: Workspace): void {
  const { probabilities } = round;
  const { links: counts } = space;
  const [rows, columns] = [stems.source.length, stems.target.length];
  const pairs = round.cells.items;
  const { source: bySource, target: byTarget } = space.tables;
  for (let i = 0, cell = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++, cell++) {
      const pair = pairs[first + cell];
      byTarget[j * rows + i] = probabilities[2 * pair];
      bySource[cell] = probabilities[2 * pair + 1];
    }
  }
  for (const side of SIDES) {
    const [table, size] = [space.tables[side].subarray(0, rows * columns), side === 'source' ? columns : rows];
    if (round.learns === 'habits too') inferAndTally(table, round.habits[side], stems[side], size, space.tallies[side]);
    else inferLinks(table, expectationsOf(round.habits[side], stems[side]), size);
  }
  for (let i = 0, cell = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++, cell++) {
      const parts = (byTarget[j * rows + i] * bySource[cell] * PARTS + 0.5) | 0;
      if (parts > 0) counts[pairs[first + cell]] += parts;
    }
  }
}

/** The expected links of each stem pair in some sentences. A link counts as far as both directions agree on it. */
export function countLinks(round: LinkRound): LinkCounts {
  const { sentences, cells, habits, learns } = round;
  const links = sharedIntegers(round.probabilities.length / 2);
  const tallies = mapSides(
    habits,
    ({ unlinked }) => new Uint32Array(learns === 'habits too' ? TALLY_WIDTH * unlinked.length : 0),
  );
  const space = { links, tallies, tables: mapSides(sentences, () => new Float32Array(MAX_CELLS_OF_PAIR)) };
  const count = learns === 'words' ? countUnordered : countOrdered;
  for (let k = 0; k < groupCount(cells); k++)
    count(
      round,
      cells.starts[k],
      { source: groupOf(sentences.source, k), target: groupOf(sentences.target, k) },
      space,
    );
  return { links, tallies };
}

/** Adds the others to the first. */
export function addUp([sums, ...others]: readonly Uint32Array[]): Uint32Array {
  for (const other of others) for (let k = 0; k < sums.length; k++) sums[k] += other[k];
  return sums;
}

/** Adds credit for the pairs that were trusted beforehand. */
export function withTrust(counts: Uint32Array, trust: Float32Array): Uint32Array {
  for (let pair = 0; pair < counts.length; pair++)
    if (trust[pair] > 0) counts[pair] += TRUST_LINKS * trust[pair] * PARTS;
  return counts;
}

/** What the first round would count if every link in a sentence pair were as likely as any other. */
export function evenCounts({ sentences, cells }: CorpusShard, pairCount: number): Uint32Array {
  const counts = new Uint32Array(pairCount);
  for (let k = 0; k < groupCount(sentences.source); k++) {
    const parts = Math.round(PARTS / Math.sqrt(cells.starts[k + 1] - cells.starts[k]));
    for (let cell = cells.starts[k]; cell < cells.starts[k + 1]; cell++) counts[cells.items[cell]] += parts;
  }
  return counts;
}

/**
 * Both directions' probabilities from the shared counts, laid out as in `LinkRound`. `smoothing` is added to each stem's
 * links, so that a rare stem is not sure of its translation. An earlier round's `probabilities` may be written over.
 */
export function estimateProbabilities(
  counts: Uint32Array,
  { starts, items }: Groups,
  targetStems: number,
  smoothing: number,
  probabilities = sharedFloats(2 * counts.length),
): Float32Array {
  const targetTotals = new Float64Array(targetStems).fill(smoothing * PARTS);
  for (let pair = 0; pair < counts.length; pair++) targetTotals[items[pair]] += counts[pair];
  for (let stem = 0; stem + 1 < starts.length; stem++) {
    let total = smoothing * PARTS;
    for (let pair = starts[stem]; pair < starts[stem + 1]; pair++) total += counts[pair];
    for (let pair = starts[stem]; pair < starts[stem + 1]; pair++) {
      probabilities[2 * pair] = counts[pair] / total + LEAST_PROBABILITY;
      probabilities[2 * pair + 1] = counts[pair] / targetTotals[items[pair]] + LEAST_PROBABILITY;
    }
  }
  return probabilities;
}

/** Pairs with fewer expected links than this are not kept in the model. */
export const isWorthKeeping = (count: number): boolean => count >= 0.01 * PARTS;
