/** `timber dump`. docs/tour.md holds the whole output of each phase for one program. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { bindingGroups } from '../src/dump/binding-groups.js';
import { PHASES } from '../src/dump/phases.js';
import { ROOT, timber } from './support/command.js';
import { filesIn, readText } from './support/corpus.js';
import { dumped } from './support/dump.js';
import { check, MODES } from './support/timber.js';

const lines = (...parts: string[]) => parts.map((part) => `${part}\n`).join('');

describe('errors', () => {
  test.each([
    ['tokens', 'main = "open'],
    ['layout', 'main = (1 +'],
    ['groups', 'main = nowhere'],
    ['types', 'main = not "text"'],
  ])('a mistake first counts at %s', (first, source) => {
    const failing = PHASES.filter((phase) => dumped(phase, source).errors.length > 0);
    expect(failing).toEqual(PHASES.slice(PHASES.findIndex((phase) => phase === first)));
    for (const phase of PHASES.slice(0, PHASES.indexOf('types')))
      expect(dumped(phase, source).text).toContain('main');
    expect(dumped('core', source).text).toBe('');
  });
});

test('the tree shows operators as their declared fixities group them', () => {
  const { text } = dumped('tree', 'main = 1 + 2 |> f\ninfixl 9 |>\nx |> y = x\nf = 0');
  expect(text.match(/operator: .*/g)).toEqual(['operator: variable +', 'operator: variable |>']);
});

test('tokens have their place, their type and their text as written', () => {
  expect(dumped('tokens', 'x = M.f 0x1F -- note\n\t"a\\n"').text).toBe(
    lines('1:1  varid   x', '1:3  =       =', '1:5  varid   M.f', '1:9  int     0x1F', '2:9  string  "a\\n"'),
  );
});

test('layout shows the marks that it adds, and leaves written braces alone', () => {
  const source = lines('f = let a = 1', '        b = 2 in a', 'g = let { c = 3; d = 4 } in c');
  expect(dumped('layout', source).text).toBe(
    lines(
      'f = let ‹open› a = 1 ‹;›',
      '        b = 2 ‹close› in a ‹end›',
      'g = let { c = 3; d = 4 } in c ‹end›',
    ),
  );
});

test('the tree is the reading that the compiler chose', () => {
  const outermost = (source: string) => /rightSide: (\S+)/.exec(dumped('tree', source).text)?.[1];
  expect(outermost('main = negate v!0\nv = array [1]')).toBe('application');
  expect(outermost('main = array v!0\nv = [1]')).toBe('index');
});

describe('groups', () => {
  test('a forward reference may be reached through a function', () => {
    expect(dumped('groups', lines('main = head a', 'a = 1 : next 0', 'next _ = b', 'b = 2 : a')).text).toBe(
      lines(
        '1.  recursive group',
        '      a  (value, line 2)  uses next',
        '        forward reference: b, through next',
        '      next  (function, line 3)  uses b',
        '      b  (value, line 4)  uses a',
        '2.  main  (value, line 1)  uses a',
      ),
    );
  });

  test('local groups stand beneath their binding', () => {
    expect(
      dumped('groups', lines('f n = xs', '  where (xs, ys) = (n : zs, [])', '        zs = n : xs')).text,
    ).toBe(
      lines(
        '1.  f  (function, line 1)',
        '      local groups:',
        '        1.  recursive group',
        '              (xs, ys)  (value, line 2)  uses zs',
        '                forward reference: zs',
        '              zs  (value, line 3)  uses (xs, ys)',
      ),
    );
  });

  test('an instance can join bindings into one group', () => {
    const source = lines(
      'typeclass Sized a where',
      '  size :: a -> Int',
      'first = size True',
      'instance sized :: Sized Bool where',
      '  size _ = second',
      'second = first + 1',
    );
    const [group, ...others] = bindingGroups(check(source).module);
    const [first, sized, second] = group.members;
    expect(others).toEqual([]);
    expect(group.members.map(({ variables, role }) => `${role} ${variables[0].name}`)).toEqual([
      'value first',
      'instance sized',
      'value second',
    ]);
    expect(first.forwardReferences).toEqual([{ target: second.key, through: sized.key }]);
    expect(second.forwardReferences).toEqual([]);
  });

  test('a default method can join bindings into one group', () => {
    const source = lines(
      'typeclass Sized a where',
      '  size :: a -> Int',
      '  size _ = second',
      'instance sized :: Sized Bool where',
      'first = size True',
      'second = first + 1',
    );
    expect(dumped('groups', source).text).toBe(
      lines(
        '1.  recursive group',
        '      <default size>  (function, line 3)  uses second',
        '      sized  (instance, line 4)  uses <default size>, sized',
        '      first  (value, line 5)  uses sized',
        '        forward reference: second, through sized',
        '      second  (value, line 6)  uses first',
      ),
    );
  });

  test('an action is always ready, so it is no forward reference', () => {
    const source = lines(
      'clock = class',
      '  tick = action',
      '    tock',
      '  tock = action',
      '    tick',
      '  result tick',
    );
    const [{ members }] = bindingGroups(check(source).module)[0].members[0].locals[0];
    expect(members).toMatchObject([
      { role: 'command', forwardReferences: [] },
      { role: 'command', forwardReferences: [] },
    ]);
  });
});

test('a type variable has one name in a binding and in its local ones', () => {
  const source = lines(
    'module M where',
    'private',
    'f x = pair same',
    '  where pair y = (x, y)',
    '        same = x',
  );
  expect(dumped('types', source).text).toBe(
    lines('f :: a -> (a, a)', '  pair :: a1 -> (a, a1)', '  same :: a'),
  );
});

describe.each(MODES)('in %s mode', (mode) => {
  test.each(['core', 'optimised', 'js'])(
    '%s shows all of a module with no entry point, and no import',
    (phase) => {
      const files = {
        'Other.t': lines(
          'module Other where',
          'imported :: Int -> Int',
          'imported n = if n < 1 then 4321 else imported (n - 1) + 2',
        ),
      };
      const source = lines('import Other', 'limit = 1234', 'unused n = imported (n + limit)');
      const { text, errors } = dumped(phase, source, { files, mode });
      expect(errors).toEqual([]);
      for (const part of ['limit', 'unused', '1234']) expect(text).toContain(part);
      expect(text).not.toContain('4321');
      expect(dumped(phase, 'data Empty = Empty', { mode })).toEqual({ text: '', errors: [] });
    },
  );

  test.each(filesIn(['examples']))('the JavaScript of %s is whole and indented', (path) => {
    const { text } = dumped('js', readText(path), { mode });
    expect(() => new Function(text)).not.toThrow();
    expect(text).toMatch(/^function .*\{\n {2}\S/m);
    expect(text).not.toMatch(/^ +function /m);
  });
});

describe('the command', () => {
  const input = 'main = length [1, 2 + head []]\n';

  test('passes the mode on', () => {
    const [lazy, strict] = MODES.map((mode) => dumped('js', input, { mode, path: '<stdin>' }).text);
    expect(lazy).not.toBe(strict);
    expect(timber(['dump', 'js', '--strict', '-'], { input })).toEqual({
      status: 0,
      stdout: strict,
      stderr: '',
    });
  });

  test('prints what it has, then the errors', () => {
    const { status, stdout, stderr } = timber(['dump', 'groups', '-'], { input: 'main = nowhere' });
    expect([status, stdout]).toEqual([1, '1.  main  (value, line 1)\n']);
    expect(stderr).toContain('error[unknown-name]');
  });

  test.each([[['ast', 'Main.t']], [['Main.t']]])('lists the phases when given %j', (args) => {
    const { status, stderr } = timber(['dump', ...args]);
    expect(status).toBe(2);
    expect(stderr).toContain(PHASES.join(', '));
  });

  test('names a file that it cannot read', () => {
    const { status, stderr } = timber(['dump', 'tree', 'Absent.t']);
    expect(status).toBe(2);
    expect(stderr).toContain('Absent.t');
  });

  test('is not among the code that the other commands load', () => {
    const holdsIt = (bundle: string) =>
      readFileSync(join(ROOT, 'dist', bundle), 'utf8').includes('local groups:');
    expect(['dump.cjs', 'commands.cjs', 'worker.cjs', 'timber.cjs'].filter(holdsIt)).toEqual(['dump.cjs']);
  });
});
