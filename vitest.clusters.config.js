import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['__tests__/clusters/*.test.js'],
    globalSetup: '__tests__/clusters/support/prepare.js',
    // The tests share servers, and each reads in their audit logs what happened while it ran.
    fileParallelism: false,
    // Far above what any test takes: these only end one that hangs.
    testTimeout: 120_000,
    expect: { poll: { timeout: 10_000 } },
    slowTestThreshold: 10_000,
  },
});
