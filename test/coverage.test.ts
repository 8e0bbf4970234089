/** The coverage checker's verdicts against trying every value, on random clauses over small types. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { propertySettings } from './support/properties.js';
import { check } from './support/timber.js';

const SETTINGS = propertySettings(150);

const PREAMBLE = `data Small = A | B Bool
data Big > Small = C Int
pattern Ends p = [p] ++ _ || _ :+ p
f :: (Big, [Bool]) -> Int
`;
const FIRST_CLAUSE_LINE = PREAMBLE.split('\n').length + 1;

// Patterns mention the numbers 0 to 2, and look at most four elements into a list from each end.
const BOOLS = [false, true];
const listsOf = (length) =>
  length === 0 ? [[]] : listsOf(length - 1).flatMap((list) => BOOLS.map((b) => [b, ...list]));
const LISTS = [0, 1, 2, 3, 4, 5, 6, 7, 8].flatMap(listsOf);
const BIGS = [['A'], ...BOOLS.map((b) => ['B', b]), ...[-1, 0, 1, 2, 3].map((n) => ['C', n])];
const VALUES = BIGS.flatMap((big) => LISTS.map((list) => [big, list]));

/** `match` gives the sides of `||` that a value goes through, or nothing if it does not fit. */
const form = (text, match, sides = []) => ({ text, match, sides });
const plain = (text, fits) => form(text, (value) => (fits(value) ? [] : undefined));
const WILDCARD = plain('_', () => true);

/** `split` gives the value for each of `parts`, or nothing. */
function compound(text, parts, split) {
  const match = (value) => {
    const results = split(value)?.map((part, at) => parts[at].match(part));
    return results?.every(Boolean) ? results.flat() : undefined;
  };
  return form(
    text,
    match,
    parts.flatMap(({ sides }) => sides),
  );
}

function either(left, right) {
  const [a, b] = [Symbol(), Symbol()];
  const match = (value) => left.match(value)?.concat(a) ?? right.match(value)?.concat(b);
  return form(`(${left.text} || ${right.text})`, match, [a, b, ...left.sides, ...right.sides]);
}

function pattern(type, depth) {
  const simple = [fc.constant(WILDCARD), ...specific(type, depth)];
  if (depth <= 0) return fc.oneof(...simple);
  const pair = fc.tuple(pattern(type, depth - 1), pattern(type, depth - 1));
  const both = ([p, q]) => compound(`(${p.text} && ${q.text})`, [p, q], (v) => [v, v]);
  return fc.oneof(
    ...simple,
    pair.map(([p, q]) => either(p, q)),
    pair.map(both),
  );
}

function specific(type, depth) {
  const n = fc.integer({ min: 0, max: 2 });
  if (type === 'bool') return BOOLS.map((b) => fc.constant(plain(b ? 'True' : 'False', (v) => v === b)));
  if (type === 'int') {
    return [
      n.map((n) => plain(`${n}`, (v) => v === n)),
      n.map((n) => plain(`(.. ${n})`, (v) => v <= n)),
      n.map((n) => plain(`(${n} ..)`, (v) => v >= n)),
    ];
  }
  const bool = pattern('bool', 0);
  if (type === 'big') {
    const tagged = (tag) => (p) =>
      compound(`(${tag} ${p.text})`, [p], (v) => (v[0] === tag ? [v[1]] : undefined));
    return [
      fc.constant(plain('A', (v) => v[0] === 'A')),
      fc.constant(plain('(_ :: Small)', (v) => v[0] !== 'C')),
      bool.map(tagged('B')),
      pattern('int', depth - 1).map(tagged('C')),
    ];
  }
  const withRest = fc.tuple(bool, depth > 0 ? pattern('list', depth - 1) : fc.constant(WILDCARD));
  const nonEmpty = (split) => (v) => (v.length > 0 ? split(v) : undefined);
  return [
    fc
      .array(bool, { maxLength: 2 })
      .map((ps) =>
        compound(`[${ps.map((p) => p.text).join(', ')}]`, ps, (v) =>
          v.length === ps.length ? v : undefined,
        ),
      ),
    withRest.map(([p, q]) =>
      compound(
        `(${p.text} : ${q.text})`,
        [p, q],
        nonEmpty((v) => [v[0], v.slice(1)]),
      ),
    ),
    withRest.map(([p, q]) =>
      compound(
        `(${q.text} :+ ${p.text})`,
        [q, p],
        nonEmpty((v) => [v.slice(0, -1), v.at(-1)]),
      ),
    ),
    bool.map((p) => plain(`(Ends ${p.text})`, (v) => v.length > 0 && !!(p.match(v[0]) ?? p.match(v.at(-1))))),
  ];
}

const clauses = fc.array(
  fc.tuple(pattern('big', 2), pattern('list', 2), fc.integer({ min: 0, max: 5 })).map(([p, q, die]) => ({
    ...compound(`(${p.text}, ${q.text})`, [p, q], (v) => v),
    isGuarded: die === 5,
  })),
  { minLength: 1, maxLength: 7 },
);

function verdicts(keyword, rows) {
  const lines = rows.map(({ text, isGuarded }) => `  ${text}${isGuarded ? ' | even 1' : ''} -> 0`);
  const source = `${PREAMBLE}f x = ${keyword} x of\n${lines.join('\n')}\n`;
  const { diagnostics } = check(source);
  const clauseAt = ({ span }) => source.slice(0, span.start).split('\n').length - FIRST_CLAUSE_LINE;
  return (wanted) => [...new Set(diagnostics.filter(wanted).map(clauseAt))];
}

const isComplete = (rows) => VALUES.every((value) => rows.some((row) => !row.isGuarded && row.match(value)));
const positions = (rows, holds) => rows.flatMap((row, at) => (holds(row, at) ? [at] : []));

test('a case is incomplete, and its clauses and sides redundant, exactly when enumeration says so', () => {
  fc.assert(
    fc.property(clauses, (rows) => {
      const reached = new Set();
      for (const value of VALUES) {
        for (const row of rows) {
          const sides = row.match(value);
          for (const part of sides ? [row, ...sides] : []) reached.add(part);
          if (sides && !row.isGuarded) break;
        }
      }
      const where = verdicts('case', rows);
      expect(where(({ severity }) => severity === 'error')).toEqual([]);
      expect(where(({ code }) => code === 'incomplete-patterns').length === 0).toBe(isComplete(rows));
      expect(where(({ message }) => message.startsWith('This alternative'))).toEqual(
        positions(rows, (row) => !reached.has(row)),
      );
      expect(where(({ message }) => message.startsWith('This side'))).toEqual(
        positions(rows, (row) => reached.has(row) && row.sides.some((side) => !reached.has(side))),
      );
    }),
    SETTINGS,
  );
});

test('a match is incomplete or overlapping exactly when enumeration says so', () => {
  fc.assert(
    fc.property(clauses, (rows) => {
      const where = verdicts('match', rows);
      const overlapping = positions(rows, (row, at) =>
        VALUES.some((value) => row.match(value) && rows.slice(0, at).some((other) => other.match(value))),
      );
      const reported = where(({ code }) => code === 'overlapping-match');
      expect(where(({ code }) => code === 'incomplete-match').length === 0).toBe(isComplete(rows));
      expect(overlapping).toEqual(expect.arrayContaining(reported));
      expect(reported.length > 0).toBe(overlapping.length > 0);
    }),
    SETTINGS,
  );
});
