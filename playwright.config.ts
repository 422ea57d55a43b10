import { defineConfig } from '@playwright/test';
import { findChromium } from './scripts/chromium.mjs';
import type { AppOptions } from './tests/e2e/app.ts';

export default defineConfig<AppOptions>({
  testDir: 'tests',
  timeout: 120_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'dot',
  use: {
    launchOptions: { executablePath: findChromium() },
    viewport: { width: 1280, height: 820 },
    screenshot: 'only-on-failure',
  },
  projects: [
    {
      name: 'chromium',
      testMatch: '{e2e,browser}/**/*.spec.ts',
      use: { host: 'browser', permissions: ['clipboard-read', 'clipboard-write'] },
    },
    { name: 'command line', testMatch: 'cli/**/*.spec.ts' },
    { name: 'electron', testMatch: 'e2e/**/*.spec.ts', use: { host: 'desktop' } },
  ],
});
