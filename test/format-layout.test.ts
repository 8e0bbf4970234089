import { describe, expect, test } from 'vitest';
import { formatSource } from '../src/format/format.js';
import { SourceFile } from '../src/source/source-file.js';

const format = (text: string) => formatSource(new SourceFile('Main.t', text));

/** Each text starts on the line after its back-quote. */
function lays(what: string, written: string, expected: string) {
  test(what, () => {
    const text = expected.slice(1);
    expect(format(written.slice(1))).toEqual({ text });
    expect(format(text)).toEqual({ text });
  });
}

describe('the formatter lays out', () => {
  lays(
    'spaces around operators, and none inside brackets',
    `
x=f ( a+b ) [ 1,2 ] ( - 1 ) [1..n] p . y
`,
    `
x = f (a + b) [1, 2] (-1) [1 .. n] p.y
`,
  );

  lays(
    'literals and parentheses as written',
    `
x=((0x1F))+1.50e3+f '\\n' "\\65"
`,
    `
x = ((0x1F)) + 1.50e3 + f '\\n' "\\65"
`,
  );

  lays(
    'the spacing of `@` and `!`, which can matter',
    `
f  all@(x:_) = (g @ h) (a!i) (a ! j)
`,
    `
f all@(x : _) = (g @ h) (a!i) (a ! j)
`,
  );

  lays(
    'tokens that would run together',
    `
x = (A .b, - \\y -> y)
`,
    `
x = (A .b, - \\y -> y)
`,
  );

  lays(
    'the arguments of one function in columns',
    `
zip [] _ = []
zip (x:xs) (y:ys) = (x,y):zip xs ys
other = 1
`,
    `
zip []       _        = []
zip (x : xs) (y : ys) = (x, y) : zip xs ys
other = 1
`,
  );

  lays(
    'infix equations by their operator',
    `
Nothing <|> b = b
a <|> _ = a
`,
    `
Nothing <|> b = b
a       <|> _ = a
`,
  );

  lays(
    'signs in groups that blank lines separate',
    `
a = 1
bbb = 2



cc = 3
`,
    `
a   = 1
bbb = 2

cc = 3
`,
  );

  lays(
    'fields, assignments and alternatives',
    `
struct P where
 x::Int
 name::String
f = do
 n := 1
 total := 2
 case n of
  0 -> a
  100 -> b
`,
    `
struct P where
  x    :: Int
  name :: String
f = do
  n     := 1
  total := 2
  case n of
    0   -> a
    100 -> b
`,
  );

  lays(
    'no padding that would overfill a line',
    `
a = xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx
longer = 1
`,
    `
a = xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx
longer = 1
`,
  );

  lays(
    'guards on lines of their own',
    `
f x | x<0 = 1
    | x>0
    , even x = 2
    | otherwise = 3
`,
    `
f x
  | x < 0 = 1
  | x > 0
  , even x = 2
  | otherwise = 3
`,
  );

  lays(
    'a block below its keyword',
    `
f = do a
       b
`,
    `
f = do
  a
  b
`,
  );

  lays(
    'tabs',
    `
f = do
\ta
\tif b then
\t\tc
`,
    `
f = do
  a
  if b then
    c
`,
  );

  lays(
    'a `where` left of the block before it',
    `
f x = case x of
        A -> y
      where y = 1
`,
    `
f x = case x of
    A -> y
  where y = 1
`,
  );

  lays(
    'the `where` of an alternative',
    `
f x = case x of
        A -> y
        where y = 1
`,
    `
f x = case x of
  A -> y
    where y = 1
`,
  );

  lays(
    'semicolons only between items on one line',
    `
f = let a=1;b=2 in a

g = do a; b
       c
`,
    `
f = let a = 1; b = 2 in a

g = do
  a
  b
  c
`,
  );

  lays(
    'explicit braces',
    `
f = do {a;b}

g = do {
 a;
 b;
 }
`,
    `
f = do { a; b }

g = do
  { a
  ; b
  }
`,
  );

  lays(
    'braces around a module',
    `
module M where {
a=1;
b=2 }
`,
    `
module M where
{ a = 1
; b = 2
}
`,
  );

  lays(
    '`then do` and `else if` in statements',
    `
f = do
    if a then do
        b
    else if c then
        d
    else e
`,
    `
f = do
  if a then do
    b
  else if c then
    d
  else e
`,
  );

  lays(
    'a chain of conditionals',
    `
f = if a then 1 else
  if b then 2
  else 3
`,
    `
f = if a then 1
    else if b then 2
    else 3
`,
  );

  lays(
    '`in` below `let`',
    `
f = let a = 1
        bb = 2 in a
`,
    `
f = let a  = 1
        bb = 2
    in a
`,
  );

  lays(
    'a list that the author broke, row by row',
    `
m = [1,0,
  0,1]
`,
    `
m =
  [ 1, 0
  , 0, 1
  ]
`,
  );

  lays(
    'a single member that the author broke',
    `
p = P {
 x = 1 }
`,
    `
p = P
  { x = 1
  }
`,
  );

  lays(
    'a list that is too long',
    `
main = unlines [show "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaa", show "bbbbbbbbbbbbbbbbbbbbbbbbbbbbbb", show "cccccccccccccccccccccccccccccc"]
`,
    `
main = unlines
  [ show "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaa"
  , show "bbbbbbbbbbbbbbbbbbbbbbbbbbbbbb"
  , show "cccccccccccccccccccccccccccccc"
  ]
`,
  );

  lays(
    'a long chain at its loosest operator',
    `
ok = aaaaaaaaaaaaaaaaaa == aaaaaaaaaaaaaaaaaa && bbbbbbbbbbbbbbbbbb == bbbbbbbbbbbbbbbbbb && cccccccccccccccccc == cccccccccccccccccc
`,
    `
ok =
  aaaaaaaaaaaaaaaaaa == aaaaaaaaaaaaaaaaaa && bbbbbbbbbbbbbbbbbb == bbbbbbbbbbbbbbbbbb
    && cccccccccccccccccc == cccccccccccccccccc
`,
  );

  lays(
    'constructors that the author broke',
    `
data T = A |
  B Int deriving Eq
`,
    `
data T
  = A
  | B Int
  deriving Eq
`,
  );

  lays(
    'the head of an instance further in than its methods',
    `
instance Eq (T a)
 \\\\ Eq a where
 a == b = True
`,
    `
instance Eq (T a)
    \\\\ Eq a where
  a == b = True
`,
  );

  lays(
    'a series of lambdas at one depth',
    `
f = a >>= \\x ->
 b >>= \\y ->
 c
`,
    `
f = a >>= \\x ->
  b >>= \\y ->
  c
`,
  );

  lays(
    'comments with their members when commas move',
    `
xs = [1, -- one
  200, -- two
  -- last
  3]
`,
    `
xs =
  [ 1    -- one
  , 200  -- two
  -- last
  , 3
  ]
`,
  );

  lays(
    'a trailing comment that goes on below',
    `
a = 1 -- one,
      -- and more
b = 2
`,
    `
a = 1  -- one,
       -- and more
b = 2
`,
  );

  lays(
    'comments at the end of a block',
    `
f = do
    a
    -- b

-- About g.
g = 1
`,
    `
f = do
  a
  -- b

-- About g.
g = 1
`,
  );

  lays(
    'comments within a line, and a `#!` line',
    `
#!/usr/bin/env timber
x=f{-a-}({-b-}y)
`,
    `
#!/usr/bin/env timber
x = f {-a-} ({-b-} y)
`,
  );
});
