import type { ComparableSettings } from '../engine/comparable/settings';
import type { PairDecision } from '../engine/documents/decisions';
import type { PairingSettings } from '../engine/documents/proposal';
import type { AlignSettings } from '../engine/methods/presets';
import type { SpanPair } from '../engine/model/bitext';
import type { GlossaryEntry } from '../engine/model/glossary';
import type { Sides } from '../engine/model/sides';
import type { InputText } from '../engine/model/text';

/** Everything that an analysis depends on. The same request always gives the same analysis. */
export interface AnalysisRequest extends Sides<InputText> {
  readonly settings: AlignSettings;
  /** The pairs of a bilingual file, which are kept as they are in place of an alignment. */
  readonly givenPairs?: readonly SpanPair[];
  /** Pairs that the user fixed. The rest is aligned around them. */
  readonly pinnedPairs?: readonly SpanPair[];
  /** How many documents, from the first of each side on, stand in step with their translations. */
  readonly pairedDocuments?: number;
  /** Known translations, which guide the alignment and the word links. */
  readonly glossary?: readonly GlossaryEntry[];
  /** The user says that the texts translate each other, so they are never refused as unrelated. */
  readonly force?: boolean;
}

/** A request for texts that are no tidy pair: folders of documents, or texts that only share a subject. */
export interface LooseRequest extends AnalysisRequest {
  readonly pairingSettings?: PairingSettings;
  /** What the user said about single documents. It overrides the proposals. */
  readonly documentPairs?: readonly PairDecision[];
  readonly comparableSettings?: ComparableSettings;
  /** Accepted terms of other projects, which serve as seeds beside the glossary. */
  readonly borrowedTerms?: readonly { readonly entries: readonly GlossaryEntry[] }[];
}
