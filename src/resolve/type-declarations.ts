/** Declares a module's types with their constructors and selectors, and then resolves the declarations. */
import type * as Surface from '../parser/tree.js';
import { allDeclarations } from '../parser/tree.js';
import type { Context } from './context.js';
import type { Definitions, TypeDefinition } from './exports.js';
import { regroupFields } from './missing-parentheses.js';
import type { Id, Namespace } from './symbols.js';
import type { FieldDeclaration, Name, StructDeclaration, Type, TypeDeclaration } from './tree.js';
import { resolveKind, resolvePredicates, resolveType, resolveTypeParameter, resolveTypes } from './types.js';

type Written =
  Surface.Synonym | Surface.DataDeclaration | Surface.StructDeclaration | Surface.AbilityDeclaration;

/** What other declarations say about the types. */
interface TypeAttributes {
  readonly kinds: ReadonlyMap<string, Surface.KindSignature>;
  readonly classes: ReadonlySet<string>;
  readonly privatePart: ReadonlySet<Surface.Declaration>;
  /** The variables that the module defines. A class gives no variable for a selector named like one. */
  readonly variables: ReadonlySet<string>;
}

export function resolveTypeDeclarations(
  context: Context,
  module: Surface.Module,
  variables: ReadonlySet<string>,
): TypeDeclaration[] {
  const declarations = allDeclarations(module);
  const written = declarations
    .filter(isTypeDeclaration)
    .filter((declaration) => declareNames(context, declaration));
  const attributes: TypeAttributes = {
    kinds: kindSignatures(context, declarations),
    classes: promotedClasses(context, declarations, written),
    privatePart: new Set(module.privateDeclarations),
    variables,
  };
  const resolved = written.map((declaration) => resolveDeclaration(context, declaration, attributes));
  inheritSelectors(context, resolved);
  return resolved;
}

function isTypeDeclaration(declaration: Surface.Declaration): declaration is Written {
  const { kind } = declaration;
  return kind === 'synonym' || kind === 'data' || kind === 'struct' || kind === 'ability';
}

/** Enters a top-level name, unless the module has defined it already. */
export function declare<N extends Namespace>(
  context: Context,
  namespace: N,
  definition: Definitions[N] & Name,
): boolean {
  const table = context.globals.own[namespace];
  const { name, span } = definition;
  const first = table.get(name);
  const mayBeInfix = namespace === 'value' || namespace === 'constructor';
  const fixity = mayBeInfix ? context.fixities.get(name)?.fixity : undefined;
  if (first)
    context.report({
      kind: 'duplicate-definition',
      name: { text: name, span },
      what: namespace,
      first: first.span,
    });
  else table.set(name, fixity ? { ...definition, fixity } : definition);
  context.index?.mention(namespace, definition.id, span);
  return !first;
}

/** Whether `name` is the declaration that counts, rather than a rejected duplicate. */
function isAccepted(context: Context, namespace: Namespace, name: Surface.Name): boolean {
  return context.globals.own[namespace].get(name.text)?.span === name.span;
}

function declareNames(context: Context, declaration: Written): boolean {
  const type = context.global(declaration.name);
  const { id } = type;
  const isValueType = declaration.kind === 'data' || (declaration.kind === 'struct' && !declaration.isClass);
  const arity = isValueType ? declaration.parameters.length : 0;
  const isNew = declare(context, 'type', arity > 0 ? { ...type, arity } : type);
  switch (declaration.kind) {
    case 'data':
      for (const { name, fields } of declaration.constructors) {
        if (isNew)
          declare(context, 'constructor', {
            id: context.global(name).id,
            name: name.text,
            span: name.span,
            arity: fields.length,
            of: id,
          });
        else context.globals.markBroken('constructor', name.text);
      }
      break;
    case 'ability':
      for (const { names, type } of declaration.operations) {
        for (const name of names) {
          if (isNew) declare(context, 'value', { ...context.global(name), operationArity: arrowsIn(type) });
          else context.globals.markBroken('value', name.text);
        }
      }
      break;
    case 'struct':
      for (const name of declaration.fields.flatMap((field) => field.names)) {
        if (isNew && declare(context, 'selector', { ...context.global(name), struct: id })) continue;
        context.globals.markBroken('selector', name.text);
        context.structs.incomplete.add(id);
      }
      break;
    case 'synonym':
      break;
  }
  return isNew;
}

function arrowsIn(type: Surface.Type): number {
  if (type.kind === 'qualified') return arrowsIn(type.type);
  return type.kind === 'function' ? 1 + arrowsIn(type.to) : 0;
}

function kindSignatures(
  context: Context,
  declarations: readonly Surface.Declaration[],
): Map<string, Surface.KindSignature> {
  const { globals } = context;
  const signatures = new Map<string, Surface.KindSignature>();
  for (const declaration of declarations) {
    if (declaration.kind !== 'kind-signature') continue;
    const { name } = declaration;
    context.index?.mention('type', context.global(name).id, name.span);
    const first = signatures.get(name.text);
    if (first) context.report({ kind: 'duplicate-signature', name, first: first.name.span });
    else signatures.set(name.text, declaration);
    if (globals.own.type.has(name.text) || globals.isErrorSuppressed('type', name.text)) continue;
    const near = context.unknownNames.near(name.text, () => globals.own.type.keys());
    context.report({ kind: 'signature-without-binding', name, of: 'type', near });
    globals.markBroken('type', name.text);
  }
  return signatures;
}

function promotedClasses(
  context: Context,
  declarations: readonly Surface.Declaration[],
  types: readonly Written[],
): Set<string> {
  const names = declarations.flatMap((declaration) =>
    declaration.kind === 'promote-classes' ? declaration.names : [],
  );
  const structs = new Set(types.filter((type) => type.kind === 'struct').map((type) => type.name.text));
  for (const name of names) {
    context.index?.mention('type', context.global(name).id, name.span);
    if (structs.has(name.text) || context.globals.isErrorSuppressed('type', name.text)) continue;
    context.report({ kind: 'promotion-without-definition', name, of: 'type' });
  }
  return new Set(names.map((name) => name.text));
}

function resolveDeclaration(
  context: Context,
  declaration: Written,
  attributes: TypeAttributes,
): TypeDeclaration {
  const kindSignature = attributes.kinds.get(declaration.name.text);
  const isAbstract = kindSignature && !attributes.privatePart.has(kindSignature);
  const hidden = isAbstract ? 'abstract' : 'private';
  checkDistinct(
    context,
    declaration.parameters.map((parameter) => parameter.name),
  );
  const common = {
    name: context.global(declaration.name),
    parameters: declaration.parameters.map(resolveTypeParameter),
    kindSignature: kindSignature && resolveKind(kindSignature.declared),
    visibility: attributes.privatePart.has(declaration) ? hidden : 'public',
    span: declaration.span,
  } as const;
  switch (declaration.kind) {
    case 'synonym':
      return { kind: 'synonym', ...common, type: resolveType(context, declaration.type) };
    case 'data': {
      const subtypes = resolveTypes(context, declaration.subtypes);
      const constructors = declaration.constructors
        .filter(({ name }) => isAccepted(context, 'constructor', name))
        .map(({ name, fields, predicates }) => ({
          id: context.global(name).id,
          name: name.text,
          span: name.span,
          fields: resolveFields(context, name, fields),
          predicates: resolvePredicates(context, predicates),
        }));
      return { kind: 'data', ...common, subtypes, constructors };
    }
    case 'ability': {
      const operations = declaration.operations.flatMap(({ names, type }) => {
        const signature = resolveType(context, type);
        return names
          .filter((name) => isAccepted(context, 'value', name))
          .map((name) => ({ ...context.global(name), signature }));
      });
      return { kind: 'ability', ...common, operations };
    }
    case 'struct': {
      const isClass = declaration.isClass || attributes.classes.has(declaration.name.text);
      const parents = resolveTypes(context, declaration.supertypes);
      const fields = declaration.fields.flatMap(({ names, type }): FieldDeclaration[] => {
        const signature = resolveType(context, type);
        return names
          .filter((name) => isAccepted(context, 'selector', name))
          .map((name) => ({
            ...context.global(name),
            signature,
            isMethod: isClass && !attributes.variables.has(name.text),
          }));
      });
      return { kind: 'struct', ...common, isClass, parents, fields };
    }
  }
}

function resolveFields(
  context: Context,
  { text }: Surface.Name,
  written: readonly Surface.Type[],
): readonly Type[] {
  const fields = regroupFields(context, written);
  const constructors = context.globals.own.constructor;
  if (fields !== written) constructors.set(text, { ...constructors.get(text)!, arity: fields.length });
  return resolveTypes(context, fields);
}

export function checkDistinct(context: Context, parameters: readonly Surface.Name[]): void {
  for (const name of parameters) {
    const first = parameters.find((other) => other.text === name.text)!;
    if (first !== name)
      context.report({ kind: 'duplicate-definition', name, what: 'parameter', first: first.span });
  }
}

/** Completes the definitions of structs and synonyms. A cycle or a wrong parent is the checker's to report. */
function inheritSelectors(context: Context, declarations: readonly TypeDeclaration[]): void {
  const { globals, structs } = context;
  const pending = new Map<Id, StructDeclaration>();
  const update = (name: string, details: Partial<TypeDefinition>): void =>
    void globals.own.type.set(name, { ...globals.own.type.get(name)!, ...details });

  function selectorsOfParent(parent: Type, child: Id): readonly Id[] {
    const id = parent.kind === 'named' ? structs.asStruct(globals.withId('type', parent.id))?.id : undefined;
    if (id !== undefined) complete(id);
    if (id === undefined || structs.incomplete.has(id) || unfinished.has(id)) structs.incomplete.add(child);
    return (id !== undefined && globals.withId('type', id)?.selectors) || [];
  }

  const unfinished = new Set<Id>();
  function complete(id: Id): void {
    const struct = pending.get(id);
    if (!struct) return;
    pending.delete(id);
    unfinished.add(id);
    const inherited = new Set(struct.parents.flatMap((parent) => selectorsOfParent(parent, id)));
    update(struct.name.name, { selectors: [...inherited, ...struct.fields.map((field) => field.id)] });
    unfinished.delete(id);
  }

  for (const declaration of declarations) {
    const { id, name } = declaration.name;
    if (declaration.kind === 'synonym' && declaration.type.kind === 'named')
      update(name, { standsFor: declaration.type.id });
    if (declaration.kind !== 'struct') continue;
    update(name, { selectors: [] });
    pending.set(id, declaration);
  }
  for (const id of pending.keys()) complete(id);
}
