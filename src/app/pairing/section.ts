import * as v from 'valibot';
import type { AnalysisRequest } from '../../jobs/request';

export const pairingSchema = v.object({
  /** Which document translates which, by name. */
  documentPairs: v.optional(v.array(v.object({ source: v.string(), target: v.string() })), []),
  /** The texts share a subject but are not translations of each other. */
  comparable: v.optional(v.boolean(), false),
});

export type PairingSection = v.InferOutput<typeof pairingSchema>;

/** What this section adds to the request. Fields are compared by identity to tell when an analysis is out of date. */
export const pairingRequest: (section: PairingSection) => Partial<AnalysisRequest> = () => ({});
