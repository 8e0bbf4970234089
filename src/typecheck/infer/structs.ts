import type { Expression, Field, Name, Selection, Struct, StructUpdate } from '../../resolve/tree.js';
import { nameOf } from '../../resolve/symbols.js';
import type { Reason } from '../reason.js';
import { replaceInScheme, substitution } from '../type-operations.js';
import { ERROR_TYPE, monomorphic, resolve, type NamedType, type Scheme, type Type } from '../types.js';
import type { Context } from './context.js';
import { check, checkPolymorphic, infer } from './expression.js';
import { supplyOmittedMethods } from './omitted-methods.js';
import { instantiate } from './schemes.js';

export function checkStruct(context: Context, node: Struct, expected: Type, reason: Reason): void {
  const { struct } = node;
  const known = resolve(expected);
  const type =
    known.kind === 'named' && known.id === struct.id ? known : context.solver.freshInstance(struct.id);
  context.solver.subtype(type, expected, node, reason);
  for (const field of node.fields)
    checkField(context, field, struct, fieldScheme(context, type, field.selector));
  if (node.omitted) supplyOmittedMethods(context, node, node.omitted, type);
}

/** The result has the target's own type, which may be any subtype of the structs that declare the fields. */
export function inferStructUpdate(context: Context, { target, fields }: StructUpdate): Type {
  const { solver, environment } = context;
  let type = infer(context, target);
  for (const field of fields) {
    const { selector } = field;
    const id = environment.selectorInfo(selector.id)?.owner.id;
    if (id === undefined) continue;
    const owner = solver.freshInstance(id);
    const reason = { kind: 'selection', selector, isUpdate: true } as const;
    solver.subtype(type, owner, target, reason);
    if (solver.lastMismatch?.reason === reason) type = ERROR_TYPE;
    checkField(
      context,
      field,
      { id, name: nameOf(id), span: selector.span },
      fieldScheme(context, owner, selector),
    );
  }
  return type;
}

function checkField(
  context: Context,
  { selector, value }: Field<Expression>,
  struct: Name,
  scheme: Scheme,
): void {
  const origin = { kind: 'field', owner: selector.name, span: selector.span } as const;
  checkPolymorphic(context, value, scheme, { kind: 'field', struct, selector }, origin);
}

export function inferSelection(context: Context, node: Selection): Type {
  const { selector, target } = node;
  const owner = context.environment.selectorInfo(selector.id)?.owner;
  const type = owner && context.solver.freshInstance(owner.id);
  const reason = { kind: 'selection', selector } as const;
  check(context, target, type ?? ERROR_TYPE, reason);
  if (type === undefined || context.solver.lastMismatch?.reason === reason) return ERROR_TYPE;
  return instantiate(context, fieldScheme(context, type, selector), node, selector.name);
}

/** The type of a field, own or inherited, in a struct of type `struct`. */
export function fieldScheme(context: Context, struct: NamedType, selector: Name): Scheme {
  const { environment } = context;
  const info = environment.selectorInfo(selector.id);
  const owner = info && environment.viewAs(struct, info.owner.id);
  if (!info || !owner) return monomorphic(ERROR_TYPE);
  return info.parameters.length === 0
    ? info.scheme
    : replaceInScheme(info.scheme, substitution(info.parameters, owner.args));
}
