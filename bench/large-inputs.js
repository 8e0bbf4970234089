/** Programs that are large in one way each. Every one knows what it must print. */

const upTo = (count) => Array.from({ length: count }, (_, i) => i);
export const lines = (count, line) => upTo(count).map(line).join('\n');
export const joined = (count, separator, item) => upTo(count).map(item).join(separator);
const sumBelow = (count) => ((count * (count - 1)) / 2) | 0;

function program({ source, modules = [], output }) {
  const imported = modules.map((text, i) => [`M${i}.t`, text]);
  return { files: Object.fromEntries([['Main.t', source], ...imported]), output };
}

/** `make` gives the files and the output for any size. `usual` is the size that the tests run. */
export const LARGE_INPUTS = [
  {
    title: 'elements of a list literal',
    usual: 100_000,
    make: (n) => program({ source: `main = sum [${upTo(n).join(', ')}]`, output: sumBelow(n) }),
  },
  {
    title: 'characters of a string',
    usual: 1_000_000,
    make: (n) => program({ source: `main = length "${'abcdefgh\\n '.repeat(n / 10)}"`, output: n }),
  },
  {
    title: 'operands of `+`',
    usual: 10_000,
    make: (n) => program({ source: `f x = ${joined(n, ' + ', () => 'x')}\nmain = f 1 + f 2`, output: 3 * n }),
  },
  {
    title: 'operands of `:`',
    usual: 10_000,
    make: (n) =>
      program({
        source: `f x = ${joined(n, ' : ', () => 'x')} : []\nmain = sum (f 1) + sum (f 2)`,
        output: 3 * n,
      }),
  },
  {
    title: 'equations of one function',
    usual: 5_000,
    make: (n) =>
      program({
        source: `${lines(n, (i) => `f ${i} = ${n - 1 - i}`)}\nf _ = 0\nmain = sum (map f [0 .. ${n}])`,
        output: sumBelow(n),
      }),
  },
  {
    title: 'local bindings',
    usual: 5_000,
    make: (n) =>
      program({
        source: `f x0 = x${n}\n  where\n${lines(n, (i) => `    x${i + 1} = x${i} + 1`)}\nmain = f 0 + f 1`,
        output: 2 * n + 1,
      }),
  },
  {
    title: 'constructors',
    usual: 1_000,
    make: (n) =>
      program({
        source: [
          `data T = ${joined(n, ' | ', (i) => `C${i} Int`)}`,
          'deriving instance eqT :: Eq T',
          'deriving instance showT :: Show T',
          lines(n, (i) => `next (C${i} x) = C${(i + 1) % n} (x + 1)`),
          `main = show (next (C${n - 2} 1), next (C0 0) == C1 1)`,
        ].join('\n'),
        output: `(C${n - 1} 2,True)`,
      }),
  },
  {
    title: 'fields',
    usual: 1_000,
    make: (n) =>
      program({
        source: [
          `struct S where\n${lines(n, (i) => `  f${i} :: Int`)}`,
          `make x = { ${joined(n, ', ', (i) => `f${i} = x + ${i}`)} }`,
          `total s = sum [${joined(n, ', ', (i) => `s.f${i}`)}]`,
          'main = total (make 0) + total (make 1)',
        ].join('\n'),
        output: 2 * sumBelow(n) + n,
      }),
  },
  {
    title: 'levels of parentheses',
    usual: 500,
    make: (n) =>
      program({
        source: `f x = ${'(x + '.repeat(n)}0${')'.repeat(n)}\nmain = f 1 + f 2`,
        output: 3 * n,
      }),
  },
  {
    title: 'levels of `else if`',
    usual: 500,
    make: (n) =>
      program({
        source: `f x =\n${lines(n, (i) => `  if x == ${i} then ${n - 1 - i} else`)} 0\nmain = sum (map f [0 .. ${n}])`,
        output: sumBelow(n),
      }),
  },
  {
    title: 'modules in a chain',
    usual: 500,
    make: (n) =>
      program({
        source: `import M${n - 1}\nmain = f${n - 1} 0`,
        modules: upTo(n).map((i) => chainedModule(i)),
        output: n,
      }),
  },
  {
    title: 'modules imported by one',
    usual: 500,
    make: (n) =>
      program({
        source: `${lines(n, (i) => `import M${i}`)}\nmain = sum [${joined(n, ', ', (i) => `f${i} 0`)}]`,
        modules: upTo(n).map((i) => chainedModule(i, { alone: true })),
        output: n,
      }),
  },
];

/** Module `M<i>`, with a type, a struct, an instance and a function that adds one. */
function chainedModule(i, { alone = i === 0 } = {}) {
  return [
    `module M${i} where`,
    alone ? '' : `import M${i - 1}`,
    `data T${i} = C${i} Int`,
    `deriving instance eqT${i} :: Eq T${i}`,
    `struct S${i} where\n  s${i} :: Int`,
    `f${i} :: Int -> Int`,
    `f${i} x = if C${i} x == C${i} (-1) then 0 else ({ s${i} = ${alone ? 'x' : `f${i - 1} x`} }).s${i} + 1`,
  ].join('\n');
}
