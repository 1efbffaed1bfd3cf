import { readdir, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { Refusal } from '../engine/model/refusal';
import { isJunk } from '../jobs/files';

const exists = (path: string) => stat(path).then(Boolean, () => false);

function patternOf(name: string): RegExp {
  const literal = name.normalize('NFC').replace(/[\\^$.+()[\]{}|]/g, '\\$&');
  return new RegExp(`^${literal.replace(/\*+/g, '.*').replaceAll('?', '.')}$`, 'iu');
}

async function matchesOf(path: string): Promise<string[]> {
  if (await exists(path)) return [path];
  if (!/[*?]/.test(path) || dirname(path) === path) return [];
  const pattern = patternOf(basename(path));
  const found: string[] = [];
  for (const folder of await matchesOf(dirname(path)))
    for (const name of await readdir(folder).catch(() => []))
      if (pattern.test(name.normalize('NFC')) && !isJunk(name)) found.push(join(folder, name));
  return found;
}

/** Windows's shells hand `*.docx` on as it is, and so does any other when it is quoted. */
export async function expandWildcards(path: string): Promise<string[]> {
  if (!/[*?]/.test(path)) return [path];
  const found = await matchesOf(path);
  if (found.length === 0) throw new Refusal(`No file matches ${path}.`);
  return found;
}
