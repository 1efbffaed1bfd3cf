import * as v from 'valibot';

/** The language codes to write into exports, where they differ from the texts' languages. */
export const exportSchema = v.object({
  sourceCode: v.optional(v.string()),
  targetCode: v.optional(v.string()),
});
