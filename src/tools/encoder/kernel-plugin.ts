import { createHash } from 'node:crypto';
import { mkdir, readdir, readFile, rename } from 'node:fs/promises';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const MODULE = 'virtual:encoder-kernel';
const SOURCE = 'src/engine/encoder/assembly';
/** The compiler takes seconds to start, and every build and test run would pay them. */
const CACHE = 'node_modules/.cache/termwarp';
const FLAGS = '-O3 --enable simd --runtime stub --importMemory --noExportMemory --noAssert'.split(' ');

async function compile(outFile: string): Promise<Buffer> {
  const { main } = await import('assemblyscript/asc');
  const partial = `${outFile}.${process.pid}.wasm`;
  await mkdir(CACHE, { recursive: true });
  const { error, stderr } = await main([join(SOURCE, 'index.ts'), '--outFile', partial, ...FLAGS]);
  if (error) throw new Error(`The encoder's kernel does not compile.\n${stderr.toString()}`);
  await rename(partial, outFile);
  return readFile(outFile);
}

/** Serves the language model's kernel, compiled from AssemblyScript, as a module that holds its bytes. */
export function encoderKernel(): Plugin {
  return {
    name: 'encoder-kernel',
    resolveId: (id) => (id === MODULE ? `\0${id}` : null),
    async load(id) {
      if (id !== `\0${MODULE}`) return null;
      const sources = (await readdir(SOURCE)).map((name) => join(SOURCE, name));
      const hash = createHash('sha256').update(FLAGS.join());
      for (const file of [...sources, 'node_modules/assemblyscript/package.json']) hash.update(await readFile(file));
      const file = join(CACHE, `kernel-${hash.digest('hex')}.wasm`);
      const bytes = await readFile(file).catch(() => compile(file));
      return `export const kernel = new Uint8Array([${bytes.join()}]);`;
    },
  };
}
