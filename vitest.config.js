import { defineConfig } from 'vitest/config';
import { OFFICIAL_RUNS_HERE } from './__tests__/support/binaries.js';

export default defineConfig({
  test: {
    include: ['__tests__/**/*.test.js'],
    exclude: [
      '__tests__/windows/**',
      '__tests__/clusters/**',
      ...(OFFICIAL_RUNS_HERE ? [] : ['__tests__/e2e/**']),
    ],
    globalSetup: '__tests__/support/prepare.js',
    // Far above what any test takes: this only ends one that hangs.
    testTimeout: 120_000,
    slowTestThreshold: 10_000,
    // Most of a test's time is spent waiting for a child process.
    maxWorkers: 3,
  },
});
