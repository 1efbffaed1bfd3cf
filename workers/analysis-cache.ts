import { openDB, type DBSchema } from 'idb';
import type { SpanPair } from '../src/engine/model/bitext';
import type { Analysis } from '../src/jobs/analyse';
import type { ComparableAnalysis } from '../src/jobs/comparable/analyse-comparable';
import type { AnalysisRequest } from '../src/jobs/request';

/** How many projects keep their analysis. Each takes several times the room of its texts. */
const KEPT_ANALYSES = 8;

interface CachedAnalysis {
  readonly fingerprint: string;
  readonly savedAt: number;
  /** Those that the analysis was made with. */
  readonly pinnedPairs: readonly SpanPair[];
  readonly analysis: Analysis | ComparableAnalysis;
}

interface Schema extends DBSchema {
  analyses: {
    key: string;
    value: CachedAnalysis;
    indexes: { savedAt: number };
  };
}

const open = () =>
  openDB<Schema>('termwarp-analyses', 1, {
    upgrade(database) {
      database.createObjectStore('analyses').createIndex('savedAt', 'savedAt');
    },
  });

/** The cache only saves time, so nothing fails for the lack of it. */
async function withCache<Result>(use: (database: Awaited<ReturnType<typeof open>>) => Promise<Result>) {
  try {
    const database = await open();
    return await use(database).finally(() => database.close());
  } catch {
    return undefined;
  }
}

/** A built worker's address holds a hash of all its code, so another version of the engine never matches. */
async function fingerprintOf(request: AnalysisRequest): Promise<string> {
  const json = JSON.stringify({ ...request, pinnedPairs: undefined });
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(json));
  return `${self.location.href} ${new BigUint64Array(digest).join()}`;
}

const pairKey = ({ source, target }: SpanPair) => [source?.from, source?.to, target?.from, target?.to].join();

/** Pins that were added since do not matter, as the session lays them over the result. Pins that were taken away do. */
export const recallAnalysis = (projectId: string, request: AnalysisRequest): Promise<CachedAnalysis | undefined> =>
  withCache(async (database) => {
    if (import.meta.env.DEV) return undefined;
    const cached = await database.get('analyses', projectId);
    if (!cached || cached.fingerprint !== (await fingerprintOf(request))) return undefined;
    const pins = new Set(request.pinnedPairs?.map(pairKey));
    return cached.pinnedPairs.every((pin) => pins.has(pairKey(pin))) ? cached : undefined;
  });

export const rememberAnalysis = (
  projectId: string,
  request: AnalysisRequest,
  analysis: CachedAnalysis['analysis'],
): Promise<void> =>
  withCache(async (database) => {
    const fingerprint = await fingerprintOf(request);
    const { pinnedPairs = [] } = request;
    await database.put('analyses', { fingerprint, savedAt: Date.now(), pinnedPairs, analysis }, projectId);
    const oldestFirst = await database.getAllKeysFromIndex('analyses', 'savedAt');
    for (const key of oldestFirst.slice(0, -KEPT_ANALYSES)) await database.delete('analyses', key);
  });

export const forgetAnalysis = (projectId?: string): Promise<void> =>
  withCache((database) => (projectId ? database.delete('analyses', projectId) : database.clear('analyses')));
