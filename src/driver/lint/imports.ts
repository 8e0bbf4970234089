/** Finds imports from which a program takes no name and no instance. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { quote } from '../../diagnostics/english.js';
import { PRELUDES } from '../../resolve/preludes.js';
import { moduleOf, type Id } from '../../resolve/symbols.js';
import type { Span } from '../../source/span.js';
import type { Dictionary } from '../../typecheck/typed-tree.js';
import { withDependencies, type CheckedModule } from '../module.js';
import { definesEntryPoint } from './names.js';

export function unusedImports(module: CheckedModule, alsoUsed: readonly string[] = []): Diagnostic[] {
  if (!mayHaveUnusedImports(module)) return [];
  const used = new Set([...usesOfModules(module).map(({ name }) => name), ...alsoUsed]);
  // The type of `root` comes from there, even if the program never names it.
  if (module.exports.values.some(({ name }) => name === 'root')) used.add('POSIX');
  const implicit = new Set(withDependencies(module.imports.filter(({ name }) => PRELUDES.includes(name))));

  return module.surface.imports.flatMap(({ module: written, alias, span }): Diagnostic | [] => {
    const imported = module.imports.find(({ name }) => name === written.text);
    if (!imported || implicit.has(imported) || (alias && used.has(alias.text))) return [];
    const supplied = withDependencies([imported]).filter((other) => !implicit.has(other));
    if (supplied.some(({ name }) => used.has(name))) return [];
    // A `default` of the user's can decide between instances from anywhere.
    if (supplied.some((other) => 'names' in other && other.interface.preferences.length > 0)) return [];
    return {
      severity: 'warning',
      code: 'unused-import',
      message: `Nothing from ${quote(written.text)} is used.`,
      span,
      hint: 'Remove the import.',
    };
  });
}

/** A module passes on all that it imports, so only in a program is an import known to serve nobody. */
function mayHaveUnusedImports(module: CheckedModule): boolean {
  return module.surface.imports.length > 0 && definesEntryPoint(module);
}

/** The homes of the names and instances in use, and the qualifiers written, which need not be homes. */
export function usesOfModules(module: CheckedModule): { name: string; span: Span }[] {
  if (!mayHaveUnusedImports(module)) return [];
  const uses = (ids: readonly Id[], span: Span): { name: string; span: Span }[] =>
    ids.flatMap((id) => moduleOf(id) ?? []).map((name) => ({ name, span }));
  const written = ({ start, end }: Span): string => module.file.text.slice(start, end).replace(/^[(`.]/, '');
  return [
    ...module.names().mentions.flatMap(({ id, span }) => uses([id, written(span)], span)),
    ...[...module.typed.findings.dictionaryArguments].flatMap(([{ span }, dictionaries]) =>
      uses(instancesIn(dictionaries), span),
    ),
  ];
}

function instancesIn(dictionaries: readonly Dictionary[]): Id[] {
  const reached = new Set(dictionaries);
  for (const { evidence } of reached) evidence?.arguments.forEach((argument) => reached.add(argument));
  return [...reached].flatMap(({ evidence }) => (evidence?.kind === 'instance' ? evidence.reference : []));
}
