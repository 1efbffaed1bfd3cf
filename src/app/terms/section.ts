import * as v from 'valibot';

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
  method: v.optional(v.string(), 'default'),
  measure: v.optional(v.string()),
});

export type Decision = v.InferOutput<typeof decisionSchema>;
export type TermsSection = v.InferOutput<typeof termsSchema>;
