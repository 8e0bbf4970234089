/** Finds the type of a struct value or pattern, and sees that it has each field of that type once. */
import type * as Surface from '../parser/tree.js';
import type { Span } from '../source/span.js';
import type { Context } from './context.js';
import type { StructUse } from './problems.js';
import type { StructType } from './struct-types.js';
import { nameOf, type Id } from './symbols.js';
import type { Field, Name } from './tree.js';

export interface WrittenField<Value> {
  readonly name: Surface.Name;
  /** Every place that names it, if there are several equations or a signature. */
  readonly mentions?: readonly Span[];
  /** The selector that `..` took it from. Its name is not enough, since two selectors may share one. */
  readonly copies?: Id;
  readonly value: Value;
}

export interface WrittenStruct<Value> {
  readonly use: StructUse;
  readonly type: Surface.Name | undefined;
  /** The type that an instance declares, which its fields should make up. */
  readonly declared?: StructType & { readonly at: Span };
  readonly fields: readonly WrittenField<Value>[];
  readonly span: Span;
  /**
   * Present if it ends in `..`: makes the value of a field that is not written, or fails to.
   * A field is shadowed if a later one of the same name is not written either.
   */
  readonly stuff: ((name: Surface.Name, isShadowed: boolean) => Value | undefined) | undefined;
  /** Makes a stand-in for a field that is missing. */
  readonly placeholder: () => Value;
  /** Whether, as an instance, it may leave methods for the type checker to supply. */
  readonly mayOmit?: boolean;
}

/** The end of a stuffed struct, where its `..` is. */
export function stuffingSpan({ file, end }: Span): Span {
  return { file, start: end - '..}'.length, end };
}

export function completeStruct<Value>(
  context: Context,
  written: WrittenStruct<Value>,
): { struct: Name; fields: Field<Value>[]; omitted?: Name[] } | undefined {
  const struct = structTypeOf(context, written);
  if (!struct) return undefined;
  const fields = new Map<Id, Field<Value>>();
  const unknownFields: Surface.Name[] = [];
  for (const { name, mentions, copies, value } of written.fields) {
    const id =
      copies !== undefined && struct.selectors.includes(copies)
        ? copies
        : context.structs.selectorFor(struct, name);
    if (id === undefined) {
      unknownFields.push(name);
      continue;
    }
    for (const span of mentions ?? [name.span]) context.index?.mention('selector', id, span);
    const first = fields.get(id);
    if (first) context.report({ kind: 'duplicate-field', name, first: first.selector.span });
    else fields.set(id, { selector: { id, name: name.text, span: name.span }, value, isStuffed: false });
  }

  const missing = new Map<string, Id>();
  const span = written.stuff ? stuffingSpan(written.span) : written.span;
  for (const [name, namesakes] of context.structs.selectorsOf(struct)) {
    const unwritten = namesakes.filter((id) => !fields.has(id));
    for (const id of unwritten) {
      const stuffed = written.stuff?.({ text: name, span }, id !== unwritten.at(-1));
      if (stuffed === undefined) missing.set(namesakes.length > 1 && !written.stuff ? id : name, id);
      else context.index?.stuffings.push({ namespace: 'selector', id, span });
      fields.set(id, {
        selector: { id, name, span },
        value: stuffed ?? written.placeholder(),
        isStuffed: !!stuffed,
      });
    }
  }
  const name = { id: struct.id, name: struct.name, span: written.type?.span ?? written.span };
  if (context.structs.incomplete.has(struct.id)) return { struct: name, fields: [...fields.values()] };
  reportUnknownFields(context, written, struct, unknownFields, missing);
  if (missing.size > 0 && written.mayOmit && written.declared?.id === struct.id) {
    const omitted = [...missing.values()].map((id) => fields.get(id)!.selector);
    for (const { id } of omitted) fields.delete(id);
    return { struct: name, fields: [...fields.values()], omitted };
  }
  reportMissingFields(context, written, struct, missing);
  return { struct: name, fields: [...fields.values()] };
}

function structTypeOf<Value>(context: Context, written: WrittenStruct<Value>): StructType | undefined {
  const { structs } = context;
  if (written.type) {
    const type = context.lookUp('type', written.type);
    const struct = structs.asStruct(type);
    if (type && !struct) context.report({ kind: 'not-a-struct', name: written.type });
    return struct;
  }
  const names = written.fields.map((field) => field.name);
  const { declared } = written;
  if (declared && names.every((name) => structs.selectorsOf(declared).has(name.text))) return declared;
  const candidates = structs.withExactly(names);
  if (candidates.length === 1) return candidates[0];
  if (declared) return declared;
  if (candidates.length > 1 || names.length === 0) {
    context.report({ kind: 'ambiguous-struct', span: written.span, candidates });
    return undefined;
  }
  if (names.some((name) => context.globals.isErrorSuppressed('selector', name.text))) return undefined;
  const unknownField = names.find((name) => context.globals.find('selector', name).length === 0);
  const closest = !unknownField || context.unknownNames.maySearch() ? structs.closestTo(names) : undefined;
  if (!closest) context.lookUp('selector', unknownField ?? names[0]);
  return closest;
}

/** A misspelt field is one mistake, not an unknown field and a missing one. */
function reportUnknownFields<Value>(
  context: Context,
  { use, stuff }: WrittenStruct<Value>,
  struct: StructType,
  unknownFields: readonly Surface.Name[],
  missing: Map<string, Id>,
): void {
  for (const name of unknownFields) {
    const fields = [...context.structs.selectorsOf(struct).keys()];
    const near = context.unknownNames.near(name.text, () => (stuff ? fields : missing.keys()));
    missing.delete(near[0]);
    context.report({ kind: 'unknown-field', name, struct: struct.name, use, fields, near });
  }
}

function reportMissingFields<Value>(
  context: Context,
  { use, stuff, span, declared, type }: WrittenStruct<Value>,
  struct: StructType,
  missing: ReadonlyMap<string, Id>,
): void {
  if (missing.size === 0) return;
  if (stuff) {
    const fields = [...missing.keys()].filter((name) => !context.globals.isErrorSuppressed('value', name));
    if (fields.length === 0) return;
    const selectors = context.structs.selectorsOf(struct);
    const spare = [...context.scope.variables()].filter(({ name }) => !selectors.has(name));
    const [near] = context.unknownNames.near(fields[0], () => spare.map(({ name }) => name));
    const misspelt = spare.find(({ name }) => name === near);
    context.report({
      kind: 'nothing-to-stuff',
      span: type?.span ?? span,
      struct: struct.name,
      fields,
      misspelt,
    });
    return;
  }
  const owners = [...missing].map(([name, id]) => ({
    name,
    from: nameOf(context.globals.withId('selector', id)?.struct ?? struct.id),
  }));
  context.report({
    kind: 'missing-fields',
    span: declared?.at ?? span,
    struct,
    use,
    own: owners.filter(({ from }) => from === struct.name).map(({ name }) => name),
    inherited: owners.filter(({ from }) => from !== struct.name),
  });
}
