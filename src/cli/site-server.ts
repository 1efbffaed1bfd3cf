import { createReadStream } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { createServer, type Server } from 'node:http';
import { extname, join } from 'node:path';
import { pipeline } from 'node:stream';
import { Refusal } from '../engine/model/refusal';
import { SECURITY_POLICY } from '../security-policy';

export const HOST = '127.0.0.1';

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

/** Serves a built site to this machine alone. */
export async function serveSite(folder: string, port: number): Promise<Server> {
  const files = await listSite(folder).catch(() => {
    throw new Refusal(`The workbench is not built: ${folder} is missing. Run "npm run build".`, 'usage');
  });
  const server = createServer((request, response) => {
    const address = (request.url ?? '/').split('?')[0];
    const file = files.get(address === '/' ? '/index.html' : address);
    if (request.method !== 'GET' && request.method !== 'HEAD') return void response.writeHead(405).end();
    if (!file) return void response.writeHead(404, { 'Content-Type': MEDIA_TYPES['.txt'] }).end('Not found\n');
    response.writeHead(200, {
      'Content-Type': MEDIA_TYPES[extname(file)] ?? 'application/octet-stream',
      'Cache-Control': 'no-cache',
      // A worker obeys the header of its own script, not the page's policy.
      'Content-Security-Policy': SECURITY_POLICY,
      'X-Content-Type-Options': 'nosniff',
    });
    pipeline(createReadStream(file), response, () => undefined);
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
