/**
 * Inputs times a matrix of weights, which is nine tenths of the model's work. The products are integers, so a row's
 * result does not depend on the rows beside it. `../compact-form.ts` describes how the weights are laid out.
 */
import { greatestLane } from '../../kernels/assembly/lanes';

/** A tile of 4 rows by 8 outputs keeps its sums in the registers of any processor. */
export const TILE_ROWS = 4;
const PANEL_OUTPUTS = 8;
/** The largest input. 1,536 products of this with an eight-bit weight still fit in 32 bits. */
const INPUT_RANGE: f32 = 8191;

/** Rounds rows to 16 bits, with a scale each. A tile's rows take turns, two numbers at a time, as they will be read. */
export function roundRows(input: usize, rows: i32, width: i32, rounded: usize, scales: usize): void {
  for (let row = 0; row < rows; row++) {
    const start = input + row * width * 4;
    const end = start + width * 4;
    let greatest = f32x4.splat(1e-20);
    for (let at = start; at < end; at += 16) greatest = f32x4.pmax(greatest, f32x4.abs(v128.load(at)));
    const scale = greatestLane(greatest) / INPUT_RANGE;
    store<f32>(scales + row * 4, scale);

    const factor = f32x4.splat(1 / scale);
    // Adding this leaves the nearest integer in the low bits of a float.
    const shift = f32x4.splat(12582912);
    const place = row % TILE_ROWS;
    let to = rounded + (row - place) * width * 2 + place * 4;
    for (let at = start; at < end; at += 16, to += TILE_ROWS * 8) {
      const whole = f32x4.add(f32x4.mul(v128.load(at), factor), shift);
      const pairs = i16x8.shuffle(whole, whole, 0, 2, 4, 6, 0, 2, 4, 6);
      v128.store32_lane(to, pairs, 0);
      v128.store32_lane(to + TILE_ROWS * 4, pairs, 1);
    }
  }
}

function storeOutputs(to: usize, low: v128, high: v128, rowScale: usize, factors: usize): void {
  const scale = v128.load32_splat(rowScale);
  const lowScaled = f32x4.mul(f32x4.convert_i32x4_s(low), f32x4.mul(scale, v128.load(factors)));
  const highScaled = f32x4.mul(f32x4.convert_i32x4_s(high), f32x4.mul(scale, v128.load(factors, 16)));
  v128.store(to, f32x4.add(lowScaled, v128.load(factors, 32)));
  v128.store(to, f32x4.add(highScaled, v128.load(factors, 48)), 16);
}

/** All rows times one panel. It is widened to 16 bits once, and then stays in the nearest cache. */
function multiplyPanel(
  rounded: usize,
  scales: usize,
  rows: i32,
  width: i32,
  panel: usize,
  widened: usize,
  output: usize,
  rowBytes: usize,
): void {
  const weights = width * PANEL_OUTPUTS;
  for (let k = 0; k < weights; k += 8) v128.store(widened + k * 2, v128.load8x8_s(panel + k));
  const end = widened + weights * 2;
  let inputs = rounded;
  for (let row = 0; row < rows; row += TILE_ROWS) {
    let low0 = i32x4.splat(0);
    let low1 = low0;
    let low2 = low0;
    let low3 = low0;
    let high0 = low0;
    let high1 = low0;
    let high2 = low0;
    let high3 = low0;
    let at = widened;
    do {
      const low = v128.load(at);
      const high = v128.load(at, 16);
      let pair = v128.load32_splat(inputs);
      low0 = i32x4.add(low0, i32x4.dot_i16x8_s(pair, low));
      high0 = i32x4.add(high0, i32x4.dot_i16x8_s(pair, high));
      pair = v128.load32_splat(inputs, 4);
      low1 = i32x4.add(low1, i32x4.dot_i16x8_s(pair, low));
      high1 = i32x4.add(high1, i32x4.dot_i16x8_s(pair, high));
      pair = v128.load32_splat(inputs, 8);
      low2 = i32x4.add(low2, i32x4.dot_i16x8_s(pair, low));
      high2 = i32x4.add(high2, i32x4.dot_i16x8_s(pair, high));
      pair = v128.load32_splat(inputs, 12);
      low3 = i32x4.add(low3, i32x4.dot_i16x8_s(pair, low));
      high3 = i32x4.add(high3, i32x4.dot_i16x8_s(pair, high));
      inputs += TILE_ROWS * 4;
      at += 32;
    } while (at < end);
    const to = output + row * rowBytes;
    const scale = scales + row * 4;
    storeOutputs(to, low0, high0, scale, panel + weights);
    storeOutputs(to + rowBytes, low1, high1, scale + 4, panel + weights);
    storeOutputs(to + 2 * rowBytes, low2, high2, scale + 8, panel + weights);
    storeOutputs(to + 3 * rowBytes, low3, high3, scale + 12, panel + weights);
  }
}

/** Writes whole tiles, so the output needs room for a few rows more. `widened` is room for one panel. */
export function multiply(
  rounded: usize,
  scales: usize,
  rows: i32,
  width: i32,
  matrix: usize,
  outputs: i32,
  widened: usize,
  output: usize,
): void {
  for (let first = 0; first < outputs; first += PANEL_OUTPUTS)
    multiplyPanel(rounded, scales, rows, width, matrix + first * (width + 8), widened, output + first * 4, outputs * 4);
}
