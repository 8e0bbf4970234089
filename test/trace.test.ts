/** `--trace`: a failure lists the calls that led to it, and nothing else changes. */
import { describe, expect, test } from 'vitest';
import { folderWith, node, timber } from './support/command.js';

const FAMILY = `check age = if age < 0 then error "negative age" else age
ticket age = if check age < 12 then 5 else 10
family year = ticket (year - 1990)
            + ticket (2015 - year)
main = family 2024
`;

const CASES = [
  ['nested calls', FAMILY, ['2:17 `check`', '4:15 `ticket`', '5:8 `family`']],
  [
    'delayed work, by the call that delayed it',
    'pair n = (n, 1 `div` n)\nadd (_, b) = b + 1\nmain = add (pair 0)',
    ['3:13 `pair`'],
  ],
  [
    'mutual recursion, folded',
    'yes 0 = head []\nyes n = no (n - 1)\nno n = yes (n - 1)\nmain = yes 1000000 && True',
    ['3:8 `yes`, 500000 times', '2:9 `no`, 500000 times', '4:8 `yes`'],
  ],
  [
    'a method and a local function',
    `typeclass Shape a where
  area :: a -> Int
instance Shape Int where
  area n = part n where part k = 100 \`div\` k
instance Shape Bool where
  area = const 1
both x y = area x + area y
main = both True (0 :: Int)`,
    ['4:12 `part`', '7:21 `area`', '8:8 `both`'],
  ],
  [
    'the sender of a message',
    `struct Account where
  withdraw :: Int -> Action
account = class
  withdraw n = action
    if n > 10 then error "overdrawn"
  result Account {..}
main = do
  a = new account
  a.withdraw 4
  a.withdraw 40`,
    ['4:16 a message', '10:3 `withdraw`', '7:1 `main`'],
  ],
];

function callsIn(stderr: string): string[] {
  return [...stderr.matchAll(/^ {4}Main\.t:(\S+) +(.*)/gm)].map(([, place, call]) => `${place} ${call}`);
}

describe.each([
  ['lazy', []],
  ['strict', ['--strict']],
])('a traced program in %s mode', (_, flags) => {
  test.each(CASES)('shows %s', (_, source, calls) => {
    const { status, stderr } = timber(['run', '--trace', ...flags, 'Main.t'], {
      cwd: folderWith({ 'Main.t': source }),
    });
    expect(callsIn(stderr), stderr).toEqual(calls);
    expect(status).toBe(3);
  });
});

test('traced loops and streams run in constant space', () => {
  const source = `total sum 0 = sum
total sum k = total (sum + k \`mod\` 7) (k - 1)
from n = n : from (n + 1)
main = (total 0 7000000, from 1 !! 5000000)`;
  const options = { cwd: folderWith({ 'Main.t': source }), env: { NODE_OPTIONS: '--max-old-space-size=64' } };
  expect(timber(['run', '--trace', 'Main.t'], options)).toEqual({
    status: 0,
    stdout: '(21000000,5000001)\n',
    stderr: '',
  });
});

test('a built program keeps the flag', () => {
  const cwd = folderWith({ 'Main.t': FAMILY });
  timber(['build', '--trace', 'Main.t', '-o', 'main.mjs'], { cwd });
  expect(node(['main.mjs'], { cwd })).toEqual(timber(['run', '--trace', 'Main.t'], { cwd }));
});

test.each([
  ['inside a function', FAMILY, [], true],
  ['outside any function', 'main = 1 + head [] :: Int', [], false],
  ['that is traced already', FAMILY, ['--trace'], false],
])('whether a failure %s mentions the flag', (_, source, flags, mentions) => {
  const { status, stderr } = timber(['run', ...flags, 'Main.t'], { cwd: folderWith({ 'Main.t': source }) });
  expect([status, stderr.includes('--trace')]).toEqual([3, mentions]);
});
