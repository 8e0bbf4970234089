/** Instances and defaults across modules. */
import { expect, test } from 'vitest';
import { check, run } from './support/timber.js';

const shows = (module: string, text: string, part = '') =>
  `module ${module} where\nimport Coin\nmarker${module} = ()\n${part}\ninstance show${module} :: Show Coin where\n  show _ = "${text}"`;

const files = {
  'Coin.t': 'module Coin where\ndata Coin = Coin',
  'Terse.t': shows('Terse', 'c'),
  'Wordy.t': shows('Wordy', 'a coin'),
  'Secret.t': shows('Secret', 'hidden', 'private'),
  'Relay.t': 'module Relay where\nuse Terse\nrelayed = ()',
  'Money.t': `module Money where
data Money = Money Int
instance money :: IntLiteral Money where
  fromInt = Money
default intInt < money`,
};

test('an instance is seen through any chain of imports, and counts once by two routes', async () => {
  expect((await run('import Relay\nmain = show Coin.Coin', { files })).stdout).toBe('c\n');
  expect((await run('import Relay\nimport Terse\nmain = show Coin', { files })).stdout).toBe('c\n');
});

test('an instance is not seen if it is private, or if its module is not imported', () => {
  expect(check('import Secret\nx = show Coin', { files }).codes).toEqual(['missing-instance']);
  const withSibling = { ...files, 'Plain.t': 'module Plain where\nimport Coin\nx = show Coin' };
  expect(check('import Terse\nimport Plain\ny = x', { files: withSibling }).codes).toEqual([
    'missing-instance',
  ]);
});

test('rivals from two imports are both named where one is needed', () => {
  const { codes, text } = check('import Terse\nimport Wordy\nx = show Coin', { files });
  expect(codes).toEqual(['ambiguous-instance']);
  expect(text).toMatch(/showTerse[^]*showWordy/);
});

test('a module may not repeat an imported instance', () => {
  expect(check('import Terse\ninstance Show Coin where\n  show _ = ""', { files }).codes).toEqual([
    'duplicate-instance',
  ]);
});

test('a default is imported', async () => {
  expect((await run('import Money\nmain = 1', { files })).stdout).toBe('1\n');
});
