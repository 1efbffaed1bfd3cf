import { clientsClaim } from 'workbox-core';
import { addPlugins, precacheAndRoute, type PrecacheEntry } from 'workbox-precaching';
import { SECURITY_POLICY } from '../src/security-policy';

/** The build fills in the list of the site's files. */
declare const self: { readonly __WB_MANIFEST: PrecacheEntry[] };

/** A worker obeys only the header of its own script, which a static host may not send. */
async function withPolicy({ response }: { readonly response: Response }): Promise<Response> {
  const headers = new Headers(response.headers);
  headers.set('Content-Security-Policy', SECURITY_POLICY);
  return new Response(response.body, { status: response.status, headers });
}

addPlugins([{ handlerWillRespond: withPolicy }]);
precacheAndRoute(self.__WB_MANIFEST, { ignoreURLParametersMatching: [/./] });

// The first version takes over the open page. Later ones wait until no tab needs the files of the old one.
clientsClaim();
