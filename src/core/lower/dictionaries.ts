/** Makes the hidden arguments and parameters of overloading explicit. */
import { extraId } from '../../resolve/builtins.js';
import { nameOf } from '../../resolve/symbols.js';
import type * as Source from '../../resolve/tree.js';
import type { Span } from '../../source/span.js';
import type { Dictionary } from '../../typecheck/typed-tree.js';
import { call, consList, local, select, UNIT } from '../build.js';
import type { NameSupply } from '../names.js';
import { mapChildren } from '../traverse.js';
import type { Expression } from '../tree.js';
import type { Context } from './context.js';

export function dictionariesFor(context: Context, node: Source.Expression | Source.Pattern): Expression[] {
  const dictionaries = context.findings.dictionaryArguments.get(node) ?? [];
  return dictionaries.map((dictionary) => lowerDictionary(context, dictionary, node.span));
}

function lowerDictionary(context: Context, { evidence }: Dictionary, span: Span): Expression {
  const args = evidence!.arguments.map((argument) => lowerDictionary(context, argument, span));
  if (evidence!.kind === 'instance') return call(context.variable(evidence!.reference, span), args);
  const [id, name] = [evidence!.id, nameOf(evidence!.id)].map((value): Expression => ({
    kind: 'string',
    value,
  }));
  return call(context.variable(extraId('typed'), span), [id, name, consList(args.map(typeIn))]);
}

/** The `Type` value that a `Typed` dictionary stands for. */
export function typeIn(dictionary: Expression): Expression {
  return call(select(dictionary, extraId('typeOf')), [UNIT]);
}

export function withDictionaryParameters(
  context: Context,
  node: Source.Expression | Source.NamedPatternBinding,
  body: () => Expression,
): Expression {
  const hidden = context.findings.dictionaryParameters.get(node);
  if (!hidden?.length) return body();
  return {
    kind: 'lambda',
    parameters: hidden.map((id) => context.define(id)),
    body: body(),
    overloaded: true,
  };
}

/**
 * Lets an instance with a context refer to itself instead of building itself anew.
 *
 *     showTree = \d -> {show = … showTree d …}        showTree = \d -> letrec self = {show = … self …} in self
 */
export function shareSelf(names: NameSupply, name: string, instance: Expression): Expression {
  if (instance.kind !== 'lambda' || !instance.overloaded || instance.body.kind === 'lambda') return instance;
  const { parameters, body } = instance;
  const self = names.fresh('self');
  let found = false;
  const rewrite = (node: Expression): Expression => {
    const isSelf =
      node.kind === 'call' &&
      refersTo(node.callee, name) &&
      parameters.every(
        (parameter, index) => index < node.args.length && refersTo(node.args[index], parameter),
      );
    if (!isSelf) return mapChildren(node, rewrite);
    found = true;
    return call(local(self), node.args.slice(parameters.length).map(rewrite));
  };
  const bindings = [{ name: self, value: rewrite(body) }];
  return found ? { ...instance, body: { kind: 'letrec', bindings, body: local(self) } } : instance;
}

function refersTo(node: Expression, name: string): boolean {
  return node.kind === 'global' ? node.id === name : node.kind === 'local' && node.name === name;
}
