/** Whatever the library has gained since its first release must not disturb a program that worked with that. */
import { describe, expect, test } from 'vitest';
import { libraryExports } from '../src/driver/library.js';
import { PRELUDES } from '../src/resolve/preludes.js';
import { check, run } from './support/timber.js';

const modules = libraryExports();
const imports = modules
  .filter(({ name, added }) => !PRELUDES.includes(name) && added!.length > 0)
  .map(({ name }) => `import ${name}\n`)
  .join('');

function addedIn(namespace: 'values' | 'types' | 'constructors') {
  const definitions = modules.flatMap((module) =>
    module[namespace].filter(({ id }) => module.added!.includes(id)),
  );
  const names = new Set(definitions.map(({ name }) => name));
  // The released libraries' own names do clash with an import's.
  for (const module of modules) {
    for (const { id, name } of [...module.values, ...module.types])
      if (!module.added!.includes(id)) names.delete(name);
  }
  return [...names].map((name) => (/^\p{L}/u.test(name) ? name : `(${name})`));
}

describe('an added name yields', () => {
  const values = addedIn('values');
  const definitions = values.map((name) => `${name} = 'x'\n`).join('');
  const main = `main = [${values.join(', ')}]`;
  const output = `${'x'.repeat(values.length)}\n`;

  test("to the program's own value", async () => {
    expect(values).toContain('print');
    expect((await run(imports + definitions + main)).stdout).toBe(output);
  });

  test('to an imported value', async () => {
    const files = { 'Own.t': `module Own where\n${definitions}` };
    expect((await run(`${imports}import Own\n${main}`, { files })).stdout).toBe(output);
  });

  test('to an imported selector, and in stuffing', async () => {
    const files = {
      'Own.t': `module Own where\nstruct All where\n  ${values.join(', ')} :: Char\n${definitions}`,
    };
    const selections = values.map((name) => `own.${name}`).join(', ');
    const source = `${imports}import Own\nown = All {..}\nmain = [${selections}]`;
    expect((await run(source, { files })).stdout).toBe(output);
  });

  test('to an imported type or constructor', () => {
    const names = [...new Set(['Integer', 'Double', ...addedIn('types'), ...addedIn('constructors')])];
    const files = {
      'Own.t': `module Own where\n${names.map((name) => `data ${name} = ${name}\n`).join('')}`,
    };
    const uses = names.map((name) => `a${name} :: ${name}\na${name} = ${name}\n`).join('');
    expect(check(`${imports}import Own\n${uses}`, { files }).codes).toEqual([]);
  });
});

test("no library module is built on an added one, which a program's own module of that name would hide", () => {
  const imported = modules.flatMap((module) => module.imports.map((each) => each.module));
  expect(imported.filter((name) => !PRELUDES.includes(name))).toEqual(['Data.Map']);
});

describe('an added name', () => {
  test('yields to a released weak one', async () => {
    expect((await run("import Data.Map\nmain = foldl' (+) 0 [1, 2]")).stdout).toBe('3\n');
  });

  test('is ambiguous beside another added one', () => {
    const source = 'import Data.List\nimport Data.Map\nhalves = partition';
    expect(check(source).codes).toEqual(['ambiguous-name']);
  });
});

test("Data.List qualifies the Prelude's list functions, and does not clash with them", async () => {
  const main = 'main = (Data.List.map negate [1], Data.List.scanr (+) 0 [1], scanr (+) 0 [1])';
  for (const word of ['use', 'import'])
    expect((await run(`${word} Data.List\n${main}`)).stdout).toBe('([-1],[1,0],[1,0])\n');
  expect(check('use Data.List\nroot = Data.List.sqrt').codes).toHaveLength(1);
});
