import { defineConfig } from 'vitest/config';

const TIMEOUT_MS = 20 * 60_000;

export default defineConfig({
  test: { include: ['test/**/*.test.ts'], testTimeout: TIMEOUT_MS, hookTimeout: TIMEOUT_MS },
});
