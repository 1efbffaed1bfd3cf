import { pathToFileURL } from 'node:url';
import type { Plugin } from 'vite';

const TABLE = /\/eld\/src\/ngrams\/\w+\.js$/;
const PREFIX = 2;

interface NgramModule {
  readonly ngramsData: { readonly ngrams: Record<string, unknown> };
}

/**
 * The language detector's table is one object literal, which takes a third of a second to evaluate on every thread. This
 * stores it as a JSON string for each n-gram's first letters, and parses a string when it is first looked into.
 */
export function lazyNgrams(): Plugin {
  return {
    name: 'lazy-ngrams',
    async load(id) {
      if (!TABLE.test(id)) return null;
      const { ngrams, ...rest } = ((await import(pathToFileURL(id).href)) as NgramModule).ngramsData;
      const groups: Record<string, Record<string, unknown>> = {};
      for (const [ngram, scores] of Object.entries(ngrams)) (groups[ngram.slice(0, PREFIX)] ??= {})[ngram] = scores;
      const stored = Object.fromEntries(
        Object.entries(groups).map(([prefix, group]) => [prefix, JSON.stringify(group)]),
      );
      return `
        const [stored, parsed] = [${JSON.stringify(stored)}, {}];
        const groupOf = (prefix) => (parsed[prefix] ??= JSON.parse(stored[prefix] ?? '{}'));
        const ngrams = new Proxy({}, { get: (_, ngram) => groupOf(ngram.slice(0, ${PREFIX}))[ngram] });
        export const ngramsData = { ...${JSON.stringify(rest)}, ngrams };`;
    },
  };
}
