/** Finds variables that are never used, and variables that hide others. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { quote } from '../../diagnostics/english.js';
import type { Name } from '../../resolve/symbols.js';
import type { Span } from '../../source/span.js';
import type { CheckedModule } from '../module.js';

export const ENTRY_POINTS = ['main', 'root'];

export function definesEntryPoint({ exports }: CheckedModule): boolean {
  return exports.values.some(({ name }) => ENTRY_POINTS.includes(name));
}

export function unusedNames(module: CheckedModule): Diagnostic[] {
  return [...unusedLocals(module), ...unusedGlobals(module)]
    .filter((variable) => isWritten(variable, module))
    .map(({ name, span }) => ({
      severity: 'warning',
      code: 'unused-name',
      message: `${quote(name)} is never used.`,
      span,
      hint: 'Remove it. In a pattern, write `_` in its place.',
    }));
}

export function shadowedNames(module: CheckedModule): Diagnostic[] {
  return module.names().bound.flatMap(({ variable, hides }): Diagnostic | [] => {
    if (!hides || !isWritten(variable, module)) return [];
    return {
      severity: 'warning',
      code: 'shadowed-name',
      message: `This ${quote(variable.name)} hides another variable of the same name.`,
      span: variable.span,
      related: [{ span: hides, label: 'the one that is hidden' }],
      hint: 'Rename one of them.',
    };
  });
}

function unusedLocals(module: CheckedModule): Name[] {
  const { bound, uses } = module.names();
  // The variables of a named pattern are what it hands to its user.
  const parameters = new Set(
    module.resolved.groups
      .flatMap(({ bindings }) => bindings)
      .flatMap((binding) => (binding.kind === 'named-pattern' ? binding.parameters : []))
      .flatMap(({ id, takes }) => (takes === 'pattern' ? id : [])),
  );
  return bound.map(({ variable }) => variable).filter(({ id }) => !uses.has(id) && !parameters.has(id));
}

/** What a module exports may be used elsewhere. A program without a header is taken to export nothing. */
function unusedGlobals(module: CheckedModule): Name[] {
  const { uses } = module.names();
  const isScript = !module.surface.name && definesEntryPoint(module);
  const privateValues = new Set(module.resolved.privateValues);
  return module.resolved.groups
    .flatMap(({ bindings }) => bindings)
    .flatMap((binding) => {
      if (binding.kind !== 'variable' || binding.isInstance) return [];
      const { binder, span } = binding;
      if (ENTRY_POINTS.includes(binder.name) || !(isScript || privateValues.has(binder.id))) return [];
      return (uses.get(binder.id) ?? []).every((use) => isInside(use, span)) ? binder : [];
    });
}

/** Leaves out variables that the user did not write, such as those that `..` binds. */
function isWritten({ name, span }: Name, { file }: CheckedModule): boolean {
  const written = file.text.slice(span.start, span.end).normalize();
  return written.replace(/[()`\s]/g, '') === name;
}

function isInside(inner: Span, outer: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}
