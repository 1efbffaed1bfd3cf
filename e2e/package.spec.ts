import { execSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import { folderWithManual, runNode, whileServing } from './support/command';
import { ENGLISH, JAPANESE, PARTS, plainText, wordDocument } from './support/pump-manual';
import { analyse, loadTexts } from './support/workbench';

let folder: string;
let installed: string;
let command: string;

const read = (...path: string[]) => readFileSync(join(...path), 'utf8');

test.beforeAll(() => {
  folder = folderWithManual();
  // npm 10 runs `prepare` in spite of --ignore-scripts, which would build the site anew under the other tests.
  execSync(`npm pack --ignore-scripts --script-shell=true --silent --pack-destination "${folder}"`);
  const packed = readdirSync(folder).find((name) => name.endsWith('.tgz'));
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  execSync(`npm install --offline --no-audit --no-fund ./${packed}`, { cwd: folder });
  installed = join(folder, 'node_modules', 'termwarp');
  command = join(installed, JSON.parse(read(installed, 'package.json')).bin.termwarp);
  writeFileSync(join(folder, 'glossary.mjs'), /```js\n(.*?)```/s.exec(read('docs/library.md'))[1]);
});

test.afterAll(() => rmSync(folder, { recursive: true }));

test('the package installs nothing else, and carries the licences of what it bundles', () => {
  expect(readdirSync(join(folder, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual(['termwarp']);
  expect(existsSync(join(installed, 'LICENSE'))).toBe(true);
  expect(read(installed, 'dist/node/licences.txt')).toContain('commander');
});

test('termwarp terms works by its name', () => {
  const output = execSync('npm exec --offline -- termwarp terms en.txt ja.txt --json', { cwd: folder });
  const best = JSON.parse(String(output)).terms.map(({ term, candidates }) => [term, candidates[0]?.text]);
  expect(Object.fromEntries(best)).toMatchObject(PARTS);
});

test('termwarp serves a workbench that analyses two texts', ({ page }) =>
  whileServing(command, async (address) => {
    await page.goto(address.href);
    await loadTexts(page, [plainText('en.txt', ENGLISH)], [plainText('ja.txt', JAPANESE)]);
    await analyse(page);
    await expect(page.getByText('relief valve').first()).toBeVisible();
  }));

test("the library's example writes a memory and a termbase", () => {
  writeFileSync(join(folder, 'en.docx'), wordDocument('en.docx', ENGLISH).content);
  const { status, stdout, stderr } = runNode(folder, 'glossary.mjs', 'en.docx', 'ja.txt');
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toContain('relief valve: 安全弁\n');
  expect(read(folder, 'glossary.tbx')).toContain('<term>安全弁</term>');
  const memory = read(folder, 'memory.tmx');
  expect(JAPANESE.filter((sentence) => memory.includes(`<seg>${sentence}</seg>`)).length).toBeGreaterThan(200);
  expect(runNode(folder, 'glossary.mjs', 'en.txt', 'en.txt')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^en.txt and en.txt are the same text.*\n$/),
  });
});

test("the library's declarations accept the example and refuse a wrong call", () => {
  writeFileSync(join(folder, 'wrong.mts'), "import { align } from 'termwarp';\nawait align('a', 'b');\n");
  const flags =
    `--noEmit --strict --checkJs --allowJs --skipLibCheck --module nodenext --lib es2022 --types node`.split(' ');
  const tsc = [resolve('node_modules/typescript/bin/tsc'), ...flags, '--typeRoots', resolve('node_modules/@types')];
  const { stdout } = runNode(folder, ...tsc, 'glossary.mjs', 'wrong.mts');
  expect(stdout).toMatch(/^wrong.mts\(2,\d+\): error TS2345.*\n$/);
});
