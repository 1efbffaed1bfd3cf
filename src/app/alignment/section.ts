import * as v from 'valibot';
import { spanPairSchema } from '../project/shared-schemas';

export const alignmentSchema = v.object({
  /** Pairs that the user pinned or corrected. Every analysis keeps them. */
  pinnedPairs: v.optional(v.array(spanPairSchema), []),
});

export type AlignmentSection = v.InferOutput<typeof alignmentSchema>;
