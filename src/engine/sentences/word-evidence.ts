import type { WordOdds } from '../lexicon/word-odds';
import type { Groups } from '../stats/groups';
import { lowerBound } from '../stats/sorted';
import type { Band } from './bands';
import type { Units } from './units';

/** One side, as the search for pairs sees it. */
export interface SearchText {
  readonly units: Units;
  /** By unit: 1 where the pair is pinned or beyond doubt, so that the search steps over it. */
  readonly isSettled: Uint8Array;
  /** By token. */
  readonly stems: Uint32Array;
  /** By stem: the open units that hold it, once for each occurrence, ascending. */
  readonly unitsOfStem: Groups;
}

export interface SearchSide extends SearchText {
  readonly odds: WordOdds;
}

/**
 * For each unit of a band, and each run of units of the other side beside it: the log-odds that the run holds the
 * unit's translation, from each of its words being found there or missed.
 */
export interface BandLogOdds {
  /** The run of n units from unit j, for row k, is at `origins[k] + j * runs + n - 1`. */
  readonly logOdds: Float32Array;
  readonly origins: Int32Array;
}

/** Odds are multiplied and their logarithm taken once for this many words, well before they could overflow. */
const WORDS_FOR_EACH_LOGARITHM = 40;

export function weighWords(band: Band, own: SearchSide, other: SearchSide, runs = other.units.maxJoined): BandLogOdds {
  const { first, low, high } = band;
  const { starts, partners, oddsOfFinding, logOddsOfMissing } = own.odds;
  const { starts: unitStarts, items: unitsOfPartner } = other.unitsOfStem;
  const offsets = new Uint32Array(low.length + 1);
  let widest = 0;
  for (let row = 0; row < low.length; row++) {
    offsets[row + 1] = offsets[row] + (high[row] - low[row]) * runs;
    widest = Math.max(widest, high[row] - low[row]);
  }
  const logOdds = new Float32Array(offsets[low.length]);
  const found = new Float64Array(widest + runs);
  const products = new Float64Array(widest * runs).fill(1);
  const shares = sharesOfRuns(other.units, low[0], high[high.length - 1], runs);
  const cursors = new Int32Array(unitStarts.length).fill(-1);

  for (let row = 0; row < low.length; row++) {
    if (own.isSettled[first + row]) continue;
    const from = low[row];
    const to = high[row];
    const size = (to - from) * runs;
    const end = own.units.starts[first + row + 1];
    const shareOffset = (from - low[0]) * runs;
    let missed = 0;
    let pending = 0;
    for (let token = own.units.starts[first + row]; token < end; token++) {
      const stem = own.stems[token];
      missed += logOddsOfMissing[stem];
      let firstHit = widest;
      let lastHit = -1;
      for (let entry = starts[stem]; entry < starts[stem + 1]; entry++) {
        const partner = partners[entry];
        const stop = unitStarts[partner + 1];
        let k = cursors[partner];
        if (k < 0) k = lowerBound(unitsOfPartner, from, unitStarts[partner], stop);
        while (k < stop && unitsOfPartner[k] < from) k++;
        cursors[partner] = k;
        for (; k < stop && unitsOfPartner[k] < to; k++) {
          const hit = unitsOfPartner[k] - from;
          if (oddsOfFinding[entry] > found[hit]) found[hit] = oddsOfFinding[entry];
          if (hit < firstHit) firstHit = hit;
          if (hit > lastHit) lastHit = hit;
        }
      }
      if (lastHit < 0) continue;
      for (let start = Math.max(0, firstHit - runs + 1); start <= lastHit; start++) {
        let best = 0;
        for (let n = 0, cell = start * runs; n < runs; n++, cell++) {
          if (found[start + n] > best) best = found[start + n];
          products[cell] *= 1 + best * shares[shareOffset + cell];
        }
        found[start] = 0;
      }
      if (++pending === WORDS_FOR_EACH_LOGARITHM) {
        addLogarithms(logOdds, offsets[row], products, size, 0);
        pending = 0;
      }
    }
    addLogarithms(logOdds, offsets[row], products, size, missed);
  }
  return { logOdds, origins: low.map((from, row) => offsets[row] - from * runs) };
}

/** A run this long holds most of the text's usual words already, so more words make a find no likelier. */
const SATURATED_RUN = 100;

/** One over the number of words of each run: a longer run holds any word more often by chance. */
function sharesOfRuns({ starts }: Units, from: number, to: number, runs: number): Float32Array {
  const shares = new Float32Array((to - from) * runs);
  for (let unit = from; unit < to; unit++) {
    for (let n = 1; n <= runs && unit + n <= to; n++)
      shares[(unit - from) * runs + n - 1] = 1 / Math.min(SATURATED_RUN, starts[unit + n] - starts[unit]);
  }
  return shares;
}

function addLogarithms(sums: Float32Array, offset: number, products: Float64Array, size: number, extra: number): void {
  for (let cell = 0; cell < size; cell++) {
    sums[offset + cell] += products[cell] === 1 ? extra : extra + Math.log(products[cell]);
    products[cell] = 1;
  }
}
