import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { complete, selectionTarget } from '../src/cli/repl/completion.js';
import { commandNamed } from '../src/repl/commands.js';
import { folderWith, timber, TIMBER } from './support/command.js';

function session(lines: string[], args: string[] = [], cwd?: string, env = {}) {
  const { status, stdout, stderr } = timber(['repl', ...args], { input: lines.join('\n'), cwd, env });
  expect(status).toBe(0);
  return { output: stdout.split('\n').slice(0, -1), stderr };
}

/** A session that stays open. `say` types lines, and waits until the output has `awaited`. */
function openSession(args: string[] = [], cwd?: string) {
  const child = spawn(process.execPath, [TIMBER, 'repl', ...args], { cwd });
  onTestFinished(() => void child.kill('SIGKILL'));
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));
  const say = async (lines: string, awaited: string) => {
    output = '';
    child.stdin.write(`${lines}\n`);
    while (!output.includes(awaited)) await once(child.stdout, 'data');
    return output;
  };
  return { child, say };
}

test('a definition replaces the old one, also for those that use it', () => {
  const lines = ['x = 5', 'y = x + 1', 'y', 'let x = 6', 'y', 'f :: Int', 'f = 1', 'f = "a"', 'f'];
  expect(session(lines)).toEqual({ output: ['6', '7', 'a'], stderr: '' });
});

test('a full heap ends the evaluation, not the session', () => {
  const lines = ['x = 5', 'length (reverse [1 ..])', 'x + 1'];
  const { output, stderr } = session(lines, [], undefined, { NODE_OPTIONS: '--max-old-space-size=128' });
  expect(stderr).toContain('error[out-of-memory]');
  expect(output).toEqual(['6']);
});

test('an input may take several lines', () => {
  const lines = [
    ...['fact 0 = 1', 'fact n = n * fact (n - 1)', 'fact 5'],
    ...['sign n', '  | n < 0 = "-"', '  | otherwise = "+"', 'sign 1'],
    ...[':{', 'ping 0 = "ping"', 'ping n = pong (n - 1)', 'pong n = ping n', ':}', 'ping 3'],
    ...['1 +', '2'],
  ];
  expect(session(lines)).toEqual({ output: ['120', '+', 'ping', '3'], stderr: '' });
});

test('a `deriving` clause and a written instance replace each other', () => {
  const derived = 'data Box a = Box a deriving Show';
  const lines = [derived, 'Box 1', 'instance Show (Box b) where show _ = "?"', 'Box 1', derived, 'Box 1'];
  expect(session(lines)).toEqual({ output: ['Box 1', '?', 'Box 1'], stderr: '' });
});

test('types, instances and imports can be entered, and instances replaced', () => {
  const lines = [
    ...['data Coin = Heads | Tails', 'instance Show Coin where', '  show _ = "?"', 'Heads'],
    ...['deriving instance showCoin :: Show Coin', 'Heads', 'import Data.Char', "[toUpper 'a']"],
  ];
  expect(session(lines)).toEqual({ output: ['?', 'Heads', 'A'], stderr: '' });
});

test('a fixity may come before or after its operator, and outlives a new definition of it', () => {
  const lines = [
    ...['infixr 6 %%', 'a %% b = a - b :: Int', '9 %% 4 %% 1', 'infixl 6 %%', '9 %% 4 %% 1'],
    ...['a %% b = b - a :: Int', '2 * 4 %% 1 %% 0', ':info %%'],
  ];
  const { output, stderr } = session(lines);
  expect([...output.slice(0, 3), output.at(-1), stderr]).toEqual(['6', '4', '7', 'infixl 6 %%', '']);
});

test('an alias and a struct update can be entered', () => {
  const lines = ['use Data.Char as C', 'struct P where a, b :: Char', "p = P {a = 'x', b = 'y'}"];
  const { output } = session([...lines, 'q = p {a = C.toUpper p.a}', '[q.a, q.b]']);
  expect(output).toEqual(['Xy']);
});

test(':type gives the general type, and :info the declaration', () => {
  const { output } = session([':type map show', 'data T = A', 'same x = x', ':t same', ':info A']);
  expect(output).toEqual([
    'map show :: [a] -> [String] \\\\ Show a',
    'same :: a -> a',
    '-- defined in <input 2>',
    'data T = A',
  ]);
});

test('an error loses nothing', () => {
  const lines = [
    'x = 1',
    'y = x + 1',
    'x = )',
    'x = nope',
    'x = "a"',
    'x `div` 0',
    ':tpe x',
    ':load No.t',
    '(x, y)',
  ];
  const { output, stderr } = session([...lines, ':forget y', 'x = "a"', 'x']);
  expect(output).toEqual(['(1,2)', 'a']);
  for (const words of [
    'syntax-error',
    'unknown-name',
    ':forget',
    'zero',
    'Did you mean :type?',
    'cannot read No.t',
  ]) {
    expect(stderr).toContain(words);
  }
});

test(':reload reads the file again, and keeps what still fits', async () => {
  const folder = folderWith({ 'Lib.t': 'module Lib where\nbase = 1\nold = 2\nprivate\nhidden = 10' });
  const { say } = openSession(['Lib.t'], folder);
  await say('total = base + hidden\nstale = old\ntotal', '11');
  writeFileSync(join(folder, 'Lib.t'), 'module Lib where\nbase = 5\nhidden = 10');
  expect(await say(':reload\ntotal', '15')).toBe(
    'Loaded Lib.\nDropped, as it no longer fits: stale = old\n15\n',
  );
});

test('an interrupt stops an endless evaluation and keeps the definitions', async () => {
  const { child, say } = openSession();
  await say('kept = 42\ncycle "more "', 'more');
  child.kill('SIGINT');
  expect(await say('kept', '42')).toContain('42\n');
});

test('a reactive program runs, and the session goes on after its exit', () => {
  const program = '\\env -> class result action env.stdout.write "hi\\n"; env.exit 1';
  expect(session(['import POSIX', 'n = 7', program, 'n'])).toEqual({ output: ['hi', '7'], stderr: '' });
});

test.each([
  ['1 + fol', ['foldl', 'foldr']],
  ['point.w', ['.width']],
  ['Data.Map.i', ['Data.Map.insert']],
  ['Da', []],
  [':re', [':reload ']],
])('Tab completes %j', (line, expected) => {
  expect(complete(line, ['foldr', 'foldl', '.width', 'width', 'Data.Map.insert'])[0]).toEqual(expected);
});

test.each([
  ['1 + p.', 'p'],
  ['f (g (x, y)).pos.w', '(g (x, y)).pos'],
  ['[Geo.origin.', 'Geo.origin'],
  ['Data.Map.i', undefined],
  ['map (.w', undefined],
  ['[1 ..', undefined],
  ['plain', undefined],
])('the field at the end of %j is selected from %j', (line, expected) => {
  expect(selectionTarget(line)).toBe(expected);
});

test('`it` is the last value shown, and a definition keeps the one of its time', () => {
  const lines = ['1 + 2', 'it * it', 'kept = it', '"ab"', 'it ++ it', ':type it', 'kept'];
  expect(session(lines)).toEqual({ output: ['3', '9', 'ab', 'abab', 'it :: String', '9'], stderr: '' });
});

test('a failure or a procedure leaves `it` as it was', () => {
  const { output } = session(['5', '1 `div` 0', 'nope', 'putStrLn "once"', 'it']);
  expect(output).toEqual(['5', 'once', '5']);
});

test('a definition named `it` keeps its meaning', () => {
  const lines = ['1', 'f it = it + 1', 'f 5', 'it :: Int', 'it = 7', '2', 'it', ':forget it', '3', 'it'];
  expect(session(lines)).toEqual({ output: ['1', '6', '2', '7', '3', '3'], stderr: '' });
  const folder = folderWith({ 'Own.t': 'module Own where\nit = 8' });
  expect(session(['1', 'it'], ['Own.t'], folder).output).toEqual(['Loaded Own.', '1', '8']);
  expect(session(['1', 'import Own', 'it'], [], folder).output).toEqual(['1', '8']);
});

test('a result that nothing uses does not hold back a new definition', () => {
  const { output, stderr } = session(['x = 1', 'x + 1', 'y = it', 'y = 0', 'x = "a"', 'it', 'x']);
  expect(output).toEqual(['2', 'a']);
  expect(stderr.match(/^error/gm)).toHaveLength(1);
  expect(stderr).toContain('`it` stands for this expression');
});

test(':type answers for an expression that uses a definition without a signature', () => {
  expect(session(['x = 1 + 2', ':type [x]']).output).toEqual(['[x] :: [Int]']);
});

test(':kind takes any type', () => {
  const { output, stderr } = session([':kind Maybe', ':k Either a', ':k [Int]', ':k IO', ':k Int Int']);
  expect(output).toEqual(['Maybe :: * -> *', 'Either a :: * -> *', '[Int] :: *', 'IO :: * -> *']);
  expect(stderr).toContain('kind-mismatch');
});

test(':browse lists a module without importing it, and :doc shows a comment', () => {
  const folder = folderWith({
    'Geo.t': 'module Geo where\ndata Shape = Dot\n-- The first shape.\nfirst = Dot\nprivate\nsecret = Dot',
  });
  const lines = [':browse Geo', 'first', 'import Geo', ':doc first', ':browse Nope'];
  const own = [':{', '-- Mine.', 'mine = first', ':}', ':doc mine', ':browse'];
  const { output, stderr } = session([...lines, ...own], [], folder);
  expect(output).toEqual([
    ...['data Shape = Dot', 'first :: Shape', '-- The first shape.', 'first :: Shape'],
    ...['-- Mine.', 'mine :: Shape', 'mine :: Shape'],
  ]);
  expect(stderr).toMatch(/unknown-name[^]*missing-module/);
});

test(':browse does not define String by itself', () => {
  expect(session([':browse Prelude']).output).toContain('type String = [Char]');
});

test.each(['type', 'info', 'load', 'reload', 'forget', 'help', 'quit', 'browse', 'doc', 'kind'])(
  'the first letter is enough for :%s',
  (name) => expect(commandNamed(name[0])?.name).toBe(name),
);
