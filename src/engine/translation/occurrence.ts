import type { PairLinks } from '../links/link-model';
import { Linker } from '../links/linker';
import { rangeAt } from '../model/bitext';
import { otherSide, type Side } from '../model/sides';
import { rangeLength, type TokenRange, tokensOf } from '../model/span';
import { isFunctionToken, type TokenizedText } from '../model/text';

/** How the tokens of the passage opposite are linked to one occurrence of a term. The arrays count from the passage's start. */
export interface TermLinks {
  /** The chance that a token translates a word of the term, or -1 for a token that is never linked. */
  readonly belongs: readonly number[];
  /** How far words outside the term claim a token as their translation, from 0 to 1. */
  readonly claimed: readonly number[];
  /** For each word of the term: the chance that its translation stands before each token, and then before the end. */
  readonly covered: readonly (readonly number[])[];
}

/** One occurrence of a term, with its links by all that is known. */
export interface Occurrence extends TermLinks {
  readonly range: TokenRange;
  readonly segment: number;
  /** The passage opposite. */
  readonly passage: TokenRange;
  /** Its links without the language model, where that had a say. */
  readonly counted?: TermLinks;
}

/** The tokens of a term that must find a translation: its content words, or all of it if it has none. */
export function wordsToCover(text: TokenizedText, range: TokenRange): number[] {
  const tokens = tokensOf(range);
  const content = tokens.filter((token) => !isFunctionToken(text, token));
  return content.length > 0 ? content : tokens;
}

function viewLinks(
  { tokens, chances }: PairLinks,
  side: Side,
  range: TokenRange,
  words: readonly number[],
  passage: TokenRange,
): TermLinks {
  const other = otherSide(side);
  const [own, opposite] = [tokens[side], tokens[other]];
  const [ownChances, oppositeChances] = [chances[side], chances[other]];
  const size = rangeLength(passage);
  const belongs = new Array<number>(size).fill(-1);
  const claimed = new Array<number>(size).fill(0);
  const covered: number[][] = [];
  for (const token of opposite) belongs[token - passage.start] = 0;

  for (let i = 0; i < own.length; i++) {
    const isInTerm = own[i] >= range.start && own[i] < range.end;
    const before = isInTerm ? new Array<number>(size + 1).fill(0) : null;
    for (let j = 0; j < opposite.length; j++) {
      const place = opposite[j] - passage.start;
      const forth = ownChances[i * opposite.length + j];
      const back = oppositeChances[j * own.length + i];
      if (before) {
        before[place + 1] = forth;
        belongs[place] += back;
      } else if (forth * back > claimed[place] * claimed[place]) claimed[place] = Math.sqrt(forth * back);
    }
    if (!before) continue;
    for (let place = 0; place < size; place++) before[place + 1] += before[place];
    if (words.includes(own[i])) covered.push(before);
  }
  return { belongs, claimed, covered };
}

export function viewOccurrence(linker: Linker, side: Side, { start, end }: TokenRange, segment: number): Occurrence {
  // A term may run on into the next pair, where its words have no links to this one.
  const range = { start, end: Math.min(end, linker.segments[side].end[segment]) };
  const passage = rangeAt(linker.segments[otherSide(side)], segment);
  const words = wordsToCover(linker.bitext[side], range);
  const links = linker.linksOf(segment);
  const counted = links.encoded && viewLinks(links.encoded.counted, side, range, words, passage);
  const { belongs, claimed, covered } = viewLinks(links, side, range, words, passage);
  return { belongs, claimed, covered, range, segment, passage, counted };
}
