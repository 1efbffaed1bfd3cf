import { Bytes, Floats, Integers, inWholeLanes, LANES, loadLanes, storeLanes } from '../../kernels/assembly/arrays';
import { log } from '../../kernels/assembly/lanes';

/** As in ../bands.ts. */
export class Band {
  constructor(
    readonly first: i32,
    readonly low: Integers,
    readonly high: Integers,
  ) {}
}

/** As in ../word-evidence.ts. */
export class SearchSide {
  constructor(
    readonly unitStarts: Integers,
    readonly isSettled: Bytes,
    readonly stems: Integers,
    readonly firstUnitOfStem: Integers,
    readonly unitsOfStems: Integers,
    readonly firstPartner: Integers,
    readonly partners: Integers,
    readonly oddsOfFinding: Floats,
    readonly logOddsOfMissing: Floats,
  ) {}
}

/** By row of a band: a line for each length of run, holding the log-odds of the runs by their first unit. */
export class BandLogOdds {
  constructor(
    readonly logOdds: Floats,
    readonly origins: Integers,
    readonly widths: Integers,
  ) {}

  at(row: i32, firstUnit: i32, length: i32): f32 {
    return this.logOdds[this.origins[row] + (length - 1) * this.widths[row] + firstUnit];
  }
}

/** A word's odds are at most 10,000. So many are multiplied before their logarithm is taken, lest they overflow. */
const WORDS_FOR_EACH_LOGARITHM = 8;
/** A run this long holds most of the text's usual words already, so more words make a find no likelier. */
const SATURATED_RUN = 100;

function lowerBound(values: Integers, value: i32, low: i32, high: i32): i32 {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** One over the number of words of each run, a line for each length: a longer run holds any word more often by chance. */
function sharesOfRuns(starts: Integers, from: i32, to: i32, longestRun: i32): Floats {
  const shares = new StaticArray<f32>((to - from) * longestRun + LANES);
  for (let length = 1; length <= longestRun; length++) {
    for (let unit = from; unit + length <= to; unit++)
      shares[(length - 1) * (to - from) + unit - from] =
        1 / f32(min(SATURATED_RUN, starts[unit + length] - starts[unit]));
  }
  return shares;
}

/** Looks for one word's translations among some units of the other side. The stretches asked about must ascend. */
class PartnerFinder {
  /** By unit, from the stretch's start: the odds of the best partner in it. The caller clears them. */
  readonly found: Floats;
  firstHit: i32 = 0;
  lastHit: i32 = 0;
  /** By stem: how far its list of units has been read, or -1. */
  private readonly cursors: Integers;

  constructor(
    private readonly own: SearchSide,
    private readonly other: SearchSide,
    room: i32,
  ) {
    this.found = new StaticArray<f32>(room);
    this.cursors = new StaticArray<i32>(other.firstUnitOfStem.length).fill(-1);
  }

  find(stem: i32, from: i32, to: i32): bool {
    const own = this.own;
    const firstUnits = this.other.firstUnitOfStem;
    const units = this.other.unitsOfStems;
    let firstHit = to;
    let lastHit = -1;
    for (let entry = own.firstPartner[stem], end = own.firstPartner[stem + 1]; entry < end; entry++) {
      const partner = own.partners[entry];
      const stop = firstUnits[partner + 1];
      let k = this.cursors[partner];
      if (k < 0) k = lowerBound(units, from, firstUnits[partner], stop);
      while (k < stop && units[k] < from) k++;
      this.cursors[partner] = k;
      for (; k < stop && units[k] < to; k++) {
        const hit = units[k] - from;
        if (own.oddsOfFinding[entry] > this.found[hit]) this.found[hit] = own.oddsOfFinding[entry];
        firstHit = min(firstHit, hit);
        lastHit = max(lastHit, hit);
      }
    }
    this.firstHit = firstHit;
    this.lastHit = lastHit;
    return lastHit >= 0;
  }
}

function addLogarithms(sums: Floats, offset: i32, products: Floats, size: i32, extra: f32): void {
  for (let cell = 0; cell < size; cell += LANES) {
    const added = f32x4.add(log(loadLanes(products, cell)), f32x4.splat(extra));
    storeLanes(sums, offset + cell, f32x4.add(loadLanes(sums, offset + cell), added));
    storeLanes(products, cell, f32x4.splat(1));
  }
}

/**
 * For each unit of a band, and each run of units of the other side beside it: the log-odds that the run holds the
 * unit's translation, from each of its words being found there or missed.
 */
export function weighWords(band: Band, own: SearchSide, other: SearchSide, longestRun: i32): BandLogOdds {
  const rows = band.low.length;
  const origins = new StaticArray<i32>(rows);
  const widths = new StaticArray<i32>(rows);
  let size = 0;
  let widest = 0;
  for (let row = 0; row < rows; row++) {
    widths[row] = inWholeLanes(max(0, band.high[row] - band.low[row]));
    origins[row] = size - band.low[row];
    size += widths[row] * longestRun;
    widest = max(widest, widths[row]);
  }
  const logOdds = new StaticArray<f32>(size);
  const products = new StaticArray<f32>(widest * longestRun).fill(1);
  const columns = band.high[rows - 1] - band.low[0];
  const shares = sharesOfRuns(other.unitStarts, band.low[0], band.high[rows - 1], longestRun);
  const finder = new PartnerFinder(own, other, widest + longestRun);
  const found = finder.found;

  for (let row = 0; row < rows; row++) {
    const unit = band.first + row;
    if (own.isSettled[unit]) continue;
    const from = band.low[row];
    const width = widths[row];
    let missed: f32 = 0;
    let pending = 0;
    for (let token = own.unitStarts[unit], end = own.unitStarts[unit + 1]; token < end; token++) {
      missed += own.logOddsOfMissing[own.stems[token]];
      if (!finder.find(own.stems[token], from, band.high[row])) continue;
      for (let start = max(0, finder.firstHit - longestRun + 1) & -LANES; start <= finder.lastHit; start += LANES) {
        let best = f32x4.splat(0);
        for (let n = 0, cell = start, share = start + from - band.low[0]; n < longestRun; n++) {
          best = f32x4.pmax(best, loadLanes(found, start + n));
          const odds = f32x4.add(f32x4.splat(1), f32x4.mul(best, loadLanes(shares, share)));
          storeLanes(products, cell, f32x4.mul(loadLanes(products, cell), odds));
          cell += width;
          share += columns;
        }
        storeLanes(found, start, f32x4.splat(0));
      }
      if (++pending % WORDS_FOR_EACH_LOGARITHM === 0)
        addLogarithms(logOdds, origins[row] + from, products, width * longestRun, 0);
    }
    addLogarithms(logOdds, origins[row] + from, products, width * longestRun, missed);
  }
  return new BandLogOdds(logOdds, origins, widths);
}
