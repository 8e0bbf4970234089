import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { occurrencesIn } from '../src/lsp/occurrences.js';
import { renameAt } from '../src/lsp/rename/rename.js';
import { isLibraryPath } from '../src/driver/stored-module.js';
import { nameOf } from '../src/resolve/symbols.js';
import { stampOf } from '../src/typecheck/coverage/stamp.js';
import { folderWith, timber } from './support/command.js';
import { applied, places, projectOf, renamed } from './support/renaming.js';

const lines = (...each) => each.join('\n') + '\n';
const inMain = (text, newName) => renamed({ 'Main.t': text }, newName)['Main.t'];
const POINT = 'struct Point where\n  x, y :: Int\n';

describe('rename', () => {
  test.each([
    ['a local, and not its namesakes', 'f ‸n = n + 1\ng n = n -- n', 'm', 'f m = m + 1\ng n = n -- n'],
    [
      'a function in back-quotes',
      'add a b = a + b\nn = 1 `‸add` 2',
      'plus',
      'plus a b = a + b\nn = 1 `plus` 2',
    ],
    [
      'an operator, with its fixity',
      'infixr 5 +++\n(+++) :: Int -> Int -> Int\na ‸+++ b = a - b\nn = foldr (+++) 0 [1 +++ 2 +++ 3]',
      '<*>>',
      'infixr 5 <*>>\n(<*>>) :: Int -> Int -> Int\na <*>> b = a - b\nn = foldr (<*>>) 0 [1 <*>> 2 <*>> 3]',
    ],
    [
      'a type, and not its constructor',
      'data ‸Box = Box Int\nb :: Box\nb = Box 1',
      'Crate',
      'data Crate = Box Int\nb :: Crate\nb = Box 1',
    ],
    [
      'a constructor, and not its type',
      'data Box = ‸Box Int\nf :: Box -> Int\nf (Box n) = n',
      'B',
      'data Box = B Int\nf :: Box -> Int\nf (B n) = n',
    ],
    ['both sides of an or-pattern', 'f (Left ‸n || Right n) = n', 'm', 'f (Left m || Right m) = m'],
    [
      'a state variable, with its signature',
      'c = class\n  n :: Int\n  n := 0\n  result request\n    ‸n := n + 1\n    result n',
      'total',
      'c = class\n  total :: Int\n  total := 0\n  result request\n    total := total + 1\n    result total',
    ],
    [
      'a method, in its class, instances and uses',
      'typeclass Sized a where\n  size :: a -> Int\ninstance Sized Int where\n  size n = n\nn = ‸size (1 :: Int)',
      'bulk',
      'typeclass Sized a where\n  bulk :: a -> Int\ninstance Sized Int where\n  bulk n = n\nn = bulk (1 :: Int)',
    ],
    [
      'a promoted struct',
      'struct ‸S a where\n  s :: a\ntypeclass S',
      'T',
      'struct T a where\n  s :: a\ntypeclass T',
    ],
    [
      'a name before a block, whose lines move along',
      '‸go n = case n of 0 -> let a = 1\n                          b = 2\n                      in a + b\n                 _ -> n',
      'walk',
      'walk n = case n of 0 -> let a = 1\n                            b = 2\n                        in a + b\n                   _ -> n',
    ],
  ])('%s', (_, before, newName, after) => expect(inMain(before, newName)).toBe(after));

  test.each([
    ['a field of a value', 'p x y = Point {..}\nn = (p 1 2).‸x', 'p x y = Point {z = x, ..}\nn = (p 1 2).z'],
    [
      'a field of a pattern',
      'f (Point {y = 0 ..}) = x\ng p = p.‸x',
      'f (Point {y = 0, z = x ..}) = x\ng p = p.z',
    ],
    [
      'a field that a pattern does not use',
      'f (Point {..}) = y\ng p = p.‸x',
      'f (Point {..}) = y\ng p = p.z',
    ],
    ['a variable that fills a field', 'p ‸x y = Point {..}', 'p z y = Point {x = z, ..}'],
    ['a variable that a pattern binds', 'f (Point {..}) = ‸x + y', 'f (Point {x = z, ..}) = z + y'],
    [
      'a variable in a struct block',
      'p ‸x = struct@Point\n  y = 1\n  ..',
      'p z = struct@Point\n  y = 1\n  x = z; ..',
    ],
  ])('with stuffing, %s', (_, before, after) => {
    expect(
      inMain(POINT + before, 'z')
        .split('\n')
        .slice(2)
        .join('\n'),
    ).toBe(after);
  });

  test('reaches qualified uses, and stuffing, in modules that are not open', () => {
    const files = {
      'Geo.t': 'module Geo where\nstruct Point where\n  ‸x, y :: Int\n',
      'A.t': 'module A where\nuse Geo as G\nf p = p.G.x\n',
      'B.t': 'module B where\nimport Geo\ng (Point {..}) = Point {..}\n',
      'Other.t': 'module Other where\nstruct P where\n  x :: Int\n',
    };
    expect(renamed(files, 'across')).toEqual({
      'Geo.t': 'module Geo where\nstruct Point where\n  across, y :: Int\n',
      'A.t': 'module A where\nuse Geo as G\nf p = p.G.across\n',
      'B.t': 'module B where\nimport Geo\ng (Point {across = x, ..}) = Point {across = x, ..}\n',
      'Other.t': files['Other.t'],
    });
  });

  test('moves lines that are indented with tabs, but not the lines of a string', () => {
    const before = lines('‸f n = let\ta = "x', '  y"', '\t\tb = 2 in a');
    expect(inMain(before, 'fifteen')).toBe(lines('fifteen n = let\ta = "x', '  y"', '\t\tb = 2 in a'));
    expect(inMain(before, 'sixteens')).toBe(
      lines('sixteens n = let\ta = "x', '  y"', `${' '.repeat(24)}b = 2 in a`),
    );
  });

  test('gives a class that overrides a stuffed method the same methods', () => {
    const text = (pair, name) =>
      POINT + lines('c p = class', '  Point {..} = p', `  ${name} = 1`, `  result Point {${pair}..}`);
    expect(inMain(text('', '‸x'), 'z')).toBe(text('x = z, ', 'z'));
  });

  test('keeps the stamp of a pinned default fresh', () => {
    const text = (name) =>
      lines(
        `data T = A | ${name} | C`,
        'f t = match t of',
        '  A -> 1',
        `  @_ ${stampOf([name.replace('‸', ''), 'C'])} -> 2`,
      );
    expect(inMain(text('‸B'), 'Bee')).toBe(text('Bee'));
  });

  test.each([
    ['f ‸a b = a + b', 'b', /`a` cannot become `b`/],
    ['f ‸a = \\b -> a + b', 'b', /confused with another `b` at Main.t:1/],
    ['‸f xs = 1\nn = length "ab"', 'length', /confused with another `length` at Main.t:2/],
    ['f 0 = 1\n‸g n = 2', 'f', /confused with another `f`/],
    ['‸post a = do\n  result ()\nf a = do\n  send a\n  result ()', 'send', /another `send` at Main.t:4/],
    ['data T = ‸A | B', 'B', /would cause an error at Main.t:1/],
    [POINT + 'f x ‸n = let k = n in \\y -> Point {..}', 'x', /cannot become `x`/],
    [POINT + 'y = 1\nf x ‸n = Point {..}', 'y', /confused with another `y` at Main.t:4/],
    ['a ‸+++ b = a - b\nn = 1 +++ 2 * 3', '***', /Main.t:2 would be grouped differently/],
    ['n = ‸length "a"', 'size', /belongs to the library/],
    ['n :: ‸Int\nn = 1', 'Whole', /built into Timber/],
    ['extern ‸now :: Int -> Int', 'later', /it is an `extern`/],
    [
      POINT + 'extern far :: Point -> Int\nf p = p.‸x',
      'z',
      /JavaScript knows it by name, through the `extern` `far`/,
    ],
    ['‸main = 1', 'start', /a program starts at/],
    ['‸f = 1', 'F', /starts with a small letter/],
    ['‸f = 1', 'a b', /starts with a small letter/],
    ['‸f = 1', 'class', /is a keyword/],
    ['f = ‸1', 'g', /no variable, field, constructor or type/],
    ['‸f = 1\ng = (f +', 'h', /An error hides what `f` means at Main.t:2/],
  ])('refuses %j to %s', (text, newName, reason) => expect(() => inMain(text, newName)).toThrow(reason));

  test('refuses a name that would clash in a module that never mentions the old one', () => {
    const files = {
      'A.t': 'module A where\n‸one = 1\n',
      'B.t': 'module B where\ntwo = 2\n',
      'C.t': 'module C where\nimport A\nimport B\nn = two\n',
    };
    expect(() => renamed(files, 'two')).toThrow(/error at C.t:4. The name `two` is ambiguous/);
  });

  test.each(['Bank', 'Queens'])(
    'leaves the output of %s as it is when every name has changed',
    { timeout: 120_000 },
    (example) => {
      const path = `${example}.t`;
      let files = { [path]: readFileSync(`examples/${path}`, 'utf8') };
      for (let serial = 0; ; serial++) {
        const { project, module } = projectOf(files);
        const next = occurrencesIn(module).written.find((each) => {
          const definition = module.names().definitionOf(each);
          const isOwn = definition && !isLibraryPath(definition.file);
          // A derived `show` prints the names of constructors.
          return (
            isOwn &&
            each.namespace !== 'constructor' &&
            /^(?!main$|root$|self$)\w+'*(?<!_\d+)$/.test(nameOf(each.id))
          );
        });
        if (!next) break;
        files = applied(
          files,
          renameAt(module, next.span.start, `${nameOf(next.id)[0]}_${serial}`, project, places),
        );
      }
      expect(files[path]).toContain('_10');
      const run = (text) => timber(['run', '--virtual-time', path], { cwd: folderWith({ [path]: text }) });
      expect(run(files[path]).stdout).toBe(readFileSync(`examples/${example}.out`, 'utf8'));
    },
  );
});
