import type { ComparableSettings } from '../../engine/comparable/settings';
import type { PairDecision } from '../../engine/pairing/decisions';
import type { PairingSettings } from '../../engine/pairing/proposal';
import type { GlossaryEntry } from '../../engine/terms/glossary';
import type { AnalysisRequest } from '../request';

/** A request for texts that are no tidy pair: folders of documents, or texts that only share a subject. */
export interface LooseRequest extends AnalysisRequest {
  readonly pairingSettings?: PairingSettings;
  /** What the user said about single documents. It overrides the proposals. */
  readonly documentPairs?: readonly PairDecision[];
  readonly comparableSettings?: ComparableSettings;
  /** Accepted terms of other projects, which serve as seeds beside the glossary. */
  readonly borrowedTerms?: readonly { readonly entries: readonly GlossaryEntry[] }[];
}
