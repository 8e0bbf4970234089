import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // The command runs on a very large stack; this is the most that an ordinary process can have.
    execArgv: ['--stack-size=7000'],
    // The compiler keeps no state between programs, so test files can share one loaded copy.
    isolate: false,
    // A long search of the properties takes as long as it takes.
    testTimeout: process.env.RUNS ? 0 : 60_000,
  },
});
