/** Lowers a checked module to core. The module must be free of errors. */
import type { TypeDeclaration } from '../../resolve/tree.js';
import type { TypedModule } from '../../typecheck/typed-tree.js';
import { local, select } from '../build.js';
import { crossingOf } from '../foreign/derive.js';
import type { CoreModule } from '../module.js';
import type { Definition } from '../tree.js';
import { abilityLayouts, operationsOf } from './abilities.js';
import { lowerDefinitions } from './bindings.js';
import { Context, type LoweringOptions } from './context.js';
import { constructorLayouts, structLayout } from './layouts.js';

export function lowerModule(typed: TypedModule, options?: LoweringOptions): CoreModule {
  const { module, environment, entry } = typed;
  const context = new Context(typed, options);
  return {
    name: module.name,
    definitions: [
      ...module.types.flatMap((declaration) =>
        declaration.kind === 'ability' ? operationsOf(context, declaration) : methodsOf(context, declaration),
      ),
      ...lowerDefinitions(context, module.groups),
    ],
    externs: module.externs.map(({ id }) => id),
    foreign: module.externs.map(({ id, name }) => ({
      module: module.name,
      name,
      crossing: crossingOf(environment, environment.valueScheme(id)!, 'in'),
    })),
    constructors: module.types.flatMap((declaration) =>
      declaration.kind === 'ability'
        ? abilityLayouts(environment, declaration)
        : constructorLayouts(environment, declaration),
    ),
    structs: module.types
      .filter(({ kind }) => kind === 'struct')
      .map(({ name }) => structLayout(environment, name.id, name.name)),
    entry: entry && { kind: entry.form, value: context.variable(entry.id, entry.span) },
  };
}

/** A method, as a variable, is the function that selects it from a dictionary. */
function methodsOf(context: Context, declaration: TypeDeclaration): Definition[] {
  if (declaration.kind !== 'struct') return [];
  return declaration.fields
    .filter(({ isMethod }) => isMethod)
    .map(({ id }) => {
      const dictionary = context.names.fresh('dictionary');
      const body = select(local(dictionary), id);
      return {
        kind: 'single',
        timing: 'by-mode',
        name: id,
        value: { kind: 'lambda', parameters: [dictionary], body, overloaded: true },
      };
    });
}
