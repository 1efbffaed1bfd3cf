import type { Bitext } from '../model/bitext';
import { mapSides, type Sides } from '../model/sides';
import type { TokenRange } from '../model/span';
import { stemCount, type TokenizedText } from '../model/text';
import { positionsByKey } from '../stats/groups';
import { wordWeights } from '../text/word-weight';
import { Cut, cutMore, findCuts, isUnpunctuated } from './cuts';
import type { SearchText } from './word-evidence';

/** The smallest stretches that are paired: sentences, or parts of them where sentence ends are in doubt. */
export interface Units {
  /** Each unit's first token, and then the number of tokens. */
  readonly starts: Uint32Array;
  /** The `Cut` at each of those places. */
  readonly cuts: Uint8Array;
  /** The length of the text before each of those places, in Latin letters' worth. */
  readonly lengths: Float64Array;
  /** The most units that one side of a pair may have. */
  readonly maxJoined: number;
}

export const unitCount = (units: Units): number => units.starts.length - 1;

export function unitsAt({ tokens, vocabulary }: TokenizedText, cutOfToken: Uint8Array, maxJoined: number): Units {
  const weights = wordWeights(vocabulary);
  const starts: number[] = [];
  const lengths: number[] = [];
  for (let token = 0, length = 0; token < cutOfToken.length; token++) {
    if (cutOfToken[token]) {
      starts.push(token);
      lengths.push(length);
    }
    if (token < tokens.word.length) length += weights[tokens.word[token]];
  }
  return {
    starts: new Uint32Array(starts),
    cuts: new Uint8Array(starts.map((token) => cutOfToken[token])),
    lengths: new Float64Array(lengths),
    maxJoined,
  };
}

/** Where a side may be cut, and how many of the resulting units one pair may join. */
export interface Segmentation {
  /** By token, and one more for the end: the `Cut` before it. */
  readonly cuts: Uint8Array;
  readonly maxJoined: number;
}

/** The longest unit in words, and the most units in a pair. Shorter units give truer edges, and a slower search. */
const UNIT_SIZES = {
  sentence: { longest: 80, maxJoined: 4 },
  /** Where paragraphs were kept, a very long sentence is real, as in a statute. Its pieces would not line up. */
  sentenceInParagraph: { longest: 600, maxJoined: 4 },
  /** For a second look at doubtful passages, where headings and list items may have run together. */
  fragment: { longest: 12, maxJoined: 8 },
  /** Without punctuation one side is cut in long pieces, and the other in short ones that line up to match them. */
  longPiece: { longest: 14, maxJoined: 4 },
  shortPiece: { longest: 5, maxJoined: 8 },
};

/** How both sides are cut for the search as a whole, and for the closer look at what stays doubtful. */
export function chooseSegmentations(bitext: Bitext, byLines: boolean): Record<'whole' | 'close', Sides<Segmentation>> {
  const isBare = mapSides(bitext, (text) => !byLines && isUnpunctuated(text));
  const segmentations = mapSides(bitext, (text, side) => {
    const { cuts, runsOn } = findCuts(text, byLines);
    const segmentation = ({ longest, maxJoined }: typeof UNIT_SIZES.sentence, cut: number) => ({
      cuts: cutMore(text, cuts, longest, cut),
      maxJoined,
    });
    if (isBare[side]) {
      const pieces = segmentation(
        side === 'source' && isBare.target ? UNIT_SIZES.longPiece : UNIT_SIZES.shortPiece,
        Cut.Piece,
      );
      return { whole: pieces, close: { ...pieces, maxJoined: UNIT_SIZES.shortPiece.maxJoined } };
    }
    const whole = byLines
      ? { cuts, maxJoined: UNIT_SIZES.sentence.maxJoined }
      : segmentation(runsOn ? UNIT_SIZES.sentence : UNIT_SIZES.sentenceInParagraph, Cut.Inside);
    return {
      whole,
      close: runsOn
        ? segmentation(UNIT_SIZES.fragment, Cut.Inside)
        : { ...whole, maxJoined: UNIT_SIZES.fragment.maxJoined },
    };
  });
  return { whole: mapSides(segmentations, ({ whole }) => whole), close: mapSides(segmentations, ({ close }) => close) };
}

export function byParagraphs({ cuts, maxJoined }: Segmentation): Segmentation {
  return { cuts: cuts.map((cut) => (cut === Cut.Paragraph ? cut : Cut.None)), maxJoined };
}

/** One side, ready to be searched. Each unbroken stretch of settled passages is one unit, which the search steps over. */
export function prepareSearch(
  text: TokenizedText,
  segmentation: Segmentation,
  settled: readonly TokenRange[],
): SearchText {
  const { stem } = text.tokens;
  const isSettledToken = new Uint8Array(stem.length);
  const cuts = segmentation.cuts.slice();
  for (const { start, end } of settled) {
    isSettledToken.fill(1, start, end);
    cuts.fill(Cut.None, start + 1, end);
  }
  for (const { start, end } of settled) {
    for (const edge of start < end ? [start, end] : []) {
      if (edge > 0 && edge < stem.length)
        cuts[edge] = isSettledToken[edge - 1] && isSettledToken[edge] ? Cut.None : Cut.Paragraph;
    }
  }
  const units = unitsAt(text, cuts, segmentation.maxJoined);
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
