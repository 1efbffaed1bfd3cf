import { openDB, type DBSchema } from 'idb';
import type { Analysis } from '../src/jobs/analyse';
import type { AnalysisRequest } from '../src/jobs/request';

/** How many projects keep their analysis. Each takes several times the room of its texts. */
const KEPT_ANALYSES = 8;

interface Schema extends DBSchema {
  analyses: {
    key: string;
    value: { readonly fingerprint: string; readonly savedAt: number; readonly analysis: Analysis };
    indexes: { fingerprint: string; savedAt: number };
  };
}

const open = () =>
  openDB<Schema>('termwarp-analyses', 1, {
    upgrade(database) {
      const analyses = database.createObjectStore('analyses');
      analyses.createIndex('fingerprint', 'fingerprint');
      analyses.createIndex('savedAt', 'savedAt');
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
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(JSON.stringify(request)));
  return `${self.location.href} ${new BigUint64Array(digest).join()}`;
}

export const recallAnalysis = (request: AnalysisRequest): Promise<Analysis | undefined> =>
  withCache(async (database) => {
    if (import.meta.env.DEV) return undefined;
    return (await database.getFromIndex('analyses', 'fingerprint', await fingerprintOf(request)))?.analysis;
  });

export const rememberAnalysis = (projectId: string, request: AnalysisRequest, analysis: Analysis): Promise<void> =>
  withCache(async (database) => {
    const fingerprint = await fingerprintOf(request);
    await database.put('analyses', { fingerprint, savedAt: Date.now(), analysis }, projectId);
    const oldestFirst = await database.getAllKeysFromIndex('analyses', 'savedAt');
    for (const key of oldestFirst.slice(0, -KEPT_ANALYSES)) await database.delete('analyses', key);
  });

export const forgetAnalysis = (projectId: string): Promise<void> =>
  withCache((database) => database.delete('analyses', projectId));
