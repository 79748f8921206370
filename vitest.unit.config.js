import { defineConfig } from 'vitest/config';

// The tests that need no server, no bundle and no download.
export default defineConfig({
  test: {
    include: ['__tests__/**/*.test.js'],
    exclude: ['__tests__/{e2e,clusters,windows}/**'],
    testTimeout: 60_000,
  },
});
