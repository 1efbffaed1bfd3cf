/** The index of the first value that is at least `value`, in ascending values; `high` if there is none. */
export function lowerBound(values: ArrayLike<number>, value: number, low = 0, high = values.length): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The value below which a share of the values lie; NaN if there are none. */
export function quantile(values: ArrayLike<number>, share: number): number {
  const sorted = Float64Array.from(values).sort();
  return sorted.length ? sorted[Math.min(sorted.length - 1, Math.floor(share * sorted.length))] : NaN;
}

export const median = (values: ArrayLike<number>): number => quantile(values, 0.5);

/** At most `limit` of the items, evenly spread and in order. */
export function spreadSample<T>(items: ArrayLike<T>, limit: number): T[] {
  const length = Math.min(limit, items.length);
  const sample: T[] = [];
  for (let k = 0; k < length; k++) sample.push(items[Math.floor((k * items.length) / length)]);
  return sample;
}
