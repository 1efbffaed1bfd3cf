import { Doubles, Floats, Integers } from '../../kernels/assembly/arrays';
import { greater, lesser } from '../../kernels/assembly/lanes';

/** The total of a state that no path reaches. Infinities would give no difference. */
const UNREACHED = -1e30;
/** An edge that arrives this far behind another into the same state adds nothing to any posterior. */
const FAR_BEHIND = 15.0;

function doubled<Value>(values: StaticArray<Value>): StaticArray<Value> {
  const larger = new StaticArray<Value>(2 * values.length);
  memory.copy(changetype<usize>(larger), changetype<usize>(values), values.length * sizeof<Value>());
  return larger;
}

function totalsFrom(state: i32, states: i32): Doubles {
  const totals = new StaticArray<f64>(states).fill(UNREACHED);
  totals[state] = 0;
  return totals;
}

/** A graph of scored edges, from state 0 to the last state. */
export class Lattice {
  size: i32 = 0;
  from: Integers;
  to: Integers;
  score: Floats;
  /** By state: the total of the best path to it, and that path's last edge. */
  readonly best: Doubles;
  readonly via: Integers;

  constructor(states: i32) {
    this.from = new StaticArray<i32>(2 * states);
    this.to = new StaticArray<i32>(2 * states);
    this.score = new StaticArray<f32>(2 * states);
    this.best = totalsFrom(0, states);
    this.via = new StaticArray<i32>(states);
  }
}

export function newLattice(states: i32): Lattice {
  return new Lattice(states);
}

export function isFarBehind(lattice: Lattice, from: i32, to: i32, score: f64): bool {
  return lattice.best[from] + score < lattice.best[to] - FAR_BEHIND;
}

/** An edge goes in after all edges into its origin. */
export function addEdge(lattice: Lattice, from: i32, to: i32, score: f32): void {
  if (isFarBehind(lattice, from, to, score)) return;
  const edge = lattice.size++;
  if (edge === lattice.from.length) {
    lattice.from = doubled(lattice.from);
    lattice.to = doubled(lattice.to);
    lattice.score = doubled(lattice.score);
  }
  lattice.from[edge] = from;
  lattice.to[edge] = to;
  lattice.score[edge] = score;
  const total = lattice.best[from] + score;
  lattice.via[to] = select(edge, lattice.via[to], total > lattice.best[to]);
  lattice.best[to] = greater(lattice.best[to], total);
}

const STEPS = 64;
const NEGLIGIBLE = 9;

/** log(1 + e⁻ˣ) in small steps of x, and last a zero. */
function tableOfLogSums(): Doubles {
  const table = new StaticArray<f64>(NEGLIGIBLE * STEPS + 1);
  for (let k = 0; k < NEGLIGIBLE * STEPS; k++) table[k] = Math.log1p(Math.exp(-(k + 0.5) / STEPS));
  return table;
}

/** log(eᵃ + eᵇ), to within a hundredth. */
function logSum(table: Doubles, a: f64, b: f64): f64 {
  return greater(a, b) + table[i32(lesser(abs(a - b), NEGLIGIBLE) * STEPS)];
}

/**
 * The edges of the best path, the last one first. Each is four numbers: its origin, its destination, its score, and the
 * share of all paths' weight that passes through it, where scores count `sharpness` times.
 */
export function bestPath(lattice: Lattice, sharpness: f64): Doubles {
  const from = lattice.from;
  const to = lattice.to;
  const score = lattice.score;
  const last = lattice.best.length - 1;
  const table = tableOfLogSums();
  const forward = totalsFrom(0, last + 1);
  const backward = totalsFrom(last, last + 1);
  for (let edge = 0, back = lattice.size - 1; back >= 0; edge++, back--) {
    forward[to[edge]] = logSum(table, forward[to[edge]], forward[from[edge]] + sharpness * score[edge]);
    backward[from[back]] = logSum(table, backward[from[back]], backward[to[back]] + sharpness * score[back]);
  }

  let length = 0;
  for (let state = last; state > 0 && lattice.best[state] > UNREACHED; state = from[lattice.via[state]]) length++;
  const path = new StaticArray<f64>(4 * length);
  for (let k = 0, edge = lattice.via[last]; k < path.length; k += 4, edge = lattice.via[from[edge]]) {
    const through = forward[from[edge]] + sharpness * score[edge] + backward[to[edge]];
    path[k] = from[edge];
    path[k + 1] = to[edge];
    path[k + 2] = score[edge];
    path[k + 3] = min(1, Math.exp(through - forward[last]));
  }
  return path;
}
