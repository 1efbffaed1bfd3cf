/** A growing list of unsigned integers, for when their number is not known beforehand. */
export class IntList {
  length = 0;
  private values: Uint32Array;

  constructor(capacity = 1024) {
    this.values = new Uint32Array(Math.max(1, capacity));
  }

  push(value: number): void {
    if (this.length === this.values.length) {
      const grown = new Uint32Array(this.length * 2);
      grown.set(this.values);
      this.values = grown;
    }
    this.values[this.length++] = value;
  }

  toArray(): Uint32Array {
    return this.values.slice(0, this.length);
  }
}

/** Memory that threads pass on without a copy. A page has it only when its host isolates it, and otherwise copies. */
const allocate = (bytes: number): ArrayBufferLike =>
  typeof SharedArrayBuffer === 'undefined' ? new ArrayBuffer(bytes) : new SharedArrayBuffer(bytes);

export const sharedIntegers = (length: number): Uint32Array => new Uint32Array(allocate(4 * length));

export const sharedBytes = (length: number): Int8Array => new Int8Array(allocate(length));

export const sharedFloats = (length: number): Float32Array => new Float32Array(allocate(4 * length));

/** Part of an array, for another thread. Of memory that is not shared, a view would send the whole. */
export const partToSend = (values: Uint32Array, from: number, to: number): Uint32Array =>
  values.buffer instanceof ArrayBuffer ? values.slice(from, to) : values.subarray(from, to);

/** The parts one after another, in a new array of the given kind. */
export function concatenate<Values extends Uint8Array | Uint32Array | Float32Array | Float64Array>(
  Kind: new (length: number) => Values,
  parts: readonly ArrayLike<number>[],
): Values {
  const whole = new Kind(parts.reduce((sum, { length }) => sum + length, 0));
  let next = 0;
  for (const part of parts) {
    whole.set(part, next);
    next += part.length;
  }
  return whole;
}

export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

/** The items that pass a test, or all if none does. */
export function preferring<Item>(items: readonly Item[], isBetter: (item: Item) => boolean): readonly Item[] {
  const better = items.filter(isBetter);
  return better.length ? better : items;
}
