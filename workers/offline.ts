import { clientsClaim } from 'workbox-core';
import { precacheAndRoute, type PrecacheEntry } from 'workbox-precaching';

/** The build fills in the list of the site's files. */
declare const self: { readonly __WB_MANIFEST: PrecacheEntry[] };

precacheAndRoute(self.__WB_MANIFEST, { ignoreURLParametersMatching: [/./] });

// The first version takes over the open page. Later ones wait until no tab needs the files of the old one.
clientsClaim();
