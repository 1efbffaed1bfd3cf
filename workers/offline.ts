import { clientsClaim } from 'workbox-core';
import { addPlugins, precacheAndRoute, type PrecacheEntry } from 'workbox-precaching';
import { SECURITY_POLICY } from '../src/security-policy';

interface WorkerEvents {
  readonly activate: { waitUntil(work: Promise<unknown>): void };
  readonly fetch: { readonly request: Request; respondWith(response: Promise<Response>): void };
}

declare const self: {
  /** The build fills in the list of the site's files, each with a hash of its content. */
  readonly __WB_MANIFEST: PrecacheEntry[];
  readonly registration: { readonly scope: string };
  addEventListener<Type extends keyof WorkerEvents>(type: Type, listen: (event: WorkerEvents[Type]) => void): void;
};

/** Large data of which one user needs little. It is stored when first used, not at the first visit. */
const ON_DEMAND = /^(packs|ocr|dictionaries|model)\//;

const { scope } = self.registration;
const siteFiles = self.__WB_MANIFEST;
const openStore = () => caches.open(`on-demand ${scope}`);

/** By address: the key that a file is stored under. It holds the hash, so that a release never gets another's data. */
const storeKeys = new Map(
  siteFiles
    .filter(({ url }) => ON_DEMAND.test(url))
    .map(({ url, revision }) => [new URL(url, scope).href, new URL(`${url}?revision=${revision}`, scope).href]),
);

/** A full disk costs only the use offline. */
async function fetchAndStore(request: Request, key: string): Promise<Response> {
  const response = await fetch(request, { cache: 'no-cache' });
  // Some hosts answer with their front page for a file that they lack.
  const isFile = response.status === 200 && !response.headers.get('Content-Type')?.startsWith('text/html');
  if (isFile) (await openStore()).put(key, response.clone()).catch(() => undefined);
  return response;
}

/** A file that is no part of the build, such as the language model, has no hash: its copy serves only offline. */
async function onDemand(request: Request, address: string): Promise<Response> {
  const key = storeKeys.get(address);
  const stored = await (await openStore()).match(key ?? address, { ignoreVary: true });
  if (key && stored) return stored;
  return fetchAndStore(request, key ?? address).catch(() => stored ?? Response.error());
}

async function dropOldRevisions(): Promise<void> {
  const [store, current] = [await openStore(), new Set(storeKeys.values())];
  for (const { url } of await store.keys()) if (url.includes('?') && !current.has(url)) await store.delete(url);
}

/** A worker obeys only the header of its own script, which a static host may not send. */
async function withPolicy({ response }: { readonly response: Response }): Promise<Response> {
  const headers = new Headers(response.headers);
  headers.set('Content-Security-Policy', SECURITY_POLICY);
  return new Response(response.body, { status: response.status, headers });
}

addPlugins([{ handlerWillRespond: withPolicy }]);
precacheAndRoute(
  siteFiles.filter(({ url }) => !ON_DEMAND.test(url)),
  { ignoreURLParametersMatching: [/./] },
);

self.addEventListener('fetch', (event) => {
  const { url, method, headers } = event.request;
  const isOnDemand = url.startsWith(scope) && ON_DEMAND.test(url.slice(scope.length));
  if (isOnDemand && method === 'GET' && !headers.has('Range'))
    event.respondWith(onDemand(event.request, url.split(/[?#]/)[0]));
});
self.addEventListener('activate', (event) => event.waitUntil(dropOldRevisions()));

// The first version takes over the open page. Later ones wait until no tab needs the files of the old one.
clientsClaim();
