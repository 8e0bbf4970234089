import { preludeId } from '../../resolve/builtins.js';
import { nameOf } from '../../resolve/symbols.js';
import type * as Source from '../../resolve/tree.js';
import { isNamed } from '../../typecheck/types.js';
import { call, conditional, construct, FALSE, lambda, local, NIL, primitive, TRUE, tuple } from '../build.js';
import type { Expression } from '../tree.js';
import { lowerHandle } from './abilities.js';
import { lowerGroups } from './bindings.js';
import { lowerCase, lowerFunction, lowerGuarded } from './clauses.js';
import { lowerComprehension } from './comprehension.js';
import type { Context } from './context.js';
import { dictionariesFor, typeIn, withDictionaryParameters } from './dictionaries.js';
import { arityOf } from './layouts.js';
import { lowerLiteral } from './literals.js';
import { lowerClass, lowerCommand, lowerForall, lowerTimed } from './objects.js';

const AND = preludeId('&&');
const OR = preludeId('||');
const APPEND = preludeId('++');

export function lowerExpression(context: Context, node: Source.Expression): Expression {
  return withDictionaryParameters(context, node, () => lowerApplied(context, node, []));
}

/** Lowers `node` applied to its dictionaries and then to `args`. */
function lowerApplied(context: Context, node: Source.Expression, args: readonly Expression[]): Expression {
  const lower = (child: Source.Expression): Expression => lowerExpression(context, child);
  const allArguments = (): Expression[] => [...dictionariesFor(context, node), ...args];
  const applied = (callee: Expression): Expression => call(callee, allArguments());
  switch (node.kind) {
    // These four use their dictionaries themselves.
    case 'literal':
      return call(lowerLiteral(context, node), args);
    case 'command':
      return lowerCommand(context, node);
    case 'forall':
      return lowerForall(context, node);
    case 'type':
      return typeIn(dictionariesFor(context, node)[0]);

    case 'constructor':
      return lowerConstructor(context, node.id, allArguments());
    case 'apply':
      return lowerApplication(context, node, allArguments());
    case 'variable':
      return applied(context.variable(node.id, node.span));
    case 'function':
      return applied(lowerFunction(context, node));
    case 'guarded':
      return applied(lowerGuarded(context, node));
    case 'let':
      return applied(lowerGroups(context, node.groups, () => lower(node.body)));
    case 'if':
      return applied(conditional(lower(node.condition), lower(node.consequent), lower(node.alternative)));
    case 'case':
      return applied(lowerCase(context, node, lower));
    case 'tuple':
      return applied(tuple(node.elements.map(lower)));
    case 'list':
      return applied(node.elements.length === 0 ? NIL : { kind: 'list', elements: node.elements.map(lower) });
    case 'comprehension':
      return applied(lowerComprehension(context, node));
    case 'struct': {
      const supplied = context.findings.suppliedMethods.get(node) ?? [];
      return applied(lowerStruct(context, node.struct.id, [...node.fields, ...supplied]));
    }
    case 'struct-update': {
      const { id } = context.environment.selectorInfo(node.fields[0].selector.id)!.owner;
      return applied(primitive('primWithField', [lower(node.target), lowerStruct(context, id, node.fields)]));
    }
    case 'select':
      return applied({
        kind: 'select',
        struct: lower(node.target),
        selector: node.selector.id,
        span: node.span,
      });
    case 'annotated':
      return applied(lower(node.value));
    case 'state':
      return applied(context.state.read(node.id));
    case 'class':
      return applied(lowerClass(context, node));
    case 'timed':
      return applied(lowerTimed(context, node));
    case 'handle':
      return applied(lowerHandle(context, node));
    case 'hole':
    case 'error':
      throw new Error('A module with errors is never lowered');
  }
}

function lowerStruct(context: Context, id: Source.Id, written: Source.Struct['fields']): Expression {
  const fields = written.map(({ selector, value }) => ({
    selector: selector.id,
    // A method that is written in its field is known by the field's name.
    value: context.within(value.kind === 'command' ? nameOf(selector.id) : context.owner, () =>
      lowerExpression(context, value),
    ),
  }));
  return { kind: 'struct', id, fields };
}

function lowerApplication(
  context: Context,
  node: Source.Application,
  later: readonly Expression[],
): Expression {
  const { callee, form } = node;
  const args = node.args.map((argument) => lowerExpression(context, argument));
  if (form === 'infix' && callee.kind === 'variable' && args.length === 2) {
    if (callee.id === AND) return conditional(args[0], args[1], FALSE);
    if (callee.id === OR) return conditional(args[0], TRUE, args[1]);
    // The runtime packs what it appends only if an operand shows that it is text, and in `word ++ [c]` neither may.
    if (callee.id === APPEND && isListOfCharacters(context, node.args[1]))
      args[1] = primitive('primPackReady', [args[1]]);
  }
  return lowerApplied(context, callee, [...args, ...later]);
}

function isListOfCharacters({ findings }: Context, node: Source.Expression): boolean {
  const type = findings.elementTypes.get(node);
  return type !== undefined && isNamed(type, 'Char');
}

/** A constructor that lacks arguments is a function of the rest. */
function lowerConstructor(context: Context, id: Source.Id, args: readonly Expression[]): Expression {
  const arity = arityOf(context.environment, id);
  if (args.length === arity) return construct(id, args);
  const parameters = Array.from({ length: arity }, () => context.names.fresh('x'));
  return call(lambda(parameters, construct(id, parameters.map(local))), args);
}
