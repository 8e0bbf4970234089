/** The edits that diagnostics offer, and the signature that a definition could have. */
import { CodeActionKind, type CodeAction, type Range } from 'vscode-languageserver';
import { textOfEdit, type Diagnostic, type Fix } from '../diagnostics/diagnostic.js';
import type { CheckedModule } from '../driver/module.js';
import { isLocal, isUnnamed, nameOf, type Id, type Name } from '../resolve/symbols.js';
import { prefixForm } from '../resolve/messages/phrases.js';
import type { SourceFile } from '../source/source-file.js';
import { TypePrinter } from '../typecheck/print-type.js';
import { somePart, typesOfScheme } from '../typecheck/type-operations.js';
import type { Type } from '../typecheck/types.js';
import { toLspDiagnostic } from './diagnostics.js';
import { importFixes } from './import-fixes.js';
import { rangeOf, type Places } from './places.js';
import type { Project } from './project.js';
import { schemeOfVariable } from '../driver/symbol-text.js';

/** Editors ask about the cursor or the selection; whatever shares a line with it is offered. */
export function quickFixesIn(
  module: CheckedModule,
  { start, end }: Range,
  project: Project,
  places: Places,
): CodeAction[] {
  const { file } = module;
  const touches = (from: number, to: number): boolean =>
    file.lineAt(from) <= end.line + 1 && file.lineAt(to) >= start.line + 1;
  const action = ({ title, edits }: Fix): CodeAction => ({
    title,
    kind: CodeActionKind.QuickFix,
    edit: {
      changes: {
        [places.uriOf(file.path)]: edits.map((edit) => ({
          range: rangeOf(file, edit.span),
          newText: textOfEdit(edit, file),
        })),
      },
    },
  });
  const fixes = module.diagnostics
    .filter(({ span }) => span?.file === file.path && touches(span.start, span.end))
    .flatMap((diagnostic) =>
      fixesFor(module, diagnostic, project).map((fix, _, all) => ({
        ...action(fix),
        diagnostics: [toLspDiagnostic(diagnostic, module, places)],
        isPreferred: all.length === 1,
      })),
    );
  const signatures = module
    .names()
    .unsigned.filter(({ span }) => touches(span.start, span.start))
    .flatMap((variable) => addSignature(module, variable) ?? []);
  return [...fixes, ...signatures.map(action)];
}

export function fixesFor(module: CheckedModule, diagnostic: Diagnostic, project: Project): Fix[] {
  return [...importFixes(module, diagnostic, project), ...(diagnostic.fixes ?? [])];
}

export function addSignature(module: CheckedModule, { id, name, span }: Name): Fix | undefined {
  const scheme = schemeOfVariable(module, id);
  if (!scheme || isUnnamed(id) || typesOfScheme(scheme).some((type) => somePart(type, cannotBeWritten)))
    return undefined;
  const { globals } = module.names();
  const needsQualifier = (type: Id): boolean => {
    const found = globals.find('type', { text: nameOf(type) });
    return found.length !== 1 || found[0].id !== type;
  };
  const printer = new TypePrinter(typesOfScheme(scheme), {
    needsQualifier,
    hidesSynonym: (type) => !globals.withId('type', type),
  });
  const signature = `${prefixForm(name)} :: ${printer.scheme(scheme)}`;
  if (signature.includes('…')) return undefined;
  const at = { ...span, end: span.start };
  return {
    title: `Add the signature \`${signature}\``,
    edits: [{ span: at, text: signature + separatorBefore(module.file, span.start) }],
  };
}

/** A signature has no way to name a type variable of the enclosing function, or the state of a class. */
function cannotBeWritten(part: Type): boolean {
  return (
    part.kind === 'error' ||
    part.kind === 'meta' ||
    part.kind === 'rigid' ||
    (part.kind === 'named' && isLocal(part.id))
  );
}

/** What separates a new item from the one that starts at `offset`, in the style of their block. */
function separatorBefore(file: SourceFile, offset: number): string {
  const previous = file.text.slice(0, offset).trimEnd().at(-1);
  if (previous === '{' || previous === ';') return '; ';
  return (
    '\n' +
    file.text
      .slice(file.lineStart(file.lineAt(offset)), offset)
      .normalize()
      .replace(/[^\t]/gu, ' ')
  );
}
