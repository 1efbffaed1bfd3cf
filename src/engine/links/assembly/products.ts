import { Floats } from '../../kernels/assembly/arrays';

/** The dot product of each row of `own` with each row of `other`, over `divisor`. A row's width is a multiple of 8. */
export function dotProducts(own: StaticArray<i8>, other: StaticArray<i8>, width: i32, divisor: f64): Floats {
  const products = new StaticArray<f32>((own.length / width) * (other.length / width));
  for (let row = 0, cell = 0; row < own.length; row += width) {
    for (let column = 0; column < other.length; column += width) {
      let sums = i32x4.splat(0);
      for (let k = 0; k < width; k += 8) {
        const a = v128.load8x8_s(changetype<usize>(own) + row + k);
        sums = i32x4.add(sums, i32x4.dot_i16x8_s(a, v128.load8x8_s(changetype<usize>(other) + column + k)));
      }
      const halves = i32x4.add(sums, i32x4.shuffle(sums, sums, 2, 3, 0, 1));
      products[cell++] = f32(f64(i32x4.extract_lane(halves, 0) + i32x4.extract_lane(halves, 1)) / divisor);
    }
  }
  return products;
}
