/** The imports that would supply an unknown name, from the library or from the project's own modules. */
import { textOfEdit, type Diagnostic, type Edit, type Fix } from '../diagnostics/diagnostic.js';
import { quote } from '../diagnostics/english.js';
import { libraryExports } from '../driver/library.js';
import type { CheckedModule } from '../driver/module.js';
import type { Token } from '../lexer/token.js';
import { allDeclarations } from '../parser/tree.js';
import type { ModuleExports } from '../resolve/exports.js';
import { PRELUDES } from '../resolve/preludes.js';
import { occurrencesIn, tokenIndexAt } from './occurrences.js';
import { dependsOn, type Project } from './project.js';
import { Revision } from './revision.js';

/** Each is tried, and offered only if it cures the error and makes no other name unclear. */
export function importFixes(module: CheckedModule, { code, span }: Diagnostic, project: Project): Fix[] {
  if (code !== 'unknown-name' || !span) return [];
  const { tokens } = occurrencesIn(module);
  const first = tokenIndexAt(tokens, span.start);
  const name = tokens[['(', '`'].includes(tokens[first].type) ? first + 1 : first];
  const own = project
    .modulesWith([name.text], module.file.path)
    .filter((other) => !dependsOn(other, module.file.path));
  const offering = [...own.map(({ exports }) => exports), ...libraryExports()]
    .filter((exports) => defines(exports, name.text) && !PRELUDES.includes(exports.name))
    .map((exports) => exports.name);
  const named = offering.filter((each) => `.${each}`.endsWith(`.${name.qualifier}`));
  return [...new Set(named.length > 0 ? named : offering)].flatMap(
    (offered) => waysToImport(module, offered, name).find((fix) => cures(module, fix, name, project)) ?? [],
  );
}

function defines({ values, constructors, types, selectors }: ModuleExports, name: string): boolean {
  return [values, constructors, types, selectors].some((list) => list.some((each) => each.name === name));
}

/** The plainest comes first. */
function waysToImport(module: CheckedModule, offered: string, name: Token): Fix[] {
  const adding = (line: string): Fix => ({ title: `Add ${quote(line)}`, edits: [importEdit(module, line)] });
  if (name.qualifier === offered) return [adding(`use ${offered}`)];
  if (name.qualifier !== undefined) return [adding(`use ${offered} as ${name.qualifier}`)];
  const use = adding(`use ${offered}`);
  const qualifier = { span: { file: name.file, start: name.start, end: name.start }, text: `${offered}.` };
  const qualifying = {
    title: `${use.title} and write ${quote(`${offered}.${name.text}`)}`,
    edits: [...use.edits, qualifier],
  };
  const isUsed = module.surface.imports.some((each) => each.module.text === offered);
  return isUsed ? [] : [adding(`import ${offered}`), qualifying];
}

/** An import goes after the last one, or else before the first declaration and the comment that is on it. */
function importEdit(module: CheckedModule, line: string): Edit {
  const { file, surface } = module;
  const insertion = (at: number, text: string, alignedWith?: number): Edit => {
    const span = { file: file.path, start: at, end: at };
    return { span, text: textOfEdit({ span, text, alignedWith }, file) };
  };
  const { tokens } = occurrencesIn(module);
  const last = surface.imports.at(-1);
  const [declaration] = allDeclarations(surface);
  const item = tokenIndexAt(tokens, (surface.imports.at(0) ?? declaration).span.start);
  const at = item > 0 && tokens[item - 1].type === 'private' ? item - 1 : item;
  const { start, startsLine } = tokens[at];
  if (at > 0 && tokens[at - 1].type === '{') return insertion(start, `${line}; `);
  if (!last && !startsLine) return insertion(start, `${line}\n`, start);

  const indent = ' '.repeat(file.positionAt(start).column - 1);
  if (at === 0 && !last)
    return insertion(file.lineStart(file.text.startsWith('#!') ? 2 : 1), `${indent}${line}\n\n`);
  const previous = file.lineAt(last ? last.span.end : tokens[at - 1].end);
  const lineEnd = file.lineStart(previous) + file.lineText(previous).length;
  return insertion(lineEnd, `${last ? '\n' : '\n\n'}${indent}${line}`);
}

function cures(module: CheckedModule, { edits }: Fix, name: Token, project: Project): boolean {
  const revision = new Revision(module.file, edits);
  const errorsIn = ({ earlyDiagnostics }: CheckedModule): Diagnostic[] =>
    earlyDiagnostics.filter(({ severity }) => severity === 'error');
  const known = new Set(errorsIn(module).map(({ code }) => code));
  const end = revision.end(name.end);
  return errorsIn(project.tryText(module, revision.text)).every(
    ({ code, span }) => known.has(code) && !(span && span.start < end && end <= span.end),
  );
}
