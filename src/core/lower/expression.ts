import { numberOf } from '../../lexer/literals.js';
import { preludeId } from '../../resolve/builtins.js';
import type * as Source from '../../resolve/tree.js';
import {
  call,
  conditional,
  construct,
  FALSE,
  lambda,
  literal,
  local,
  NIL,
  select,
  TRUE,
  tuple,
} from '../build.js';
import type { Expression } from '../tree.js';
import { lowerHandle } from './abilities.js';
import { lowerGroups } from './bindings.js';
import { lowerCase, lowerFunction, lowerGuarded } from './clauses.js';
import { lowerComprehension } from './comprehension.js';
import type { Context } from './context.js';
import { dictionariesFor, lowerInteger, typeIn, withDictionaryParameters } from './dictionaries.js';
import { arityOf } from './layouts.js';
import { lowerClass, lowerCommand, lowerForall, lowerTimed } from './objects.js';

const AND = preludeId('&&');
const OR = preludeId('||');

export function lowerExpression(context: Context, node: Source.Expression): Expression {
  return withDictionaryParameters(context, node, () => lowerApplied(context, node, []));
}

/** Lowers `node` applied to its dictionaries and then to `args`. */
function lowerApplied(context: Context, node: Source.Expression, args: readonly Expression[]): Expression {
  if (node.kind === 'literal') return call(lowerLiteral(context, node), args);
  if (node.kind === 'command') return lowerCommand(context, node);
  if (node.kind === 'forall') return lowerForall(context, node);
  const all = [...dictionariesFor(context, node), ...args];
  if (node.kind === 'type') return typeIn(all[0]);
  if (node.kind === 'constructor') return lowerConstructor(context, node.id, all);
  if (node.kind === 'apply') return lowerApplication(context, node, all);
  return call(lowerForm(context, node), all);
}

function lowerForm(context: Context, node: Source.Expression): Expression {
  const lower = (child: Source.Expression): Expression => lowerExpression(context, child);
  switch (node.kind) {
    case 'variable':
      return context.variable(node.id, node.span);
    case 'function':
      return lowerFunction(context, node);
    case 'guarded':
      return lowerGuarded(context, node);
    case 'let':
      return lowerGroups(context, node.groups, () => lower(node.body));
    case 'if':
      return conditional(lower(node.condition), lower(node.consequent), lower(node.alternative));
    case 'case':
      return lowerCase(context, node, lower);
    case 'tuple':
      return tuple(node.elements.map(lower));
    case 'list':
      return node.elements.length === 0 ? NIL : { kind: 'list', elements: node.elements.map(lower) };
    case 'comprehension':
      return lowerComprehension(context, node);
    case 'struct': {
      const fields = node.fields.map(({ selector, value }) => ({
        selector: selector.id,
        value: lower(value),
      }));
      return { kind: 'struct', id: node.struct.id, fields };
    }
    case 'select':
      return select(lower(node.target), node.selector.id);
    case 'annotated':
      return lower(node.value);
    case 'state':
      return context.state.read(node.id);
    case 'class':
      return lowerClass(context, node);
    case 'timed':
      return lowerTimed(context, node);
    case 'handle':
      return lowerHandle(context, node);
    default:
      throw new Error(`Cannot lower an expression of kind ${node.kind}`);
  }
}

function lowerLiteral(context: Context, node: Source.LiteralNode): Expression {
  const written = node.literal;
  if (written.kind === 'string') return written.value === '' ? NIL : { kind: 'string', value: written.value };
  const value = numberOf(written);
  return written.kind === 'int' ? lowerInteger(context, node, value) : literal(value);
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
  }
  return lowerApplied(context, callee, [...args, ...later]);
}

/** A constructor that lacks arguments is a function of the rest. */
function lowerConstructor(context: Context, id: Source.Id, args: readonly Expression[]): Expression {
  const arity = arityOf(context.environment, id);
  if (args.length === arity) return construct(id, args);
  const parameters = Array.from({ length: arity }, () => context.names.fresh('x'));
  return call(lambda(parameters, construct(id, parameters.map(local))), args);
}
