import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.{ts,tsx}', '**/testing/**', 'e2e/**'];

const layer = (name, options) => ({
  regex: `^(\\.\\./)+(src/)?${name}(/|$)`,
  message: 'Imports run one way: see docs/architecture.md.',
  ...options,
});
const node = { regex: '^node:', message: 'This code also runs in the browser.' };
const react = { regex: '^(react|zustand|recharts)', message: 'This code also runs in the command.' };
const outerLayers = ['app', 'cli', 'library', 'workers', 'tools'].map((name) => layer(name));

const forbidImports = (folder, patterns) => ({
  files: [`${folder}/**`],
  ignores: TESTS,
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});

/** A folder of the engine imports only from those before it. */
const ENGINE_FOLDERS =
  `kernels stats model languages packs text forms lexicon anchors sentences corrections encoder links extraction
  translation concordance glossary review checks memory documents comparable methods evaluation`.split(/\s+/);
const aboveEngine = [node, react, ...outerLayers, layer('jobs'), layer('formats')];

/** Language tags that are no English words, so that any string equal to one is meant as a tag. */
const LANGUAGE_TAG =
  '/^(ar|cs|da|de|el|en|es|fi|fr|hu|ja|ko|nb|nl|pl|pt|ro|ru|sk|sv|th|tr|uk|vi|zh)(-[A-Z][a-zA-Z]+)?$/';
const namesNoLanguage = [`Literal[value=${LANGUAGE_TAG}]`, `Property > Identifier.key[name=${LANGUAGE_TAG}]`].map(
  (selector) => ({ selector, message: 'What is true of one language belongs in src/engine/languages.' }),
);

export default defineConfig(
  { ignores: ['dist', 'test-results', 'playwright-report', '**/fixtures/**'] },
  js.configs.recommended,
  typescript.configs.strict,
  { files: ['src/app/**'], extends: [reactHooks.configs.flat.recommended] },
  { rules: { eqeqeq: 'error', 'max-lines': ['error', { max: 300, skipBlankLines: true }] } },
  {
    files: ['src/engine/**'],
    ignores: TESTS,
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'process', 'fetch', 'Date'],
      'no-restricted-properties': ['error', { object: 'Math', property: 'random', message: 'Nothing is unseeded.' }],
    },
  },
  {
    files: ['src/engine/**'],
    ignores: [...TESTS, 'src/engine/languages/**'],
    rules: { 'no-restricted-syntax': ['error', ...namesNoLanguage] },
  },
  forbidImports('src/engine', aboveEngine),
  ENGINE_FOLDERS.map((folder, rank) =>
    forbidImports(`src/engine/${folder}`, [
      ...aboveEngine,
      ...ENGINE_FOLDERS.slice(rank + 1).map((later) => layer(later)),
    ]),
  ),
  forbidImports('src/formats', [node, react, ...outerLayers, layer('jobs')]),
  forbidImports('src/jobs', [node, react, ...outerLayers]),
  forbidImports('src/library', [node, react, ...outerLayers]),
  forbidImports('src/cli', [react, layer('app'), layer('workers'), layer('tools')]),
  forbidImports('workers', [node, layer('app'), layer('cli'), layer('tools')]),
  forbidImports('src/app', [
    node,
    layer('cli'),
    layer('tools'),
    ...['jobs', 'formats', 'workers'].map((name) => layer(name, { allowTypeImports: true })),
  ]),
);
