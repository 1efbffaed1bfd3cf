/** What a fitting tool keeps between runs. It is good until the measures, a pack or the fitting change. */
import { existsSync } from 'node:fs';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';

interface Encoding {
  readonly encode: (value: unknown) => Buffer;
  readonly decode: (bytes: Buffer) => unknown;
}

const BINARY: Encoding = { encode: serialize, decode: deserialize };
const JSON_TEXT: Encoding = {
  encode: (value) => Buffer.from(JSON.stringify(value)),
  decode: (bytes) => JSON.parse(bytes.toString()) as unknown,
};

/** Gives what is kept under a name, or else makes and keeps it. */
export type Cache = <Value>(name: string, make: () => Value | Promise<Value>) => Promise<Value>;

/** Without a folder, nothing is kept. A name in `.json` is kept as JSON, so that a model can stand in for the shipped one. */
export function cacheIn(folder?: string): Cache {
  return async <Value>(name: string, make: () => Value | Promise<Value>) => {
    if (folder === undefined) return make();
    const path = join(folder, name);
    const { encode, decode } = name.endsWith('.json') ? JSON_TEXT : BINARY;
    if (existsSync(path)) return decode(await readFile(path)) as Value;
    const value = await make();
    await mkdir(folder, { recursive: true });
    await writeFile(path, encode(value));
    return value;
  };
}
