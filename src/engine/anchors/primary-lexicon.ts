import type { Sides } from '../model/sides';
import { groupCount, groupOf, type Groups } from '../stats/groups';
import { warpDistance } from './dtw';
import { recencySignal, WARPING } from './recency';
import type { Preset } from '../methods/presets';

/** Two stems whose recency vectors match. */
export interface PrimaryEntry extends Sides<number> {
  /** The time-warped distance; lower is closer. */
  readonly distance: number;
  /** The distance in proportion to the signal, by which pairs of different frequency compare. */
  readonly relativeDistance: number;
}

export interface RecencyQuery {
  readonly preset: Preset;
  /** The source stems to find partners for. */
  readonly stems: readonly number[];
  /** Each stem's positions. */
  readonly occurrences: Sides<Groups>;
  /** Target words for each source word. */
  readonly ratio: number;
}

interface Signal {
  readonly stem: number;
  readonly values: Float64Array;
  readonly mean: number;
  readonly deviation: number;
  /** The first and the median position, as shares of the text. */
  readonly start: number;
  readonly middle: number;
}

interface Filters {
  /** The most that one word may be more frequent than the other. */
  readonly lengthRatio: number;
  readonly mayMatch: (source: Signal, target: Signal) => boolean;
  /** Of the pairs that pass, DTW runs on this many, the nearest by mean and deviation. */
  readonly shortlist: number;
}

const spread = (a: Signal, b: Signal) => Math.sqrt((a.mean - b.mean) ** 2 + (a.deviation - b.deviation) ** 2);

/** The paper leaves this threshold to experiment; here it is a share of the source word's mean gap. */
const MAX_RELATIVE_SPREAD = 0.5;

/** The starting point, length and mean/deviation filters of section 7.3, and their looser kin for moved passages. */
const FILTERS: Record<Preset, Filters> = {
  'fung-mckeown': {
    lengthRatio: 2,
    mayMatch: (a, b) => Math.abs(a.start - b.start) < 0.5 && spread(a, b) <= MAX_RELATIVE_SPREAD * a.mean,
    shortlist: Infinity,
  },
  default: { lengthRatio: 1.5, mayMatch: (a, b) => Math.abs(a.middle - b.middle) < 0.3, shortlist: 60 },
};

function signalOf(occurrences: Groups, stem: number, scale: number, preset: Preset): Signal {
  const positions = groupOf(occurrences, stem);
  const values = recencySignal(positions, scale, preset);
  let [sum, squares] = [0, 0];
  for (const value of values) {
    sum += value;
    squares += value * value;
  }
  const mean = sum / values.length;
  const deviation = Math.sqrt(Math.max(0, squares / values.length - mean * mean));
  const size = occurrences.items.length;
  return { stem, values, mean, deviation, start: positions[0] / size, middle: positions[positions.length >> 1] / size };
}

function nearest(source: Signal, byLength: readonly Signal[][], preset: Preset): PrimaryEntry[] {
  const { lengthRatio, mayMatch, shortlist } = FILTERS[preset];
  const length = source.values.length;
  const passed: Signal[] = [];
  for (const signals of byLength.slice(Math.ceil(length / lengthRatio), Math.floor(length * lengthRatio) + 1)) {
    for (const target of signals) if (mayMatch(source, target)) passed.push(target);
  }
  const spreads = new Float64Array(passed.length);
  for (let k = 0; k < passed.length; k++) spreads[k] = spread(source, passed[k]);
  const widest = passed.length > shortlist ? spreads.toSorted()[shortlist - 1] : Infinity;
  const order = [...passed.keys()].filter((k) => spreads[k] <= widest).sort((a, b) => spreads[a] - spreads[b] || a - b);

  let [best, distance] = [-1, Infinity];
  for (const k of order.slice(0, shortlist)) {
    const found = warpDistance(source.values, passed[k].values, WARPING[preset].costs, distance);
    if (found < distance) [best, distance] = [passed[k].stem, found];
  }
  const relativeDistance = preset === 'default' ? distance : distance / source.mean;
  return best < 0 ? [] : [{ source: source.stem, target: best, distance, relativeDistance }];
}

/** For each source stem asked about, the target stem with the nearest recency vector, if any passes the filters. */
export function matchByRecency({ preset, stems, occurrences, ratio }: RecencyQuery): PrimaryEntry[] {
  const sources = stems.map((stem) => signalOf(occurrences.source, stem, 1, preset));
  const lengths = sources.map(({ values }) => values.length);
  const { lengthRatio } = FILTERS[preset];
  const [shortest, longest] = [Math.min(...lengths) / lengthRatio, Math.max(0, ...lengths) * lengthRatio];
  const byLength = Array.from({ length: Math.floor(longest) + 1 }, (): Signal[] => []);
  for (let stem = 0; stem < groupCount(occurrences.target); stem++) {
    const length = occurrences.target.starts[stem + 1] - occurrences.target.starts[stem] - 1;
    if (length >= shortest && length <= longest)
      byLength[length].push(signalOf(occurrences.target, stem, 1 / ratio, preset));
  }
  return sources.flatMap((source) => nearest(source, byLength, preset));
}

/** The share of matched pairs that are reliable enough to keep. */
const KEPT_SHARE: Record<Preset, number> = { default: 0.5, 'fung-mckeown': 0.3 };

/** The more reliable of the matched pairs, best first. */
export function selectPrimaryLexicon(matches: readonly PrimaryEntry[], preset: Preset): PrimaryEntry[] {
  const ranked = matches.toSorted((a, b) => a.relativeDistance - b.relativeDistance || a.source - b.source);
  return ranked.slice(0, Math.ceil(KEPT_SHARE[preset] * ranked.length));
}
