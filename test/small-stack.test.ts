/** The emitter's option for browsers. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test } from 'vitest';
import { emit } from '../src/eval/emit/program.js';
import { smallStack } from '../src/eval/runtime/state.js';
import { ROOT } from './support/command.js';
import { filesIn, placeOf, readText } from './support/corpus.js';
import { DEEP_PROGRAMS, modesOf } from './support/deep-programs.js';
import { compile, execute, MODES, type Options } from './support/timber.js';

const { room } = smallStack;
afterEach(() => void (smallStack.room = room));

/** Runs `work` with about as much stack as a browser gives to a worker: 5,000 small frames. */
function onSmallStack<Result>(work: () => Result): Result {
  let outcome: { result: Result } | undefined;
  const descend = (): number => {
    let framesAbove = 0;
    try {
      framesAbove = descend() + 1;
    } catch {
      // The stack is full here.
    }
    if (framesAbove === 5000) outcome = { result: work() };
    return framesAbove;
  };
  descend();
  return outcome!.result;
}

function runDeep(source: string, options: Options) {
  const compilation = compile(source, options);
  return onSmallStack(() => execute(compilation));
}

describe.each(MODES)('%s', (mode) => {
  const options = { mode, smallStack: true };

  for (const [name, [source, printed]] of Object.entries(DEEP_PROGRAMS)) {
    test.runIf(modesOf(source).includes(mode))(`goes 100,000 deep by ${name}`, async () => {
      expect(await runDeep(source, options)).toMatchObject({ stdout: `${printed}\n`, stderr: '' });
    });
  }

  test('a runaway recursion is named, blamed on the browser, and leaves nothing behind', async () => {
    const { code, stderr } = await runDeep('climb n = 1 + climb (n + 1)\nmain = climb 0', options);
    expect(code).toBe('stack-overflow');
    expect(stderr).toContain('The recursion in `climb`');
    expect(stderr).toContain("This is the browser's limit. The `timber` command goes deeper");
    expect(smallStack).toEqual({ room, waiting: [] });
  });

  test('a failure at the bottom is reported', async () => {
    const source = 'down 0 = error "bottom"\ndown n = 1 + down (n - 1)\nmain = down 100000';
    expect(await runDeep(source, options)).toMatchObject({ code: 'user-error' });
  });

  test('code without the option has no trace of it, and overflows', async () => {
    const { code, stderr } = await runDeep(DEEP_PROGRAMS['plain recursion'][0], { mode });
    expect(code).toBe('stack-overflow');
    expect(stderr).not.toContain('browser');
    expect(compile(DEEP_PROGRAMS.foldr[0], { mode }).built!.javascript).not.toMatch(/smallStack|yield/i);
  });
});

/** With no room, every call is made on the heap. With a little, calls cross over all the time. */
describe('the golden programs do the same on the heap', () => {
  for (const path of filesIn(['test/golden', 'examples'])) {
    const source = readText(path);
    const needsCommand =
      /-- test: (executable|full-disk|check)\b/.test(source) ||
      existsSync(join(ROOT, path.replace(/\.t$/, '.extern.mjs')));
    if (needsCommand || !/^\s*(main|root)\b/m.test(source)) continue;
    // A stack overflow is worded differently, and has its test above.
    if (readText(path.replace(/\.t$/, '.out')).includes('[stack-overflow]')) continue;

    test.skipIf(process.env.MODE === 'quick')(path, async ({ skip }) => {
      const args = /-- test: args (.*)/.exec(source)?.[1].split(' ');
      const input = JSON.parse(/-- test: stdin (.*)/.exec(source)?.[1] ?? '""');
      for (const mode of modesOf(source)) {
        const options = { ...placeOf(path, source), mode, args, input };
        const plain = compile(source, options);
        if (!plain.built) return skip();
        const built = { ...plain.built, ...emit(plain.built.program, { smallStack: true }) };
        const expected = await execute(plain, options);
        for (const words of [0, 100]) {
          smallStack.room = words;
          const result = await execute({ ...plain, built }, options);
          expect(result, `${mode}, ${words}`).toEqual(expected);
        }
      }
    });
  }
});
