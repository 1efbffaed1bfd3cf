import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { Refusal } from '../engine/refusal';
import { checkDocumentCount, checkSize, type InputFile, isJunk } from '../jobs/files';
import { fileRefusal } from './failure';

const identities = new Set<string>();

async function identityOf(path: string): Promise<string> {
  const { dev, ino } = await stat(path, { bigint: true });
  return ino ? `${dev}:${ino}` : realpath(path);
}

/** Whether this run has read the file at a path, under that name or any other. */
export const wasRead = (path: string): Promise<boolean> =>
  identityOf(path).then(
    (identity) => identities.has(identity),
    () => false,
  );

export async function loadFile(path: string, name = path): Promise<InputFile> {
  try {
    checkSize(path, (await stat(path)).size);
    identities.add(await identityOf(path));
    return { name, bytes: await readFile(path) };
  } catch (error) {
    throw fileRefusal('read', path, error);
  }
}

export const isFolder = (path: string): Promise<boolean> =>
  stat(path).then(
    (found) => found.isDirectory(),
    () => false,
  );

/** Paths relative to the folder, with forward slashes. Links to folders are not followed, since they may loop. */
async function listFolder(folder: string, under = '', found: string[] = []): Promise<string[]> {
  const entries = await readdir(join(folder, under), { withFileTypes: true }).catch((error: unknown) => {
    throw fileRefusal('read', join(folder, under), error);
  });
  for (const entry of entries) {
    const name = under + entry.name;
    if (isJunk(name)) continue;
    if (entry.isDirectory()) await listFolder(folder, `${name}/`, found);
    else if (entry.isFile() || (entry.isSymbolicLink() && !(await isFolder(join(folder, name))))) found.push(name);
    checkDocumentCount(folder, found.length);
  }
  return found;
}

/** A file, or every file in and under a folder. */
export async function loadFiles(path: string): Promise<InputFile[]> {
  if (!(await isFolder(path))) return [await loadFile(path)];
  const files: InputFile[] = [];
  for (const name of await listFolder(path)) files.push(await loadFile(join(path, name), name));
  if (files.length === 0) throw new Refusal(`${path} holds no documents.`, 'empty');
  return files;
}
