import * as v from 'valibot';
import { create } from 'zustand';
import { type AlignSettings, DEFAULT_ALIGN_SETTINGS } from '../../engine/methods/presets';
import type { SpanPair } from '../../engine/model/bitext';
import type { GlossaryEntry } from '../../engine/model/glossary';
import type { Side, Sides } from '../../engine/model/sides';
import type { InputText } from '../../engine/model/text';
import { alignmentSchema } from '../alignment/section';
import { evaluateSchema } from '../evaluate/section';
import { exportSchema } from '../export/section';
import { pairingSchema } from '../pairing/section';
import { termsSchema } from '../terms/section';

/** Of saved projects and project files. It rises when an older Termwarp would misread them: see docs/projects.md. */
export const PROJECT_VERSION = 1;

/** Each area of the page defines what it keeps. Every field has a default, so that old projects gain new ones. */
export const sectionsSchema = v.object({
  alignment: v.optional(alignmentSchema, {}),
  terms: v.optional(termsSchema, {}),
  evaluate: v.optional(evaluateSchema, {}),
  pairing: v.optional(pairingSchema, {}),
  export: v.optional(exportSchema, {}),
});

export type Sections = v.InferOutput<typeof sectionsSchema>;

/** What the user brought and decided. Nothing here can be computed again. */
export interface Project extends Sections {
  readonly id: string;
  readonly name: string;
  readonly texts: Sides<InputText | null>;
  /** The pairs of a bilingual file. */
  readonly givenPairs?: readonly SpanPair[];
  readonly glossary: readonly GlossaryEntry[];
  readonly settings: AlignSettings;
}

/** `crypto.randomUUID` is missing on hosts that are served without TLS. */
export const newId = (): string => crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);

export const emptyProject = (): Project => ({
  id: newId(),
  name: '',
  texts: { source: null, target: null },
  glossary: [],
  givenPairs: undefined,
  settings: DEFAULT_ALIGN_SETTINGS,
  ...v.parse(sectionsSchema, {}),
});

/** The open project. Every change to it is saved. */
export const useProject = create<Project>(emptyProject);

export const useLanguage = (side: Side): string | undefined => useProject((project) => project.texts[side]?.language);

/** Changes fields outside the undo history. */
export const updateProject = (changes: Partial<Omit<Project, 'id'>>): void => useProject.setState(changes);
