/** A small program is tried on the main thread first. That shows in nothing but the time that it takes. */
import { describe, expect, test } from 'vitest';
import { folderWith, shell } from './support/command.js';

/** Says when a thread starts. It lifts the time limits, which a busy machine could reach. */
const SPY = `
const vm = require('node:vm');
const { runInThisContext } = vm;
vm.runInThisContext = (code) => runInThisContext(code);
process.on('worker', () => require('node:fs').writeSync(2, 'thread\\n'));`;

const DEEP = `depth :: Int -> Int
depth n = if n == 0 then 0 else (1 + depth (n - 1)) \`mod\` 1000003
main = do
  putStrLn "before"
  print (depth 500000)`;

test('a thread that waits for code gives way to one that compiles, if the main thread cannot', () => {
  const files = {
    'Main.t': `import Deep\nmain = deep\n-- ${'long enough to start a thread at once '.repeat(20)}`,
    'Deep.t': `module Deep where\ndeep = ${'id ('.repeat(10_000)}"deep"${')'.repeat(10_000)}`,
    'spy.cjs': SPY,
  };
  expect(shell(`export NODE_OPTIONS='--require ./spy.cjs'; timber run Main.t`, folderWith(files))).toEqual({
    status: 0,
    stdout: 'deep\n',
    stderr: 'thread\nthread\n',
  });
});

describe.each([
  ['run', '', 'timber run Main.t one'],
  ['built', 'timber build Main.t -o main.mjs;', 'node main.mjs one'],
])('%s', (_, prepare, command) => {
  const outcomeOf = (source: string, { spy = '--require ./spy.cjs', after = '' } = {}) =>
    shell(
      `${prepare} export NODE_OPTIONS='${spy}'; echo typed | ${command} ${after}`,
      folderWith({ 'Main.t': source, 'spy.cjs': SPY }),
    );

  test('a program that only prints needs no thread', () => {
    expect(outcomeOf('main = getArgs >>= print')).toEqual({ status: 0, stdout: '["one"]\n', stderr: '' });
  });

  test('deep recursion starts again, and repeats no output', () => {
    expect(outcomeOf(DEEP)).toEqual({ status: 0, stdout: 'before\n500000\n', stderr: 'thread\n' });
  });

  test('input and arguments reach the second start', () => {
    const source = 'main = do\n  getArgs >>= print\n  getContents >>= putStr';
    expect(outcomeOf(source)).toEqual({ status: 0, stdout: '["one"]\ntyped\n', stderr: 'thread\n' });
  });

  test('a file is appended to once', () => {
    expect(outcomeOf('main = appendFile "log" "x"', { after: '; cat log' }).stdout).toBe('x');
  });

  test('a failure is reported once, after the output', () => {
    const { status, stdout, stderr } = outcomeOf('main = "so far" ++ error "no more"');
    expect([status, stdout, stderr.match(/^error/gm)]).toEqual([3, 'so far', ['error']]);
  });

  test('an endless program is cut off and started again', () => {
    expect(outcomeOf('main = unlines (map show [1 ..])', { spy: '', after: '| head -2' }).stdout).toBe(
      '1\n2\n',
    );
  });
});

describe('check', () => {
  const outcomeOf = (files: Record<string, string>, rest = '') =>
    shell(
      `export NODE_OPTIONS='--require ./spy.cjs'; timber check Main.t ${rest}`,
      folderWith({ ...files, 'spy.cjs': SPY }),
    );

  test('a file that imports only the library needs no thread', () => {
    const { status, stderr } = outcomeOf({ 'Main.t': 'import Data.Map\nmain = not 1 ++ missing' });
    expect(status).toBe(1);
    expect(stderr).toContain('`missing`');
    expect(stderr).not.toContain('thread');
  });

  test('one that imports more is left to the thread', () => {
    const files = {
      'Main.t': 'import Other\nmain = greeting',
      'Other.t': 'module Other where\ngreeting = "hi"',
    };
    expect(outcomeOf(files)).toEqual({ status: 0, stdout: '', stderr: 'thread\n' });
  });

  test('deep nesting starts again, and is not reported', () => {
    const source = `main = ${'id ('.repeat(10_000)}"deep"${')'.repeat(10_000)}`;
    expect(outcomeOf({ 'Main.t': source })).toEqual({ status: 0, stdout: '', stderr: 'thread\n' });
  });
});
