import { type Groups, positionsByKey } from '../stats/groups';

/** One row of the Word Relation Matrix: how strongly a phrase goes with each seed. Zeros are left out. */
export interface RelationVector {
  readonly seeds: Uint32Array;
  readonly weights: Float32Array;
}

/** A vector of the seeds whose strength is above zero, or of the strongest `limit` of them. */
export function strongestRelations(
  met: readonly number[],
  strengthOf: (seed: number) => number,
  limit = Infinity,
): RelationVector {
  const strengths = new Float32Array(met.map(strengthOf));
  const least = met.length > limit ? Math.max(0, strengths.toSorted()[met.length - limit - 1]) : 0;
  return {
    seeds: new Uint32Array(met.filter((_, k) => strengths[k] > least)),
    weights: strengths.filter((strength) => strength > least),
  };
}

export const squaredLength = ({ weights }: RelationVector): number =>
  weights.reduce((sum, weight) => sum + weight * weight, 0);

/** Many vectors, kept by seed, so that one vector meets them all in a single pass over its own seeds. */
export interface VectorIndex {
  /** By seed: its entries. */
  readonly entries: Groups;
  /** By place in `entries.items`. */
  readonly vector: Uint32Array;
  readonly weight: Float32Array;
  /** By vector. */
  readonly lengths: Float32Array;
}

export function indexVectors(vectors: readonly RelationVector[], seedCount: number): VectorIndex {
  const size = vectors.reduce((sum, { seeds }) => sum + seeds.length, 0);
  const [seeds, owners, weights] = [new Uint32Array(size), new Uint32Array(size), new Float32Array(size)];
  let offset = 0;
  vectors.forEach((vector, owner) => {
    seeds.set(vector.seeds, offset);
    weights.set(vector.weights, offset);
    owners.fill(owner, offset, (offset += vector.seeds.length));
  });
  const entries = positionsByKey(seeds, seedCount);
  return {
    entries,
    vector: entries.items.map((entry) => owners[entry]),
    weight: new Float32Array(size).map((_, place) => weights[entries.items[place]]),
    lengths: Float32Array.from(vectors, (vector) => Math.sqrt(squaredLength(vector))),
  };
}

/** By indexed vector. */
export function dotProducts(
  { entries, vector, weight, lengths }: VectorIndex,
  { seeds, weights }: RelationVector,
): Float32Array {
  const products = new Float32Array(lengths.length);
  for (let k = 0; k < seeds.length; k++) {
    const [own, end] = [weights[k], entries.starts[seeds[k] + 1]];
    for (let place = entries.starts[seeds[k]]; place < end; place++) products[vector[place]] += own * weight[place];
  }
  return products;
}

/** By indexed vector; zero where either is empty. */
export function cosines(index: VectorIndex, vector: RelationVector): Float32Array {
  const products = dotProducts(index, vector);
  const length = Math.sqrt(squaredLength(vector));
  for (let k = 0; k < products.length; k++) if (products[k]) products[k] /= length * index.lengths[k];
  return products;
}

/** The places of the highest values above zero, highest first, and of equal ones the earliest. */
export function highest(values: ArrayLike<number>, count: number): number[] {
  const best: number[] = [];
  for (let place = 0, least = 0; place < values.length; place++) {
    if (values[place] <= least) continue;
    let rank = best.length;
    while (rank > 0 && values[best[rank - 1]] < values[place]) rank--;
    best.splice(rank, 0, place);
    if (best.length > count) best.pop();
    if (best.length === count) least = values[best[count - 1]];
  }
  return best;
}
