import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { Refusal } from '../engine/model/refusal';
import {
  checkDocumentCount,
  checkSize,
  documentsAmong,
  type InputFile,
  isJunk,
  isPicture,
  MAX_DOCUMENTS,
} from '../jobs/files';
import { fileRefusal } from './failure';
import { expandWildcards } from './wildcards';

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

/** A file that is missing is refused when it is read. */
const sizeOf = (path: string): Promise<number> =>
  stat(path).then(
    ({ size }) => size,
    () => 0,
  );

export async function loadFile(path: string, name = path): Promise<InputFile> {
  try {
    checkSize(path, await sizeOf(path));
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
    if (found.length > MAX_DOCUMENTS && !isPicture(name))
      checkDocumentCount(folder, found.filter((path) => !isPicture(path)).length);
  }
  return found;
}

export const nameOfPaths = ([first, ...others]: readonly string[]): string =>
  others.length > 0 ? `${first} and ${others.length} more` : first;

/** Files, and every file in and under folders. Those of a folder given alone are named relative to it. */
export async function loadFiles(paths: readonly string[]): Promise<InputFile[]> {
  const listed: { path: string; name: string }[] = [];
  const expanded = (await Promise.all(paths.map(expandWildcards))).flat();
  for (const given of expanded) {
    if (!(await isFolder(given))) listed.push({ path: given, name: given });
    else
      for (const name of documentsAmong(await listFolder(given), (path) => `./${path}`))
        listed.push({ path: join(given, name), name: expanded.length > 1 ? join(given, name) : name });
  }
  if (listed.length === 0) throw new Refusal(`${nameOfPaths(paths)} holds no documents.`, 'empty');
  const sizes = await Promise.all(listed.map(({ path }) => sizeOf(path)));
  checkSize(
    nameOfPaths(paths),
    sizes.reduce((sum, size) => sum + size),
  );
  const files: InputFile[] = [];
  for (const { path, name } of listed) files.push(await loadFile(path, name));
  return files;
}
