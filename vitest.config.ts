import { defineConfig } from 'vitest/config';

/** What `npm run test:quick` runs: the tests that go through every phase without starting a process. */
const QUICK_TESTS = ['golden', 'docs', 'parser', 'instances', 'optimise', 'quick-fixes'];

/** These need Chromium, so only `npm run test:browser` runs them. */
const BROWSER_TESTS = 'test/browser/*.test.ts';

function testsOf(mode: string): string[] {
  if (mode === 'quick') return QUICK_TESTS.map((name) => `test/${name}.test.ts`);
  return [mode === 'browser' ? BROWSER_TESTS : 'test/**/*.test.ts'];
}

export default defineConfig(({ mode }) => ({
  test: {
    include: testsOf(mode),
    exclude: mode === 'browser' ? [] : [BROWSER_TESTS],
    // Vitest would write a missing golden file and pass. Only `--update` may write one.
    update: 'none',
    // Vitest would leave one core idle, which is half of a small machine.
    maxWorkers: '100%',
    // One Chromium is several processes already.
    fileParallelism: mode !== 'browser',
    // On a busy machine the page may redraw between two steps of a test. A real fault fails every time.
    retry: mode === 'browser' ? 2 : 0,
    expect: { poll: { timeout: 20_000 } },
    // Node reads these certificates at every start, and the tests start it hundreds of times.
    env: { NODE_EXTRA_CA_CERTS: '' },
    // The command runs on a very large stack; this is the most that an ordinary process can have.
    execArgv: ['--stack-size=7000'],
    // The compiler keeps no state between programs, so test files can share one loaded copy.
    isolate: false,
    // A long search of the properties takes as long as it takes.
    testTimeout: process.env.RUNS ? 0 : 240_000,
  },
}));
