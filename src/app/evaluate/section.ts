import * as v from 'valibot';

const studySchema = v.object({ id: v.string(), name: v.string() });

export const evaluateSchema = v.object({
  studies: v.optional(v.array(studySchema), []),
});

export type EvaluateSection = v.InferOutput<typeof evaluateSchema>;
