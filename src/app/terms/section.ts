import * as v from 'valibot';
import { TERM_METHODS } from '../../engine/methods/presets';
import { DEFAULT_MEASURE, MEASURE_NAMES } from '../../engine/stats/measures';

export const termsSchema = v.object({
  addedTerms: v.optional(v.array(v.string()), []),
  stopList: v.optional(v.array(v.string()), []),
  method: v.optional(v.fallback(v.picklist(TERM_METHODS), 'default'), 'default'),
  measure: v.optional(v.fallback(v.picklist(MEASURE_NAMES), DEFAULT_MEASURE), DEFAULT_MEASURE),
  /** The text that is about to be translated. */
  newText: v.optional(v.object({ name: v.string(), content: v.string() })),
});
