import type { KnownPair } from '../align/known-pairs';
import type { Sides } from '../sides';
import { groupCount, groupOf, type Groups } from '../stats/groups';
import { inferLinks, inferLinksUnordered } from './hmm';
import type { CorpusShard } from './link-corpus';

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

/** The expected links of each stem pair in some sentences. A link counts as far as both directions agree on it. */
export function countLinks({ sentences, cells, probabilities, unlinked, usesOrder }: LinkRound): Uint32Array {
  const counts = new Uint32Array(probabilities.length / 2);
  const infer = usesOrder ? inferLinks : inferLinksUnordered;
  let largest = 0;
  for (let k = 0; k < groupCount(cells); k++) largest = Math.max(largest, cells.starts[k + 1] - cells.starts[k]);
  const [byTarget, bySource, fromNothing] = [0, 1, 2].map(() => new Float32Array(largest));
  const pairs = cells.items;

  function inferSide(table: Float32Array, side: keyof typeof sentences, k: number, size: number): void {
    const { starts, items } = sentences[side];
    const steps = starts[k + 1] - starts[k];
    for (let step = 0; step < steps; step++) fromNothing[step] = unlinked[side][items[starts[k] + step]];
    infer(table, fromNothing, steps, size);
  }

  for (let k = 0; k < groupCount(cells); k++) {
    const rows = sentences.source.starts[k + 1] - sentences.source.starts[k];
    const columns = sentences.target.starts[k + 1] - sentences.target.starts[k];
    const first = cells.starts[k];
    for (let i = 0, cell = 0; i < rows; i++) {
      for (let j = 0; j < columns; j++, cell++) {
        const pair = pairs[first + cell];
        byTarget[j * rows + i] = probabilities[2 * pair];
        bySource[cell] = probabilities[2 * pair + 1];
      }
    }
    inferSide(byTarget, 'target', k, rows);
    inferSide(bySource, 'source', k, columns);
    for (let i = 0, cell = 0; i < rows; i++) {
      for (let j = 0; j < columns; j++, cell++) {
        const parts = (byTarget[j * rows + i] * bySource[cell] * PARTS + 0.5) | 0;
        if (parts > 0) counts[pairs[first + cell]] += parts;
      }
    }
  }
  return counts;
}

/** The shards' counts as one, with credit for the known pairs. Adds to the first shard's array. */
export function sumCounts(shards: readonly Uint32Array[], partners: Groups, known: readonly KnownPair[]): Uint32Array {
  const [counts, ...others] = shards;
  for (const other of others) for (let pair = 0; pair < counts.length; pair++) counts[pair] += other[pair];
  for (const { source, target, trust } of known) {
    const place = groupOf(partners, source).indexOf(target);
    if (place >= 0) counts[partners.starts[source] + place] += Math.round(TRUST_LINKS * trust * PARTS);
  }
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
  const probabilities = new Float32Array(2 * counts.length);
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
