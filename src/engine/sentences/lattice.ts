/** A graph of scored edges between numbered states. Edges go in by destination, each after all edges into its origin. */
export class Lattice {
  size = 0;
  from = new Uint32Array(1 << 16);
  to = new Uint32Array(1 << 16);
  score = new Float32Array(1 << 16);

  clear(): void {
    this.size = 0;
  }

  add(from: number, to: number, score: number): void {
    if (this.size === this.from.length) this.grow();
    this.from[this.size] = from;
    this.to[this.size] = to;
    this.score[this.size++] = score;
  }

  private grow(): void {
    const { from, to, score, size } = this;
    (this.from = new Uint32Array(2 * size)).set(from);
    (this.to = new Uint32Array(2 * size)).set(to);
    (this.score = new Float32Array(2 * size)).set(score);
  }

  /** The edges of the best path from state 0 to the destination of the last edge, in order. */
  bestPath(): number[] {
    const { from, to, score, size } = this;
    const last = to[size - 1];
    const best = new Float64Array(last + 1).fill(-Infinity, 1);
    const via = new Uint32Array(last + 1);
    for (let edge = 0; edge < size; edge++) {
      const total = best[from[edge]] + score[edge];
      if (total > best[to[edge]]) {
        best[to[edge]] = total;
        via[to[edge]] = edge;
      }
    }
    const path: number[] = [];
    for (let state = last; state > 0 && best[state] > -Infinity; state = from[via[state]]) path.push(via[state]);
    return path.reverse();
  }

  /** For each of some edges, the share of all paths' weight that passes through it. Scores count `sharpness` times. */
  posteriors(edges: readonly number[], sharpness: number): number[] {
    const { from, to, score, size } = this;
    const last = to[size - 1];
    const forward = new Float64Array(last + 1).fill(-Infinity, 1);
    const backward = new Float64Array(last + 1).fill(-Infinity, 0, last);
    for (let edge = 0; edge < size; edge++) {
      forward[to[edge]] = logSum(forward[to[edge]], forward[from[edge]] + sharpness * score[edge]);
    }
    for (let edge = size - 1; edge >= 0; edge--) {
      backward[from[edge]] = logSum(backward[from[edge]], backward[to[edge]] + sharpness * score[edge]);
    }
    return edges.map((edge) =>
      Math.min(1, Math.exp(forward[from[edge]] + sharpness * score[edge] + backward[to[edge]] - forward[last])),
    );
  }
}

const STEPS = 64;
const NEGLIGIBLE = 9;
const LOG_ONE_PLUS_EXP = Float64Array.from({ length: NEGLIGIBLE * STEPS }, (_, k) =>
  Math.log1p(Math.exp(-(k + 0.5) / STEPS)),
);

/** log(eᵃ + eᵇ), to within a hundredth. */
function logSum(a: number, b: number): number {
  const larger = a > b ? a : b;
  const difference = Math.abs(a - b);
  return difference < NEGLIGIBLE ? larger + LOG_ONE_PLUS_EXP[(difference * STEPS) | 0] : larger;
}
