import { defineConfig } from '@playwright/test';
import { chromiumLaunchOptions } from './src/tools/site/chromium';

// Tests do the same on any machine. Those about the language model ask src/jobs/testing/installed-model.ts.
process.env.TERMWARP_TEST_MODEL ??= process.env.TERMWARP_MODEL ?? '';
process.env.TERMWARP_MODEL = 'off';

const port = Number(process.env.TERMWARP_TEST_PORT ?? 4173);
const SUB_PATH = '/some/folder/';
const baseURL = `http://127.0.0.1:${port}${SUB_PATH}`;

export default defineConfig({
  testDir: 'e2e',
  timeout: 180_000,
  expect: { timeout: 30_000 },
  // An analysis uses every core, but a journey spends half its time waiting on one.
  workers: 2,
  reporter: 'list',
  use: {
    baseURL,
    viewport: { width: 1280, height: 800 },
    locale: 'en-US',
    actionTimeout: 30_000,
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
    launchOptions: chromiumLaunchOptions(),
  },
  webServer: {
    command: `vite preview --host 127.0.0.1 --port ${port} --strictPort --base ${SUB_PATH}`,
    url: baseURL,
  },
});
