import { PAPER_COSTS, type WarpCosts } from './dtw';
import type { Preset } from './settings';

/** The gaps between a word's successive positions (Fung and McKeown, section 7.1). */
export function recencyVector(positions: ArrayLike<number>): Float64Array {
  const gaps = new Float64Array(Math.max(0, positions.length - 1));
  for (let k = 0; k < gaps.length; k++) gaps[k] = positions[k + 1] - positions[k];
  return gaps;
}

/** Gaps much shorter than this, in words, all look alike: word order moves a word about that far. */
const GAP_FLOOR = 30;

/** How each preset compares recency vectors. On a log scale a missing chapter spoils one cell, not the whole sum. */
export const WARPING: Record<Preset, { readonly costs: WarpCosts; readonly ofGap: (gap: number) => number }> = {
  'fung-mckeown': { costs: PAPER_COSTS, ofGap: (gap) => gap },
  default: { costs: { cap: 0.6, offDiagonal: 0.35 }, ofGap: (gap) => Math.log(gap + GAP_FLOOR) },
};

/** A word's recency vector as a preset compares it. `scale` is source words for each word of this side. */
export function recencySignal(positions: ArrayLike<number>, scale: number, preset: Preset): Float64Array {
  const { ofGap } = WARPING[preset];
  return recencyVector(positions).map((gap) => ofGap(gap * scale));
}
