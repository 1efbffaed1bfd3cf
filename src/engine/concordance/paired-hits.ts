import type { Linker } from '../links/linker';
import { otherSide, type Side } from '../model/sides';
import { findHits, type Hit } from './find-hits';

/** The segment that holds a hit, or -1 where its passage has no counterpart. */
export function segmentOfHit(linker: Linker, side: Side, { span, range }: Hit): number {
  const { content, tokens } = linker.bitext[side];
  const segmentOf = linker.segmentOf[side];
  if (range.start < range.end) return segmentOf[range.start];
  // Signs between two words go with the word before, unless a line ends first.
  const followsWord = range.start > 0 && !content.slice(tokens.to[range.start - 1], span.from).includes('\n');
  return segmentOf[followsWord ? range.start - 1 : range.start] ?? -1;
}

/** Where the side opposite to `side` has a phrase, by segment. */
export function placesOpposite(linker: Linker, side: Side, phrase: string): Map<number, Hit[]> {
  const other = otherSide(side);
  const places = new Map<number, Hit[]>();
  for (const hit of findHits(linker.bitext[other], phrase, 'text')) {
    const segment = segmentOfHit(linker, other, hit);
    const known = places.get(segment);
    if (known) known.push(hit);
    else if (segment >= 0) places.set(segment, [hit]);
  }
  return places;
}

/** The token opposite that lies as far into its segment as a token of `side` does. */
export function tokenOpposite({ segments }: Linker, side: Side, segment: number, token: number): number {
  const [own, other] = [segments[side], segments[otherSide(side)]];
  const share = (token - own.start[segment]) / Math.max(1, own.end[segment] - own.start[segment]);
  return other.start[segment] + Math.floor(share * (other.end[segment] - other.start[segment]));
}
