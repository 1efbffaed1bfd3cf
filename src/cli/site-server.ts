import { createReadStream } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { extname, join } from 'node:path';
import { pipeline } from 'node:stream';
import { Refusal } from '../engine/model/refusal';
import { SECURITY_POLICY } from '../security-policy';
import type { ModelKeeper } from './model/keeper';

export const HOST = '127.0.0.1';
const MODEL_ADDRESS = '/model/';
const OFFER_ADDRESS = '/model-offer';

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.json': 'application/json',
  '.webmanifest': 'application/manifest+json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};

/** By address: the file. A request can only ever name one of these, so no path in it is ever followed. */
async function listSite(folder: string, under = '/', files = new Map<string, string>()): Promise<Map<string, string>> {
  for (const entry of await readdir(join(folder, under), { withFileTypes: true })) {
    if (entry.isDirectory()) await listSite(folder, `${under}${entry.name}/`, files);
    else files.set(encodeURI(under + entry.name), join(folder, under, entry.name));
  }
  return files;
}

/**
 * Any site that is open in the browser can send a request here, but none can forge its origin. The name is checked as
 * well, since another site may point a name of its own at this machine.
 */
function isFromOurPage({ headers, socket }: IncomingMessage): boolean {
  return [HOST, 'localhost'].some((name) => headers.origin === new URL(`http://${name}:${socket.localPort}`).origin);
}

async function answerOffer(model: ModelKeeper, request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (request.method === 'POST') {
    if (!isFromOurPage(request)) return void response.writeHead(403).end();
    await model.startDownload();
  }
  const offer = JSON.stringify(await model.offer());
  response.writeHead(200, { 'Content-Type': MEDIA_TYPES['.json'], 'Cache-Control': 'no-store' }).end(offer);
}

const notFound = (response: ServerResponse) =>
  response.writeHead(404, { 'Content-Type': MEDIA_TYPES['.txt'] }).end('Not found\n');

function sendFile(file: string, response: ServerResponse): void {
  const stream = createReadStream(file);
  stream.once('error', () => response.headersSent || notFound(response));
  stream.once('open', () => {
    response.writeHead(200, {
      'Content-Type': MEDIA_TYPES[extname(file)] ?? 'application/octet-stream',
      'Cache-Control': 'no-cache',
      // A worker obeys the header of its own script, not the page's policy.
      'Content-Security-Policy': SECURITY_POLICY,
      'X-Content-Type-Options': 'nosniff',
    });
    pipeline(stream, response, () => undefined);
  });
}

/** Serves a built site to this machine alone, and beside it the language model or the offer of it. */
export async function serveSite(folder: string, port: number, model?: ModelKeeper): Promise<Server> {
  const files = await listSite(folder).catch(() => {
    throw new Refusal(`The workbench is not built: ${folder} is missing. Run "npm run build".`, 'usage');
  });
  const fileAt = (address: string) =>
    files.get(address === '/' ? '/index.html' : address) ??
    (address.startsWith(MODEL_ADDRESS) ? model?.fileNamed(address.slice(MODEL_ADDRESS.length)) : undefined);
  const server = createServer((request, response) => {
    const address = (request.url ?? '/').split('?')[0];
    const file = fileAt(address);
    if (model && address === OFFER_ADDRESS) void answerOffer(model, request, response);
    else if (request.method !== 'GET' && request.method !== 'HEAD') response.writeHead(405).end();
    else if (file) sendFile(file, response);
    else notFound(response);
  });
  return new Promise((resolve, reject) => {
    server.once('error', ({ code, message }: NodeJS.ErrnoException) => {
      const cause =
        code === 'EADDRINUSE'
          ? 'is taken, perhaps by a Termwarp that is already running'
          : `cannot be used (${message})`;
      reject(
        new Refusal(`Port ${port} ${cause}. Open http://${HOST}:${port}/, or choose another with --port.`, 'usage'),
      );
    });
    server.listen(port, HOST, () => resolve(server));
  });
}
