import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  base: './',
  plugins: [react()],
  worker: { format: 'es' },
  // Without the workers here, the dev server finds their dependencies late and reloads the page in mid-analysis.
  optimizeDeps: { entries: ['index.html', 'workers/*.ts'] },
  build: { outDir: 'dist/site', target: 'es2023', reportCompressedSize: false, chunkSizeWarningLimit: 20_000 },
});
