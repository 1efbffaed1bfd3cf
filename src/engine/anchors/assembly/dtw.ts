import { Doubles } from '../../kernels/assembly/arrays';
import { lesser } from '../../kernels/assembly/lanes';

/** What the cheapest warping path costs, a row at a time. Infinity as soon as that must exceed `limit`. */
export function warpCost(a: Doubles, b: Doubles, cap: f64, offDiagonal: f64, limit: f64): f64 {
  const width = b.length;
  const row = new StaticArray<f64>(width).fill(Infinity);
  for (let i = 0; i < a.length; i++) {
    const value = a[i];
    let diagonal: f64 = i === 0 ? 0 : Infinity;
    let left: f64 = Infinity;
    let least: f64 = Infinity;
    for (let j = 0, surplus = a.length - i - width; j < width; j++, surplus++) {
      const above = row[j];
      left = lesser(lesser(diagonal, above + offDiagonal), left + offDiagonal) + lesser(abs(value - b[j]), cap);
      row[j] = left;
      diagonal = above;
      least = lesser(least, left + f64(abs(surplus)) * offDiagonal);
    }
    if (least > limit) return Infinity;
  }
  return row[width - 1];
}
