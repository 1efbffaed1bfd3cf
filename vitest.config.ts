import { defineConfig } from 'vitest/config';
import { kernels } from './src/tools/site/kernels-plugin.ts';
import { lazyNgrams } from './src/tools/site/ngrams-plugin.ts';

export default defineConfig({
  plugins: [kernels(), lazyNgrams()],
  test: {
    include: ['src/**/*.test.{ts,tsx}'],
    // Tests do the same on any machine. Those about the language model ask src/jobs/testing/installed-model.ts.
    env: { TERMWARP_TEST_MODEL: process.env.TERMWARP_MODEL ?? '', TERMWARP_MODEL: 'off' },
    server: { deps: { inline: ['eld'] } },
    setupFiles: ['src/jobs/packs.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
