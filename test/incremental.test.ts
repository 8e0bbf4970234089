/** After any edit, a check of only the affected definitions must say just what a full check says. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { largeModule } from '../bench/large-module.js';
import { hasErrors } from '../src/diagnostics/diagnostic.js';
import { memoryFiles } from '../src/driver/file-host.js';
import { unusedCode } from '../src/driver/lint/lint.js';
import { topLevelOf } from '../src/driver/module.js';
import { typeText } from '../src/driver/symbol-text.js';
import { Workspace } from '../src/driver/workspace.js';
import { completionsAt } from '../src/lsp/completion.js';
import { hoverAt } from '../src/lsp/hover.js';
import { Project } from '../src/lsp/project.js';
import { SourceFile } from '../src/source/source-file.js';
import { filesIn, placeOf, readText } from './support/corpus.js';
import { propertySettings } from './support/properties.js';
import { randomEdits } from './support/random-edits.js';

const shown = (module) => ({ diagnostics: module.diagnostics, unused: unusedCode(module) });

const isIncremental = (module) => module.excerpt !== undefined;

/** In their order, and with their places. */
const globalsOf = (module) => Object.values(module.names().globals.own).map((table) => [...table.values()]);

/** A few names from all over the text. */
function hoverOffsets(text) {
  const names = [...text.matchAll(/\b[A-Za-z]/g)];
  return [0.2, 0.5, 0.8].map((share) => names[Math.floor(share * names.length)]?.index ?? 0);
}

function openModule(text, { path = 'Main.t', files = {} } = {}) {
  const options = { files: memoryFiles(files), warnings: true };
  const [editor, reference] = [new Workspace({ ...options, incrementalFrom: 0 }), new Workspace(options)];
  const fileOf = (source) => new SourceFile(path, source);
  return {
    opened: editor.check(fileOf(text)),
    edit(source) {
      const module = editor.check(fileOf(source));
      const whole = reference.check(fileOf(source));
      expect(shown(module), source).toEqual(shown(whole));
      expect(globalsOf(topLevelOf(module)), source).toEqual(globalsOf(whole));
      for (const offset of hoverOffsets(source))
        expect(hoverAt(module, offset), `${offset} in ${source}`).toEqual(hoverAt(whole, offset));
      return module;
    },
    drafts: (source, offset) => [editor, reference].map((each) => each.draft([fileOf(source)], offset)),
  };
}

/** What completion reads from a draft. */
function namesAt(draft, offset) {
  const names = draft && [
    ...(draft.names().localsAt(offset) ?? []),
    ...draft.names().globals.own.value.values(),
  ];
  return names?.map(({ id, name }) => `${name} :: ${typeText(draft, { namespace: 'value', id })}`);
}

test('random edits give the diagnostics and the completions of a full check', { timeout: 3_600_000 }, () => {
  const paths = filesIn(['examples', 'bench/programs', 'bench/everyday', 'test/golden']);
  const programs = paths
    .map((path) => [path, readText(path)])
    .filter(([, text]) => text.split('\n\n').length > 4);
  const program = fc.oneof(
    { weight: 9, arbitrary: fc.constantFrom(...programs) },
    { weight: 1, arbitrary: fc.constant(['Large.t', largeModule(100)]) },
  );
  let [edits, incremental] = [0, 0];
  const property = fc.property(
    fc.noBias(program),
    randomEdits,
    fc.boolean(),
    ([path, original], steps, opensEdited) => {
      let lastCorrect = original;
      let text = opensEdited ? steps.at(-1).apply(original) : original;
      const { opened, edit, drafts } = openModule(text, placeOf(path, original));
      fc.pre(opensEdited || !hasErrors(opened.diagnostics));
      for (const { apply, undoesErrors, place } of steps) {
        text = apply(undoesErrors ? lastCorrect : text);
        const module = edit(text);
        if (!hasErrors(module.diagnostics)) lastCorrect = text;
        edits++;
        if (isIncremental(module)) incremental++;

        const bodies = [...text.matchAll(/ = (?=[a-z])/g)];
        const offset = (bodies[place % bodies.length]?.index ?? 0) + 3;
        const [draft, whole] = drafts(`${text.slice(0, offset)}zz${text.slice(offset)}`, offset);
        expect(namesAt(draft, offset), text).toEqual(namesAt(whole, offset));
      }
    },
  );
  fc.assert(property, { ...propertySettings(20), endOnFailure: true });
  expect(incremental / edits).toBeGreaterThan(0.25);
});

const codesOf = (module) =>
  shown(module)
    .diagnostics.concat(unusedCode(module))
    .map(({ code }) => code);

/** The module after one replacement. Its paragraphs are given one by one. */
function afterEdit(paragraphs, from, to) {
  const text = paragraphs.join('\n\n') + '\n';
  const { opened, edit } = openModule(text);
  expect(hasErrors(opened.diagnostics)).toBe(false);
  expect(text).toContain(from);
  return edit(text.replace(from, to));
}

describe('an edit needs no full check', () => {
  const large = [largeModule(100)];
  test.each([
    ['in a function with a signature', large, '[]     -> 0', '[] -> 1', []],
    ['that makes a type error', large, '[]     -> 0', '[] -> "none"', ['type-mismatch']],
    ['that makes a syntax error', large, '[]     -> 0', '[] -> (0', ['syntax-error']],
    ['that misspells a distant name', large, '[]     -> 0', '[] -> flaten4', ['unknown-name']],
    ['that changes an inferred type', large, 'go t []', 'null (go t [])', ['type-mismatch', 'type-mismatch']],
    [
      'that changes what a constant defaults to',
      ['limit = 10', 'f :: Int -> Int\nf n = n + limit', 'g :: Float -> Float\ng x = x'],
      'g x = x',
      'g x = x + limit',
      ['type-mismatch'],
    ],
    [
      'that leaves a function unused',
      ['f :: Int\nf = 1', 'g :: Int\ng = 2', 'h :: Int\nh = f', 'k :: Int\nk = g', 'main = h + k'],
      'k = g',
      'k = 3',
      ['unused-name'],
    ],
    [
      'beside the only use of an import',
      [
        'import Data.Map as Map',
        'f :: Int\nf = Map.size (Map.singleton 1 2)',
        'g :: Int\ng = 2',
        'h :: Int\nh = 3',
        'main = (f, g, h)',
      ],
      'h = 3',
      'h = 4',
      [],
    ],
  ])('%s', (_, paragraphs, from, to, codes) => {
    const module = afterEdit(paragraphs, from, to);
    expect(isIncremental(module)).toBe(true);
    expect(codesOf(module)).toEqual(codes);
  });

  test('but the trees of the whole module are there for whoever asks', () => {
    const module = afterEdit(large, '[]     -> 0', '[] -> 1');
    expect(module.names().at(module.file.text.lastIndexOf('acc')).id).toMatch(/^acc#/);
  });
});

test('completion in a long module offers what it does after a full check, and makes none', () => {
  const original = largeModule(700);
  const disk = { read: () => undefined, identify: (path) => path, pathsIn: () => [] };
  for (const typed of ['sign = 2 * tot', 'sign = if (tot', 'sign = total']) {
    const text = original.replace(') x xs\n', `) x xs\n                ${typed}\n`);
    const [edited, fresh] = [[original, text], [text]].map((versions) => {
      const project = new Project(disk, []);
      const modules = versions.map(
        (version) => (project.edit('/Large.t', version), project.moduleAt('/Large.t')),
      );
      return { project, module: modules.at(-1) };
    });
    const { name, file, imports, excerpt } = edited.module;
    const offset = text.indexOf(typed) + typed.length;
    const offered = completionsAt({ name, file, imports, excerpt }, offset, edited.project);
    expect(offered).toContainEqual(expect.objectContaining({ label: 'total', detail: 'Int' }));
    expect(offered).toEqual(completionsAt(fresh.module, offset, fresh.project));
  }
});

test('hover after an edit gives what it does after a full check, and makes none', () => {
  const text = largeModule(100).replace('score1 ::', '-- The second.\nscore1 ::');
  const edited = text.replace('[]     -> 0', '[] -> 100');
  const { name, file, imports, excerptAt } = openModule(text).edit(edited);
  const { opened: whole } = openModule(edited);
  for (const { index } of edited.matchAll(/\b[A-Za-z]/g))
    expect(hoverAt({ name, file, imports, excerptAt }, index)).toEqual(hoverAt(whole, index));
});

test('an excerpt leaves out the types and functions that have nothing to do with the edit', () => {
  const { excerpt } = afterEdit([largeModule(1000)], 'score20 (n + 1)', 'score20 n');
  expect(excerpt.surface.declarations.length).toBeLessThan(40);
});

describe('a module that is opened with an error needs no full check for each edit', () => {
  const text = largeModule(100);
  test.each([
    ['a type error', '[]     -> 0', '[] -> "none"'],
    ['a syntax error', '[]     -> 0', '[] -> (0'],
    ['a syntax error in a function without a signature', 'go t []', 'go t ['],
    ['an error in one of several equations', '| x < v ', '| x < w '],
  ])('%s', (_, from, to) => {
    const faulty = text.replace(from, to);
    const { opened, edit } = openModule(faulty);
    expect(hasErrors(opened.diagnostics)).toBe(true);
    const elsewhere = (source) => source.replace('score2 (n + 1)', 'score2 n');
    expect(isIncremental(edit(elsewhere(faulty)))).toBe(true);
    expect(isIncremental(edit(elsewhere(text)))).toBe(true);
  });

  test('and what the error hid shows once it is mended', () => {
    const source = (f, g) =>
      `f :: Int\nf = ${f}\n\na = 'a'\n\nb = 'b'\n\ng :: Int\ng = ${g}\n\nh (Just x) = 1\n`;
    const { edit } = openModule(source('Oops', 'Oops'));
    const modules = [edit(source('1', 'Oops')), edit(source('1', '2'))];
    expect(modules.map(isIncremental)).toEqual([true, true]);
    expect(codesOf(modules[0])).toContain('unknown-name');
    expect(codesOf(modules[1])).toContain('unused-name');
  });

  test('unless the error is outside the functions', () => {
    const faulty = text.replace('a = Leaf0', 'a = Leaf0 Oops');
    expect(isIncremental(openModule(faulty).edit(faulty.replace('-> 0', '-> 1')))).toBe(false);
  });
});

describe('the whole module is checked after an edit', () => {
  const module = ['f :: Int\nf = 1', 'g :: Int\ng = f', 'h :: String\nh = "h"', 'main = (g, h)'];
  test.each([
    ['of a signature', 'f :: Int', 'f :: Float'],
    ['that adds a definition', 'f = 1', 'f = 1\nshow = 2'],
    ['that opens a comment', 'f = 1', 'f = 1 {-'],
    ['that opens a string', 'f = 1', 'f = "1'],
    ['that leaves a hole', 'f = 1', 'f = _'],
    ['that may fail for certain', 'f = 1', 'f = g'],
  ])('%s', (_, from, to) => expect(isIncremental(afterEdit(module, from, to))).toBe(false));
});
