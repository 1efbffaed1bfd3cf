import { groupCount, groupOf } from '../stats/groups';
import { spreadSample } from '../stats/sorted';
import type { TokenRange } from '../model/span';
import { Gap, type TokenizedText } from '../model/text';
import { repeatedSequences } from '../stats/repeated-sequences';
import { continuesCompound, followsClosely, Role } from '../text/token-traits';

/** The longest term, in tokens. */
export const MAX_TERM_LENGTH = 7;

/** A sequence of lemmas that may be a term, with every place where it stands in any inflection. */
export interface TermCandidate {
  readonly length: number;
  /** Ascending. */
  readonly starts: Uint32Array;
}

export const sampleOccurrences = ({ starts, length }: TermCandidate, limit: number): TokenRange[] =>
  spreadSample(starts, limit).map((start) => ({ start, end: start + length }));

/** The recurring sequences of words that play a part in a term somewhere in the text. `roles` is by token. */
export function findCandidates(text: TokenizedText, roles: Uint8Array, minCount: number): TermCandidate[] {
  const { lemmaOf } = text.vocabulary;
  const lemmas = text.tokens.word.map((id) => lemmaOf[id]);
  const bestRole = new Uint8Array(lemmaOf.length);
  lemmas.forEach((lemma, token) => (bestRole[lemma] = Math.max(bestRole[lemma], roles[token])));
  const isContent = (token: number) => bestRole[lemmas[token]] >= Role.Modifier;

  const byLength = repeatedSequences(lemmas, lemmaOf.length, {
    maxLength: MAX_TERM_LENGTH,
    minCount,
    mayStart: (token) => isContent(token) && text.tokens.gap[token] !== Gap.Joined,
    mayContinue: (token) =>
      followsClosely(text, token) && bestRole[lemmas[token]] !== Role.None && lemmas[token] !== lemmas[token - 1],
  });
  const candidates: TermCandidate[] = [];
  byLength.forEach((groups, extra) => {
    const isCut = (start: number) => continuesCompound(text, start + extra + 1);
    for (let group = 0; group < groupCount(groups); group++) {
      const all = groupOf(groups, group);
      if (!isContent(all[0] + extra)) continue;
      const starts = all.some(isCut) ? all.filter((start) => !isCut(start)) : all;
      if (starts.length >= minCount) candidates.push({ length: extra + 1, starts });
    }
  });
  return candidates;
}
