/** Memory is handed out in order, and taken back from some address on. There is no collector. */

export type Bytes = StaticArray<u8>;
export type Integers = StaticArray<i32>;
export type Floats = StaticArray<f32>;
export type Doubles = StaticArray<f64>;

export const LANES = 4;

/** Rounds up to whole vectors. */
export function inWholeLanes(count: i32): i32 {
  return (count + LANES - 1) & -LANES;
}

export function loadLanes(values: Floats, from: i32): v128 {
  return v128.load(changetype<usize>(values) + (from << 2));
}

export function storeLanes(values: Floats, from: i32, lanes: v128): void {
  v128.store(changetype<usize>(values) + (from << 2), lanes);
}

export function allocate(bytes: i32): Bytes {
  return new StaticArray<u8>(bytes);
}

/** What the allocator writes before an array, in whole blocks. */
const HEADER_BYTES = 32;

/** The allocator can only free everything, so what lies before the array at `address` is claimed again, untouched. */
export function freeFrom(address: usize): void {
  heap.reset();
  const first = heap.alloc(0);
  if (address > first + HEADER_BYTES) heap.realloc(first, address - HEADER_BYTES - first);
}
