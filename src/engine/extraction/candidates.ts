import { groupCount, groupOf } from '../stats/groups';
import { spreadSample } from '../stats/sorted';
import type { TokenRange } from '../text/span';
import type { TokenizedText } from '../text/tokenized-text';
import { repeatedSequences } from './repeated-sequences';
import { followsClosely, Role } from './roles';

/** The longest term, in tokens. */
export const MAX_TERM_LENGTH = 7;

/** A sequence of lemmas that may be a term, with every place where it stands in any inflection. */
export interface Candidate {
  readonly length: number;
  /** Ascending. */
  readonly starts: Uint32Array;
}

export const sampleOccurrences = ({ starts, length }: Candidate, limit: number): TokenRange[] =>
  spreadSample(starts, limit).map((start) => ({ start, end: start + length }));

/** The recurring sequences of words that play a part in a term somewhere in the text. `roles` is by token. */
export function findCandidates(text: TokenizedText, roles: Uint8Array, minCount: number): Candidate[] {
  const { lemmaOf } = text.vocabulary;
  const lemmas = text.tokens.word.map((id) => lemmaOf[id]);
  const bestRole = new Uint8Array(lemmaOf.length);
  lemmas.forEach((lemma, token) => (bestRole[lemma] = Math.max(bestRole[lemma], roles[token])));
  const isContent = (token: number) => bestRole[lemmas[token]] >= Role.Modifier;

  const byLength = repeatedSequences(lemmas, lemmaOf.length, {
    maxLength: MAX_TERM_LENGTH,
    minCount,
    mayStart: isContent,
    mayContinue: (token) =>
      followsClosely(text, token) && bestRole[lemmas[token]] !== Role.None && lemmas[token] !== lemmas[token - 1],
  });
  return byLength.flatMap((groups, extra) =>
    Array.from({ length: groupCount(groups) }, (_, group) => ({
      length: extra + 1,
      starts: groupOf(groups, group),
    })).filter(({ starts }) => isContent(starts[0] + extra)),
  );
}
