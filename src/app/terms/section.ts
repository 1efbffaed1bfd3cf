import * as v from 'valibot';
import { TERM_METHODS } from '../../engine/methods/presets';
import { DEFAULT_MEASURE, MEASURE_NAMES } from '../../engine/stats/measures';

const decisionSchema = v.object({
  term: v.string(),
  status: v.picklist(['open', 'accepted', 'rejected']),
  accepted: v.array(v.string()),
  rejected: v.array(v.string()),
  note: v.optional(v.string()),
});

export const termsSchema = v.object({
  /** A list and not a record, since `constructor` and `prototype` are terms too. */
  decisions: v.optional(v.array(decisionSchema), []),
  addedTerms: v.optional(v.array(v.string()), []),
  stopList: v.optional(v.array(v.string()), []),
  method: v.optional(v.fallback(v.picklist(TERM_METHODS), 'default'), 'default'),
  measure: v.optional(v.fallback(v.picklist(MEASURE_NAMES), DEFAULT_MEASURE), DEFAULT_MEASURE),
  /** The text that is about to be translated. */
  newText: v.optional(v.object({ name: v.string(), content: v.string() })),
});
