import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join, resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import { serveSite } from '../src/cli/site-server';
import { folderWithManual, runNode, whileServing } from './support/command';
import { ENGLISH, PAIRS, PARTS } from './support/pump-manual';

const { bin, version } = JSON.parse(readFileSync('package.json', 'utf8'));
const COMMAND = resolve(bin.termwarp);

let folder: string;

const termwarp = (line: string) => runNode(folder, COMMAND, ...line.split(' '));
const read = (name: string) => readFileSync(join(folder, name), 'utf8');
const write = (name: string, content: string | Uint8Array) => writeFileSync(join(folder, name), content);

function output(line: string) {
  const { status, stdout, stderr } = termwarp(line);
  expect(status, stderr).toBe(0);
  return stdout;
}

test.beforeAll(() => {
  folder = folderWithManual();
  write('asked.txt', 'Relief Valves\nflywheel\ndrive shaft\n');
  write('empty.txt', '');
  write(
    'noise.bin',
    Uint8Array.from({ length: 4000 }, (_, k) => (k * k) % 251),
  );
});

test.afterAll(() => rmSync(folder, { recursive: true }));

test('--help lists the commands and their options, and --version the version', () => {
  const help = output('--help');
  for (const name of ['text', 'align', 'terms', 'pair', 'links']) {
    expect(help).toMatch(new RegExp(`^  ${name} `, 'm'));
    expect(output(`${name} --help`)).toMatch(/--source-lang.*--target-lang.*--out /s);
  }
  expect(output('--version')).toBe(`${version}\n`);
});

test('text prints a file as it is read, and its format and encoding on standard error', () => {
  write('wide.txt', Buffer.from('\ufeffCafe\u0301\r\n<b>安全弁</b>\r\n', 'utf16le'));
  expect(termwarp('text wide.txt')).toEqual({
    status: 0,
    stdout: 'Café\n<b>安全弁</b>\n',
    stderr: expect.stringMatching(/^wide.txt: .*text, UTF-16/i),
  });
});

test('align gives spans of the texts, with null for what has no counterpart', () => {
  const { pairs } = JSON.parse(output('align en.txt ja.txt --json'));
  const [english, japanese] = [read('en.txt'), read('ja.txt')];
  const right = new Set(PAIRS.map((pair) => pair.join()));
  const found = pairs.filter(
    ({ source, target }) => source && target && right.has([english.slice(...source), japanese.slice(...target)].join()),
  );
  expect(found.length).toBeGreaterThan(340);
  expect(found[10].confidence).toBeGreaterThan(0.5);
  expect(pairs.filter(({ source }) => source === null).length).toBeGreaterThan(15);
  expect(pairs.filter(({ target }) => target === null).length).toBeGreaterThan(20);
});

test('the extension of --out picks the format, and a bilingual file stands for both texts', () => {
  expect(output('align en.txt ja.txt --source-lang en-GB --out memory.tmx')).toBe('');
  expect(read('memory.tmx')).toContain('xml:lang="en-GB"');
  output('terms memory.tmx --out glossary.csv');
  expect(read('glossary.csv')).toMatch(/^relief valve,.*安全弁/m);
});

test('terms extracts and translates, the same on any number of threads', () => {
  const json = output('terms en.txt ja.txt --json --threads 1');
  const best = JSON.parse(json).terms.map(({ term, candidates }) => [term, candidates[0]?.text]);
  expect(Object.fromEntries(best)).toMatchObject(PARTS);
  expect(output('terms en.txt ja.txt --json --threads 3')).toBe(json);
});

test('terms prints a table, and says where it has no evidence', () => {
  expect(output('terms en.txt ja.txt --terms asked.txt')).toMatch(
    /^Relief Valves +\d+ +安全弁 .*\nflywheel +0 +\(no evidence\)/m,
  );
});

for (const method of ['default', 'fung-mckeown', 'kitamura-matsumoto', 'gale-church']) {
  test(`terms --method ${method} answers in the order and the spelling asked`, () => {
    const { terms } = JSON.parse(
      output(`terms en.txt ja.txt --terms asked.txt --method ${method} --measure dice --json`),
    );
    expect(terms.map(({ term }) => term)).toEqual(['Relief Valves', 'flywheel', 'drive shaft']);
    expect(terms[0].frequency).toBe(ENGLISH.join().split('relief valve').length - 1);
    expect(terms[0].candidates[0]).toMatchObject({ text: expect.stringMatching(/安全|弁/), score: expect.any(Number) });
    expect(terms[1]).toMatchObject({ frequency: 0, candidates: [] });
  });
}

for (const method of ['default', 'gale-church']) {
  test(`links --method ${method} writes a line of links for each line`, () => {
    const words = Array.from({ length: 400 }, (_, k) => [k % 19, k % 17, k % 13]);
    write('a.txt', words.map(([a, b, c]) => `a${a} b${b} c${c}\n`).join(''));
    write('b.txt', words.map(([a, b, c]) => `x${a} z${c} y${b}\n`).join(''));
    expect(output(`links a.txt b.txt --method ${method}`)).toBe('0-0 1-2 2-1\n'.repeat(400));
  });
}

for (const [line, message] of [
  ['terms en.txt missing.txt', /missing.txt: there is no such file/],
  ['terms en.txt empty.txt', /empty.txt (is empty|holds no text)/],
  ['align en.txt en.txt', /en.txt and en.txt are the same text/],
  ['align noise.bin ja.txt', /noise.bin /],
  ['links en.txt ja.txt', /en.txt has \d+ lines and ja.txt has \d+/],
  ['terms en.txt ja.txt --out glossary.doc', /glossary.doc: its extension is none of/],
  ['terms en.txt ja.txt --method guess', /'guess' is invalid.*gale-church/],
  ['tems en.txt ja.txt', /unknown command 'tems'/],
] as const) {
  test(`refuses "${line}" in one line`, () => {
    const { status, stdout, stderr } = termwarp(line);
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr.trimEnd().split('\n')).toEqual([expect.stringMatching(message)]);
  });
}

test('a refusal writes nothing', () => {
  expect(termwarp('align en.txt en.txt --out never.tmx').status).toBe(1);
  expect(existsSync(join(folder, 'never.tmx'))).toBe(false);
});

test('the server listens on 127.0.0.1 alone', async () => {
  const server = await serveSite('dist/site', 0);
  const address = server.address();
  server.close();
  expect(address).toMatchObject({ address: '127.0.0.1' });
});

test("the server serves the site's files and no others", () =>
  whileServing(COMMAND, async ({ hostname, port }) => {
    expect(hostname).toBe('127.0.0.1');
    // `fetch` would resolve the dots before it sends them.
    const statusOf = (path: string) =>
      new Promise((resolve) => get({ hostname, port, path }, (response) => resolve(response.resume().statusCode)));
    for (const path of ['/', '/index.html?panel=terms', '/licences.txt']) expect(await statusOf(path), path).toBe(200);
    for (const path of ['/assets/', '/../node/termwarp.js', '/..%2f..%2fpackage.json', '/%']) {
      expect(await statusOf(path), path).toBe(404);
    }
  }));

test('a port that is taken is explained', () =>
  whileServing(COMMAND, async ({ port }) => {
    expect(termwarp(`--port ${port} --no-open`)).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(new RegExp(`^termwarp: Port ${port} is taken.*--port.\n$`)),
    });
  }));
