import { defineConfig } from 'vite';
import { kernels } from './src/tools/site/kernels-plugin.ts';

/** The benchmark, and the tools that fit and measure the engine. They are not part of the package. */
export default defineConfig({
  plugins: [kernels()],
  publicDir: false,
  logLevel: 'error',
  ssr: { noExternal: true, external: ['@playwright/test', 'typescript'] },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/tools',
    rolldownOptions: {
      input: {
        bench: 'src/tools/bench/main.ts',
        dictionaries: 'src/tools/dictionary/main.ts',
        evaluate: 'src/tools/evaluate/main.ts',
        fit: 'src/tools/fit/main.ts',
        'fit-links': 'src/tools/fit/links/main.ts',
        'fit-terms': 'src/tools/fit/termhood/main.ts',
        packs: 'src/tools/packs/main.ts',
        plant: 'src/tools/check/main.ts',
        screenshots: 'src/tools/screenshots/main.ts',
        thread: 'src/cli/thread.ts',
      },
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
});
