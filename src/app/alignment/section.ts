import * as v from 'valibot';
import { spanPairSchema } from '../project/shared-schemas';

const passage = v.nullable(v.string());

export const alignmentSchema = v.object({
  /** Pairs that the user pinned or corrected, each in the offsets of its document. Every analysis keeps them. */
  pinnedPairs: v.optional(v.array(v.object({ document: v.string(), ...spanPairSchema.entries })), []),
  /** The texts of pinned pairs that a newer version of their document lacks. */
  lostPins: v.optional(v.array(v.object({ document: v.string(), source: passage, target: passage })), []),
  /** Pairs that the user rewrote or left out of the memory, named by their text. */
  memoryEdits: v.optional(
    v.array(
      v.object({
        unit: v.object({ source: passage, target: passage }),
        text: v.optional(v.object({ source: v.string(), target: v.string() })),
        isLeftOut: v.optional(v.boolean()),
      }),
    ),
    [],
  ),
});

export type AlignmentSection = v.InferOutput<typeof alignmentSchema>;
