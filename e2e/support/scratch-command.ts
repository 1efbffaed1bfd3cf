import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { test } from '@playwright/test';
import { runNode } from './command';
import type { TestFile } from './workbench';

const COMMAND = resolve('dist/node/termwarp.js');

/** Writes files into the test's own folder, and returns a way to run the built command there. */
export async function commandAmong(files: TestFile[]) {
  const cwd = test.info().outputPath();
  for (const { name, content } of files) {
    await mkdir(dirname(join(cwd, name)), { recursive: true });
    await writeFile(join(cwd, name), content);
  }
  return (line: string) => runNode(cwd, COMMAND, ...line.split(' '));
}
