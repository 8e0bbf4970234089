/** The inferred types of the top-level definitions that have no signature. */
import { InlayHintKind, type InlayHint, type Range } from 'vscode-languageserver';
import { textOfEdit } from '../diagnostics/diagnostic.js';
import type { CheckedModule } from '../driver/module.js';
import { schemeOfVariable } from '../driver/symbol-text.js';
import { allDeclarations, type Equation } from '../parser/tree.js';
import { prefixForm } from '../resolve/messages/phrases.js';
import { isLocal, isUnnamed, type Name } from '../resolve/symbols.js';
import { printScheme } from '../typecheck/print-type.js';
import { containsError } from '../typecheck/type-operations.js';
import { rangeOf } from './places.js';
import { addSignature } from './quick-fixes.js';

export function inlayHintsIn(module: CheckedModule, { start, end }: Range): InlayHint[] {
  const equations = new Map(
    allDeclarations(module.surface).flatMap((each) =>
      each.kind === 'equation' ? [[each.span.start, each]] : [],
    ),
  );
  return module.names().unsigned.flatMap((variable) => {
    const equation = equations.get(variable.span.start);
    const line = module.file.lineAt(variable.span.start) - 1;
    const isShown =
      start.line <= line && line <= end.line && !isLocal(variable.id) && !isUnnamed(variable.id);
    return (isShown && equation && hintFor(module, variable, equation)) || [];
  });
}

/** A type between a function and its parameters would be hard to read, so that hint ends the line. */
function hintFor(
  module: CheckedModule,
  variable: Name,
  { name, parameters, span }: Equation,
): InlayHint | undefined {
  const { file } = module;
  const scheme = schemeOfVariable(module, variable.id);
  if (!scheme || containsError(scheme.type)) return undefined;
  const followsName = parameters.length === 0 && prefixForm(variable.name) === variable.name;
  const line = file.lineAt(span.start);
  const offset = followsName ? name.span.end : file.lineStart(line) + file.lineText(line).length;
  return {
    position: rangeOf(file, { start: offset, end: offset }).start,
    label: `${followsName ? '' : `${prefixForm(variable.name)} `}:: ${printScheme(scheme)}`,
    kind: InlayHintKind.Type,
    paddingLeft: true,
    textEdits: addSignature(module, variable)?.edits.map((edit) => ({
      range: rangeOf(file, edit.span),
      newText: textOfEdit(edit, file),
    })),
  };
}
