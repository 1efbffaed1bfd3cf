import type { Plugin } from 'vite';

/**
 * The reader of Access databases asks for ciphers that need Node's streams. They serve only the newer Access formats,
 * and a MultiTerm termbase is in the older one.
 */
export const accessReaderInBrowser = (): Plugin => ({
  name: 'access-reader-in-browser',
  enforce: 'pre',
  resolveId: { filter: { id: /^(create-hash|browserify-aes\/browser\.js)$/ }, handler: () => '\0no-cipher' },
  load: { filter: { id: /^\0no-cipher$/ }, handler: () => 'export default {};' },
});
