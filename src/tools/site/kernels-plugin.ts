import { createHash } from 'node:crypto';
import { mkdir, readdir, readFile, rename } from 'node:fs/promises';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const PREFIX = 'virtual:kernel/';
const ENGINE = 'src/engine';
/** The compiler takes seconds to start, and every build and test run would pay them. */
const CACHE = 'node_modules/.cache/termwarp';
const FLAGS = '-O3 --enable simd --runtime stub --noAssert';
/** By kernel: its entry, and its own flags. */
const KERNELS: Record<string, string> = {
  encoder: `${ENGINE}/encoder/assembly/index.ts --importMemory --noExportMemory`,
  analysis: `${ENGINE}/assembly/index.ts --uncheckedBehavior always --use abort=`,
};

async function compile(command: string, outFile: string): Promise<Buffer> {
  const { main } = await import('assemblyscript/asc');
  const partial = `${outFile}.${process.pid}.wasm`;
  await mkdir(CACHE, { recursive: true });
  const { error, stderr } = await main([...command.split(' '), '--outFile', partial]);
  if (error) throw new Error(`A kernel does not compile.\n${stderr.toString()}`);
  await rename(partial, outFile);
  return readFile(outFile);
}

/** A kernel is made of the folders named `assembly`, and of the constants that it shares with the TypeScript beside them. */
const isSource = (file: string) => /assembly[\\/]|-(?:costs|limits)\.ts$/.test(file);

/** By file. Several bundles of one build ask for a kernel at once. */
const compiled = new Map<string, Promise<Buffer>>();

/** Serves each kernel, compiled from AssemblyScript, as a module that holds its bytes. */
export function kernels(): Plugin {
  return {
    name: 'kernels',
    resolveId: (id) => (id.startsWith(PREFIX) ? `\0${id}` : null),
    async load(id) {
      if (!id.startsWith(`\0${PREFIX}`)) return null;
      const command = `${KERNELS[id.slice(1 + PREFIX.length)]} ${FLAGS}`;
      const sources = (await readdir(ENGINE, { recursive: true })).filter(isSource).map((file) => join(ENGINE, file));
      const hash = createHash('sha256').update(command);
      for (const file of [...sources, 'node_modules/assemblyscript/package.json']) hash.update(await readFile(file));
      const file = join(CACHE, `kernel-${hash.digest('hex')}.wasm`);
      const bytes = compiled.get(file) ?? readFile(file).catch(() => compile(command, file));
      compiled.set(file, bytes);
      return `export const kernel = new Uint8Array([${(await bytes).join()}]);`;
    },
  };
}
