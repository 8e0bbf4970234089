import { expect, test } from 'vitest';
import { folderWith, timber } from './support/command.js';
import { check, MODES, run } from './support/timber.js';

const SHAPES = `module Shapes where
typeclass Shape a where
  radius, diameter :: a -> Int
  radius a = half (diameter a)
  diameter a = 2 * radius a
data Pair a b = Pair a a deriving (Eq, Show)
Token :: *
token = Token 1
private
half n = n \`div\` 2
data Token = Token Int deriving Show
data Secret = Secret deriving Show
`;
const files = { 'Shapes.t': SHAPES };

test.each(MODES)('defaults and derived instances reach an importer in %s mode', async (mode) => {
  const source = `use Shapes
data Coin = Coin
instance Shapes.Shape Coin where
  diameter _ = 10
instance Ord (Shapes.Pair a b) \\\\ Ord a where
  Shapes.Pair a _ <= Shapes.Pair b _ = a <= b
main = (Shapes.radius Coin, show Shapes.token, Shapes.Pair 1 2 > Shapes.Pair 0 3)`;
  expect((await run(source, { files, mode })).stdout).toBe('(5,"Token 1",True)\n');
});

test('imported defaults that only call each other are found', () => {
  const problems = check('import Shapes\ninstance Shape Int', { files }).text;
  expect(problems).toContain('leaves out `radius` and `diameter`');
});

test('`timber api` lists defaults, and each derived instance once', () => {
  const { stdout } = timber(['api', 'Shapes.t'], { cwd: folderWith(files) });
  expect(stdout.split('\n').filter((line) => line.includes('--'))).toEqual([
    '  -- with defaults for radius, diameter',
    '-- instance Eq (Pair a b) \\\\ Eq a',
    '-- instance Show (Pair a b) \\\\ Show a',
    '-- instance Show Token',
  ]);
});
