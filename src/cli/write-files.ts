import { open, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, extname } from 'node:path';
import { Refusal } from '../engine/model/refusal';
import { type Export, formatForName, type OutputFormat } from '../jobs/files';
import { fileRefusal } from './failure';
import type { CommonOptions } from './options';
import { warn } from './print';
import { isFolder, wasRead } from './read-files';

/** Windows lets nobody write to a file that Excel has open. */
async function checkNotHeld(path: string): Promise<void> {
  try {
    if ((await stat(path)).isFile()) await (await open(path, 'r+')).close();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EBUSY') throw fileRefusal('write', path, error);
  }
}

/** Of a move onto a file that is held open, Windows says only that it is not permitted. */
const moveOver = (draft: string, path: string) =>
  rename(draft, path).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPERM') throw error;
    throw new Refusal(`Cannot write ${path}: it is read-only, or another program, such as Excel, has it open.`);
  });

/** Refuses a destination that cannot or must not be written. Call it once the inputs are read, before the long work. */
export async function checkDestination(path: string | undefined): Promise<void> {
  if (path === undefined) return;
  if (await wasRead(path)) throw new Refusal(`${path} is one of the inputs. Choose another name for --out.`, 'usage');
  if (await isFolder(path)) throw new Refusal(`Cannot write ${path}: it is a folder.`, 'usage');
  if (!(await isFolder(dirname(path)))) throw new Refusal(`Cannot write ${path}: its folder does not exist.`, 'usage');
  await checkNotHeld(path);
}

/** Each file is written beside its place and then moved there, so that no reader ever sees half of one. */
async function writeWhole(files: readonly { path: string; content: string | Uint8Array }[]): Promise<void> {
  for (const { path } of files) await checkDestination(path);
  const draftOf = (path: string) => `${path}.${process.pid}.part`;
  let current = files[0].path;
  try {
    const existing = await stat(current).catch(() => null);
    // A device or a pipe, such as /dev/stdout, must be written to and not replaced.
    if (existing && !existing.isFile()) return await writeFile(current, files[0].content);
    for (const { path, content } of files) await writeFile(draftOf((current = path)), content);
    for (const { path } of files) await moveOver(draftOf((current = path)), path);
  } catch (error) {
    await Promise.allSettled(files.map(({ path }) => rm(draftOf(path), { force: true })));
    throw fileRefusal('write', current, error);
  }
}

/** To `--out`, or else to standard output. */
export async function writeResult(content: string | Uint8Array, out: string | undefined): Promise<void> {
  if (out === undefined) process.stdout.write(content);
  else await writeWhole([{ path: out, content }]);
}

/** Two files, as line-parallel text has, get their languages into their names. */
export async function writeExport({ files, warnings }: Export, out: string | undefined): Promise<void> {
  warn(warnings);
  if (out === undefined && process.stdout.isTTY && files[0].suffix === '.xlsx')
    throw new Refusal('A workbook cannot be shown in a terminal, so it needs --out.', 'usage');
  if (files.length === 1) return writeResult(files[0].bytes, out);
  if (out === undefined) throw new Refusal('This format is two files, so it needs --out.', 'usage');
  const base = out.slice(0, out.length - extname(out).length);
  await writeWhole(files.map(({ suffix, bytes }) => ({ path: base + suffix, content: bytes })));
}

/** What `--format`, `--json` and the extension of `--out` ask for: JSON, a readable table, or a file format. */
export function chooseFormat<Format extends OutputFormat>(
  formats: readonly Format[],
  { out, json, format }: CommonOptions & { readonly format?: string },
): Format['id'] | 'json' | 'table' {
  if (format !== undefined) return format;
  if (out === undefined) return json ? 'json' : 'table';
  const extension = extname(out).toLowerCase();
  const named = extension === '.json' ? 'json' : (formatForName(formats, out)?.id ?? (json ? 'json' : undefined));
  if (named !== undefined) return named;
  if (extension === '.txt' || extension === '') return 'table';
  const known = [...new Set(['json', ...formats.map((entry) => entry.extension), 'txt'])].map((name) => `.${name}`);
  throw new Refusal(`Cannot write ${out}: its extension is none of ${known.join(', ')}.`, 'usage');
}
