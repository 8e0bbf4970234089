import { describe, expect, test } from 'vitest';
import { parseExpression, parseModule } from '../src/parser/parse.js';
import { SourceFile } from '../src/source/source-file.js';
import { filesIn, readText } from './support/corpus.js';
import { shapeOf } from './support/shape.js';

function expression(source: string) {
  const parsed = parseExpression(new SourceFile('Main.t', source));
  expect(parsed.diagnostics).toEqual([]);
  return shapeOf(parsed.expression);
}

function module(source: string) {
  const parsed = parseModule(new SourceFile('Main.t', source));
  expect(parsed.diagnostics).toEqual([]);
  return shapeOf(parsed.module);
}

describe('an expression reads as its explicit form', () => {
  test.each([
    ['a + b * c ^ d ^ e', 'a + (b * (c ^ (d ^ e)))'],
    ['a - b - c : d ++ e', '((a - b) - c) : (d ++ e)'],
    ['not $ p && q || r', 'not $ ((p && q) || r)'],
    ['a +++ b $* c +> d', 'a +++ (b $* (c +> d))'],
    ['a `f` b `div` c `g` d', '(a `f` b) `div` (c `g` d)'],
    ['-f x ^ 2', '(-(f x)) ^ 2'],
    ['f -1', '(f) - (1)'],
    ['f r . x y', 'f (r.x) y'],
    ['f v!i.x', 'f ((v!i).x)'],
    ['a + \\x -> b + c :: T', 'a + (\\x -> ((b + c) :: T))'],
    ['a + if p then b else c + d', 'a + (if p then b else (c + d))'],
    ['f x@g y', '(f x) @ (g y)'],
    ['let a = 1\n    b = 2 in a', 'let {a = 1; b = 2} in a'],
    ['(case x of A -> 1\n           B -> 2, 3)', '(case x of {A -> 1; B -> 2}, 3)'],
    ['case x of\n A -> y\n where y = 1', 'case x of {A -> y where {y = 1}}'],
    ['case match x of {A -> 1} of 1 -> 2', 'case (match x of {A -> 1}) of {1 -> 2}'],
    ['after sec 1 + d send f x', 'after (sec 1 + d) send (f x)'],
    ['before sec 1 action a', 'before (sec 1) (action {a})'],
    ['do after t a\n   send b', 'do {(after t a); send b}'],
    ['do if a then b\n   elsif c then d; e\n   else f', 'do {if a then {b} elsif c then {d; e} else {f}}'],
    ['do case x of\n     A ->\n     B -> b\n          c', 'do {case x of {A -> {}; B -> {b; c}}}'],
    ['handle m of {get -> k} -> 1\n            {x} -> 2', 'handle m of {{get -> k} -> 1; {x} -> 2}'],
    ['case match x of 1 -> 2', 'case (match x) of {1 -> 2}'],
    ['let f a@(x : _) b@_ = 1 in f', 'let f (a@(x : _)) (b@_) = 1 in f'],
    ['case x of\n {a = 1} -> 2', 'case x of {({a = 1}) -> 2}'],
    ['do if a then if b then c else d', 'do {if a then {if b then {c} else {d}}}'],
    ['do if a then\n     if b then c\n   else d\n   e', 'do {if a then {if b then {c}}; else {d}; e}'],
    [
      'do x = if a then b else c\n   let y = x\n   let z = y in z',
      'do {x = (if a then b else c); let {y = x}; (let {z = y} in z)}',
    ],
  ])('%j', (implicit, explicit) => {
    expect(expression(implicit)).toEqual(expression(explicit));
  });
});

test.each([
  ['x = f v!i.y', 'x = (f v)!(i.y)'],
  ['p = do x = new f $ y', 'p = do x = new (f $ y)'],
  ['p = do a; b', 'p = do a; result <- b'],
  ['p = request if c then a else b', 'p = request if c then result <- a else result <- b'],
])('the legacy reading of %j', (source, meaning) => {
  const file = new SourceFile('Main.t', source);
  expect(parseModule(file).hasLegacyReading).toBe(true);
  expect(module(source)).not.toEqual(module(meaning));
  expect(shapeOf(parseModule(file, { legacy: true }).module)).toEqual(module(meaning));
});

test('the top level may use braces, semicolons or any column', () => {
  const expected = module('module M where\na = 1\nb = 2\nprivate\nc = 3');
  expect(module('module M where {a = 1;\nb\n= 2} private {c = 3}')).toEqual(expected);
  expect(module('module M where a = 1; b = 2 private c = 3')).toEqual(expected);
  expect(module('module M where\n  a = 1\n  b = 2\n  private\n  c = 3')).toEqual(expected);
});

test.each(['match', 'handle', 'pattern', 'ability', 'extern', 'deriving', 'send', 'mut'])(
  '%s is still a name',
  (word) => {
    const source = `${word} :: Int -> Int\n${word} x = case ${word} x of _ -> 1`;
    expect(module(source).declarations).toMatchObject([
      { kind: 'signature', names: [{ text: word }] },
      { kind: 'equation', name: { text: word } },
    ]);
  },
);

// The parser throws where it finds two parses.
test('every file of the project has one parse', () => {
  for (const path of filesIn(['lib', 'examples', 'test/golden'])) {
    expect(() => parseModule(new SourceFile(path, readText(path))), path).not.toThrow();
  }
});
