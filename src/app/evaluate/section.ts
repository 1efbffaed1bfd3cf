import * as v from 'valibot';
import {
  type Design,
  markSchema,
  type Sitting,
  sittingSchema,
  studySchema,
  taskSchema,
} from '../../engine/evaluation/study';
import { glossaryEntrySchema } from '../project/shared-schemas';

const receivedTaskSchema = v.object({ ...taskSchema.entries, sittings: v.array(sittingSchema) });

export const evaluateSchema = v.object({
  studies: v.optional(v.array(studySchema), []),
  /** Somebody else's study, opened from a task file. */
  task: v.optional(v.nullable(receivedTaskSchema), null),
  /** The id of the sitting that has the screen. While there is one, the page shows nothing else. */
  openSitting: v.optional(v.nullable(v.string()), null),
  /** A glossary to measure against. Unlike the project's own, it does not guide the alignment. */
  reference: v.optional(v.nullable(v.object({ name: v.string(), entries: v.array(glossaryEntrySchema) })), null),
  /** The user's verdicts on candidates, for accuracy. */
  marks: v.optional(v.array(markSchema), []),
});

export type EvaluateSection = v.InferOutput<typeof evaluateSchema>;
export type ReceivedTask = v.InferOutput<typeof receivedTaskSchema>;

export interface OpenSitting {
  readonly design: Design;
  readonly sitting: Sitting;
}

export function findOpenSitting({ studies, task, openSitting }: EvaluateSection): OpenSitting | undefined {
  for (const design of task ? [...studies, task] : studies) {
    const sitting = design.sittings.find(({ id }) => id === openSitting);
    if (sitting) return { design, sitting };
  }
  return undefined;
}
