/** `pattern Even n = n && (? even)`: its declaration and its uses. */
import type * as Surface from '../parser/tree.js';
import type { Allocate, Context } from './context.js';
import { dependencyGroups } from './dependency.js';
import type { ConstructorDefinition } from './exports.js';
import { patternVariables } from './pattern-variables.js';
import { resolveEmbedded, resolvePattern } from './patterns.js';
import { knownLength } from './rich-patterns.js';
import type { Id, NamedPatternArgument, NamedPatternBinding, Pattern } from './tree.js';
import { checkDistinct, declare } from './type-declarations.js';

/** `isBinding` tells whether an id is among the module's top-level bindings. */
export function resolveNamedPatterns(
  context: Context,
  declarations: readonly Surface.Declaration[],
  isBinding: (id: Id) => boolean,
): NamedPatternBinding[] {
  const written = new Map<Id, Surface.PatternDeclaration>();
  for (const declaration of declarations) {
    if (declaration.kind !== 'pattern') continue;
    const { name, parameters } = declaration;
    if (
      declare(context, 'constructor', {
        ...context.global(name),
        arity: parameters.length,
        takes: parameters.map(() => 'pattern'),
      })
    ) {
      written.set(context.global(name).id, declaration);
    }
  }

  // What a parameter takes depends on the named patterns that the right side mentions, so they go first.
  const pending = new Map(written);
  const bindings: NamedPatternBinding[] = [];
  function finish(id: Id): void {
    const declaration = pending.get(id);
    if (!declaration) return;
    pending.delete(id);
    const variables = patternVariables(context, declaration.pattern, finish);
    const uses = (context.topLevel.uses = new Set<Id>());
    const binding = resolveDeclaration(context, declaration, new Set(variables.map((name) => name.text)));
    bindings.push({ ...binding, uses: [...uses].filter((used) => written.has(used) || isBinding(used)) });
    context.unknownNames.finishDeclaration();
  }
  for (const id of written.keys()) finish(id);
  return rejectCycles(
    context,
    bindings.sort((a, b) => a.span.start - b.span.start),
  );
}

function resolveDeclaration(
  context: Context,
  declaration: Surface.PatternDeclaration,
  bound: ReadonlySet<string>,
): Omit<NamedPatternBinding, 'uses'> {
  checkDistinct(context, declaration.parameters);
  const binder = context.global(declaration.name);
  const parameters = declaration.parameters.map(
    (name) => ({ ...context.fresh(name), takes: bound.has(name.text) ? 'pattern' : 'expression' }) as const,
  );
  const pattern = context.scope.nested(() => {
    for (const parameter of parameters) if (parameter.takes === 'expression') context.scope.add(parameter);
    const allocate: Allocate = (name) =>
      parameters.find((parameter) => parameter.name === name.text) ?? context.fresh(name);
    return resolvePattern(context, declaration.pattern, allocate);
  });
  context.globals.own.constructor.set(binder.name, {
    ...binder,
    arity: parameters.length,
    takes: parameters.map((parameter) => parameter.takes),
    listLength: knownLength(context, pattern),
    fixity: context.fixities.get(binder.name)?.fixity,
  });
  return { kind: 'named-pattern', binder, parameters, pattern, span: declaration.span };
}

function rejectCycles(context: Context, bindings: readonly NamedPatternBinding[]): NamedPatternBinding[] {
  const ids = new Set(bindings.map(({ binder }) => binder.id));
  const amongPatterns = bindings.map((binding) => ({
    ...binding,
    uses: binding.uses.filter((id) => ids.has(id)),
  }));
  const rejected = new Set<Id>();
  for (const group of dependencyGroups(amongPatterns).filter(({ isRecursive }) => isRecursive)) {
    const cycle = (group.bindings as NamedPatternBinding[]).map(({ binder }) => binder);
    context.report({ kind: 'recursive-pattern', cycle });
    for (const { id } of cycle) rejected.add(id);
  }
  return bindings.map((binding) => {
    if (!rejected.has(binding.binder.id)) return binding;
    const parts = binding.parameters
      .filter(({ takes }) => takes === 'pattern')
      .map(({ id, name, span }): Pattern => ({ kind: 'variable', id, name, span }));
    return { ...binding, pattern: { kind: 'error', parts, span: binding.pattern.span }, uses: [] };
  });
}

export function resolveNamedPatternUse(
  context: Context,
  pattern: Surface.ConstructorPattern,
  { id, arity, takes }: ConstructorDefinition,
  allocate: Allocate,
): Pattern {
  const { name, span } = pattern;
  const args = pattern.args.map((arg, at): NamedPatternArgument =>
    takes?.[at] === 'expression'
      ? {
          takes: 'expression',
          expression: resolveEmbedded(context, pattern.written[at]),
        }
      : { takes: 'pattern', pattern: resolvePattern(context, arg, allocate) },
  );
  if (args.length !== arity) {
    context.report({ kind: 'constructor-arity', pattern, arity });
    return {
      kind: 'error',
      parts: args.flatMap((arg) => (arg.takes === 'pattern' ? [arg.pattern] : [])),
      span,
    };
  }
  context.topLevel.uses.add(id);
  return { kind: 'named', name: { id, name: name.text, span: name.span }, args, span };
}
