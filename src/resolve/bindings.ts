/** Resolves a sequence of mutually recursive bindings, and puts them in dependency order. */
import type * as Surface from '../parser/tree.js';
import { spanning, type Span } from '../source/span.js';
import { gatherBindings, mentionsOf, type Entry, type Item } from './binding-rules.js';
import { resolveClause, resolveValue } from './clauses.js';
import type { Allocate, Context } from './context.js';
import { dependencyGroups } from './dependency.js';
import { resolveExpression } from './expressions.js';
import type { NameIndex } from './name-index.js';
import { resolvePattern } from './patterns.js';
import type { BindingSequence } from './scope.js';
import { resolveStruct } from './structs.js';
import { isUnnamed } from './symbols.js';
import type { Binder, Binding, Expression, Group, Id, Name, Pattern, Type } from './tree.js';
import { resolveType } from './types.js';

/** The variables stay in the current scope afterwards. */
export function resolveLocalBindings(
  context: Context,
  bindings: readonly Surface.Binding[],
  allocate: Allocate = context.fresh,
): Group[] {
  const { entries, items } = gatherBindings(context, bindings);
  const binders = declareBinders(context, entries.values(), allocate);
  const sequence: BindingSequence = { uses: new Set() };
  for (const binder of binders.values()) context.scope.add(binder, sequence);
  return dependencyGroups(
    items.map((item) => {
      const uses = (sequence.uses = new Set());
      return resolveItem(context, item, binders, () => [...uses]);
    }),
  );
}

/** Gives each variable its symbol and its signature. A signature that several share is resolved once. */
export function declareBinders(
  context: Context,
  entries: Iterable<Entry>,
  allocate: Allocate,
): Map<string, Binder> {
  const binders = new Map<string, Binder>();
  let last: { written: Surface.Type; resolved: Type } | undefined;
  for (const entry of entries) {
    const { id, name, span } = allocate(entry.name);
    const written = entry.signature?.type;
    if (written && written !== last?.written) last = { written, resolved: resolveType(context, written) };
    const unknown: Type | undefined = entry.isBroken ? { kind: 'error', span } : undefined;
    if (context.index) indexEntry(context.index, entry, id);
    binders.set(name, { id, name, span, signature: written ? last?.resolved : unknown });
  }
  return binders;
}

function indexEntry(index: NameIndex, entry: Entry, id: Id): void {
  for (const span of mentionsOf(entry)) index.mention('value', id, span);
  for (const { text, span } of entry.declaredAs) if (!isUnnamed(text)) index.mention('value', id, span);
  // An instance is used without being named.
  if (entry.isInstance) index.uses.set(id, []);
  const first = entry.equations.at(0);
  if (first && !entry.signature && !entry.isInstance)
    index.unsigned.push({ id, name: entry.name.text, span: first.span });
}

/** `uses` tells, once the item is resolved, what it has mentioned. */
export function resolveItem(
  context: Context,
  item: Item,
  binders: ReadonlyMap<string, Binder>,
  uses: () => Id[],
): Binding {
  if (item.kind === 'variable') {
    const { entry } = item;
    const binder = binders.get(entry.name.text)!;
    const value = resolveEquations(context, entry, binder);
    const isInstance = entry.isInstance && !!entry.signature;
    return { kind: 'variable', binder, isInstance, value, uses: uses(), span: spanOf(entry) };
  }
  const own = item.entries.map((entry) => binders.get(entry.name.text)!);
  const pattern = resolvePatternBinding(context, item.binding.pattern, own);
  const value = resolveValue(context, item.binding.rightSide);
  return { kind: 'pattern', pattern, binders: own, value, uses: uses(), span: item.binding.span };
}

/** Resolves a pattern whose variables have their symbols already. */
export function resolvePatternBinding(
  context: Context,
  pattern: Surface.Pattern,
  variables: readonly Name[],
): Pattern {
  const unused = new Map(variables.map((variable) => [variable.name, variable]));
  const allocate: Allocate = (name) => {
    const variable = unused.get(name.text) ?? context.freshUnchecked(name);
    unused.delete(name.text);
    return variable;
  };
  return context.scope.nested(() => resolvePattern(context, pattern, allocate));
}

/** The value that a variable's equations give it. */
export function resolveEquations(context: Context, entry: Entry, binder?: Binder): Expression {
  const { equations } = entry;
  const name = entry.name.text;
  const span = spanOf(entry);
  if (equations.length === 1 && equations[0].parameters.length === 0) {
    const resolveBody = (body: Surface.Expression): Expression =>
      entry.isInstance && binder?.signature && (body.kind === 'struct' || body.kind === 'struct-block')
        ? resolveStruct(context, body, binder)
        : resolveExpression(context, body);
    return resolveValue(context, equations[0].rightSide, name, resolveBody);
  }
  if (entry.isBroken && equations.length > 0) {
    const arities = equations.map(({ parameters }) => parameters.length).sort((a, b) => a - b);
    context.unknownNames.expectUnbound(arities.at(-1)! - arities[0]);
  }
  const clauses = context.lifting.behindBarrier('function', () =>
    equations.map(({ parameters, rightSide, span }) => resolveClause(context, parameters, rightSide, span)),
  );
  if (entry.isBroken || clauses.length === 0) return { kind: 'error', span };
  return { kind: 'function', form: 'equations', name, clauses, span };
}

function spanOf({ equations, name }: Entry): Span {
  return equations.length > 0 ? spanning(equations[0].span, equations.at(-1)!.span) : name.span;
}
