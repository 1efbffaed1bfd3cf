/**
 * The steps of a BERT layer, in AssemblyScript, which the build compiles to WebAssembly. Arguments of type `usize` are
 * addresses in the caller's memory. Numbers are 32-bit floats, a row for each piece.
 */
import { exp2, greatestLane, sumOfLanes } from '../../kernels/assembly/lanes';

export { multiply, roundRows } from './linear';

const HEAD_BYTES = 32 * 4;
/** One over the root of a head's width, for powers of two in place of e. */
const SCORE_FACTOR: f32 = Mathf.LOG2E / Mathf.sqrt(32);

/** Adds `change` to `state` and normalises each row. `norm` holds a row of gains, then one of biases. */
export function addAndNormalise(state: usize, change: usize, rows: i32, width: i32, norm: usize): void {
  const bytes = width * 4;
  for (let row = 0; row < rows; row++, state += bytes, change += bytes) {
    let sums = f32x4.splat(0);
    for (let k = 0; k < bytes; k += 16) {
      const values = f32x4.add(v128.load(state + k), v128.load(change + k));
      v128.store(state + k, values);
      sums = f32x4.add(sums, values);
    }
    const mean = f32x4.splat(sumOfLanes(sums) / f32(width));
    let squares = f32x4.splat(0);
    for (let k = 0; k < bytes; k += 16) {
      const centred = f32x4.sub(v128.load(state + k), mean);
      squares = f32x4.add(squares, f32x4.mul(centred, centred));
    }
    const factor = f32x4.splat(1 / Mathf.sqrt(sumOfLanes(squares) / f32(width) + 1e-12));
    for (let k = 0; k < bytes; k += 16) {
      const standard = f32x4.mul(f32x4.sub(v128.load(state + k), mean), factor);
      v128.store(state + k, f32x4.add(f32x4.mul(standard, v128.load(norm + k)), v128.load(norm + bytes + k)));
    }
  }
}

/** In place, by Hendrycks and Gimpel's approximation, with its tanh written as a logistic function. */
export function gelu(values: usize, count: i32): void {
  const linear: f32 = -2 * Mathf.sqrt(2 / Mathf.PI) * Mathf.LOG2E;
  for (let at = values; at < values + count * 4; at += 16) {
    const x = v128.load(at);
    const slope = f32x4.add(f32x4.splat(linear), f32x4.mul(f32x4.splat(linear * 0.044715), f32x4.mul(x, x)));
    v128.store(at, f32x4.div(x, f32x4.add(f32x4.splat(1), exp2(f32x4.mul(x, slope)))));
  }
}

/** Half of a head's numbers, multiplied and summed into four lanes. */
function halfProduct(a: usize, b: usize): v128 {
  return f32x4.add(
    f32x4.add(f32x4.mul(v128.load(a), v128.load(b)), f32x4.mul(v128.load(a, 16), v128.load(b, 16))),
    f32x4.add(f32x4.mul(v128.load(a, 32), v128.load(b, 32)), f32x4.mul(v128.load(a, 48), v128.load(b, 48))),
  );
}

/** Turns scores into weights in place, and returns their sum. */
function softmax(scores: usize, count: i32): f32 {
  const end = scores + count * 4;
  v128.store(end, f32x4.splat(-Infinity));
  let greatest = f32x4.splat(-Infinity);
  for (let at = scores; at < end; at += 16) greatest = f32x4.pmax(greatest, v128.load(at));
  greatest = f32x4.splat(greatestLane(greatest));
  let sums = f32x4.splat(0);
  for (let at = scores; at < end; at += 16) {
    const weights = exp2(f32x4.sub(v128.load(at), greatest));
    v128.store(at, weights);
    sums = f32x4.add(sums, weights);
  }
  return sumOfLanes(sums);
}

/** The weighted mean of half a head's values. */
function mixHalf(values: usize, rowBytes: i32, weights: usize, count: i32, total: f32, output: usize): void {
  let sum0 = f32x4.splat(0);
  let sum1 = sum0;
  let sum2 = sum0;
  let sum3 = sum0;
  for (let row = 0; row < count; row++, values += rowBytes) {
    const weight = v128.load32_splat(weights + row * 4);
    sum0 = f32x4.add(sum0, f32x4.mul(weight, v128.load(values)));
    sum1 = f32x4.add(sum1, f32x4.mul(weight, v128.load(values, 16)));
    sum2 = f32x4.add(sum2, f32x4.mul(weight, v128.load(values, 32)));
    sum3 = f32x4.add(sum3, f32x4.mul(weight, v128.load(values, 48)));
  }
  const factor = f32x4.splat(1 / total);
  v128.store(output, f32x4.mul(sum0, factor));
  v128.store(output, f32x4.mul(sum1, factor), 16);
  v128.store(output, f32x4.mul(sum2, factor), 32);
  v128.store(output, f32x4.mul(sum3, factor), 48);
}

/** Self-attention within one sentence. A row of `projections` holds a piece's queries, keys and values. */
export function attend(projections: usize, rows: i32, width: i32, scores: usize, output: usize): void {
  const bytes = width * 4;
  const rowBytes = 3 * bytes;
  for (let head = 0; head < bytes; head += HEAD_BYTES) {
    const values = projections + 2 * bytes + head;
    for (let row = 0; row < rows; row++) {
      const query = projections + row * rowBytes + head;
      let key = projections + bytes + head;
      for (let other = 0; other < rows; other++, key += rowBytes) {
        const products = f32x4.add(halfProduct(query, key), halfProduct(query + 64, key + 64));
        store<f32>(scores + other * 4, sumOfLanes(products) * SCORE_FACTOR);
      }
      const total = softmax(scores, rows);
      mixHalf(values, rowBytes, scores, rows, total, output + row * bytes + head);
      mixHalf(values + 64, rowBytes, scores, rows, total, output + row * bytes + head + 64);
    }
  }
}
