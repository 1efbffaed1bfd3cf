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
  forbidImports('src/engine', [node, react, ...outerLayers, layer('jobs'), layer('formats')]),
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
