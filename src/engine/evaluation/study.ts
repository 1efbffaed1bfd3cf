/** What a study, a task and a sitting hold. Saved projects and the three files of docs/studies.md are made of these. */
import * as v from 'valibot';

/** SET A is translated unaided, and each of the others with a list. */
export const SETS = ['A', 'B', 'C'] as const;
export type SetName = (typeof SETS)[number];

export const VERDICTS = ['right', 'near', 'wrong'] as const;
export type Verdict = (typeof VERDICTS)[number];

const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const text = v.pipe(v.string(), v.regex(/\S/));
const setName = v.picklist(SETS);

const aidSchema = v.object({
  /** Words are clicked together; a phrase is picked whole. */
  kind: v.picklist(['words', 'phrases']),
  /** Any name, since the lists are frozen and outlive the method that made them. */
  method: v.string(),
  measure: v.optional(v.string()),
  size: count,
  context: v.boolean(),
});

const listSchema = v.object({
  candidates: v.array(text),
  context: v.optional(v.object({ source: v.string(), target: v.string() })),
});

/** `lists` has one list for each of the study's aids. */
const taskTermSchema = v.object({ term: text, lists: v.array(listSchema) });

const designEntries = {
  id: text,
  name: v.string(),
  sourceLanguage: v.string(),
  targetLanguage: v.string(),
  /** `paper`: every term in every set. `counterbalanced`: each term in one set, which depends on the group. */
  order: v.picklist(['paper', 'counterbalanced']),
  seed: count,
  /** What SET B shows, and then what SET C shows if there is one. */
  aids: v.pipe(v.array(aidSchema), v.minLength(1), v.maxLength(SETS.length - 1)),
};

export const sittingSchema = v.object({
  id: text,
  evaluator: text,
  /** Counted from 1. */
  group: v.pipe(count, v.minValue(1)),
  /** `text` is null for "don't know". */
  answers: v.array(v.object({ term: text, set: setName, text: v.nullable(v.string()), milliseconds: count })),
  /** The sets whose answers can no longer be changed. */
  locked: v.array(setName),
});

export const markSchema = v.object({ term: v.string(), text: v.string(), verdict: v.picklist(VERDICTS) });

export const taskSchema = v.object({
  ...designEntries,
  group: sittingSchema.entries.group,
  terms: v.pipe(v.array(taskTermSchema), v.minLength(1)),
});

export const studySchema = v.object({
  ...designEntries,
  terms: v.pipe(
    v.array(
      v.object({ ...taskTermSchema.entries, frequency: count, references: v.pipe(v.array(text), v.minLength(1)) }),
    ),
    v.minLength(1),
  ),
  /** How many terms have references that were Termwarp's candidates, or were accepted from among them. */
  ownReferences: v.optional(count),
  sittings: v.optional(v.array(sittingSchema), []),
  verdicts: v.optional(v.array(markSchema), []),
});

export type Aid = v.InferOutput<typeof aidSchema>;
export type CandidateList = v.InferOutput<typeof listSchema>;
export type Sitting = v.InferOutput<typeof sittingSchema>;
export type Answer = Sitting['answers'][number];
/** A person's verdict on one translation of one term. */
export type Mark = v.InferOutput<typeof markSchema>;
/** All that an evaluator needs, and no reference. */
export type Task = v.InferOutput<typeof taskSchema>;
export type Study = v.InferOutput<typeof studySchema>;
export type StudyTerm = Study['terms'][number];
/** What a study and its task have in common. */
export type Design = Omit<Task, 'group'>;

export const setsOf = ({ aids }: Pick<Design, 'aids'>): SetName[] => SETS.slice(0, aids.length + 1);

/** The place of a set's aid in `aids`, and of its list in a term's `lists`; -1 for SET A. */
export const aidIndex = (set: SetName): number => SETS.indexOf(set) - 1;

/** Names each field that may leave the researcher, so that none added later goes along unnoticed. */
export function taskOf(study: Study, group: number): Task {
  const { id, name, sourceLanguage, targetLanguage, order, seed, aids } = study;
  const terms = study.terms.map(({ term, lists }) => ({ term, lists }));
  return { id, name, sourceLanguage, targetLanguage, order, seed, aids, group, terms };
}
