/** The wording of mistakes in how modules and programs are put together. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { nearNames } from '../../diagnostics/near-names.js';
import { listing, quote } from '../../diagnostics/english.js';
import type { Name } from '../../parser/tree.js';
import type { SourceFile } from '../../source/source-file.js';
import { wholeFile } from '../../source/span.js';
import type { Span } from '../../source/span.js';
import { TypePrinter } from '../../typecheck/print-type.js';
import type { Scheme } from '../../typecheck/types.js';
import type { CheckedModule } from '../module.js';

export function noEntryPoint({ file, surface, exports, typed }: CheckedModule, wanted?: string): Diagnostic {
  const root = exports.values.find(({ name }) => name === 'root');
  const rootScheme = root && typed.findings.schemes.get(root.id);
  if (!wanted && rootScheme) return wrongRoot(rootScheme, root.span);
  const names = exports.values.map(({ name }) => name);
  const [misspelt] = (wanted ? [wanted] : ['main', 'root']).flatMap((name) => nearNames(name, names));
  const lacks = wanted ? `does not define ${quote(wanted)}` : 'defines neither `main` nor `root`';
  const span = exports.values.find(({ name }) => name === misspelt)?.span;
  const example = /^\p{L}/u.test(names.at(-1) ?? '') ? names.at(-1) : '1 + 2';
  return {
    severity: 'error',
    code: 'no-entry-point',
    message: `There is nothing to run: ${file.path} ${lacks}.`,
    span: span ?? surface.name?.span ?? wholeFile(file.path),
    label: span && `is ${quote(misspelt)} meant to be the entry point?`,
    hint:
      `Define ${quote(wanted ?? 'main')} as the value to print, as in ${quote(`${wanted ?? 'main'} = "hello"`)}.\n` +
      `To try an expression instead, use ${quote(`timber eval "${example}" ${file.path}`)}.`,
  };
}

function wrongRoot(scheme: Scheme, span: Span | undefined): Diagnostic {
  return {
    severity: 'error',
    code: 'no-entry-point',
    message: `There is nothing to run: \`root\` has the type ${quote(new TypePrinter().scheme(scheme))}, which is not a root type.`,
    span,
    notes: [
      'A reactive program starts from one of these:\n    World -> Class Action\n    Env -> Class Action\n    World -> Cmd () ()',
    ],
    hint: 'Write `root w = class`, and end it with `result action …`. To print a value instead, call it `main`.',
  };
}

/** One `import` on the way from the root to the module that is being loaded. */
export interface ImportStep {
  readonly importer: string;
  readonly imported: Name;
}

const IN_THE_PRELUDE =
  /^(?:Data\.(?:Maybe|Either|Foldable|Traversable|Ord|Tuple|Function|Functor)|System\.(?:IO|Environment|Exit)|Debug\.Trace|Control\.(?:Monad|Applicative))$/;
const HASKELL_NAMES = new Map([
  ['Data.Bits', 'BitOps'],
  ['Data.List.Split', 'Data.List'],
  ['Data.Map.Strict', 'Data.Map'],
  ['Data.IntMap', 'Data.Map'],
  ['Data.IntSet', 'Data.Set'],
  ['System.Random', 'RandomGenerator'],
]);

function likelyLibrary(name: string, libraries: readonly string[]): string | undefined {
  const parts = name.split('.');
  const namesake = libraries.find((library) => library.endsWith(`.${parts.at(-1)}`) || library === parts[0]);
  const lastParts = libraries.map((library) => library.replace(/.*\./, ''));
  const [misspelt] = nearNames(parts[parts.length - 1], lastParts);
  return HASKELL_NAMES.get(name) ?? namesake ?? libraries[lastParts.indexOf(misspelt)];
}

export function missingModule(
  name: Name,
  searched: readonly string[],
  libraries: readonly string[],
): Diagnostic {
  const near = likelyLibrary(name.text, libraries);
  const advice = IN_THE_PRELUDE.test(name.text)
    ? 'What Haskell keeps there is in the Prelude, which needs no import.'
    : 'If it is in another folder, add that folder with `-I DIR`.';
  return {
    severity: 'error',
    code: 'missing-module',
    message: `There is no module named ${quote(name.text)}.`,
    span: name.span,
    notes: [['These places were searched:', ...searched, 'the library'].join('\n  ')],
    hint: near ? `Did you mean ${quote(near)}?` : advice,
    fixes: near ? [{ title: `Change to ${quote(near)}`, edits: [{ span: name.span, text: near }] }] : [],
  };
}

export function importCycle(steps: readonly ImportStep[]): Diagnostic {
  const modules = steps.map(({ importer }) => importer);
  const describe = ({ importer, imported }: ImportStep): string =>
    `${quote(importer)} imports ${quote(imported.text)}`;
  const closing = steps[steps.length - 1];
  const common = { severity: 'error', code: 'import-cycle', span: closing.imported.span } as const;
  if (steps.length === 1) {
    const hint = 'Remove the import. If it means another module, give this module and its file a new name.';
    return { ...common, message: `The module ${quote(modules[0])} imports itself.`, hint };
  }
  return {
    ...common,
    message: `The modules ${listing(modules.map(quote))} import one another in a circle.`,
    label: describe(closing),
    related: steps.slice(0, -1).map((step) => ({ span: step.imported.span, label: describe(step) })),
    notes: [[...modules, modules[0]].join(' → ')],
    hint: 'Move what they need of each other into a new module that they all import.',
  };
}

export function hiddenLibrary(imported: Name, needed: string, path: string): Diagnostic {
  return {
    severity: 'error',
    code: 'module-clash',
    message: `${quote(imported.text)} is built on the library's ${quote(needed)}, which ${path} hides.`,
    span: imported.span,
    notes: ['A program cannot hold two modules of one name.'],
    hint: `Give your own ${quote(needed)} another name.`,
  };
}

export function wrongHeader(file: SourceFile, header: Name | undefined, imported: Name): Diagnostic {
  const wanted = imported.text;
  const span = header?.span ?? wholeFile(file.path);
  const text = header ? wanted : `module ${wanted} where\n\n`;
  return {
    severity: 'error',
    code: 'module-name-mismatch',
    message: header
      ? `This module is imported as ${quote(wanted)}, but it calls itself ${quote(header.text)}.`
      : `This file is imported as ${quote(wanted)}, so it needs a module header.`,
    span,
    related: [{ span: imported.span, label: 'imported here' }],
    hint: `Start the file with ${quote(`module ${wanted} where`)}.`,
    fixes: [{ title: `Name the module ${quote(wanted)}`, edits: [{ span, text }] }],
  };
}

export function outOfMemory(): Diagnostic {
  return {
    severity: 'error',
    code: 'out-of-memory',
    message: 'The program ran out of memory.',
    notes: [
      'It keeps more data than fits. The usual causes are a list that never ends but is needed whole,\n' +
        'and an accumulator that piles up delayed work.',
    ],
    hint: "Cut an endless list with `take`. Force an accumulator with `seq`, or fold with `foldl'`.",
  };
}

export function legacyReading({ span, message }: Diagnostic): Diagnostic {
  return {
    severity: 'warning',
    code: 'legacy-reading',
    message: 'This module is right only as Timber 1.0.3 read it, so it is read that way throughout.',
    span,
    label: 'the current reading fails here',
    notes: [
      message,
      'In 1.0.3:\n' +
        '  `f v!i` means `(f v)!i`, not `f (v!i)`;\n' +
        '  `x = new f $ y` means `x = new (f y)`;\n' +
        '  a block that ends in a command `c` gives its result, as `result <- c` does.',
    ],
    hint: 'Add the parentheses or the `result <-`, and the module means the same in both readings.',
  };
}
