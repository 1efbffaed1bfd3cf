import { shallow } from 'zustand/shallow';
import type { ProjectRequest } from '../../jobs/project/request';
import { pairingRequest } from '../pairing/section';
import { canBeAnalysed, type Project } from '../project/project';

/** What the project asks of the engine. */
export interface Order {
  readonly request: ProjectRequest;
  /** Texts that are not translations of each other are compared, but not aligned. */
  readonly comparable: boolean;
}

/** Null until there is a source text. */
export function orderOf(project: Project): Order | null {
  if (!canBeAnalysed(project)) return null;
  const { languages, documents, settings, glossary, alignment, pairing } = project;
  const { pinnedPairs } = alignment;
  return {
    request: { languages, documents, settings, glossary: glossary.guide, pinnedPairs, ...pairingRequest(pairing) },
    comparable: pairing.comparable,
  };
}

const withoutPins = (order: Order | null) => order && { ...order.request, pinnedPairs: undefined };

/** Pins do not count: the session lays them over the alignment that it has. */
export const sameOrder = (a: Order | null, b: Order | null): boolean =>
  a?.comparable === b?.comparable && shallow(withoutPins(a), withoutPins(b));
