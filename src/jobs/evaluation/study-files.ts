/** The study, task and answers files of docs/studies.md. */
import * as v from 'valibot';
import type { Answers } from '../../engine/evaluation/merge';
import { groupCount, sittingFault } from '../../engine/evaluation/sitting';
import {
  type Design,
  setsOf,
  sittingSchema,
  type Study,
  studySchema,
  type Task,
  taskSchema,
} from '../../engine/evaluation/study';
import { encodingByMark } from '../../formats/encoding/marks';
import { type InputFile, refuse } from '../../formats/file';

/** It rises when an older Termwarp would misread one of the three files. */
export const STUDY_FILE_VERSION = 1;

export type StudyFile =
  | { readonly kind: 'study'; readonly content: Study }
  | { readonly kind: 'task'; readonly content: Task }
  | { readonly kind: 'answers'; readonly content: Answers };

type Kind = StudyFile['kind'];

const KIND_NAMES: Record<Kind, string> = { study: 'a study file', task: 'a task file', answers: 'an answers file' };

const headerSchema = v.object({
  format: v.picklist(['termwarp-study', 'termwarp-task', 'termwarp-answers']),
  version: v.pipe(v.number(), v.integer(), v.minValue(1)),
});

const answersSchema = v.object({ study: v.pick(studySchema, ['id', 'name']), sitting: sittingSchema });

export const writeStudyFile = ({ kind, content }: StudyFile): string =>
  `${JSON.stringify({ format: `termwarp-${kind}`, version: STUDY_FILE_VERSION, ...content }, null, 2)}\n`;

const hasRepeats = (names: readonly string[]) => new Set(names).size < names.length;

function designFault(design: Design): string | undefined {
  const { terms, aids, order } = design;
  if (hasRepeats(terms.map(({ term }) => term))) return 'a term is listed twice';
  if (terms.some(({ lists }) => lists.length !== aids.length)) return 'a term does not have one list for each aid';
  if (order === 'counterbalanced' && terms.length < setsOf(design).length) return 'it has fewer terms than sets';
  return undefined;
}

function studyFault(study: Study): string | undefined {
  const { sittings } = study;
  if (hasRepeats(sittings.map(({ id }) => id)) || hasRepeats(sittings.map(({ evaluator }) => evaluator)))
    return 'a sitting or an evaluator is listed twice';
  return designFault(study) ?? sittings.map((sitting) => sittingFault(study, sitting)).find(Boolean);
}

const taskFault = (task: Task) =>
  task.group > groupCount(task) ? `the study has no group ${task.group}` : designFault(task);

/** A misread letter would turn a right answer into a wrong one, so no encoding is guessed. */
function decodeStrictly(file: InputFile): string {
  try {
    // Streaming forgives a last letter that was cut in two, so that the file is refused as cut off.
    return new TextDecoder(encodingByMark(file.bytes) ?? 'UTF-8', { fatal: true }).decode(file.bytes, { stream: true });
  } catch {
    throw refuse(file, 'is not UTF-8 text: use the study, task or answers file as Termwarp saved it');
  }
}

function parseJson(file: InputFile, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw refuse(file, 'is not a Termwarp study, task or answers file, or is cut off');
  }
}

/** Tells the three apart by content, since mail programs rename attachments. */
export function readStudyFile(file: InputFile): StudyFile {
  if (file.bytes.length === 0) throw refuse(file, 'is empty', 'empty');
  const json = parseJson(file, decodeStrictly(file));
  if (!v.is(headerSchema, json)) throw refuse(file, 'is not a Termwarp study, task or answers file');
  if (json.version > STUDY_FILE_VERSION)
    throw refuse(file, `was made by a newer Termwarp (file version ${json.version}). Update to open it`);

  function checked<Content>(schema: v.GenericSchema<unknown, Content>, faultOf?: (content: Content) => unknown) {
    const result = v.safeParse(schema, json, { abortEarly: true });
    if (!result.success) throw refuse(file, `is damaged: ${v.getDotPath(result.issues[0])} is missing or wrong`);
    const fault = faultOf?.(result.output);
    if (fault) throw refuse(file, `is damaged: ${fault}`);
    return result.output;
  }
  if (json.format === 'termwarp-study') return { kind: 'study', content: checked(studySchema, studyFault) };
  if (json.format === 'termwarp-task') return { kind: 'task', content: checked(taskSchema, taskFault) };
  return { kind: 'answers', content: checked(answersSchema) };
}

type ContentOf<Wanted extends Kind> = Extract<StudyFile, { kind: Wanted }>['content'];

export function readStudyFileAs<Wanted extends Kind>(kind: Wanted, file: InputFile): ContentOf<Wanted> {
  const found = readStudyFile(file);
  if (found.kind !== kind) throw refuse(file, `is ${KIND_NAMES[found.kind]}, not ${KIND_NAMES[kind]}`, 'usage');
  return found.content as ContentOf<Wanted>;
}
