/** Makes a program of one expression, by adding `it = expression` to the module whose names it may use. */
import { hasErrors } from '../diagnostics/diagnostic.js';
import { parseExpression } from '../parser/parse.js';
import type { Equation, Expression, Module } from '../parser/tree.js';
import { SourceFile, type SourceLookup } from '../source/source-file.js';
import { compileProgram, type Compilation, type ProgramOptions } from './program.js';
import type { Workspace } from './workspace.js';

const EXPRESSION_PATH = '<expression>';
/** The scope of an expression when no module is given. */
export const NO_FILE = new SourceFile('<no file>', '');

export function compileExpression(
  workspace: Workspace,
  text: string,
  scope: SourceFile | undefined,
  options: ProgramOptions,
): Compilation {
  const file = new SourceFile(EXPRESSION_PATH, text);
  const withExpression =
    (others?: SourceLookup): SourceLookup =>
    (path) =>
      path === EXPRESSION_PATH ? file : others?.(path);

  const { expression, diagnostics } = parseExpression(file);
  if (!expression || hasErrors(diagnostics)) return { diagnostics, sources: withExpression() };

  const name = unusedName([text, scope?.text ?? '']);
  const root = workspace.check(scope ?? NO_FILE, {
    entry: { name },
    extend: (module) => withEquation(module, equation(name, expression)),
  });
  const compilation = compileProgram(root, options);
  return { ...compilation, sources: withExpression(compilation.sources) };
}

export function unusedName(texts: readonly string[]): string {
  const words = new Set(texts.flatMap((text) => text.match(/\bit\b'*/g) ?? []));
  let name = 'it';
  while (words.has(name)) name += "'";
  return name;
}

export function equation(text: string, body: Expression): Equation {
  const { span } = body;
  const rightSide = { branches: [{ guards: [], body, span }], wheres: [], span };
  return { kind: 'equation', name: { text, span }, parameters: [], rightSide, span };
}

/** It goes in the private part, where its type may mention private types. */
function withEquation(module: Module, added: Equation): Module {
  return { ...module, privateDeclarations: [...module.privateDeclarations, added] };
}
