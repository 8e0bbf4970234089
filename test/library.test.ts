/** `timber build --library`, used as a fresh project would use it. */
import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { folderWith, node, ROOT, timber } from './support/command.js';
import { readText } from './support/corpus.js';

const TSC = [join(ROOT, 'node_modules/typescript/bin/tsc'), '--strict', '--module', 'nodenext'];

function build(source: string, flags: string[] = [], files = {}) {
  const cwd = folderWith({ 'M.t': source, ...files });
  const { status, stderr } = timber(['build', '--library', ...flags, 'M.t', '-o', 'out/m.mjs'], { cwd });
  expect(status, stderr).toBe(0);
  return { cwd, stderr };
}

/** The lines that a script prints. It has the library as `m`, and `show` prints a result or a failure. */
function use({ cwd }: { cwd: string }, script: string): string[] {
  const input = `import * as m from './out/m.mjs';
    const show = (call) => {
      try { console.log(JSON.stringify(call())); }
      catch (error) { console.log(error instanceof Error, error.code, error.message); }
    };
    ${script}`;
  const { stdout, stderr } = node(['--input-type=module'], { cwd, input });
  expect(stderr).toBe('');
  return stdout.trimEnd().split('\n');
}

const BASICS = `module M where
data Tree a = Leaf | Node (Tree a) a (Tree a)
struct Account where
  owner :: String
  limit' :: Maybe Int
add :: Int -> Int -> Int
add a b = a + b
delete, sum' :: [Int] -> Int
delete xs = head xs
sum' xs = foldl (+) 0 xs
(<+>) :: String -> String -> String
a <+> b = a ++ " " ++ b
answer :: (Int, Bool)
answer = (42, True)
single :: Char -> Tree Char
single c = Node Leaf c Leaf
open :: Maybe String -> Account
open name = Account {owner = maybe "nobody" id name, limit' = Nothing}
twice :: (Int -> Int) -> Int -> Int
twice f x = f (f x)
upTo :: Int -> [Int]
upTo n = [1 .. n]
same x = x
private
hidden :: Int
hidden = 1
`;

describe.each([[[]], [['--strict']]])('a library built with %j', (flags) => {
  test('exports what can cross under its Timber name, and lists the rest', () => {
    const library = build(BASICS, flags);
    expect(library.stderr).toBe(
      'Left out of the library, because their types cannot cross to JavaScript:\n\n  same :: a -> a\n    `a` is a type variable.\n',
    );
    const script = `console.log(Object.keys(m).join(' '));
      show(() => [m.add(1, 2), m.delete([7]), m["sum'"]([1, 2]), m['<+>']('a', 'é😀'), m.answer]);
      show(() => [m.single('x').args[1], m.open(), m.twice((n) => n * 3, 2), m.upTo(1e6).length]);`;
    expect(use(library, script)).toEqual([
      "<+> add answer delete open single sum' twice upTo",
      '[3,7,3,"a é😀",[42,true]]',
      `["x",{"owner":"nobody","limit'":null},18,1000000]`,
    ]);
  });

  test('throws failures and wrong arguments as errors', () => {
    const script = `show(() => m.delete([]));
      show(() => m.add(1, '2'));
      show(() => m.add(1));
      show(() => m.delete([1, 0.5]));
      show(() => m.twice(() => { throw new TypeError('no'); }, 1));
      show(() => m.twice(() => m.delete([]), 1));
      show(() => m.add(1, 2));`;
    expect(use(build(BASICS, flags), script)).toEqual([
      expect.stringMatching(/^true match-failure .*`head`/),
      expect.stringMatching(/^true foreign-error Argument 2 of `add` .*`Int`.*"2"/),
      expect.stringMatching(/^true foreign-error Argument 2 of `add` .*undefined/),
      expect.stringMatching(/^true foreign-error Argument 1 of `delete` .*\[1\].*0\.5/),
      expect.stringMatching(/^true foreign-error .*TypeError.*no/),
      expect.stringMatching(/^true match-failure .*`head`/),
      '3',
    ]);
  });

  test('throws `stack-overflow` when the stack runs out, and goes on working', () => {
    const source = 'depth :: Int -> Int\ndepth 0 = 0\ndepth n = depth (n - 1) `div` 2 + n';
    expect(use(build(source, flags), 'show(() => m.depth(1e7)); show(() => m.depth(2));')).toEqual([
      'true stack-overflow The recursion in `depth` went deeper than the stack allows.',
      '2',
    ]);
  });

  test('runs commands, and keeps its objects through a failure', () => {
    const source = `struct Counter where
  add :: Int -> Action
  later :: (Int -> Request ()) -> Action
  share :: Int -> Request Int
counter = class
  n := 0
  add k = action n := n + k
  later tell = after (millisec 20) (action tell n)
  share k = request
    if n \`div\` k > 100 then
      n := 0
    result n \`div\` k
  result Counter {..}
newCounter :: Cmd () Counter
newCounter = do
  c = new counter
  result c
hello :: String -> IO ()
hello name = putStrLn ("hello " ++ name)
`;
    const script = `const c = m.newCounter();
      c.add(6); show(() => c.share(2)); show(() => c.share(0)); show(() => c.share(3));
      m.hello('you'); c.later((n) => console.log('later', n)); c.add(1); console.log('end');`;
    expect(use(build(source, flags), script)).toEqual([
      '3',
      'true division-by-zero The program divided 6 by zero.',
      '2',
      'hello you',
      'end',
      'later 7',
    ]);
  });

  test('has its own externs, whose file a bundler finds too', () => {
    const library = build(
      'extern shout :: String -> String\nextern absent :: Int -> Int\ngreet :: String -> String\ngreet n = shout ("hi " ++ n)',
      flags,
      { 'M.extern.mjs': 'export const shout = (text) => text.toUpperCase();' },
    );
    expect(use(library, `show(() => [m.greet('a'), m.shout('b')]); show(() => m.absent(1));`)).toEqual([
      '["HI A","B"]',
      expect.stringMatching(/^true missing-extern .*absent/),
    ]);
    expect(inBrowser(library, `console.log(m.greet('c'))`)).toEqual(['HI C']);
  });
});

test('a strict library fails to load if a top-level value fails', () => {
  const { cwd } = build('broken :: Int\nbroken = error "no value"', ['--strict']);
  const input = `import('./out/m.mjs').catch((error) => console.log(error.code, error.message));`;
  expect(node([], { cwd, input }).stdout).toBe('user-error no value\n');
});

/** Bundles a script with the library, and runs it where there is nothing of Node. */
function inBrowser({ cwd }: { cwd: string }, script: string): unknown[] {
  const stdin = { contents: `import * as m from './out/m.mjs'; ${script}`, resolveDir: cwd };
  const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, platform: 'browser', write: false });
  const lines: unknown[] = [];
  runInNewContext(outputFiles[0].text, { console: { log: (line) => lines.push(line) }, performance });
  return lines;
}

describe('work that a failure has interrupted', () => {
  const SHARED = `import Data.Array
extern check :: Int -> Int
viaList, viaGroup, viaTable, viaPattern, viaWords :: Int -> Int
viaList n = sums !! n
viaGroup n = ring !! n
viaTable n = table ! n
viaPattern n = length (fst parts) + length (snd parts) + n
viaWords n = length pieces + n
struct Box where
  peek :: Int -> Int
box :: Int -> Box
box n = let kept = check n + 1 in Box {peek = \\k -> kept + k}
private
sums = scanl (\\a b -> (a + check b) \`mod\` 1000) 0 [1 ..]
ring = let first = check 3 : second
           second = 1 : first
       in 0 : first
table = generate 100001 (\\i -> if i == 0 then check 3 else (table ! (i - 1) + i) \`mod\` 1000)
parts = let (front, back) = span (< 5) (map check [1 .. 9]) in (0 : front, back)
pieces = words ("a b " ++ show (check 3) ++ " c")
`;
  const FOREIGN = {
    'M.extern.mjs': `export function check(n) { if (globalThis.refuses && n === 3) throw new Error('not now'); return n; }`,
  };

  test('is done again by a later call', () => {
    const script = `const calls = [m.viaList, m.viaGroup, m.viaTable, m.viaPattern, m.viaWords, m.box(3).peek];
      globalThis.refuses = true;
      for (const call of [...calls, ...calls]) show(() => call(4));
      globalThis.refuses = false;
      show(() => calls.map((call) => call(4)));`;
    expect(use(build(SHARED, [], FOREIGN), script)).toEqual([
      ...Array(12).fill(expect.stringMatching(/^true foreign-error .*not now/)),
      '[10,1,13,14,8,8]',
    ]);
  });

  test('gives right answers after a stack overflow', () => {
    const script = `show(() => m.viaTable(100000));
      for (let n = 0; n < 100000; n += 500) m.viaTable(n);
      show(() => m.viaTable(100000));`;
    expect(use(build(SHARED, [], FOREIGN), script)).toEqual([
      expect.stringMatching(/^true stack-overflow/),
      '3',
    ]);
  });
});

test('a public value that is endless or fails throws when it is used, and the rest still work', () => {
  const source = `naturals, primes :: [Int]
naturals = [0 ..]
primes = [n | n <- [2 ..], all (\\d -> n \`mod\` d /= 0) [2 .. n - 1]]
broken :: Int
broken = error "no value"
prime :: Int -> Int
prime n = head (drop n primes)`;
  const script = `for (const call of [() => m.naturals[0], () => [...m.primes], () => m.broken + 1, () => m.prime(4)])
    show(call);`;
  expect(use(build(source), script)).toEqual([
    expect.stringMatching(/^true foreign-error `naturals` .* has no end/),
    expect.stringMatching(/^true foreign-error `primes` .* has no end/),
    'true user-error no value',
    '11',
  ]);
});

test('flat structs and tuples are checked like any other value', () => {
  const source = `struct P where
  x :: Float
  name :: String
struct Q where
  length :: Int
measure :: P -> (Int, Bool) -> ((Float, Int), Q)
measure p (n, _) = ((p.x, length p.name), Q {length = n + 1})
halve :: Q -> (Int, Int)
halve q = (q.length \`div\` 2, q.length)
grow :: Int -> Q
grow n = Q {length = 10 \`div\` n}`;
  const script = `show(() => [m.measure({ x: 0.1, name: 'é😀' }, [1, true]), m.halve({ length: 5 }), m.grow(2)]);
    for (const q of [null, [1], 'text', { length: 0.5 }, { get length() { throw new Error('unreadable'); } }])
      show(() => m.halve(q));
    show(() => m.measure({ x: 1, name: '' }, [1, true, 2]));
    show(() => m.grow(0));`;
  expect(use(build(source), script)).toEqual([
    '[[[0.10000000149011612,2],{"length":2}],[2,5],{"length":5}]',
    ...Array(6).fill(expect.stringMatching(/^true foreign-error/)),
    expect.stringMatching(/^true division-by-zero/),
  ]);
});

describe('what a library needs', () => {
  test('is nothing of Node, even to print', () => {
    const library = build('hello :: String -> IO ()\nhello name = putStrLn ("hello " ++ name)');
    expect(readFileSync(join(library.cwd, 'out/m.mjs'), 'utf8')).not.toMatch(/node:|require\(/);
    expect(inBrowser(library, `m.hello('page')`)).toEqual(['hello page']);
  });

  test('is Node if it reads files', () => {
    const library = build('load :: String -> IO String\nload path = readFile path', [], { 'a.txt': 'text' });
    expect(use(library, `show(() => m.load('a.txt')); show(() => m.load('b.txt'));`)).toEqual([
      '"text"',
      expect.stringMatching(/^true io-error .*b\.txt/),
    ]);
  });
});

describe('the declarations', () => {
  test('let TypeScript accept right uses and refuse wrong ones', () => {
    const main = `import { add, delete as first, "<+>" as join, answer, open, single, twice, type TreeChar } from './out/m.mjs';
      const fixed: readonly number[] = [1];
      const tree: TreeChar = single(join('', ''));
      const total: number = add(first(fixed), answer[0]) + twice((n) => n + 1, open(undefined)["limit'"] ?? 0);
      // @ts-expect-error
      add(total, '2');
      // @ts-expect-error
      tree.tag === 'Branch';`;
    const { cwd } = build(BASICS, [], { 'main.mts': main });
    expect(node([...TSC, '--noEmit', 'main.mts'], { cwd })).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  test('serve the example', () => {
    const files = ['Formula.t', 'formulas.mts'].map((name) => [name, readText(`examples/library/${name}`)]);
    const cwd = folderWith(Object.fromEntries(files));
    expect(timber(['build', '--library', 'Formula.t', '-o', 'formula.mjs'], { cwd }).stderr).toBe('');
    expect(node([...TSC, 'formulas.mts'], { cwd }).stdout).toBe('');
    expect(node(['formulas.mjs'], { cwd }).stdout.split('\n')).toEqual([
      '(2 * (width + height)) = 13',
      '(width * depth): depth has no value',
      '((10 - 3) - 2) = 5',
      '(1 + 2: expected `)` at column 7',
      '',
    ]);
  });
});

test("the manual's example prints what its comments say", () => {
  const section = readText('docs/javascript.md').split('## Calling Timber')[1];
  const [source, script] = ['timber', 'js'].map(
    (kind) => section.split(`\`\`\`${kind}\n`)[1].split('```')[0],
  );
  const comments = [...script.matchAll(/\/\/ (.*)/g)].map(([, text]) => text);
  expect(use(build(source), script.replace('stats.mjs', 'out/m.mjs'))).toEqual(comments);
});

test('a message that fails is an unhandled rejection, and its object goes on', () => {
  const source = `struct Divider where
  divide :: Int -> Action
divider = class
  result Divider {divide = \\n -> action putStrLn (show (6 \`div\` n))}
create :: Cmd () Divider
create = do
  d = new divider
  result d`;
  const script = `process.on('unhandledRejection', (error) => console.log(error.code));
    const { divide } = m.create(); divide(0); setTimeout(divide, 20, 2);`;
  expect(use(build(source), script)).toEqual(['division-by-zero', '3']);
});

describe('the command', () => {
  const SOURCE = 'one :: Int\none = 1';

  test.each([
    [['-o', '-'], '.mjs'],
    [['-o', 'm.cjs'], '.mjs'],
    [['-o', 'M.t'], '.mjs'],
    [['-o', 'M.extern.mjs'], 'foreign file'],
    [['-o', 'linked.mjs'], 'linked.d.mts'],
    [['-o', 'folder.mjs'], 'folder.d.mts'],
    [['-o', 'm.mjs', '--root', 'one'], '--root'],
  ])('refuses %j, and writes nothing', (flags, cause) => {
    const cwd = folderWith({ 'M.t': SOURCE, 'folder.d.mts/file': '' });
    symlinkSync('M.t', join(cwd, 'linked.d.mts'));
    const { status, stderr } = timber(['build', '--library', 'M.t', ...flags], { cwd });
    expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
    expect(readFileSync(join(cwd, 'M.t'), 'utf8')).toBe(SOURCE);
    for (const name of ['m.mjs', 'linked.mjs', 'folder.mjs']) expect(existsSync(join(cwd, name))).toBe(false);
  });

  test('is matched by the API', () => {
    const { cwd } = build(BASICS);
    const { compile, memoryHost } = createRequire(import.meta.url)(join(ROOT, 'dist/api.cjs'));
    expect(compile('M.t', { library: true, host: memoryHost({ 'M.t': BASICS }) })).toMatchObject({
      ok: true,
      javascript: readFileSync(join(cwd, 'out/m.mjs'), 'utf8'),
      declarations: readFileSync(join(cwd, 'out/m.d.mts'), 'utf8'),
      leftOut: [{ name: 'same', type: 'a -> a', reason: '`a` is a type variable' }],
    });
  });
});
