/** The analysis kernel, in AssemblyScript, which the build compiles to WebAssembly. Indexes are not checked here. */
export { warpCost } from '../anchors/assembly/dtw';
export { inferLinks } from '../links/assembly/hmm';
export { dotProducts } from '../links/assembly/products';
export { addEdge, bestPath, newLattice } from '../sentences/assembly/lattice';
export { addSteps } from '../sentences/assembly/steps';
export { weighWords } from '../sentences/assembly/word-evidence';
export { sumLeaves } from '../stats/assembly/trees';
export { allocate, freeFrom } from '../kernels/assembly/arrays';
