/** Shared with the kernel, where a leaf's number is one byte. */
export const MAX_LEAVES = 256;
