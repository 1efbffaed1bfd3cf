/** Memory that threads pass on without a copy. A page has it only when its host isolates it, and otherwise copies. */
const allocate = (bytes: number): ArrayBufferLike =>
  typeof SharedArrayBuffer === 'undefined' ? new ArrayBuffer(bytes) : new SharedArrayBuffer(bytes);

export const sharedIntegers = (length: number): Uint32Array => new Uint32Array(allocate(4 * length));

export const sharedFloats = (length: number): Float32Array => new Float32Array(allocate(4 * length));

/** Part of an array, for another thread. Of memory that is not shared, a view would send the whole. */
export const partToSend = (values: Uint32Array, from: number, to: number): Uint32Array =>
  values.buffer instanceof ArrayBuffer ? values.slice(from, to) : values.subarray(from, to);
