/** Short ways to write core. */
import { CONS, LIST, tupleId } from '../resolve/builtins.js';
import { isLocalName, type NameSupply } from './names.js';
import type { PrimitiveName } from './primitives.js';
import type { Construct, Definition, Expression, Global, Literal, Local, Name, Timing } from './tree.js';

export const TRUE = construct('True');
export const FALSE = construct('False');
export const NIL = construct(LIST);
export const UNIT = tuple([]);

export function local(name: Name): Local {
  return { kind: 'local', name };
}

export function global(id: string): Global {
  return { kind: 'global', id };
}

/** The variable for the name of a binding, local or top-level. */
export function variable(name: string): Local | Global {
  return isLocalName(name) ? local(name) : global(name);
}

export function literal(value: number | bigint): Literal {
  return { kind: 'literal', value: typeof value === 'bigint' ? String(value) : value };
}

export function construct(id: string, args: readonly Expression[] = []): Construct {
  return { kind: 'construct', id, args };
}

export function cons(head: Expression, tail: Expression): Expression {
  return construct(CONS, [head, tail]);
}

/** A list as nested constructors, which the optimiser can take apart again. */
export function consList(elements: readonly Expression[]): Expression {
  return elements.reduceRight((tail, head) => cons(head, tail), NIL);
}

export function tuple(elements: readonly Expression[]): Expression {
  return construct(tupleId(elements.length), elements);
}

export function lambda(parameters: readonly Name[], body: Expression): Expression {
  return parameters.length === 0 ? body : { kind: 'lambda', parameters, body };
}

export function call(callee: Expression, args: readonly Expression[]): Expression {
  return args.length === 0 ? callee : { kind: 'call', callee, args };
}

export function primitive(name: PrimitiveName, args: readonly Expression[], site?: Expression): Expression {
  return { kind: 'primitive', name, args, site };
}

export function select(struct: Expression, selector: string): Expression {
  return { kind: 'select', struct, selector };
}

export function bind(timing: Timing, name: Name, value: Expression, body: Expression): Expression {
  return { kind: 'let', timing, name, value, body };
}

/** Evaluates `first` only for its effects. */
export function andThen(names: NameSupply, first: Expression, second: Expression): Expression {
  return bind('strict', names.fresh('_'), first, second);
}

export function conditional(condition: Expression, then: Expression, otherwise: Expression): Expression {
  const alternatives = [
    { tag: TRUE.id, fields: [], body: then },
    { tag: FALSE.id, fields: [], body: otherwise },
  ];
  return { kind: 'case', scrutinee: condition, alternatives };
}

/** Takes apart a value that is sure to have the constructor `tag`. */
export function unpack(
  value: Expression,
  tag: string,
  fields: readonly Name[],
  body: Expression,
): Expression {
  return { kind: 'case', scrutinee: value, alternatives: [{ tag, fields, body }] };
}

/** Gives `value` a name, unless it is one, so that `use` may mention it many times. */
export function named(
  names: NameSupply,
  timing: Timing,
  value: Expression,
  use: (name: Name) => Expression,
): Expression {
  if (value.kind === 'local') return use(value.name);
  const name = names.fresh('v');
  return bind(timing, name, value, use(name));
}

export function enclose(definitions: readonly Definition[], body: Expression): Expression {
  return definitions.reduceRight<Expression>(
    (inside, definition) =>
      definition.kind === 'single'
        ? bind(definition.timing, definition.name, definition.value, inside)
        : { kind: 'letrec', bindings: definition.bindings, body: inside },
    body,
  );
}

/** Whether `node` is a variable or constant, which may be repeated at no cost. */
export function isAtom(node: Expression): boolean {
  if (node.kind === 'construct') return node.args.length === 0;
  return node.kind === 'local' || node.kind === 'global' || node.kind === 'literal' || node.kind === 'site';
}
