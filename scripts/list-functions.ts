/** Lets `Data.List` qualify the list functions of the Prelude. They stay the Prelude's, so nothing clashes. */
import type { CheckedModule, CompiledModule } from '../src/driver/module.js';
import { LIST } from '../src/resolve/builtins.js';
import type { ValueDefinition } from '../src/resolve/exports.js';
import { PRELUDES } from '../src/resolve/preludes.js';
import { somePart } from '../src/typecheck/type-operations.js';
import { resolve, type Type } from '../src/typecheck/types.js';

/** Of the functions on strings, only these count. */
const ON_TEXT = ['lines', 'unlines', 'words', 'unwords'];

/** These take or give a list, but are not about lists. */
const UNRELATED = /^(?:forall|enumFrom|fromToInt$|array$)|Utf8$/;

export function withListFunctions(module: CheckedModule): CheckedModule {
  const borrowed = module.imports.filter(({ name }) => PRELUDES.includes(name)).flatMap(listFunctionsOf);
  return { ...module, exports: { ...module.exports, borrowed } };
}

function listFunctionsOf(module: CompiledModule): ValueDefinition[] {
  const schemes = new Map(module.interface.values);
  return module.exports.values.filter(({ id, name }) => {
    if (UNRELATED.test(name)) return false;
    const type = schemes.get(id)?.type;
    return ON_TEXT.includes(name) || (type?.kind === 'function' && somePart(type, isListButNoString));
  });
}

function isListButNoString(part: Type): boolean {
  const type = resolve(part);
  if (type.kind !== 'named' || type.id !== LIST || type.args.length === 0) return false;
  const element = resolve(type.args[0]);
  return element.kind !== 'named' || element.id !== 'Char';
}
