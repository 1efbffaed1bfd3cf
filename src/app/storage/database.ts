import * as v from 'valibot';
import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import { Refusal } from '../../engine/model/refusal';
import { migrate } from '../project/migrate';
import { type Project, PROJECT_VERSION, sectionsSchema } from '../project/project';
import { type Field, joinRecords, type RecordKey, recordsOf, type StoredRecord } from './records';

export interface ChosenFile {
  readonly handle: FileSystemFileHandle;
  /** The file's date after we last wrote it. */
  readonly modifiedAt?: number;
}

/** What this browser knows about a project, apart from the project. Changing it makes no new revision. */
export interface Annotations {
  /** Absent from what version 1 saved. */
  readonly counts?: { readonly documents: number; readonly entries: number };
  /** When the whole project was last written to a file. */
  readonly exportedAt?: number;
  readonly file?: ChosenFile;
}

export interface ProjectSummary extends Annotations {
  readonly id: string;
  readonly name: string;
  readonly languages: readonly (string | undefined)[];
  readonly version: number;
  /** Rises with every save. A tab may save only on top of the revision that it has seen. */
  readonly revision: number;
  readonly savedAt: number;
}

export interface StoredProject {
  readonly project: Project;
  readonly revision: number;
}

interface Schema extends DBSchema {
  summaries: { key: string; value: ProjectSummary };
  /** One record for each field of a project, so that a decision is saved without writing the texts again. */
  fields: { key: RecordKey; value: StoredRecord };
}

/** The glossary that this tab last wrote, and the revision that still has it. */
let written: { readonly id: string; readonly revision: number; readonly glossary: Project['glossary'] } | undefined;

let connection: Promise<IDBPDatabase<Schema>> | undefined;

async function database(): Promise<IDBPDatabase<Schema>> {
  connection ??= openDB<Schema>('termwarp', 1, {
    upgrade(created) {
      created.createObjectStore('summaries', { keyPath: 'id' });
      created.createObjectStore('fields');
    },
    blocking: () => void disconnect(),
    terminated: () => (connection = undefined),
  });
  return connection.catch((error) => {
    connection = undefined;
    throw error;
  });
}

async function disconnect(): Promise<void> {
  const open = connection;
  connection = undefined;
  (await open)?.close();
}

const begin = async <Mode extends IDBTransactionMode>(mode: Mode) =>
  (await database()).transaction(['summaries', 'fields'], mode);

/** An array sorts after every string. */
const recordsUnder = (...key: string[]) => IDBKeyRange.bound(key, [...key, []]);

/** The latest first. */
export async function listProjects(): Promise<ProjectSummary[]> {
  return (await (await database()).getAll('summaries')).sort((a, b) => b.savedAt - a.savedAt);
}

export const readSummary = async (id: string): Promise<ProjectSummary | undefined> =>
  (await database()).get('summaries', id);

export const countsOf = ({ documents, glossary }: Project): Annotations['counts'] => ({
  documents: documents.length,
  entries: glossary.entries.length,
});

export async function writeAnnotations(id: string, annotations: Annotations): Promise<void> {
  const summaries = (await begin('readwrite')).objectStore('summaries');
  const summary = await summaries.get(id);
  if (summary) await Promise.all([summaries.put({ ...summary, ...annotations }), summaries.transaction.done]);
}

export async function readProject(id: string): Promise<StoredProject | undefined> {
  const transaction = await begin('readonly');
  const summary = await transaction.objectStore('summaries').get(id);
  if (!summary) return undefined;
  if (summary.version > PROJECT_VERSION) {
    throw new Refusal(`${summary.name} was saved by a newer Termwarp. Close every Termwarp tab to update.`);
  }
  const records = await transaction.objectStore('fields').getAll(recordsUnder(id));
  if (written?.id === id) written = undefined;
  const stored = migrate(joinRecords(records), summary.version) as Project;
  return { project: { ...stored, ...v.parse(sectionsSchema, stored) }, revision: summary.revision };
}

/**
 * Writes some fields on top of revision `base`, which is 0 for a new project.
 * Returns false, and writes nothing, if another tab has saved or deleted the project since.
 */
export async function writeProject(project: Project, fields: readonly Field[], base: number): Promise<boolean> {
  const { id, name } = project;
  const transaction = await begin('readwrite');
  const summaries = transaction.objectStore('summaries');
  const records = transaction.objectStore('fields');
  let glossary = written?.id === id && written.revision === base ? written.glossary : undefined;
  const write = async () => {
    const stored = await summaries.get(id);
    if ((stored?.revision ?? 0) !== base) return false;
    // A project of an older version stays as it is until its first change, and is then replaced whole.
    const isOlder = stored !== undefined && stored.version < PROJECT_VERSION;
    if (isOlder) await records.delete(recordsUnder(id));
    for (const field of isOlder ? (Object.keys(project) as Field[]) : fields) {
      if (field === 'documents' || (field === 'glossary' && !glossary)) await records.delete(recordsUnder(id, field));
      for (const [key, record] of recordsOf(project, field, glossary)) await records.put(record, key);
      if (field === 'glossary') glossary = project.glossary;
    }
    const languages = [project.languages.source, project.languages.target];
    const summary = { id, name, languages, counts: countsOf(project), version: PROJECT_VERSION };
    await summaries.put({ ...stored, ...summary, revision: base + 1, savedAt: Date.now() });
    return true;
  };
  const [isWritten] = await Promise.all([write(), transaction.done]);
  if (isWritten && glossary) written = { id, revision: base + 1, glossary };
  return isWritten;
}

export async function eraseProject(id: string): Promise<void> {
  const transaction = await begin('readwrite');
  await Promise.all([
    transaction.objectStore('summaries').delete(id),
    transaction.objectStore('fields').delete(recordsUnder(id)),
    transaction.done,
  ]);
}
