import { defineConfig } from 'vite';
import { kernels } from './src/tools/site/kernels-plugin.ts';
import { declarations } from './src/tools/package/declarations-plugin.ts';
import { declareApart } from './src/tools/site/declare-apart-plugin.ts';
import { licences } from './src/tools/site/licences-plugin.ts';
import { lazyNgrams } from './src/tools/site/ngrams-plugin.ts';
import { emscriptenInNode } from './src/tools/site/ocr-plugin.ts';

const LIBRARY = 'src/library/index.ts';
const notices = licences([]);

/** The command, its threads and the library. Dependencies are bundled, so the package installs nothing else. */
export default defineConfig({
  plugins: [
    emscriptenInNode(),
    kernels(),
    declareApart(),
    lazyNgrams(),
    declarations(LIBRARY, 'library.d.ts'),
    notices.collect(),
    notices.write,
  ],
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/node',
    reportCompressedSize: false,
    rolldownOptions: {
      input: {
        termwarp: 'src/cli/main.ts',
        thread: 'src/cli/thread.ts',
        'reading-thread': 'src/cli/reading-thread.ts',
        library: LIBRARY,
      },
      // Chunks stay beside the entries, so that any of them finds the site and the thread script by a relative URL.
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
});
