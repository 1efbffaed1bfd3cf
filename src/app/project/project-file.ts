import * as v from 'valibot';
import { PRESETS } from '../../engine/methods/presets';
import { Refusal } from '../../engine/model/refusal';
import { SIDES } from '../../engine/model/sides';
import { newId, PROJECT_VERSION, sectionsSchema, type Project } from './project';
import { glossaryEntrySchema, spanPairSchema, spanSchema } from './shared-schemas';

const FORMAT = 'termwarp-project';

const textSchema = v.object({
  name: v.string(),
  content: v.string(),
  language: v.optional(v.string()),
  documents: v.optional(v.array(v.looseObject({ ...spanSchema.entries, name: v.string() }))),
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
  texts: v.object({ source: v.nullable(textSchema), target: v.nullable(textSchema) }),
  givenPairs: v.optional(v.array(spanPairSchema)),
  glossary: v.optional(v.array(glossaryEntrySchema), []),
  settings: settingsSchema,
  ...sectionsSchema.entries,
});

/** The id is left out: it only tells projects apart within one browser. */
export const writeProjectFile = (project: Project): string =>
  JSON.stringify({ format: FORMAT, version: PROJECT_VERSION, ...project, id: undefined });

function spansFitTexts({ texts, givenPairs = [], alignment }: Project): boolean {
  return SIDES.every((side) => {
    const length = texts[side]?.content.length ?? 0;
    const spans = [...givenPairs, ...alignment.pinnedPairs]
      .map((pair) => pair[side])
      .concat(texts[side]?.documents ?? []);
    return spans.every((span) => !span || (span.from <= span.to && span.to <= length));
  });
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
  const body = v.safeParse(bodySchema, json, { abortEarly: true });
  if (!body.success) throw new Refusal(`${name} is damaged: ${v.getDotPath(body.issues[0])} is missing or wrong.`);
  const project = { id: newId(), givenPairs: undefined, ...body.output };
  if (!spansFitTexts(project)) throw new Refusal(`${name} is damaged: a pair or a document lies outside its text.`);
  return project;
}
