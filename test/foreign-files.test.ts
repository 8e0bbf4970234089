/** Finding and loading `.extern.mjs` files, and living beside their code, through the real command. */
import { describe, expect, test } from 'vitest';
import { folderWith, node, ROOT, shell, timber } from './support/command.js';

const DOUBLE = 'extern double :: Int -> Int\nmain = double 21\n';
const DOUBLING = 'export const double = (n) => 2 * n;\n';
/** It leaves a mark if it is so much as loaded. */
const NOISY = `import { appendFileSync } from 'node:fs';\nappendFileSync('loads', 'x');\n${DOUBLING}`;
const START = 'extern start :: Request ()\nmain = do\n  start\n  putStrLn "started"\n';
const LISTENER = `extern start :: (Int -> Action) -> Request ()
printer = class
  result \\n -> action
    print (100 \`div\` n)
main = do
  report = new printer
  start report
  putStrLn "started"
`;

const success = (stdout) => ({ status: 0, stdout, stderr: '' });
const project = (source, foreign, others = {}) =>
  folderWith({ 'Main.t': source, 'Main.extern.mjs': foreign, ...others });
const run = (source, foreign, flags = []) =>
  timber(['run', ...flags, 'Main.t'], { cwd: project(source, foreign) });

function expectFailure({ status, stderr }, ...parts) {
  for (const part of parts) expect(stderr).toContain(part);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(status).toBe(3);
}

describe('a foreign file is loaded once', () => {
  test.each([
    'timber run Main.t',
    'timber run --strict Main.t',
    'timber run Large.t',
    'timber eval "double 21" Main.t',
    'echo "double 21" | timber repl Main.t | tail -1',
    'timber build Main.t -o out/main.mjs && node out/main.mjs',
    'timber build --strict Main.t -o main.cjs && node main.cjs',
    'timber build Main.t -o - | node',
  ])('by %s', (line) => {
    const large = { 'Large.t': `${DOUBLE}${'-- padding\n'.repeat(500)}`, 'Large.extern.mjs': NOISY };
    expect(shell(`${line} && cat loads`, project(DOUBLE, NOISY, large))).toEqual(success('42\nx'));
  });
});

describe('no foreign file is loaded', () => {
  test.each([
    'timber check Main.t',
    'timber api Main.t',
    'timber dump js Main.t',
    'timber build Main.t -o main.mjs',
    'timber eval "1 + 1" Main.t',
  ])('by %s', (line) => {
    expect(shell(`${line} > /dev/null && test ! -e loads`, project(DOUBLE, NOISY))).toEqual(success(''));
  });

  test("by the API's run", () => {
    const script = `require(${JSON.stringify(`${ROOT}dist/api.cjs`)}).run('Main.t')
      .then((result) => console.log(JSON.stringify(result), require('fs').existsSync('loads')))`;
    const { stdout } = node(['-e', script], { cwd: project(DOUBLE, NOISY) });
    expect(stdout).toMatch(/missing-extern.* false\n$/);
  });
});

test('an imported module has its own file, which may import a package, in a folder of any name', () => {
  const cwd = folderWith({
    'a #1 %20?/Main.t': 'import Util.Twice\nmain = double 21\n',
    'a #1 %20?/Util/Twice.t': 'module Util.Twice where\nextern double :: Int -> Int\n',
    'a #1 %20?/Util/Twice.extern.mjs': "export { double } from 'doubling';\n",
    'a #1 %20?/node_modules/doubling/index.js': 'exports.double = (n) => 2 * n;\n',
  });
  const line = `timber run a*/Main.t && timber build 'a #1 %20?/Main.t' -o 'a #1 %20?/bin/main.mjs' &&
    mv a* 'b #2' && ln -s b*/bin/main.mjs link && node link && cd / && node "$OLDPWD"/b*/bin/main.mjs`;
  expect(shell(line, cwd)).toEqual(success('42\n42\n42\n'));
});

test('a built program says that its foreign file was left behind', () => {
  const line = 'timber build Main.t -o main.mjs && mkdir far && mv main.mjs far && node far/main.mjs';
  expectFailure(
    shell(line, project(DOUBLE, DOUBLING)),
    'Cannot load far/Main.extern.mjs',
    'move them together',
  );
});

test('build does not write over a foreign file', () => {
  const { stdout, stderr } = shell(
    'timber build Main.t -o Main.extern.mjs; cat Main.extern.mjs',
    project(DOUBLE, DOUBLING),
  );
  expect(stderr).toContain('will not write over Main.extern.mjs');
  expect(stdout).toBe(DOUBLING);
});

test.each([
  ['a syntax error', '\nexport const double = (n) => ;', ['SyntaxError', 'line 2 of Main.extern.mjs']],
  ['an exception', "\n\nthrow new Error('no licence');", ['Error: no licence', 'line 3 of Main.extern.mjs']],
  ['a thrown value', 'throw { reason: 7 };', ['{ reason: 7 }']],
  ['a missing package', "import 'not-installed';", ["'not-installed'", 'npm install']],
  ['an endless await', 'await new Promise(() => {});', ['nothing will settle']],
])('loading fails with %s', (_, foreign, parts) => {
  expectFailure(run(DOUBLE, foreign), '[foreign-error]: Cannot load Main.extern.mjs', ...parts);
});

test('a missing export names the file and what it has', () => {
  const result = run(DOUBLE, 'export const twice = (n) => 2 * n;');
  expectFailure(result, '[missing-extern]', 'Main.extern.mjs does not export', '`twice`', 'Main.t:2');
});

test('foreign code is not run to explain a failure', () => {
  const source = 'extern double :: Int -> Int\nf [] = 0\nmain = f [double 1] + 1\n';
  const result = run(source, "export const double = (n) => (console.log('called'), n);");
  expectFailure(result, 'match-failure');
  expect(result.stdout).toBe('');
});

test('what foreign code prints keeps its order with the output of the program', () => {
  const source =
    'extern say :: Int -> Request ()\nmain = do\n  forall n <- [1 .. 300] do\n    print n\n    say n\n';
  const foreign = `console.log('loading');
    export function say(n) { console.log('é', n); console.error('!'); process.stdout.write(Buffer.from('.')); }`;
  const lines = Array.from({ length: 300 }, (_, index) => `${index + 1}\né ${index + 1}\n!\n.`);
  expect(shell('timber run Main.t 2>&1', project(source, foreign))).toEqual(
    success(`loading\n${lines.join('')}`),
  );
});

describe('work that is pending', () => {
  test.each([[[]], [['--strict']], [['--virtual-time']]])('sends messages in order, with %j', (flags) => {
    const foreign = `export function start(send) {
      send(1); send(2); Promise.resolve(4).then(send); setTimeout(() => { send(5); setTimeout(send, 5, 10); }, 5);
    }`;
    expect(run(LISTENER, foreign, flags)).toEqual(success('started\n100\n50\n25\n20\n10\n'));
  });

  test('is finished even if it sends nothing', () => {
    const foreign = "export function start() { setTimeout(() => console.log('late'), 10); }";
    expect(run(START, foreign)).toEqual(success('started\nlate\n'));
  });

  test('gets its turn beside an endless Timber timer in virtual time', () => {
    const source = `extern start :: Action -> Request ()
waiter = class
  tick = action
    after (sec 1) tick
  stop = action
    exitWith 7
  result action
    start stop
    tick
main = do
  begin = new waiter
  begin
`;
    const foreign = 'export function start(send) { setTimeout(send, 5); }';
    expect(run(source, foreign, ['--virtual-time'])).toEqual({ status: 7, stdout: '', stderr: '' });
  });

  test.each([
    ['throws', "setTimeout(() => { throw new Error('too late'); }, 1); setInterval(() => {}, 50);"],
    ['is rejected', "Promise.reject(new Error('too late'));"],
  ])('fails if it %s', (_, body) => {
    const result = run(START, `export function start() {\n${body}\n}`);
    expectFailure(result, '[foreign-error]', 'Error: too late', 'line 2 of Main.extern.mjs');
    expect(result.stdout).toBe('started\n');
  });

  test('fails if it sends a wrong value', () => {
    expectFailure(
      run(LISTENER, "export function start(send) { setTimeout(send, 1, 'ten'); }"),
      '[foreign-error]',
      '`start`',
    );
  });

  test("reports a failure of the message's own", () => {
    expectFailure(
      run(LISTENER, 'export function start(send) { setTimeout(send, 1, 0); }'),
      '[division-by-zero]',
    );
  });
});

test.each([
  ['as it loads', 'process.exit(5); export function start() {}', ''],
  ['by exitCode', 'export function start() { process.exitCode = 5; }', 'started\n'],
  ['in a call', 'export function start() { process.exit(5); }', ''],
  ['later', 'export function start() { setInterval(() => process.exit(5), 1); }', 'started\n'],
])('foreign code may exit %s', (_, foreign, stdout) => {
  expect(run(START, foreign)).toEqual({ status: 5, stdout, stderr: '' });
});

test('the REPL waits for callbacks, outlives a failure, and sees an edit', () => {
  const edit = (text) => `writeFile "Main.extern.mjs" ${JSON.stringify(text)}`;
  const later = (n) => `export function start(send) { setTimeout(send, 5, ${n}); }`;
  const input = ['main', edit('oops('), 'main', edit(later(4)), ':reload', 'main', '1 + 1', ''].join('\n');
  const { status, stdout, stderr } = timber(['repl', 'Main.t'], { cwd: project(LISTENER, later(2)), input });
  expect(stdout).toBe('Loaded Main.\nstarted\n50\nLoaded Main.\nstarted\n25\n2\n');
  expect(stderr).toContain('Cannot load Main.extern.mjs');
  expect(status).toBe(0);
});
