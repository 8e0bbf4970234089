/** The resolver's entry: from the surface tree of a module to its resolved tree and its exports. */
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type * as Surface from '../parser/tree.js';
import { allDeclarations } from '../parser/tree.js';
import { gatherBindings, type Entry, type Item } from './binding-rules.js';
import { declareBinders, resolveItem } from './bindings.js';
import { Context } from './context.js';
import { resolveDefaultMethods } from './default-methods.js';
import { dependencyGroups } from './dependency.js';
import { resolveDerivingClauses } from './deriving-clauses.js';
import type { ModuleExports, Surroundings } from './exports.js';
import { checkFixitiesHaveDefinitions, gatherFixities, regroupLeftSide } from './fixities.js';
import { NameIndex } from './name-index.js';
import { resolveNamedPatterns } from './named-patterns.js';
import { collectExports, privateValues } from './public-names.js';
import { withoutStrayMethods } from './stray-methods.js';
import { isUnnamed, moduleOf } from './symbols.js';
import type { Binder, Binding, DeclaredValue, DefaultDeclaration, Id, Module, Name } from './tree.js';
import { declare, resolveTypeDeclarations } from './type-declarations.js';
import { describe } from './messages/index.js';

export interface Resolution {
  readonly module: Module;
  readonly exports: ModuleExports;
  /** The top-level variables that each of the module's definitions mentions, imported ones too. */
  readonly uses: ReadonlyMap<Id, ReadonlySet<Id>>;
  readonly diagnostics: readonly Diagnostic[];
  readonly index?: NameIndex;
}

export function resolveModule(surface: Surface.Module, surroundings: Surroundings): Resolution {
  return resolveWith(new Context(surroundings, surface.name?.text), surface, surroundings);
}

/** Resolves the module to the same ids, and also keeps where each name stands. */
export function indexModule(surface: Surface.Module, surroundings: Surroundings): Required<Resolution> {
  const context = new Context(surroundings, surface.name?.text);
  const index = (context.index = new NameIndex(context.globals));
  return { ...resolveWith(context, surface, surroundings), index };
}

function resolveWith(context: Context, surface: Surface.Module, surroundings: Surroundings): Resolution {
  const declarations = allDeclarations(surface);
  markBrokenNames(context, declarations);
  gatherFixities(context, declarations);

  const { omitted, skipped } = surroundings;
  const variables = variablesDefinedBy(declarations);
  for (const name of omitted?.own.value.keys() ?? []) variables.add(name);
  const types = resolveTypeDeclarations(context, surface, variables);
  const { entries, items } = gatherBindings(
    context,
    withoutStrayMethods(context, declarations).map((declaration) =>
      withoutCapitalisedFunction(context, regroupLeftSide(context, declaration)),
    ),
  );
  const binders = declareBinders(context, entries.values(), context.global);
  const methods = types.flatMap((type) =>
    type.kind === 'struct' ? type.fields.filter((field) => field.isMethod) : [],
  );
  for (const { id, name, span } of [...binders.values(), ...methods]) {
    if (isUnnamed(name)) continue;
    const isInstance = entries.get(name)?.isInstance;
    declare(context, 'value', isInstance ? { id, name, span, isInstance } : { id, name, span });
  }
  if (omitted)
    for (const namespace of ['value', 'constructor', 'type'] as const)
      context.globals.restoreOrder(namespace, omitted.all);

  const bound = new Set<Id>();
  for (const item of items) if (item.kind === 'variable') bound.add(binders.get(item.entry.name.text)!.id);
  const patterns = resolveNamedPatterns(context, declarations, (id) => bound.has(id));
  checkFixitiesHaveDefinitions(context);
  for (const { binder } of patterns) bound.add(binder.id);
  const used = new Set<Id>();
  const uses = new Map<Id, ReadonlySet<Id>>();
  const bindings = items.flatMap((item) => {
    const binder = item.kind === 'variable' ? binders.get(item.entry.name.text) : undefined;
    const knownUses = binder && skipped?.get(binder.name);
    const resolved = knownUses
      ? skippedBinding(context, binder, knownUses, bound)
      : resolveTopLevelItem(context, item, binders, bound);
    if (binder) uses.set(binder.id, context.topLevel.uses);
    for (const id of context.topLevel.uses) if (!bound.has(id)) used.add(id);
    return resolved;
  });
  for (const id of usesOfOmitted(surroundings)) {
    used.add(id);
    context.index?.useUnseen(id, surface.span);
  }
  const usedModules = new Set(Array.from(used, (id) => moduleOf(id) ?? surroundings.name));
  const defaultMethods = declarations.flatMap((declaration) =>
    declaration.kind === 'struct' ? resolveDefaultMethods(context, declaration, bound) : [],
  );
  const clauses = resolveDerivingClauses(context, declarations, types);
  for (const { name, span } of context.objects.unclaimedMuts)
    context.report({ kind: 'illegal-mut', reason: 'misplaced', name, span });
  const supplied = (by: Entry['definedBy']): DeclaredValue[] =>
    [...entries.values()]
      .filter((entry) => entry.definedBy === by)
      .map((entry) => binders.get(entry.name.text) as DeclaredValue);
  const module: Module = {
    name: surroundings.name,
    types,
    externs: supplied('extern'),
    derived: [...clauses.instances, ...supplied('derived')],
    defaults: context.unknownNames.amongInstances(() => resolveDefaults(context, surface)),
    groups: dependencyGroups([...patterns, ...defaultMethods, ...bindings]),
    brokenInstances: declarations.flatMap((d) =>
      d.kind === 'broken' ? d.classes.map(({ text }) => text) : [],
    ),
    usedModules: [...usedModules].filter((name) => name !== surroundings.name),
    privateValues: [
      ...privateValues(context, surface, entries.values(), types),
      ...clauses.hidden,
      ...defaultMethods.map(({ binder }) => binder.id),
    ],
  };
  return {
    module,
    exports: collectExports(context, module, surroundings.imports),
    uses,
    diagnostics: context.problems.map(describe),
  };
}

function markBrokenNames({ globals }: Context, declarations: readonly Surface.Declaration[]): void {
  for (const declaration of declarations) {
    if (declaration.kind !== 'broken') continue;
    for (const { text } of declaration.types) globals.markBroken('type', text);
    for (const { text } of declaration.constructors) globals.markBroken('constructor', text);
    for (const { text } of declaration.selectors) globals.markBroken('selector', text);
  }
}

function variablesDefinedBy(declarations: readonly Surface.Declaration[]): Set<string> {
  const variables = new Set<string>();
  for (const declaration of declarations)
    for (const { text } of variablesNamedBy(declaration)) variables.add(text);
  return variables;
}

function variablesNamedBy(declaration: Surface.Declaration): readonly Surface.Name[] {
  switch (declaration.kind) {
    case 'signature':
    case 'extern':
      return declaration.names;
    case 'equation':
    case 'instance':
    case 'derived-instance':
      return declaration.name ? [declaration.name] : [];
    case 'pattern-binding':
    case 'kind-signature':
    case 'synonym':
    case 'data':
    case 'struct':
    case 'ability':
    case 'promote-classes':
    case 'promote-instances':
    case 'default-order':
    case 'fixity':
    case 'pattern':
    case 'broken':
      return [];
  }
}

/** `Area r = …` parses as a pattern binding, but with no such constructor it was meant as a function. */
function withoutCapitalisedFunction(context: Context, declaration: Surface.Declaration): Surface.Declaration {
  if (declaration.kind !== 'pattern-binding' || declaration.pattern.kind !== 'constructor')
    return declaration;
  const { name, args, span } = declaration.pattern;
  if (name.span.start !== span.start || context.globals.find('constructor', name).length > 0)
    return declaration;
  if (!context.globals.isErrorSuppressed('constructor', name.text))
    context.report({ kind: 'capitalised-function', name });
  context.globals.markBroken('constructor', name.text);
  return {
    kind: 'equation',
    name,
    parameters: args,
    rightSide: declaration.rightSide,
    span: declaration.span,
  };
}

function usesOfOmitted({ omitted, skipped }: Surroundings): Set<Id> {
  const uses = new Set<Id>();
  for (const name of omitted?.own.value.keys() ?? []) for (const id of skipped?.get(name) ?? []) uses.add(id);
  return uses;
}

/** It keeps its uses, so that the dependency groups are those of the whole module. */
function skippedBinding(
  context: Context,
  binder: Binder,
  uses: readonly Id[],
  bound: ReadonlySet<Id>,
): Binding {
  const { span } = binder;
  context.topLevel.uses = new Set(uses);
  const ownUses = uses.filter((id) => bound.has(id));
  for (const id of ownUses) context.index?.useUnseen(id, span);
  const value = { kind: 'error', span } as const;
  return { kind: 'variable', binder, isInstance: false, isSkipped: true, value, uses: ownUses, span };
}

function resolveTopLevelItem(
  context: Context,
  item: Item,
  binders: ReadonlyMap<string, Binder>,
  bound: ReadonlySet<Id>,
): Binding | Binding[] {
  const uses = (context.topLevel.uses = new Set());
  const binding = resolveItem(context, item, binders, () => [...uses].filter((id) => bound.has(id)));
  context.unknownNames.finishDeclaration();
  if (binding.kind !== 'pattern') return binding;
  const { span } = binding.pattern;
  context.report({
    kind: 'top-level-pattern-binding',
    span,
    names: binding.binders.map((binder) => binder.name),
  });
  return binding.binders.map((binder) => ({
    kind: 'variable',
    binder,
    isInstance: false,
    value: { kind: 'error', span },
    uses: [],
    span,
  }));
}

function resolveDefaults(context: Context, surface: Surface.Module): DefaultDeclaration[] {
  const instance = (name: Surface.Name): Name | undefined => {
    const id = context.lookUp('value', name)?.id;
    return id === undefined ? undefined : { id, name: name.text, span: name.span };
  };
  const resolvePart = (
    declarations: readonly Surface.Declaration[],
    isPublic: boolean,
  ): DefaultDeclaration[] =>
    declarations.flatMap((declaration) => {
      if (declaration.kind !== 'default-order') return [];
      const [preferred, other] = [instance(declaration.preferred), instance(declaration.other)];
      return preferred && other ? { preferred, other, isPublic, span: declaration.span } : [];
    });
  return [...resolvePart(surface.declarations, true), ...resolvePart(surface.privateDeclarations, false)];
}
