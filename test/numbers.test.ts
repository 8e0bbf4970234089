import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatDouble, formatFixed } from '../src/eval/runtime/number-text.js';
import { folderWith, timber } from './support/command.js';
import { propertySettings } from './support/properties.js';
import { MODES, run } from './support/timber.js';

/** Timber's text for an expression, and the value that JavaScript gives it. */
type Term<Value> = { text: string; value: Value };
type Operators<Value> = Record<string, (a: Value, b: Value) => Value | undefined>;

function terms<Value>(leaf: fc.Arbitrary<Term<Value>>, operators: Operators<Value>, depth = 3) {
  if (depth === 0) return leaf;
  const part = terms(leaf, operators, depth - 1);
  const operation = fc.tuple(fc.constantFrom(...Object.keys(operators)), part, part).map(([name, a, b]) => {
    const value = operators[name](a.value, b.value);
    return value === undefined ? a : { text: `(${a.text} ${name} ${b.text})`, value };
  });
  return fc.oneof(leaf, operation, operation);
}

const floorMod = (a: bigint, b: bigint) => ((a % b) + b) % b;

const integers = terms<bigint>(
  fc
    .oneof(fc.bigInt(-9n, 9n), fc.bigInt(-(2n ** 33n), 2n ** 33n), fc.bigInt())
    .map((value) => ({ text: `(${value})`, value })),
  {
    '+': (a, b) => a + b,
    '-': (a, b) => a - b,
    '*': (a, b) => a * b,
    '`div`': (a, b) => (b ? a / b : undefined),
    '`mod`': (a, b) => (b ? a % b : undefined),
    '`floorDiv`': (a, b) => (b ? (a - floorMod(a, b)) / b : undefined),
    '`floorMod`': (a, b) => (b ? floorMod(a, b) : undefined),
    '`max`': (a, b) => (a >= b ? a : b),
  },
);

const finite = fc.double({ noNaN: true, noDefaultInfinity: true });

const doubles = terms<number>(
  fc.oneof(
    fc
      .oneof(
        finite,
        fc.integer().map((n) => n / 1000),
      )
      .map((value) => ({ text: `(${formatDouble(value)})`, value })),
    fc.bigInt(-(2n ** 70n), 2n ** 70n).map((whole) => ({ text: `(${whole})`, value: Number(whole) })),
  ),
  {
    '+': (a, b) => a + b,
    '-': (a, b) => a - b,
    '*': (a, b) => a * b,
    '/': (a, b) => a / b,
    '`atan2`': Math.atan2,
    '`max`': (a, b) => (a >= b ? a : b),
  },
);

/** Each term is computed at its type, and again by overloaded code. */
function agreesWithJavaScript<Value>(
  type: string,
  className: string,
  arbitrary: fc.Arbitrary<Term<Value>>,
  read: (text: string) => Value,
) {
  const property = fc.asyncProperty(fc.array(arbitrary, { minLength: 10, maxLength: 10 }), async (all) => {
    const list = `[${all.map(({ text }) => text).join(', ')}]`;
    const source = `direct :: [${type}]
direct = ${list}
overloaded :: [a] \\\\ ${className} a
overloaded = ${list}
main = unwords (map show (direct ++ overloaded))`;
    const expected = [...all, ...all].map(({ value }) => value);
    for (const mode of MODES) {
      for (const optimised of [true, false]) {
        const { stdout, stderr } = await run(source, { mode, optimised });
        expect(stderr).toBe('');
        expect(stdout.trim().split(' ').map(read)).toEqual(expected);
      }
    }
  });
  return fc.assert(property, propertySettings(8));
}

test('Integer agrees with BigInt', () => agreesWithJavaScript('Integer', 'Integral', integers, BigInt));

test('Double agrees with Number', () => agreesWithJavaScript('Double', 'Floating', doubles, Number));

describe('showFixed', () => {
  test('agrees with toFixed, but for ties', () => {
    const numbers = fc.integer({ min: 1 }).filter((n) => n % 7 !== 0);
    fc.assert(
      fc.property(numbers, fc.nat(15), (n, decimals) => {
        expect(formatFixed(decimals, n / 7)).toBe((n / 7).toFixed(decimals));
      }),
      propertySettings(200),
    );
  });

  test.each([
    [2, 0.125, '0.12'],
    [0, 3.5, '4'],
    [2, -0.999, '-1.00'],
    [1, 1e22, '10000000000000000000000.0'],
    [2, NaN, 'NaN'],
  ])('with %d decimals writes %d as %s', (decimals, number, text) => {
    expect(formatFixed(decimals, number)).toBe(text);
  });
});

describe('a literal that wraps', () => {
  test('is the only warning that run shows', () => {
    const cwd = folderWith({ 'Main.t': 'f True = 8000000000\nmain = f True + (4294967296 :: Int)\n' });
    const { stdout, stderr, status } = timber(['run', 'Main.t'], { cwd });
    expect([status, stdout]).toEqual([0, '-589934592\n']);
    expect(stderr.match(/warning\[.*\]/g)).toEqual(['warning[literal-out-of-range]']);
  });

  test('is shown once by the REPL', () => {
    const { stdout, stderr } = timber(['repl'], { input: 'big = 8000000000 :: Int\nbig\n4294967297\n' });
    expect(stdout).toBe('-589934592\n1\n');
    expect(stderr.match(/The number \d+/g)).toEqual(['The number 8000000000', 'The number 4294967297']);
  });
});
