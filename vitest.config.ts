import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // An exported page holds this style sheet.
    css: { include: /katex/ },
    expect: { poll: { timeout: 60_000 } },
  },
});
