import { VitePWA } from 'vite-plugin-pwa';

/** Makes the site installable, and builds the service worker that `src/app/frame/offline.ts` registers. */
export const offline = () =>
  VitePWA({
    strategies: 'injectManifest',
    srcDir: 'workers',
    filename: 'offline.ts',
    injectRegister: false,
    includeManifestIcons: false,
    manifest: {
      name: 'Termwarp',
      short_name: 'Termwarp',
      description: 'Align a text with its translation and build a glossary. Nothing is uploaded.',
      theme_color: '#3a52b8',
      background_color: '#f6f5f1',
      icons: [
        { src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' },
        { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
      ],
    },
    injectManifest: {
      globPatterns: ['**/*'],
      globIgnores: ['manifest.webmanifest'],
      maximumFileSizeToCacheInBytes: 100 * 1024 * 1024,
      rollupFormat: 'iife',
    },
  });
