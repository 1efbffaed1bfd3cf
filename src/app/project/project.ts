import * as v from 'valibot';
import type { SpanPair } from '../../engine/align/pair';
import { DEFAULT_ALIGN_SETTINGS, type AlignSettings } from '../../engine/align/settings';
import type { Sides } from '../../engine/sides';
import type { GlossaryEntry } from '../../engine/terms/glossary';
import type { InputText } from '../../engine/text/input';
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
