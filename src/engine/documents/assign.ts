import { mapSides, otherSide, type Side, SIDES, type Sides } from '../model/sides';
import type { DocumentPair } from './proposal';

export interface ScoredDocumentPair extends DocumentPair {
  /** Against both documents being without a counterpart. */
  readonly logOdds: number;
}

export interface Rival {
  /** The side on which another document could take the place of the pair's own. */
  readonly side: Side;
  readonly document: number;
  readonly logOdds: number;
  /** The log-odds lost if it did, counting what becomes of its own counterpart. */
  readonly loss: number;
  readonly isPaired: boolean;
}

export type AssignedPair<Pair> = Pair & { readonly rivals: readonly Rival[] };

/** Takes pairs best first, each document once, and lists for each the documents that it was preferred to. */
export function assignPairs<Pair extends ScoredDocumentPair>(candidates: readonly Pair[]): AssignedPair<Pair>[] {
  const ranked = candidates.toSorted((a, b) => b.logOdds - a.logOdds || a.source - b.source || a.target - b.target);
  const chosen = { source: new Map<number, Pair>(), target: new Map<number, Pair>() };
  const offers: Sides<Map<number, Pair[]>> = mapSides(chosen, () => new Map());
  for (const pair of ranked) {
    const isFree = SIDES.every((side) => !chosen[side].has(pair[side]));
    for (const side of SIDES) {
      if (isFree) chosen[side].set(pair[side], pair);
      if (!offers[side].get(pair[side])?.push(pair)) offers[side].set(pair[side], [pair]);
    }
  }

  function rivalsOn(side: Side, pair: Pair): Rival[] {
    const kept = otherSide(side);
    const others = offers[kept].get(pair[kept])?.filter((offer) => offer !== pair) ?? [];
    return others.map((offer) => {
      const broken = chosen[side].get(offer[side]);
      const swapped = broken && offers[side].get(pair[side])?.find((other) => other[kept] === broken[kept]);
      const worth = (other?: Pair) => Math.max(0, other?.logOdds ?? 0);
      const loss = pair.logOdds + worth(broken) - offer.logOdds - worth(swapped);
      return { side, document: offer[side], logOdds: offer.logOdds, loss, isPaired: worth(broken) > 0 };
    });
  }
  return Array.from(chosen.source.values(), (pair) => ({
    ...pair,
    rivals: SIDES.flatMap((side) => rivalsOn(side, pair)),
  }));
}
