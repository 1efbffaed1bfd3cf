import * as v from 'valibot';
import {
  CANDIDATE_KINDS,
  COMPARABLE_METHODS,
  DEFAULT_COMPARABLE_SETTINGS,
  SEGMENT_SIZES,
  SIMILARITIES,
} from '../../engine/comparable/settings';
import { DEFAULT_PAIRING_SETTINGS, GROUPINGS, PAIRING_METHODS } from '../../engine/documents/proposal';
import type { ProjectRequest } from '../../jobs/project/request';
import { glossaryEntrySchema } from '../project/shared-schemas';

const count = v.pipe(v.number(), v.integer(), v.minValue(0));

export const pairingSchema = v.object({
  /** What the user said about single source files of a folder, by name: this is its translation, or it has none. */
  documentPairs: v.optional(
    v.array(v.object({ document: v.string(), source: v.string(), target: v.nullable(v.string()) })),
    [],
  ),
  pairingSettings: v.optional(
    v.object({ method: v.picklist(PAIRING_METHODS), grouping: v.picklist(GROUPINGS), minMatchedWords: count }),
    DEFAULT_PAIRING_SETTINGS,
  ),

  /** The texts are aligned even if they do not seem to be translations of each other. */
  force: v.optional(v.boolean(), false),

  /** The texts share a subject but are not translations of each other. */
  comparable: v.optional(v.boolean(), false),
  comparableSettings: v.optional(
    v.object({
      method: v.picklist(COMPARABLE_METHODS),
      segmentSize: v.picklist(SEGMENT_SIZES),
      similarity: v.picklist(SIMILARITIES),
      candidatesFrom: v.picklist(CANDIDATE_KINDS),
      builtInSeeds: v.boolean(),
      sharedSeeds: v.boolean(),
    }),
    DEFAULT_COMPARABLE_SETTINGS,
  ),
  /** Copies of other projects' accepted terms, which serve as seeds. */
  borrowedTerms: v.optional(
    v.array(v.object({ id: v.string(), name: v.string(), entries: v.array(glossaryEntrySchema) })),
    [],
  ),
});

export type PairingSection = v.InferOutput<typeof pairingSchema>;

/** What this section adds to the request. Fields are compared by identity to tell when an analysis is out of date. */
export function pairingRequest(section: PairingSection): Partial<ProjectRequest> {
  const { comparable, comparableSettings, borrowedTerms, documentPairs, pairingSettings, force } = section;
  return comparable ? { comparableSettings, borrowedTerms } : { documentPairs, pairingSettings, force };
}
