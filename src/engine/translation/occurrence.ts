import { rangeAt } from '../model/bitext';
import type { Linker } from '../links/linker';
import { otherSide, type Side } from '../model/sides';
import type { TokenRange } from '../model/span';
import { isFunctionToken } from '../model/text';

/** One occurrence of a term, and how each token of the passage opposite is tied to it. */
export interface Occurrence {
  /** The passage opposite. The arrays below count from its start. */
  readonly passage: TokenRange;
  /** The chance that a token translates a word of the term, or -1 for a token that is never linked. */
  readonly belongs: readonly number[];
  /** How far words outside the term claim a token as their translation, from 0 to 1. */
  readonly claimed: readonly number[];
  /** For each word of the term: the chance that its translation stands before each token, and then before the end. */
  readonly covered: readonly (readonly number[])[];
}

export function viewOccurrence(linker: Linker, side: Side, range: TokenRange, segment: number): Occurrence {
  const other = otherSide(side);
  const passage = rangeAt(linker.segments[other], segment);
  const { tokens, chances } = linker.linksOf(segment);
  const [own, opposite] = [tokens[side], tokens[other]];
  const [ownChances, oppositeChances] = [chances[side], chances[other]];
  const size = passage.end - passage.start;
  const belongs = new Array<number>(size).fill(-1);
  const claimed = new Array<number>(size).fill(0);
  const covered: number[][] = [];
  for (const token of opposite) belongs[token - passage.start] = 0;

  for (let i = 0; i < own.length; i++) {
    const isInTerm = own[i] >= range.start && own[i] < range.end;
    const before = isInTerm ? new Array<number>(size + 1).fill(0) : null;
    for (let j = 0; j < opposite.length; j++) {
      const place = opposite[j] - passage.start;
      const [forth, back] = [ownChances[i * opposite.length + j], oppositeChances[j * own.length + i]];
      if (before) {
        before[place + 1] = forth;
        belongs[place] += back;
      } else claimed[place] = Math.max(claimed[place], Math.sqrt(forth * back));
    }
    if (!before) continue;
    for (let place = 0; place < size; place++) before[place + 1] += before[place];
    if (!isFunctionToken(linker.bitext[side], own[i]) || range.end - range.start === 1) covered.push(before);
  }
  return { passage, belongs, claimed, covered };
}
