import { type Bitext, rangeAt, segmentCount, segmentOfTokens, type Segments } from '../model/bitext';
import { mapSides, type Sides } from '../model/sides';
import { isFunctionStem, stemCount, tokenCount, type TokenizedText } from '../model/text';
import { copyTeller } from '../sentences/passages';
import { groupOf } from '../stats/groups';
import { spreadSample } from '../stats/sorted';
import { standsOutInCapitals } from '../text/capitals';
import { bestLinks } from './blend';
import { type LinkText, linkText } from './link-corpus';
import type { LinkModel, PairLinks } from './link-model';
import type { TokenVectors } from './token-vectors';

/** Function words that make up more of the text are not linked. They would triple the work, and terms do not need them. */
const MAX_FUNCTION_WORD_SHARE = 0.002;

/** A function word that is in capitals more rarely, beside its other uses, is only stressed. */
const MIN_ABBREVIATED_SHARE = 0.01;

const USES_LOOKED_AT = 2000;

/** Whether the text also uses a function word as an abbreviation, such as `IT` or `WHO`. */
function isAbbreviation(text: TokenizedText, stem: number): boolean {
  const uses = spreadSample(groupOf(text.occurrences, stem), USES_LOOKED_AT);
  return uses.filter((token) => standsOutInCapitals(text, token)).length > MIN_ABBREVIATED_SHARE * uses.length;
}

export function linkTextOf(text: TokenizedText): LinkText {
  return linkText(
    text.tokens.stem,
    stemCount(text),
    (stem, share) => share > MAX_FUNCTION_WORD_SHARE && isFunctionStem(text, stem) && !isAbbreviation(text, stem),
  );
}

/** Links are remembered up to this many cells, and then forgotten all at once. */
const MAX_REMEMBERED_CELLS = 1_000_000;

/** Aligned texts whose word links are worked out when first asked for. Cheap to make anew when anything changes. */
export class Linker {
  /** By side and token: its segment, or -1. */
  readonly segmentOf: Sides<Int32Array>;
  private readonly remembered = new Map<number, PairLinks>();
  private readonly copied: (boolean | undefined)[];
  private readonly isCopy: ReturnType<typeof copyTeller>;
  private rememberedCells = 0;

  constructor(
    readonly bitext: Bitext,
    readonly segments: Segments,
    readonly model: LinkModel,
    readonly vectors?: Sides<TokenVectors>,
  ) {
    this.segmentOf = mapSides(bitext, (text, side) => segmentOfTokens(segments[side], tokenCount(text)));
    this.copied = new Array<boolean | undefined>(segmentCount(segments));
    this.isCopy = copyTeller(bitext);
  }

  passagesOf(segment: number) {
    return mapSides(this.segments, (side) => rangeAt(side, segment));
  }

  isCopied(segment: number): boolean {
    return (this.copied[segment] ??= this.isCopy(this.passagesOf(segment)));
  }

  linksOf(segment: number): PairLinks {
    let links = this.remembered.get(segment);
    if (links) return links;
    links = bestLinks(this.model, this.passagesOf(segment), this.vectors);
    this.rememberedCells += links.chances.source.length;
    if (this.rememberedCells > MAX_REMEMBERED_CELLS) {
      this.remembered.clear();
      this.rememberedCells = 0;
    }
    this.remembered.set(segment, links);
    return links;
  }
}
