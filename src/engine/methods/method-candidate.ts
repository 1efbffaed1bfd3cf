import { fold } from '../model/characters';

/** A translation that a published method offers for a term. */
export interface MethodCandidate {
  /** As the target writes it. */
  readonly text: string;
  /** On the method's own scale; higher is better. */
  readonly score: number;
  /** The segments or occurrences that speak for it. */
  readonly support: number;
}

export const MAX_CANDIDATES = 20;

/** The first of each text, up to the most that a term is given. */
export const distinctCandidates = (candidates: readonly MethodCandidate[]): MethodCandidate[] =>
  candidates
    .filter((candidate, rank) => candidates.findIndex(({ text }) => fold(text) === fold(candidate.text)) === rank)
    .slice(0, MAX_CANDIDATES);
