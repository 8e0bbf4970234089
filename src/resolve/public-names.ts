/** What a module shows to its importers, and what its private part keeps from them. */
import type * as Surface from '../parser/tree.js';
import type { Entry } from './binding-rules.js';
import { PRELUDE } from './builtins.js';
import type { Context } from './context.js';
import type { Definitions, ModuleExports, ModuleImport } from './exports.js';
import type { Id, Namespace } from './symbols.js';
import type { DeclaredValue, Module, TypeDeclaration } from './tree.js';

/** A value is public if its signature or its definition is. A method is as public as its selector. */
export function privateValues(
  context: Context,
  surface: Surface.Module,
  entries: Iterable<Entry>,
  types: readonly TypeDeclaration[],
): Id[] {
  const boundary = surface.privateDeclarations.at(0)?.span;
  if (!boundary) return [];
  const isPrivate = ({ span }: Surface.Name): boolean =>
    span.file === boundary.file && span.start >= boundary.start;
  const variables = [...entries].filter((entry) => isPrivate(entry.signature?.name ?? entry.name));
  const methods = types.flatMap((type) => (type.visibility === 'public' ? [] : variablesOfType(type)));
  const patterns = surface.privateDeclarations.filter((declaration) => declaration.kind === 'pattern');
  return [...[...variables, ...patterns].map(({ name }) => context.global(name)), ...methods].map(
    ({ id }) => id,
  );
}

/** The Prelude declares the primitives, but they belong to no module and so clash with none. */
function weakIds({ name, externs, types }: Module): Id[] {
  if (name !== PRELUDE) return [];
  const timer = types.filter((type) => type.kind === 'struct').filter((type) => type.name.name === 'Timer');
  return [...externs, ...timer.flatMap((type) => [type.name, ...type.fields])].map(({ id }) => id);
}

/** The methods of a class, or the operations of an ability. */
function variablesOfType(type: TypeDeclaration): readonly DeclaredValue[] {
  switch (type.kind) {
    case 'ability':
      return type.operations;
    case 'struct':
      return type.fields.filter((field) => field.isMethod);
    case 'data':
    case 'synonym':
      return [];
  }
}

export function collectExports(
  { globals }: Context,
  module: Module,
  imports: readonly ModuleImport[],
): ModuleExports {
  const closed = module.types.filter((type) => type.visibility !== 'public');
  const abstract = new Set(closed.map((type) => type.name.id));
  const privateNames: string[] = [];

  function publicOnes<N extends Namespace>(namespace: N, hidden: readonly Id[]): Definitions[N][] {
    const isHidden = new Set(hidden);
    return [...globals.own[namespace].values()].filter(({ id, name }) => {
      if (isHidden.has(id)) privateNames.push(`${namespace} ${name}`);
      return !isHidden.has(id);
    });
  }

  const ids = (names: readonly { id: Id }[]): Id[] => names.map(({ id }) => id);
  const privateTypes = closed.filter((type) => type.visibility === 'private').map((type) => type.name);
  return {
    name: module.name,
    imports,
    values: publicOnes('value', module.privateValues),
    constructors: publicOnes('constructor', [
      ...module.privateValues,
      ...ids(closed.flatMap((type) => (type.kind === 'data' ? type.constructors : []))),
    ]),
    selectors: publicOnes(
      'selector',
      ids(closed.flatMap((type) => (type.kind === 'struct' ? type.fields : []))),
    ),
    types: publicOnes('type', ids(privateTypes)).map((type) =>
      abstract.has(type.id) ? { id: type.id, name: type.name, span: type.span } : type,
    ),
    weak: weakIds(module),
    privateNames,
    brokenNames: globals.brokenNames,
  };
}
