import * as v from 'valibot';
import { FINDING_KINDS } from '../../engine/checks/finding';
import type { InputText } from '../../engine/model/text';
import { spanPairSchema, textSchema } from '../project/shared-schemas';

const checkedText: v.GenericSchema<InputText> = v.object({ ...textSchema.entries, language: v.optional(v.string()) });

export const checkSchema = v.object({
  /** The translation under check. It is no document of the project until it is added. */
  source: v.optional(checkedText),
  target: v.optional(checkedText),
  givenPairs: v.optional(v.array(spanPairSchema)),
  dismissed: v.optional(
    v.array(v.object({ kind: v.picklist(FINDING_KINDS), subject: v.string(), passages: v.optional(v.string()) })),
    [],
  ),
});

export type CheckSection = v.InferOutput<typeof checkSchema>;
