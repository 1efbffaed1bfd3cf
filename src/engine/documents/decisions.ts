import { mapSides, type Sides } from '../model/sides';
import type { InputText } from '../model/text';
import { documentsOf } from './documents';
import type { DocumentPair, ProposedPair } from './proposal';

/** What the user said about one source document, by name: its translation, or null for having none. */
export interface PairDecision {
  readonly source: string;
  readonly target: string | null;
}

/** By source document: the target that was decided on, or null. Decisions about documents that are gone are left out. */
export function resolveDecisions(
  texts: Sides<InputText>,
  decisions: readonly PairDecision[],
): Map<number, number | null> {
  const places = mapSides(texts, (text) => new Map(documentsOf(text).map(({ name }, place) => [name, place])));
  const resolved = new Map<number, number | null>();
  for (const decision of decisions) {
    const source = places.source.get(decision.source);
    const target = decision.target === null ? null : places.target.get(decision.target);
    if (source !== undefined && target !== undefined) resolved.set(source, target);
  }
  return resolved;
}

/** The user's pairs, and the sure proposals for the documents that the user has not spoken of, in source order. */
export function pairsInUse(
  proposals: readonly ProposedPair[],
  decided: ReadonlyMap<number, number | null> = new Map(),
): DocumentPair[] {
  const taken = new Set(decided.values());
  return [
    ...[...decided].flatMap(([source, target]) => (target === null ? [] : [{ source, target }])),
    ...proposals.filter(({ source, target, doubt }) => !doubt && !decided.has(source) && !taken.has(target)),
  ].sort((a, b) => a.source - b.source);
}
