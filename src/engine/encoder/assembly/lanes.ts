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
