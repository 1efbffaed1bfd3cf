/** Arithmetic on four floats at once that WebAssembly has no instruction for. */

export function sumOfLanes(values: v128): f32 {
  const halves = f32x4.add(values, f32x4.shuffle(values, values, 2, 3, 0, 1));
  return f32x4.extract_lane(halves, 0) + f32x4.extract_lane(halves, 1);
}

export function greatestLane(values: v128): f32 {
  const halves = f32x4.pmax(values, f32x4.shuffle(values, values, 2, 3, 0, 1));
  return max(f32x4.extract_lane(halves, 0), f32x4.extract_lane(halves, 1));
}

/** Two to the power of each, to four digits: the nearest whole power, times Taylor's series for the rest. */
export function exp2(powers: v128): v128 {
  const bounded = f32x4.pmin(f32x4.pmax(powers, f32x4.splat(-60)), f32x4.splat(60));
  // Adding this leaves the nearest integer in the low bits of a float.
  const shift = f32x4.splat(12582912);
  const whole = f32x4.add(bounded, shift);
  const rest = f32x4.sub(bounded, f32x4.sub(whole, shift));
  let series = f32x4.add(f32x4.mul(f32x4.splat(0.00961813), rest), f32x4.splat(0.0555041));
  series = f32x4.add(f32x4.mul(series, rest), f32x4.splat(0.2402265));
  series = f32x4.add(f32x4.mul(series, rest), f32x4.splat(0.6931472));
  series = f32x4.add(f32x4.mul(series, rest), f32x4.splat(1));
  return i32x4.add(series, i32x4.shl(whole, 23));
}

/** The natural logarithm of each, to seven digits: a whole power of two, and the series of artanh for the rest. */
export function log(values: v128): v128 {
  const one = f32x4.splat(1);
  const powers = i32x4.shr_s(i32x4.sub(values, f32x4.splat(Mathf.SQRT1_2)), 23);
  const rest = i32x4.sub(values, i32x4.shl(powers, 23));
  const ratio = f32x4.div(f32x4.sub(rest, one), f32x4.add(rest, one));
  const square = f32x4.mul(ratio, ratio);
  let series = f32x4.add(f32x4.mul(square, f32x4.splat(2 / 7.0)), f32x4.splat(2 / 5.0));
  series = f32x4.add(f32x4.mul(series, square), f32x4.splat(2 / 3.0));
  series = f32x4.add(f32x4.mul(series, square), f32x4.splat(2));
  return f32x4.add(f32x4.mul(series, ratio), f32x4.mul(f32x4.convert_i32x4_s(powers), f32x4.splat(Mathf.LN2)));
}

/** `base` and `factor` times `values`. */
export function addScaled(base: v128, factor: f32, values: v128): v128 {
  return f32x4.add(base, f32x4.mul(f32x4.splat(factor), values));
}

/** `min` and `max` for numbers that are not NaN, in one instruction and with no branch to guess wrong. */
export function lesser(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmin(f64x2.splat(a), f64x2.splat(b)), 0);
}

export function greater(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmax(f64x2.splat(a), f64x2.splat(b)), 0);
}
