import * as v from 'valibot';
import { inDocument } from '../../engine/documents/project-documents';
import { PRESETS } from '../../engine/methods/presets';
import { Refusal } from '../../engine/model/refusal';
import { SIDES } from '../../engine/model/sides';
import { migrate } from './migrate';
import { newId, type Project, PROJECT_VERSION, sectionsSchema } from './project';
import { spanPairSchema, textSchema } from './shared-schemas';

const FORMAT = 'termwarp-project';
/** In milliseconds. No `Date` holds a later one. */
const LATEST_DATE = 8.64e15;

const documentSchema = v.object({
  id: v.string(),
  addedAt: v.optional(v.pipe(v.number(), v.minValue(0), v.maxValue(LATEST_DATE))),
  source: v.nullable(textSchema),
  target: v.optional(v.nullable(textSchema), null),
  givenPairs: v.optional(v.array(spanPairSchema)),
});

const finite = v.pipe(v.number(), v.finite());
const amount = v.optional(finite);
const constraint = v.nullish(finite);

const settingsSchema = v.object({
  preset: v.picklist(PRESETS),
  segments: v.picklist(['sentences', 'lines']),
  chains: v.optional(v.object({ reach: amount, drift: amount, minScore: amount })),
  constraints: v.optional(
    v.object({ slope: constraint, continuity: constraint, window: constraint, offset: constraint }),
  ),
});

const headerSchema = v.object({ format: v.literal(FORMAT), version: v.pipe(v.number(), v.integer(), v.minValue(1)) });

const bodySchema = v.object({
  name: v.string(),
  languages: v.optional(v.object({ source: v.optional(v.string()), target: v.optional(v.string()) }), {}),
  documents: v.array(documentSchema),
  settings: settingsSchema,
  ...sectionsSchema.entries,
});

/** The id is left out: it only tells projects apart within one browser. */
export const writeProjectFile = (project: Project): string =>
  JSON.stringify({ format: FORMAT, version: PROJECT_VERSION, ...project, id: undefined });

function spansFitTexts({ documents, alignment }: Project): boolean {
  return documents.every((document) =>
    SIDES.every((side) => {
      const length = document[side]?.content.length ?? 0;
      const spans = [...(document.givenPairs ?? []), ...inDocument(alignment.pinnedPairs, document.id)]
        .map((pair) => pair[side])
        .concat(document[side]?.documents ?? []);
      return spans.every((span) => !span || (span.from <= span.to && span.to <= length));
    }),
  );
}

function parseBody(name: string, json: v.InferOutput<typeof headerSchema>) {
  try {
    return v.parse(bodySchema, migrate(json, json.version), { abortEarly: true });
  } catch (error) {
    if (!v.isValiError(error)) throw error;
    throw new Refusal(`${name} is damaged: ${v.getDotPath(error.issues[0])} is missing or wrong.`);
  }
}

function parseJson(name: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new Refusal(`${name} is not a Termwarp project, or is cut off.`);
  }
}

export function readProjectFile(name: string, text: string): Project {
  const json = parseJson(name, text);
  if (!v.is(headerSchema, json)) throw new Refusal(`${name} is not a Termwarp project.`);
  if (json.version > PROJECT_VERSION) {
    throw new Refusal(`${name} was made by a newer Termwarp (project version ${json.version}). Update to open it.`);
  }
  const project = { id: newId(), ...parseBody(name, json) };
  if (new Set(project.documents.map(({ id }) => id)).size < project.documents.length)
    throw new Refusal(`${name} is damaged: two documents have the same id.`);
  if (!spansFitTexts(project)) throw new Refusal(`${name} is damaged: a pair or a document lies outside its text.`);
  return project;
}
