/** The text of `timber api`: a module's header, its imports and what it exports. */
import { printFixity } from '../parser/fixity.js';
import { moduleOf, nameOf, type Id } from '../resolve/symbols.js';
import { printInterface } from '../typecheck/print-interface.js';
import type { CheckedModule, CompiledModule } from './module.js';
import { PRELUDES } from '../resolve/preludes.js';

export function describeApi(module: CheckedModule): string {
  const imports = module.exports.imports
    .filter((other) => !PRELUDES.includes(other.module))
    .map((other) => `${other.qualifiedOnly ? 'use' : 'import'} ${other.module}`);
  const fixities = [...module.exports.constructors, ...module.exports.values].flatMap(({ name, fixity }) =>
    fixity ? printFixity(name, fixity) : [],
  );
  const open = openModules(module);
  const ownTypes = new Set(module.exports.types.map(({ name }) => name));
  const needsQualifier = (id: Id): boolean => {
    const home = moduleOf(id);
    return home !== undefined && home !== module.name && (!open.has(home) || ownTypes.has(nameOf(id)));
  };
  const declarations = printInterface(module.typed, module.interface, needsQualifier);
  return `${[`module ${module.name} where`, imports.join('\n'), fixities.join('\n'), layOut(declarations)].filter((part) => part !== '').join('\n\n')}\n`;
}

/** The modules that a chain of `import`s reaches, without a `use`. */
function openModules(root: CompiledModule): Set<string> {
  const reached = new Set([root]);
  for (const { exports, imports } of reached) {
    const opened = new Set(
      exports.imports.filter(({ qualifiedOnly }) => !qualifiedOnly).map(({ module }) => module),
    );
    for (const imported of imports) if (opened.has(imported.name)) reached.add(imported);
  }
  return new Set(Array.from(reached, ({ name }) => name));
}

/** A declaration of several lines gets a blank line on each side. */
function layOut(declarations: readonly string[]): string {
  const spaced = declarations.map((text) => (text.includes('\n') ? `\n${text}\n` : text));
  return spaced.join('\n').replaceAll('\n\n\n', '\n\n').trim();
}
