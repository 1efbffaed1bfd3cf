import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { kernels } from './src/tools/site/kernels-plugin.ts';
import { accessReaderInBrowser } from './src/tools/site/access-reader-plugin.ts';
import { declareApart } from './src/tools/site/declare-apart-plugin.ts';
import { licences } from './src/tools/site/licences-plugin.ts';
import { ocrData } from './src/tools/site/ocr-plugin.ts';
import { lazyNgrams } from './src/tools/site/ngrams-plugin.ts';
import { offline } from './src/tools/site/offline-plugin.ts';
import { samples } from './src/tools/site/samples-plugin.ts';
import { securityPolicy } from './src/tools/site/security-policy-plugin.ts';

const notices = licences(['typescript', '@modern-js/builder-doc', 'workbox-core']);

/** Safari runs a worker's entry again, with fresh state, if a lazy chunk imports from it. So the entry exports nothing. */
const bareEntry: Plugin = {
  name: 'bare-entry',
  options: (options) => ({ ...options, preserveEntrySignatures: 'strict' }),
};

export default defineConfig({
  base: './',
  plugins: [
    react(),
    kernels(),
    samples('dist/samples'),
    ocrData(),
    securityPolicy(),
    notices.collect(),
    notices.write,
    offline(),
  ],
  worker: {
    format: 'es',
    plugins: () => [accessReaderInBrowser(), kernels(), declareApart(), lazyNgrams(), notices.collect(), bareEntry],
  },
  // Without the workers here, the dev server finds their dependencies late and reloads the page in mid-analysis.
  optimizeDeps: { entries: ['index.html', 'workers/*.ts'], rolldownOptions: { plugins: [accessReaderInBrowser()] } },
  build: {
    outDir: 'dist/site',
    target: 'es2023',
    reportCompressedSize: false,
    chunkSizeWarningLimit: 20_000,
    rolldownOptions: { checks: { pluginTimings: false } },
  },
});
