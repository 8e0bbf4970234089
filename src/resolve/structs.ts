/** Struct values. Their bindings are not recursive: they define fields, and see only the scope outside. */
import type * as Surface from '../parser/tree.js';
import { gatherBindings, mentionsOf, type Item } from './binding-rules.js';
import { declareBinders, resolveEquations, resolvePatternBinding } from './bindings.js';
import { resolveValue } from './clauses.js';
import type { Context } from './context.js';
import { resolveExpression, resolveVariable } from './expressions.js';
import { completeStruct, type WrittenField, type WrittenStruct } from './fields.js';
import type { Binder, Binding, Expression, Field, Group, Id, Type } from './tree.js';

type StructValue = Extract<Surface.Expression, { kind: 'struct' | 'struct-block' }>;

interface Contents {
  readonly fields: WrittenField<Expression>[];
  /** Values that several fields are taken from, bound around the struct. */
  readonly groups: Group[];
}

/** `instance` is given if the struct is the value of one. */
export function resolveStruct(context: Context, struct: StructValue, instance?: Binder): Expression {
  const instanceType = instance?.signature;
  const { type, span } = struct;
  const { fields, groups } =
    struct.kind === 'struct' ? resolveBraces(context, struct) : resolveBlock(context, struct.bindings);
  const declared = instanceType && declaredStruct(context, instanceType);
  if (instanceType && headOf(instanceType).kind === 'error' && !type) return { kind: 'error', span };
  const stuff = (name: Surface.Name): Expression | undefined =>
    context.hasVariable(name) ? resolveVariable(context, name, name.span) : undefined;
  const complete = completeStruct<Expression>(context, {
    use: declared ? 'instance' : 'value',
    type,
    declared,
    fields,
    span,
    stuff: struct.stuffed ? stuff : undefined,
    placeholder: () => ({ kind: 'error', span }),
    mayOmit: struct.kind === 'struct-block' && !struct.stuffed,
  });
  if (!complete) return { kind: 'error', span };
  const { omitted: selectors, ...contents } = complete;
  const omitted = instance &&
    declared &&
    selectors && { instance: instance.id, selectors, span: declared.at };
  const body: Expression = { kind: 'struct', ...contents, ...(omitted && { omitted }), span };
  return groups.length > 0 ? { kind: 'let', form: 'let', groups, body, span } : body;
}

/** Each field is found as in a selection, so the struct need not be known. */
export function resolveStructUpdate(
  context: Context,
  update: Extract<Surface.Expression, { kind: 'struct-update' }>,
): Expression {
  const { span } = update;
  const target = resolveExpression(context, update.target);
  const fields = new Map<Id, Field<Expression>>();
  for (const { name, value: written } of update.fields) {
    const id = context.lookUp('selector', name)?.id;
    const value = resolveExpression(context, written);
    if (id === undefined) continue;
    const first = fields.get(id);
    if (first) context.report({ kind: 'duplicate-field', name, first: first.selector.span });
    else fields.set(id, { selector: { id, name: name.text, span: name.span }, value, isStuffed: false });
  }
  if (fields.size === 0) return { kind: 'error', span };
  return { kind: 'struct-update', target, fields: [...fields.values()], span };
}

function headOf(type: Type): Type {
  return type.kind === 'qualified' ? headOf(type.type) : type;
}

function declaredStruct(context: Context, type: Type): WrittenStruct<Expression>['declared'] {
  const head = headOf(type);
  const struct = head.kind === 'named' && context.structs.asStruct(context.globals.withId('type', head.id));
  return struct ? { ...struct, at: head.span } : undefined;
}

function resolveBraces(context: Context, { fields }: Surface.Braces<Surface.Expression>): Contents {
  const { enclosingFields } = context.unknownNames;
  enclosingFields.push(fields.map((field) => field.name));
  const resolved = fields.map(({ name, value }) => ({ name, value: resolveExpression(context, value) }));
  enclosingFields.pop();
  return { fields: resolved, groups: [] };
}

function resolveBlock(context: Context, bindings: readonly Surface.Binding[]): Contents {
  const { entries, items } = gatherBindings(context, bindings);
  const binders = declareBinders(context, entries.values(), context.freshUnchecked);
  const contents: Contents = { fields: [], groups: [] };
  const { enclosingFields } = context.unknownNames;
  enclosingFields.push([...entries.values()].map((entry) => entry.name));
  for (const item of items) {
    if (item.kind === 'pattern') {
      addMatchedFields(context, item, binders, contents);
      continue;
    }
    const { name } = item.entry;
    const type = binders.get(name.text)!.signature;
    const value = resolveEquations(context, item.entry);
    contents.fields.push({
      name,
      mentions: mentionsOf(item.entry),
      value: type ? { kind: 'annotated', value, type, span: value.span } : value,
    });
  }
  enclosingFields.pop();
  return contents;
}

/** A pattern binding defines a field for each of its variables. */
function addMatchedFields(
  context: Context,
  { binding: { pattern: written, rightSide, span }, entries }: Extract<Item, { kind: 'pattern' }>,
  allBinders: ReadonlyMap<string, Binder>,
  { fields, groups }: Contents,
): void {
  const binders = entries.map((entry) => allBinders.get(entry.name.text)!);
  const pattern = resolvePatternBinding(context, written, binders);
  const value = resolveValue(context, rightSide);
  const bind = (binding: Binding): void => void groups.push({ isRecursive: false, bindings: [binding] });

  if (
    pattern.kind !== 'struct' ||
    pattern.fields.some(({ value, isStuffed }) => !isStuffed && value.kind !== 'variable')
  ) {
    bind({ kind: 'pattern', pattern, binders, value, uses: [], span });
    for (const { id, name, span } of binders) {
      fields.push({ name: { text: name, span }, value: { kind: 'variable', id, name, span } });
    }
    return;
  }
  // `Functor {..} = other` selects each field of `other`, which keeps the polymorphic ones polymorphic.
  const source = value.kind === 'variable' ? value : context.temporary(value.span);
  if (source !== value) bind({ kind: 'variable', binder: source, isInstance: false, value, uses: [], span });
  for (const { selector, value: part, isStuffed } of pattern.fields) {
    const variable = part.kind === 'variable' ? part : selector;
    const target: Expression = { ...source, kind: 'variable' };
    fields.push({
      name: { text: variable.name, span: variable.span },
      copies: isStuffed ? selector.id : undefined,
      value: { kind: 'select', target, selector, span },
    });
  }
}
