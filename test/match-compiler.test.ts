/** Compiled matching against a naive matcher, on random clauses and on values with undefined parts. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { propertySettings } from './support/properties.js';
import { run } from './support/timber.js';

const SETTINGS = propertySettings(60);

// A type is 'int', 'list' (of int) or 'tree'. A value is a number, an array, { tag, args } or UNDEFINED.
const UNDEFINED = Symbol('undefined');
const TREE = { Leaf: [], Tip: ['int'], Bag: ['list'], Fork: ['tree', 'tree'] };
const COLUMNS = ['tree', 'list', 'int'];
const PREAMBLE = `
data Tree = Leaf | Tip Int | Bag [Int] | Fork Tree Tree
pattern Side p = Fork p _ || Fork _ p
f :: Tree -> [Int] -> Int -> (Int, Int)
`;

const small = fc.integer({ min: 0, max: 3 });

function value(type, depth, partial) {
  const int = partial ? fc.oneof({ weight: 5, arbitrary: small }, fc.constant(UNDEFINED)) : small;
  if (type === 'int') return int;
  const tags = depth > 0 ? Object.keys(TREE) : ['Leaf', 'Tip'];
  const node = (tag) =>
    fc.tuple(...TREE[tag].map((part) => value(part, depth - 1, partial))).map((args) => ({ tag, args }));
  const whole = type === 'list' ? fc.array(int, { maxLength: 3 }) : fc.oneof(...tags.map(node));
  return partial ? fc.oneof({ weight: 5, arbitrary: whole }, fc.constant(UNDEFINED)) : whole;
}

function written(value) {
  if (value === UNDEFINED) return 'undefined';
  if (Array.isArray(value)) return `[${value.map(written).join(', ')}]`;
  return typeof value === 'number' ? String(value) : `(${[value.tag, ...value.args.map(written)].join(' ')})`;
}

function force(value) {
  if (value === UNDEFINED) throw UNDEFINED;
  return value;
}

/** A pattern is its text and the naive matcher for it. */
const form = (text, matches) => ({ text, matches });
const each = (patterns, values) => patterns.every((pattern, at) => pattern.matches(values[at]));
const WILDCARD = form('_', () => true);

function pattern(type, depth) {
  const simple = [fc.constant(WILDCARD), specific(type, depth), specific(type, depth)];
  if (depth <= 0) return fc.oneof(...simple);
  const pair = fc.tuple(pattern(type, depth - 1), pattern(type, depth - 1));
  return fc.oneof(
    ...simple,
    pair.map(([p, q]) => form(`(${p.text} || ${q.text})`, (v) => p.matches(v) || q.matches(v))),
    pair.map(([p, q]) => form(`(${p.text} && ${q.text})`, (v) => p.matches(v) && q.matches(v))),
  );
}

function specific(type, depth) {
  if (type === 'int') {
    return fc.oneof(
      small.map((n) => form(String(n), (v) => force(v) === n)),
      small.map((n) => form(`(${n} .. ${n + 1})`, (v) => force(v) === n || v === n + 1)),
      small.map((n) => form(`(${n} ..)`, (v) => force(v) >= n)),
      fc.constant(form('(? even)', (v) => force(v) % 2 === 0)),
    );
  }
  const inner = (part) => (depth > 0 ? pattern(part, depth - 1) : fc.constant(WILDCARD));
  if (type === 'list') {
    const ends = fc.tuple(inner('int'), inner('list'));
    return fc.oneof(
      fc.constant(form('[]', (v) => force(v).length === 0)),
      ends.map(([p, q]) =>
        form(`(${p.text} : ${q.text})`, (v) => force(v).length > 0 && each([p, q], [v[0], v.slice(1)])),
      ),
      ends.map(([p, q]) =>
        form(
          `(${q.text} :+ ${p.text})`,
          (v) => force(v).length > 0 && each([q, p], [v.slice(0, -1), v.at(-1)]),
        ),
      ),
    );
  }
  const node = (tag) =>
    fc.tuple(...TREE[tag].map(inner)).map((args) => {
      const text = `(${[tag, ...args.map(({ text }) => text)].join(' ')})`;
      return form(text, (v) => force(v).tag === tag && each(args, v.args));
    });
  const side = inner('tree').map((p) =>
    form(`(Side ${p.text})`, (v) => force(v).tag === 'Fork' && v.args.some(p.matches)),
  );
  return fc.oneof(...Object.keys(TREE).map(node), side);
}

/** The last column binds `x` on either side of an or-pattern. A guard then tests `x`, and must not backtrack. */
const clause = fc.record({
  patterns: fc.tuple(...COLUMNS.map((type) => pattern(type, 2))),
  otherwise: fc.option(small),
  guard: fc.option(small),
});

function clauseText({ patterns: [tree, list, int], otherwise, guard }, number) {
  const last = otherwise === null ? `(x && ${int.text})` : `((x && ${int.text}) || (_ | x <- ${otherwise}))`;
  return `f ${tree.text} ${list.text} ${last} ${guard === null ? '' : `| x /= ${guard}`} = (${number}, x)`;
}

/** What the program prints for these arguments, or UNDEFINED if that needs an undefined part. */
function naive(clauses, [tree, list, int]) {
  try {
    for (const [number, { patterns, otherwise, guard }] of clauses.entries()) {
      if (!each(patterns.slice(0, 2), [tree, list])) continue;
      const x = patterns[2].matches(int) ? int : otherwise;
      if (x !== null && (guard === null || force(x) !== guard)) return `(${number},${force(x)})`;
    }
    return '(-1,0)';
  } catch (thrown) {
    if (thrown !== UNDEFINED) throw thrown;
    return UNDEFINED;
  }
}

function program(clauses, calls) {
  const results = calls.map((args) => `show (f ${args.map(written).join(' ')})`);
  return `${PREAMBLE}${clauses.map(clauseText).join('\n')}\nf _ _ _ = (-1, 0)\nmain = concat [${results.join(', ')}] ++ "."\n`;
}

test.each(['lazy', 'strict'] as const)(
  'compiled matching agrees with a naive matcher in %s mode',
  async (mode) => {
    const call = fc.tuple(...COLUMNS.map((type) => value(type, 2, mode === 'lazy')));
    const property = fc.asyncProperty(
      fc.array(clause, { minLength: 1, maxLength: 6 }),
      fc.array(call, { minLength: 30, maxLength: 30 }),
      async (clauses, calls) => {
        const defined = calls.filter((args) => naive(clauses, args) !== UNDEFINED);
        const failing = calls.filter((args) => naive(clauses, args) === UNDEFINED).slice(0, 1);
        const expected = defined.map((args) => naive(clauses, args)).join('');
        const source = program(clauses, [...defined, ...failing]);
        const { stdout, code } = await run(source, { mode });
        expect(code, source).toBe(failing.length > 0 ? 'user-error' : undefined);
        // A failing call may have begun to print its pair.
        expect(stdout.replace(/\(\d,$/, ''), source).toBe(failing.length > 0 ? expected : `${expected}.\n`);
      },
    );
    await fc.assert(property, SETTINGS);
  },
);
