import { shallow } from 'zustand/shallow';
import type { AnalysisRequest } from '../../jobs/request';
import { pairingRequest } from '../pairing/section';
import type { Project } from '../project/project';

/** What the project asks of the engine. */
export interface Order {
  readonly request: AnalysisRequest;
  /** Texts that are not translations of each other are compared, but not aligned. */
  readonly comparable: boolean;
}

/** Null until both texts are loaded. */
export function orderOf({ texts, settings, givenPairs, glossary, alignment, pairing }: Project): Order | null {
  const { source, target } = texts;
  if (!source || !target) return null;
  const { pinnedPairs } = alignment;
  return {
    request: { source, target, settings, givenPairs, glossary, pinnedPairs, ...pairingRequest(pairing) },
    comparable: pairing.comparable,
  };
}

const withoutPins = (order: Order | null) => order && { ...order.request, pinnedPairs: undefined };

/** Pins do not count: the session lays them over the alignment that it has. */
export const sameOrder = (a: Order | null, b: Order | null): boolean =>
  a?.comparable === b?.comparable && shallow(withoutPins(a), withoutPins(b));
