import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { joinBytes, SMALL_SHAPE, SMALL_VOCABULARY, smallTensors } from '../../../engine/encoder/testing/plain-model';
import { modelIn } from '../../../jobs/language-model';
import { installModel } from '../install';

function safetensors(tensors) {
  let end = 0;
  const places = [...tensors].map(([name, { byteLength }]) => [name, { data_offsets: [end, (end += byteLength)] }]);
  const header = Buffer.from(JSON.stringify({ __metadata__: {}, ...Object.fromEntries(places.reverse()) }));
  return joinBytes([BigUint64Array.of(BigInt(header.length)), header, ...tensors.values()]);
}

export const SMALL_FILES = {
  'tokenizer.json': Buffer.from(JSON.stringify({ model: { vocab: SMALL_VOCABULARY } })),
  'model.safetensors': safetensors(smallTensors()),
};

const published = (name) => ({
  name,
  bytes: SMALL_FILES[name].length,
  sha256: createHash('sha256').update(SMALL_FILES[name]).digest('hex'),
});

/** A made-up model, published in the same form as the real one. */
export const SMALL_RELEASE = {
  name: 'tests/small-model',
  licence: 'MIT',
  tokenizer: published('tokenizer.json'),
  tensors: published('model.safetensors'),
  shape: SMALL_SHAPE,
};

/** A folder that does not exist yet. */
export const newFolder = () => join(mkdtempSync(join(tmpdir(), 'termwarp-')), 'model');

export async function installSmallModel() {
  const folder = newFolder();
  async function* read({ name }) {
    yield SMALL_FILES[name];
  }
  await installModel(folder, SMALL_RELEASE, { name: 'memory', read });
  return modelIn(folder);
}

export const sendWhole = (bytes, response) => response.end(bytes);
export const cutAt = (count) => (bytes, response) => response.write(bytes.subarray(0, count), () => response.destroy());

/** Serves the small release. A test sets `send` to change how the large file is sent. */
export async function startHub() {
  const server = createServer((request, response) => {
    hub.requests.push(request.url);
    const name = basename(request.url);
    (name === 'model.safetensors' ? hub.send : sendWhole)(SMALL_FILES[name], response, request);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const hub = {
    endpoint: `http://127.0.0.1:${server.address().port}`,
    requests: [],
    send: sendWhole,
    close: () => server.close().closeAllConnections(),
  };
  return hub;
}
