/** The inner loops of the analysis run as WebAssembly, in a memory of their own. This is the way in and out of it. */
import { kernel as compiled } from 'virtual:kernel/analysis';

/** Where an array or an object lies in the kernel's memory. */
export type Address = number;

/** What `../assembly/index.ts` exports. The files that it names describe the arguments. */
interface Kernel {
  readonly memory: WebAssembly.Memory;
  allocate(bytes: number): Address;
  freeFrom(address: Address): void;
  warpCost(a: Address, b: Address, cap: number, offDiagonal: number, limit: number): number;
  inferLinks(table: Address, unlinked: Address, jumps: Address, size: number, jumpsTaken: Address): void;
  dotProducts(own: Address, other: Address, width: number, divisor: number): Address;
  weighWords(band: Address, own: Address, other: Address, longestRun: number): Address;
  newLattice(states: number): Address;
  addEdge(lattice: Address, from: number, to: number, score: number): void;
  addSteps(lattice: Address, corners: Address, source: Address, target: Address, gapOpening: number): void;
  bestPath(lattice: Address, sharpness: number): Address;
  sumLeaves(forest: Address, rows: Address, width: number): Address;
}

let instance: Kernel | undefined;

export const kernel = (): Kernel =>
  (instance ??= new WebAssembly.Instance(new WebAssembly.Module(compiled)).exports as unknown as Kernel);

type Numbers = Int8Array | Uint8Array | Int32Array | Uint32Array | Float32Array | Float64Array;

interface KindOf<Values extends Numbers> {
  new (buffer: ArrayBuffer, address: Address, length: number): Values;
  readonly BYTES_PER_ELEMENT: number;
}

let words = new Uint32Array();

/** The memory's buffer is emptied and replaced whenever it grows. */
const memoryWords = () => (words.length > 0 ? words : (words = new Uint32Array(kernel().memory.buffer)));

/** An array of the kernel's, good until the kernel is next called. Its size in bytes stands just before it. */
export function viewOf<Values extends Numbers>(Kind: KindOf<Values>, address: Address): Values {
  const all = memoryWords();
  return new Kind(all.buffer, address, all[address / 4 - 1] / Kind.BYTES_PER_ELEMENT);
}

/** Copies an array into the kernel. */
export function put(values: Numbers): Address {
  const address = kernel().allocate(values.byteLength);
  viewOf(values.constructor as KindOf<Numbers>, address).set(values);
  return address;
}

/** Makes an object of one of the kernel's classes. Its fields come in their order there: integers, addresses or arrays. */
export const putObject = (...fields: readonly (number | Numbers)[]): Address =>
  put(Int32Array.from(fields, (field) => (typeof field === 'number' ? field : put(field))));

/** The integers and addresses that an object of the kernel's holds. */
export const fieldsOf = (address: Address): number[] => [...viewOf(Uint32Array, address)];

/** Whatever `work` puts into the kernel, or has it make, is freed afterwards. */
export function inKernel<Result>(work: (kernel: Kernel) => Result): Result {
  const start = kernel().allocate(0);
  try {
    return work(kernel());
  } finally {
    kernel().freeFrom(start);
  }
}
