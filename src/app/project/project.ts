import * as v from 'valibot';
import { create } from 'zustand';
import type { ProjectDocument } from '../../engine/documents/project-documents';
import { type AlignSettings, DEFAULT_ALIGN_SETTINGS } from '../../engine/methods/presets';
import type { Side, Sides } from '../../engine/model/sides';
import { alignmentSchema } from '../alignment/section';
import { checkSchema } from '../check/section';
import { evaluateSchema } from '../evaluate/section';
import { exportSchema } from '../export/section';
import { glossarySchema } from '../glossary/section';
import { pairingSchema } from '../pairing/section';
import { termsSchema } from '../terms/section';

/** Of saved projects and project files. It rises when an older Termwarp would misread them: see docs/projects.md. */
export const PROJECT_VERSION = 2;

/** Each area of the page defines what it keeps. Every field has a default, so that old projects gain new ones. */
export const sectionsSchema = v.object({
  alignment: v.optional(alignmentSchema, {}),
  terms: v.optional(termsSchema, {}),
  glossary: v.optional(glossarySchema, {}),
  check: v.optional(checkSchema, {}),
  evaluate: v.optional(evaluateSchema, {}),
  pairing: v.optional(pairingSchema, {}),
  export: v.optional(exportSchema, {}),
});

export type Sections = v.InferOutput<typeof sectionsSchema>;

/** What the user brought and decided. Nothing here can be computed again. */
export interface Project extends Sections {
  readonly id: string;
  readonly name: string;
  /** BCP 47, for all the documents. */
  readonly languages: Partial<Sides<string>>;
  /** The oldest first. */
  readonly documents: readonly ProjectDocument[];
  readonly settings: AlignSettings;
}

/** `crypto.randomUUID` is missing on hosts that are served without TLS. */
export const newId = (): string => crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);

export const emptyProject = (): Project => ({
  id: newId(),
  name: '',
  languages: {},
  documents: [],
  settings: DEFAULT_ALIGN_SETTINGS,
  ...v.parse(sectionsSchema, {}),
});

/** The open project. Every change to it is saved. */
export const useProject = create<Project>(emptyProject);

export const useLanguage = (side: Side): string | undefined => useProject((project) => project.languages[side]);

/** Whether there is anything to find terms in. */
export const canBeAnalysed = ({ documents, pairing }: Project): boolean =>
  documents.some(({ source }) => source) && (!pairing.comparable || documents.some(({ target }) => target));

/** False for sources alone, whose terms have no candidates. */
export const hasTranslations = ({ documents, pairing }: Project): boolean =>
  documents.some(({ source, target }) => target && (source || pairing.comparable));

/** False also for texts that only share a subject. */
export const hasPairs = (project: Project): boolean => hasTranslations(project) && !project.pairing.comparable;

/** Whether every pair came from a bilingual file, so that there is nothing to align. */
export const hasOnlyGivenPairs = ({ documents }: Project): boolean =>
  documents.every(({ target, givenPairs }) => givenPairs || !target);

/** Changes fields outside the undo history. */
export const updateProject = (changes: Partial<Omit<Project, 'id'>>): void => useProject.setState(changes);
