/** The manual names only pages, headings, files and scripts that exist. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { marked } from 'marked';
import { describe, expect, test } from 'vitest';

const PAGES = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith('.md'),
);
const { scripts } = JSON.parse(readFileSync('package.json', 'utf8'));
const SOURCE_FILES = ['src', 'workers', 'e2e'].flatMap((folder) =>
  readdirSync(folder, { recursive: true }).map((name) => `/${folder}/${name}`.replaceAll('\\', '/')),
);

function tokensOf(page, ...types) {
  const tokens = [];
  marked.walkTokens(marked.lexer(readFileSync(page, 'utf8')), (token) => void tokens.push(token));
  return tokens.filter(({ type }) => types.includes(type));
}

/** As GitHub makes them. */
const anchorsOf = (page) =>
  tokensOf(page, 'heading').map(({ text }) =>
    text
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

function leadsSomewhere(page, href) {
  const [file, anchor] = href.split('#');
  const path = file ? join(dirname(page), file) : page;
  return existsSync(path) && (!anchor || anchorsOf(path).includes(anchor));
}

const FROM_THE_ROOT = /(?<![\w/.-])(src|workers|e2e|public|docs)\/[\w./-]*[\w](?![\w./-]*[*<{])/g;
/** A page may name a module by the end of its path, once it has said where it is. */
const MODULE = /^[\w/-]+(\.\w+)*\.tsx?$/;

describe.each(PAGES)('%s', (page) => {
  const code = tokensOf(page, 'codespan', 'code').map(({ text }) => text);

  test('links to pages, headings and pictures that exist', () => {
    const hrefs = tokensOf(page, 'link', 'image').map(({ href }) => href);
    expect(hrefs.filter((href) => !/^\w+:/.test(href) && !leadsSomewhere(page, href))).toEqual([]);
  });

  test('names source files that exist', () => {
    const paths = code.flatMap((text) => text.match(FROM_THE_ROOT) ?? []).filter((path) => !existsSync(path));
    const modules = code.filter(
      (text) => MODULE.test(text) && !existsSync(text) && !SOURCE_FILES.some((file) => file.endsWith(`/${text}`)),
    );
    // Capitals stand for a name of the reader's choosing.
    expect([...paths, ...modules].filter((path) => !/\b[A-Z]{3,}\b/.test(path))).toEqual([]);
  });

  test('names npm scripts that exist', () => {
    const named = code.flatMap((text) => [...text.matchAll(/npm run ([\w:]+)/g)].map(([, name]) => name));
    expect(named.filter((name) => !(name in scripts))).toEqual([]);
  });
});
