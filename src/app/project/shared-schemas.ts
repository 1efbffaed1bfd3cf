import * as v from 'valibot';

const offset = v.pipe(v.number(), v.integer(), v.minValue(0));

export const spanSchema = v.object({ from: offset, to: offset });

export const spanPairSchema = v.object({ source: v.nullable(spanSchema), target: v.nullable(spanSchema) });

export const textSchema = v.object({
  name: v.string(),
  content: v.string(),
  documents: v.optional(v.array(v.looseObject({ ...spanSchema.entries, name: v.string() }))),
});

export const glossaryEntrySchema = v.object({ source: v.string(), target: v.string(), note: v.optional(v.string()) });
