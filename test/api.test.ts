import { expect, test } from 'vitest';
import { parseModule } from '../src/parser/parse.js';
import { SourceFile } from '../src/source/source-file.js';
import { folderWith, timber } from './support/command.js';

const SHOP = String.raw`module Shop where
import Money
use Units

Basket :: * -> *
type Prices = [(String, Coin)]
data Item = Plain String | Int :* Item | Hidden a \\ Show a
data Offer > Item = Free
data Fix f = In (f (Fix f))
struct Named where
  name :: String
struct Labelled a < Named where
  label :: b -> a \\ Show b
typeclass Weigh a where
  (<#>) :: a -> a -> Units.Grams
instance weighInt :: Weigh Int where
  a <#> b = Units.Grams (a + b)
instance weighChar :: Weigh Char where
  _ <#> _ = Units.Grams 0
instance Show Item where
  show _ = "item"
default weighInt < weighChar
cheapest xs = foldl min (head xs) xs
both :: ([a] -> Int \\ a) -> Count
both f = f "a" + f [()]
empty = Basket []

private
type Count = Int
data Basket a = Basket [a]
secret = 1
`;

const FILES = {
  'Shop.t': SHOP,
  'Money.t': 'module Money where\ndata Coin = Coin',
  'Units.t': 'module Units where\ndata Grams = Grams Int',
};

test('timber api prints what a module exports, in Timber syntax', () => {
  const { status, stdout } = timber(['api', 'Shop.t'], { cwd: folderWith(FILES) });
  expect(status).toBe(0);
  expect(parseModule(new SourceFile('Api.t', stdout)).diagnostics).toEqual([]);
  expect(stdout).toMatchInlineSnapshot(`
    "module Shop where

    import Money
    use Units

    Basket :: * -> *
    type Prices = [(String, Coin)]
    data Item = Plain String | (:*) Int Item | Hidden a \\\\ Show a
    data Offer > Item = Free
    data Fix (f :: * -> *) = In (f (Fix f))

    struct Named where
      name :: String

    struct Labelled a < Named where
      label :: b -> a \\\\ Show b

    typeclass Weigh a where
      (<#>) :: a -> a -> Units.Grams

    instance weighInt :: Weigh Int
    instance weighChar :: Weigh Char
    -- instance Show Item
    default weighInt < weighChar
    cheapest :: [a] -> a \\\\ Ord a
    both :: ([a] -> Int \\\\ a) -> Int
    empty :: Basket a
    "
  `);
});

test('timber api prints only the errors of a module that has some', () => {
  const { status, stdout, stderr } = timber(['api', '-'], { input: 'x = y' });
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).toContain('unknown-name');
});

test('timber api prints the fixities of public names', () => {
  const source = 'infixr 5 +++, `join`, %%\na +++ b = a\njoin a b = b\nprivate\na %% b = a';
  const { stdout } = timber(['api', 'Ops.t'], { cwd: folderWith({ 'Ops.t': source }) });
  expect(stdout.match(/^infix.*/gm)).toEqual(['infixr 5 +++', 'infixr 5 `join`']);
});
