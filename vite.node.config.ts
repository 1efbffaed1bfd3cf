import { defineConfig } from 'vite';
import { cedict } from './src/tools/dictionary/cedict-plugin.ts';

/** The command and its threads. Dependencies are bundled, so the package installs nothing else. */
export default defineConfig({
  plugins: [cedict()],
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/node',
    reportCompressedSize: false,
    rolldownOptions: {
      input: { termwarp: 'src/cli/main.ts', thread: 'src/cli/thread.ts' },
      // Chunks stay beside the entries, so that any of them finds the site and the thread script by a relative URL.
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
});
