import { type DBSchema, openDB } from 'idb';
import { pinsMissingFrom } from '../src/engine/corrections/pins';
import { inDocument } from '../src/engine/documents/project-documents';
import type { ComparableAnalysis } from '../src/jobs/comparable/analyse-comparable';
import { loadPacksFor } from '../src/jobs/packs';
import type { ProjectAnalysis } from '../src/jobs/project/align-project';
import { type DocumentAlignment, hashOf } from '../src/jobs/project/document-alignment';
import type { ProjectRequest } from '../src/jobs/project/request';

/** How many projects keep their analysis. Each takes several times the room of its texts. */
const KEPT_ANALYSES = 8;

interface CachedAnalysis {
  /** A built worker's address holds a hash of all its code, so another version of the engine never matches. */
  readonly engine: string;
  readonly fingerprint: string;
  readonly savedAt: number;
  readonly analysis: ProjectAnalysis | ComparableAnalysis;
}

interface Schema extends DBSchema {
  analyses: {
    key: string;
    value: CachedAnalysis;
    indexes: { savedAt: number };
  };
  /** The alignments of the documents that were added since, so that a small job does not write the whole again. */
  later: { key: string; value: readonly DocumentAlignment[] };
}

const open = () =>
  openDB<Schema>('termwarp-analyses', 2, {
    upgrade(database, oldVersion) {
      if (oldVersion < 1) database.createObjectStore('analyses').createIndex('savedAt', 'savedAt');
      database.createObjectStore('later');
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

const fingerprintOf = (request: ProjectRequest) => hashOf(JSON.stringify({ ...request, pinnedPairs: undefined }));

/** Pins that were added since do not matter, as the session lays them over the result. Pins that were taken away do. */
const keepsItsPins = ({ analysis }: CachedAnalysis, { pinnedPairs }: ProjectRequest) =>
  !('parts' in analysis) ||
  analysis.parts.every(({ id, kept }) => pinsMissingFrom(kept?.pins ?? [], inDocument(pinnedPairs, id)).length === 0);

/** A project's last analysis, and whether it still answers the request. */
export const recallAnalysis = (projectId: string, request: ProjectRequest) =>
  withCache(async (database) => {
    if (import.meta.env.DEV) return undefined;
    const cached = await database.get('analyses', projectId);
    if (cached?.engine !== self.location.href) return undefined;
    await loadPacksFor(cached.analysis);
    const isCurrent = cached.fingerprint === fingerprintOf(request) && keepsItsPins(cached, request);
    return { analysis: cached.analysis, isCurrent, later: await database.get('later', projectId) };
  });

export const rememberAnalysis = (
  projectId: string,
  request: ProjectRequest,
  analysis: CachedAnalysis['analysis'],
): Promise<void> =>
  withCache(async (database) => {
    const base = 'parts' in analysis ? analysis.base : undefined;
    const later =
      'parts' in analysis && base ? analysis.parts.slice(base.parts.length).flatMap(({ kept }) => kept ?? []) : [];
    await database.put('later', later, projectId);
    if (base) return;
    const cached = { engine: self.location.href, fingerprint: fingerprintOf(request), savedAt: Date.now(), analysis };
    await database.put('analyses', cached, projectId);
    const oldestFirst = await database.getAllKeysFromIndex('analyses', 'savedAt');
    for (const key of oldestFirst.slice(0, -KEPT_ANALYSES)) await forgetAnalysis(key);
  });

export const forgetAnalysis = (projectId?: string): Promise<void> =>
  withCache(async (database) => {
    for (const store of database.objectStoreNames)
      await (projectId ? database.delete(store, projectId) : database.clear(store));
  });
