import { mapSides, type Sides } from '../model/sides';
import { sharedFloats, sharedIntegers } from '../stats/arrays';
import { groupCount, type Groups } from '../stats/groups';
import { inferLinks } from './hmm';
import { type CorpusShard, MAX_CELLS_OF_PAIR } from './link-corpus';

/** Counts are whole numbers of this many parts, so that they add up to the same in any order, on any number of threads. */
const PARTS = 1024;
/** Added to each stem's total, so that a stem seen once is not sure of its translation. */
const SMOOTHING = 0.5;
/** No pair is ever quite impossible. */
export const LEAST_PROBABILITY = 1e-7;
/** How many links a known pair is credited with, for each unit of trust. */
const TRUST_LINKS = 2;

export interface LinkRound extends CorpusShard {
  /** By stem pair, two numbers: the target stem's probability given the source stem, and the reverse. */
  readonly probabilities: Float32Array;
  readonly unlinked: Sides<Float32Array>;
  /** The first rounds go without word order, until the probabilities are good enough to learn from it. */
  readonly usesOrder: boolean;
}

/** Space to work in. Each side's table has a row for each of its words. */
interface Workspace {
  readonly counts: Uint32Array;
  readonly tables: Sides<Float32Array>;
  /** By word of the sentence: how likely it is from nothing. */
  readonly fromNothing: Sides<Float32Array>;
}

/** IBM model 1, in which word order plays no part. */
function countUnordered(round: LinkRound, first: number, rows: number, columns: number, space: Workspace): void {
  const { probabilities } = round;
  const { counts } = space;
  const pairs = round.cells.items;
  const products = space.tables.source;
  const { source: rowTotals, target: columnTotals } = space.fromNothing;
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

function countOrdered(round: LinkRound, first: number, rows: number, columns: number, space: Workspace): void {
  const { probabilities } = round;
  const { counts, fromNothing } = space;
  const pairs = round.cells.items;
  const { source: bySource, target: byTarget } = space.tables;
  for (let i = 0, cell = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++, cell++) {
      const pair = pairs[first + cell];
      byTarget[j * rows + i] = probabilities[2 * pair];
      bySource[cell] = probabilities[2 * pair + 1];
    }
  }
  inferLinks(byTarget.subarray(0, rows * columns), fromNothing.target.subarray(0, columns), rows);
  inferLinks(bySource.subarray(0, rows * columns), fromNothing.source.subarray(0, rows), columns);
  for (let i = 0, cell = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++, cell++) {
      const parts = (byTarget[j * rows + i] * bySource[cell] * PARTS + 0.5) | 0;
      if (parts > 0) counts[pairs[first + cell]] += parts;
    }
  }
}

/** Fills in how likely each word of sentence `k` is from nothing, and returns the number of its words. */
function loadSentence({ starts, items }: Groups, k: number, unlinked: Float32Array, into: Float32Array): number {
  for (let word = starts[k]; word < starts[k + 1]; word++) into[word - starts[k]] = unlinked[items[word]];
  return starts[k + 1] - starts[k];
}

/** The expected links of each stem pair in some sentences. A link counts as far as both directions agree on it. */
export function countLinks(round: LinkRound): Uint32Array {
  const { sentences, cells, unlinked } = round;
  const scratch = () => mapSides(sentences, () => new Float32Array(MAX_CELLS_OF_PAIR));
  const space = { counts: sharedIntegers(round.probabilities.length / 2), tables: scratch(), fromNothing: scratch() };
  const count = round.usesOrder ? countOrdered : countUnordered;
  for (let k = 0; k < groupCount(cells); k++) {
    const rows = loadSentence(sentences.source, k, unlinked.source, space.fromNothing.source);
    const columns = loadSentence(sentences.target, k, unlinked.target, space.fromNothing.target);
    count(round, cells.starts[k], rows, columns, space);
  }
  return space.counts;
}

/** The shards' counts as one, with credit for the pairs that were trusted beforehand. Adds to the first shard's array. */
export function sumCounts(shards: readonly Uint32Array[], trust: Float32Array): Uint32Array {
  const [counts, ...others] = shards;
  for (const other of others) for (let pair = 0; pair < counts.length; pair++) counts[pair] += other[pair];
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

/** Both directions' probabilities from the shared counts, laid out as in `LinkRound`. */
export function estimateProbabilities(
  counts: Uint32Array,
  { starts, items }: Groups,
  targetStems: number,
): Float32Array {
  const targetTotals = new Float64Array(targetStems).fill(SMOOTHING * PARTS);
  for (let pair = 0; pair < counts.length; pair++) targetTotals[items[pair]] += counts[pair];
  const probabilities = sharedFloats(2 * counts.length);
  for (let stem = 0; stem + 1 < starts.length; stem++) {
    let total = SMOOTHING * PARTS;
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
