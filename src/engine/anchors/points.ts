import type { Bitext } from '../model/bitext';
import type { Sides } from '../model/sides';
import { stemCount, type TokenizedText } from '../model/text';
import { IntList } from '../stats/arrays';
import { groupOf, positionsByKey } from '../stats/groups';
import { warp } from './dtw';
import type { PrimaryEntry } from './primary-lexicon';
import { type RecencyMatching, recencySignal } from './recency';

/** Why two tokens are thought to translate each other. */
export const Origin = { WarpPath: 0, SharedString: 1, Lexicon: 2, Pair: 3 } as const;

/** Places where the texts may correspond, one row each, in source order. `source` and `target` are token positions. */
export interface Points extends Sides<Uint32Array> {
  readonly weight: Float32Array;
  readonly origin: Uint8Array;
}

const WEIGHT_STEPS = 1024;

/** Collects points in any order. */
export class PointList {
  private readonly columns = { source: new IntList(), target: new IntList(), weightAndOrigin: new IntList() };

  add(source: number, target: number, weight: number, origin: number): void {
    this.columns.source.push(source);
    this.columns.target.push(target);
    this.columns.weightAndOrigin.push(Math.round(weight * WEIGHT_STEPS) * 4 + origin);
  }

  toPoints(sourceSize: number): Points {
    const [sources, targets, packed] = Object.values(this.columns).map((column) => column.toArray());
    const order = positionsByKey(sources, sourceSize).items;
    const { length } = order;
    const [source, target] = [new Uint32Array(length), new Uint32Array(length)];
    const [weight, origin] = [new Float32Array(length), new Uint8Array(length)];
    for (let k = 0; k < length; k++) {
      source[k] = sources[order[k]];
      target[k] = targets[order[k]];
      weight[k] = (packed[order[k]] >>> 2) / WEIGHT_STEPS;
      origin[k] = packed[order[k]] & 3;
    }
    return { source, target, weight, origin };
  }
}

const PATH_POINT_WEIGHT = 1;

/** Adds the points on the warping path of each pair of the primary lexicon. */
export function addPathPoints(
  points: PointList,
  bitext: Bitext,
  lexicon: readonly PrimaryEntry[],
  ratio: number,
  recency: RecencyMatching,
): void {
  for (const entry of lexicon) {
    const sources = groupOf(bitext.source.occurrences, entry.source);
    const targets = groupOf(bitext.target.occurrences, entry.target);
    const signals = [recencySignal(sources, 1, recency), recencySignal(targets, 1 / ratio, recency)] as const;
    const { path, cellCosts } = warp(...signals, recency.costs);
    let last = [-1, -1];
    for (const [i, j] of path) {
      if (cellCosts[i * signals[1].length + j] > recency.maxCellCost) continue;
      // A matching gap vouches for the occurrences at both of its ends.
      const hasStart = recency.restartsPath ? last[0] !== i - 1 || last[1] !== j - 1 : i + j === 0;
      if (hasStart) points.add(sources[i], targets[j], PATH_POINT_WEIGHT, Origin.WarpPath);
      points.add(sources[i + 1], targets[j + 1], PATH_POINT_WEIGHT, Origin.WarpPath);
      last = [i, j];
    }
  }
}

/** A pair of stems seen once on each side weighs this; n times, this over the square root of n. */
const UNIQUE_POINT_WEIGHT = 2;

function openPositions(text: TokenizedText, isTaken: Uint8Array | undefined): (stem: number) => Uint32Array {
  if (!isTaken) return (stem) => groupOf(text.occurrences, stem);
  const list = new IntList();
  for (let token = isTaken.indexOf(0); token >= 0; token = isTaken.indexOf(0, token + 1)) list.push(token);
  const open = list.toArray();
  const { starts, items } = positionsByKey(
    open.map((token) => text.tokens.stem[token]),
    stemCount(text),
  );
  const byStem = { starts, items: items.map((k) => open[k]) };
  return (stem) => groupOf(byStem, stem);
}

/**
 * Adds every pairing of the occurrences of each pair of stems that is seen at most `maxOccurrences` times.
 * Tokens marked in `isTaken` do not count, so a word that is common overall can be rare in what is still unpaired.
 */
export function addStemPoints(
  points: PointList,
  bitext: Bitext,
  pairs: readonly Sides<number>[],
  options: { readonly maxOccurrences: number; readonly origin: number; readonly isTaken?: Sides<Uint8Array> },
): void {
  const sourcesOf = openPositions(bitext.source, options.isTaken?.source);
  const targetsOf = openPositions(bitext.target, options.isTaken?.target);
  for (const pair of pairs) {
    const [sources, targets] = [sourcesOf(pair.source), targetsOf(pair.target)];
    const count = Math.max(sources.length, targets.length);
    if (count > options.maxOccurrences) continue;
    const weight = UNIQUE_POINT_WEIGHT / Math.sqrt(count);
    for (let i = 0; i < sources.length; i++) {
      for (let j = 0; j < targets.length; j++) points.add(sources[i], targets[j], weight, options.origin);
    }
  }
}
