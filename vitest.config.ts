import { defineConfig } from 'vitest/config';
import { cedict } from './src/tools/dictionary/cedict-plugin.ts';

export default defineConfig({
  plugins: [cedict()],
  test: {
    include: ['src/**/*.test.{ts,tsx}'],
    setupFiles: ['src/jobs/packs.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
