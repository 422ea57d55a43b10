import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    // A language is then read once for each worker, and not once for each file.
    isolate: false,
    maxWorkers: 2,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // An exported page holds this style sheet.
    css: { include: /katex/ },
    expect: { poll: { timeout: 60_000 } },
  },
});
