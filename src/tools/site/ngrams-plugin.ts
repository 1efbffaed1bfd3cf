import { pathToFileURL } from 'node:url';
import type { Plugin } from 'vite';

const TABLE = /\/eld\/src\/ngrams\/\w+\.js$/;
const PREFIX = 2;

interface NgramModule {
  readonly ngramsData: { readonly ngrams: Record<string, unknown> };
}

/**
 * The language detector's table is one object literal, which takes a third of a second to evaluate on every thread. This
 * stores it as a string for each n-gram's first letters, and parses an n-gram's scores when they are first asked for.
 */
export function lazyNgrams(): Plugin {
  return {
    name: 'lazy-ngrams',
    async load(id) {
      if (!TABLE.test(id)) return null;
      const { ngrams, ...rest } = ((await import(pathToFileURL(id).href)) as NgramModule).ngramsData;
      const groups: Record<string, string> = {};
      for (const [ngram, scores] of Object.entries(ngrams))
        groups[ngram.slice(0, PREFIX)] =
          `${groups[ngram.slice(0, PREFIX)] ?? '\n'}${ngram}\t${JSON.stringify(scores)}\n`;
      return `
        const [groups, found] = [${JSON.stringify(groups)}, new Map()];
        function scoresOf(ngram) {
          const group = groups[ngram.slice(0, ${PREFIX})] ?? '';
          const start = group.indexOf('\\n' + ngram + '\\t');
          return start < 0 ? undefined : JSON.parse(group.slice(start + ngram.length + 2, group.indexOf('\\n', start + 1)));
        }
        const ngrams = new Proxy({}, { get: (_, ngram) => (found.has(ngram) ? found : found.set(ngram, scoresOf(ngram))).get(ngram) });
        export const ngramsData = { ...${JSON.stringify(rest)}, ngrams };`;
    },
  };
}
