import { mapSides, type Sides } from '../sides';
import { positionsByKey } from '../stats/groups';
import type { TokenRange } from '../text/span';
import { stemCount, type TokenizedText } from '../text/tokenized-text';
import { Cut, cutMore, findCuts, isUnpunctuated } from './cuts';
import type { SearchText } from './evidence';
import type { Bitext } from './segments';
import type { AlignSettings } from './settings';
import { unitCount, unitsAt } from './units';

/** Where a side may be cut, and how many of the resulting units one pair may join. */
export interface Grain {
  /** By token, and one more for the end: the `Cut` before it. */
  readonly cuts: Uint8Array;
  readonly maxJoined: number;
}

/** The longest unit in words, and the most units in a pair. Shorter units give truer edges, and a slower search. */
const GRAINS = {
  sentence: { longest: 80, maxJoined: 4 },
  /** For a second look at doubtful passages, where headings and list items may have run together. */
  fragment: { longest: 12, maxJoined: 8 },
  /** Without punctuation one side is cut in long pieces, and the other in short ones that line up to match them. */
  longPiece: { longest: 14, maxJoined: 4 },
  shortPiece: { longest: 5, maxJoined: 8 },
};

/** How both sides are cut for the search as a whole, and for the closer look at what stays doubtful. */
export function chooseGrains(bitext: Bitext, settings: AlignSettings): Record<'whole' | 'close', Sides<Grain>> {
  const byLines = settings.segments === 'lines';
  const isBare = mapSides(bitext, (text) => !byLines && isUnpunctuated(text));
  const grains = mapSides(bitext, (text, side) => {
    const { cuts, runsOn } = findCuts(text, byLines);
    const grain = ({ longest, maxJoined }: typeof GRAINS.sentence, cut: number) => ({
      cuts: cutMore(text, cuts, longest, cut),
      maxJoined,
    });
    if (isBare[side]) {
      const pieces = grain(side === 'source' && isBare.target ? GRAINS.longPiece : GRAINS.shortPiece, Cut.Piece);
      return { whole: pieces, close: { ...pieces, maxJoined: GRAINS.shortPiece.maxJoined } };
    }
    const whole = byLines ? { cuts, maxJoined: GRAINS.sentence.maxJoined } : grain(GRAINS.sentence, Cut.Inside);
    return {
      whole,
      close: runsOn ? grain(GRAINS.fragment, Cut.Inside) : { ...whole, maxJoined: GRAINS.fragment.maxJoined },
    };
  });
  return { whole: mapSides(grains, ({ whole }) => whole), close: mapSides(grains, ({ close }) => close) };
}

/** One side, ready to be searched. Each unbroken stretch of settled passages is one unit, which the search steps over. */
export function prepareSearch(text: TokenizedText, grain: Grain, settled: readonly TokenRange[]): SearchText {
  const { stem } = text.tokens;
  const isSettledToken = new Uint8Array(stem.length);
  for (const { start, end } of settled) isSettledToken.fill(1, start, end);
  const cuts = grain.cuts.slice();
  for (let token = 1; token < stem.length; token++) {
    if (isSettledToken[token] !== isSettledToken[token - 1]) cuts[token] = Cut.Paragraph;
    else if (isSettledToken[token]) cuts[token] = Cut.None;
  }
  const units = unitsAt(text, cuts, grain.maxJoined);
  const isSettled = new Uint8Array(unitCount(units));

  const [openStems, openUnits] = [new Uint32Array(stem.length), new Uint32Array(stem.length)];
  let open = 0;
  for (let unit = 0; unit < isSettled.length; unit++) {
    isSettled[unit] = isSettledToken[units.starts[unit]];
    for (let token = units.starts[unit]; token < units.starts[unit + 1] && !isSettled[unit]; token++, open++) {
      openStems[open] = stem[token];
      openUnits[open] = unit;
    }
  }
  const unitsOfStem = positionsByKey(openStems.subarray(0, open), stemCount(text));
  for (let k = 0; k < open; k++) unitsOfStem.items[k] = openUnits[unitsOfStem.items[k]];
  return { units, isSettled, stems: stem, unitsOfStem };
}
