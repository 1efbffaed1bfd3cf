import type { SpanPair } from '../engine/align/pair';
import type { AlignSettings } from '../engine/align/settings';
import type { Sides } from '../engine/sides';
import type { GlossaryEntry } from '../engine/terms/glossary';
import type { InputText } from '../engine/text/input';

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
}
