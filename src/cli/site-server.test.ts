import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { ModelKeeper } from './model/keeper';
import { hubSource } from './model/sources';
import { newFolder, SMALL_RELEASE, startHub } from './model/testing/small-release';
import { serveSite } from './site-server';

const site = mkdtempSync(join(tmpdir(), 'termwarp-'));
const hub = await startHub();
const folder = newFolder();
const server = await serveSite(site, 0, new ModelKeeper(folder, SMALL_RELEASE, hubSource(SMALL_RELEASE, hub.endpoint)));
const { port } = server.address();
const origin = `http://127.0.0.1:${port}`;
afterAll(() => [hub.close(), server.close().closeAllConnections()]);

const askToDownload = (headers) => fetch(`${origin}/model-offer`, { method: 'POST', headers });
const offer = async () => (await fetch(`${origin}/model-offer`)).json();

test('only our own page can start the download', async () => {
  for (const other of [undefined, 'null', hub.endpoint, `http://other.example:${port}`])
    expect((await askToDownload(other ? { Origin: other } : {})).status).toBe(403);
  expect(await offer()).toMatchObject({ state: 'absent', host: new URL(hub.endpoint).host });
  expect((await fetch(`${origin}/model/model.json`)).status).toBe(404);
  expect(hub.requests).toEqual([]);
});

test('two tabs share one download, and only the model’s own files are served', async () => {
  await Promise.all([askToDownload({ Origin: origin }), askToDownload({ Origin: origin })]);
  await expect.poll(offer, { timeout: 20_000 }).toMatchObject({ state: 'installed' });
  expect(hub.requests).toHaveLength(2);
  expect(await (await fetch(`${origin}/model/model.json`)).json()).toMatchObject({ name: SMALL_RELEASE.name });
  writeFileSync(join(folder, 'notes.txt'), 'Not the model’s.');
  expect((await fetch(`${origin}/model/notes.txt`)).status).toBe(404);
});
