import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { modelFolder, modelIn } from '../../jobs/language-model';
import { copyModel, installModel, removeModel } from './install';
import { folderSource, hubSource } from './sources';
import { cutAt, newFolder, sendWhole, SMALL_FILES, SMALL_RELEASE, startHub } from './testing/small-release';

const hub = await startHub();
afterAll(hub.close);

/** The hub answers in each of the ways in turn, and then keeps to the last. */
async function download(ways, folder = newFolder(), onProgress) {
  hub.send = (...request) => (ways.length > 1 ? ways.shift() : ways[0])(...request);
  await installModel(folder, SMALL_RELEASE, hubSource(SMALL_RELEASE, hub.endpoint), onProgress);
  return folder;
}
const contents = (folder) => readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'base64')]);
const sendRange = (bytes, response, { headers }) =>
  response.writeHead(206).end(bytes.subarray(Number(/\d+/.exec(headers.range))));
const sendAltered = (bytes, response) => response.end(bytes.with(-1, bytes.at(-1) ^ 1));
const sendPage = (bytes, response) => response.end('<html>Sign in'.padEnd(bytes.length));

const progress = [];
const installed = await download([sendWhole], newFolder(), (done) => progress.push(done));

test('keeps only the compact form, and reports its progress', async () => {
  expect(readdirSync(installed)).toEqual(['embeddings.bin', 'model.json', 'vocabulary.bin', 'weights.bin']);
  expect(await modelIn(installed)).toMatchObject({ name: SMALL_RELEASE.name });
  expect(hub.requests[0]).toBe('/tests/small-model/resolve/main/tokenizer.json');
  expect(progress.at(-1)).toBe(1);
});

test.each([
  ['knows ranges', sendRange],
  ['starts again', sendWhole],
])('a cut download goes on, from a hub that %s', async (_, rest) => {
  expect(contents(await download([cutAt(100_001), rest]))).toEqual(contents(installed));
});

test.each([
  ['always cut', cutAt(5000), /model.safetensors could not be downloaded from 127.0.0.1/],
  ['refused', (_, response) => response.writeHead(403).end(), /answers 403/],
  ['changed in one bit', sendAltered, /model.safetensors from .* is damaged/],
  ['a web page', sendPage, /is damaged/],
])('a download that is %s leaves nothing', async (_, send, message) => {
  const folder = newFolder();
  await expect(download([send], folder)).rejects.toThrow(message);
  expect(existsSync(folder)).toBe(false);
});

test('a failed install leaves the earlier one whole', async () => {
  const folder = await download([sendWhole]);
  await expect(download([sendAltered], folder)).rejects.toThrow();
  expect(contents(folder)).toEqual(contents(installed));
});

test('takes the user’s own copy, and clears away what a killed install left', async () => {
  const [copy, folder] = [newFolder(), newFolder()];
  mkdirSync(copy);
  await expect(installModel(folder, SMALL_RELEASE, folderSource(copy))).rejects.toThrow(/has no tokenizer.json/);
  for (const [name, bytes] of Object.entries(SMALL_FILES)) writeFileSync(join(copy, name), bytes);
  mkdirSync(join(folder, `.unfinished-${spawnSync(process.execPath, ['-v']).pid}`), { recursive: true });
  await installModel(folder, SMALL_RELEASE, folderSource(copy));
  expect(contents(folder)).toEqual(contents(installed));
});

test('a model with a short file is not used, and removing one spares other files', async () => {
  const folder = newFolder();
  await copyModel(installed, folder);
  truncateSync(join(folder, 'embeddings.bin'), 10);
  expect(await modelIn(folder)).toBeUndefined();
  writeFileSync(join(folder, 'notes.txt'), '');
  await removeModel(folder);
  expect(readdirSync(folder)).toEqual(['notes.txt']);
});

test.each([
  [{ TERMWARP_MODEL: 'off' }, undefined],
  [{ TERMWARP_MODEL: '/models/one', XDG_CACHE_HOME: '/cache' }, '/models/one'],
  [{ XDG_CACHE_HOME: '/cache' }, '/cache/termwarp/model'],
])('with %o the folder is %s', (env, folder) => expect(modelFolder({ env, platform: 'linux' })).toBe(folder));
