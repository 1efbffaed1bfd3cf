/** The text is cut into blocks of this many tokens, about a page. */
const BLOCK_SIZE = 400;

/**
 * From 0 for a word that is spread as if by chance towards 1 for one that keeps to a few pages, as the subject of a
 * passage does. `positions` ascend.
 */
export function burstiness(positions: Uint32Array, tokenCount: number): number {
  const blocks = Math.ceil(tokenCount / BLOCK_SIZE);
  let reached = 1;
  for (let k = 1; k < positions.length; k++) {
    if (Math.floor(positions[k] / BLOCK_SIZE) !== Math.floor(positions[k - 1] / BLOCK_SIZE)) reached++;
  }
  const byChance = blocks * (1 - (1 - 1 / blocks) ** positions.length);
  return Math.max(0, 1 - reached / byChance);
}
