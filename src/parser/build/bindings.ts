/** Builders of bindings, right sides and qualifiers. */
import type { Span } from '../../source/span.js';
import { groupBySpelling, type Chain } from '../fixity.js';
import {
  fixedOperator,
  parameterWithoutParentheses,
  structParameterWithoutParentheses,
} from '../messages/misuse.js';
import { aliasWithSpaces } from '../messages/not-a-pattern.js';
import type {
  Binding,
  Branch,
  Expression,
  Instance,
  Name,
  Pattern,
  Qualifier,
  RightSide,
  Signature,
  Type,
} from '../tree.js';
import { applied, isVariable, spineOf, unqualified, type BuildContext, type Term } from './common.js';
import { alias, groupPattern, toPattern } from './patterns.js';

const FIXED_OPERATORS = new Set(['&&', '||', '!']);

const PLAIN_PARAMETERS = new Set(['variable', 'constructor', 'hole']);

const NONE: readonly never[] = [];

export function signature(span: Span, names: Name[], type: Type): Signature {
  return { kind: 'signature', span, names, type };
}

export function definition(
  this: BuildContext,
  span: Span,
  chain: Chain,
  rightSide: RightSide<Expression>,
): Binding {
  // `f@g = …` defines composition: an as-pattern of two variables would be pointless.
  const isComposition = chain.length === 3 && chain.every(({ kind }) => kind === 'variable');
  const left = isComposition ? groupBySpelling(chain) : (mendedLeftSide(this, chain) ?? groupPattern(chain));
  const binding = definitionOf(span, withStructParameters(this, left), rightSide);
  if (binding.kind !== 'equation') return binding;
  if (FIXED_OPERATORS.has(binding.name.text)) this.diagnostics.push(fixedOperator(binding.name));
  return binding.name.qualifier === undefined
    ? binding
    : { ...binding, name: unqualified(this, binding.name) };
}

/** An equation or a pattern binding, as the grouped left side tells. */
export function definitionOf(span: Span, left: Term, rightSide: RightSide<Expression>): Binding {
  const call = left.parenthesised && left.kind !== 'variable' ? undefined : asCall(left);
  if (!call) return { kind: 'pattern-binding', span, pattern: toPattern(left), rightSide };
  return { kind: 'equation', span, name: call.name, parameters: call.args.map(toPattern), rightSide };
}

/** Reports `norm {x = a} = …`, which parses as an update of `norm`, and reads it as it was meant. */
function withStructParameters(context: BuildContext, left: Term): Term {
  const separate = (term: Term): Term[] => {
    if (term.kind !== 'struct-update' || term.parenthesised) return [term];
    const { target, fields } = term;
    const span = { ...term.span, start: Math.max(target.span.end, fields[0].span.start - '{'.length) };
    context.diagnostics.push(structParameterWithoutParentheses(span));
    return [...separate(target), { kind: 'struct', span, fields, stuffed: false }];
  };
  const spine = spineOf(left);
  return spine.some(({ kind }) => kind === 'struct-update') ? applied(spine.flatMap(separate)) : left;
}

/** Reports `size x : xs = …` and `size all @ (x : xs) = …`, and reads them as they were meant. */
function mendedLeftSide(context: BuildContext, chain: Chain): Term | undefined {
  const joinsParameter = (operator: Term): boolean =>
    operator.kind === 'constructor' || isVariable(operator, '@');
  if (chain.length === 1 || chain.some((term, at) => at % 2 === 1 && !joinsParameter(term))) return undefined;
  const spine = spineOf(chain[0]);
  if (spine.length === 1 || spine[0].kind !== 'variable' || toPattern(chain[0]).kind !== 'invalid')
    return undefined;
  const parameters = spine.map((term) => [term]);
  for (let at = 1; at < chain.length; at += 2) {
    const [right, ...others] = spineOf(chain[at + 1]);
    parameters[parameters.length - 1].push(chain[at], right);
    for (const other of others) parameters.push([other]);
  }
  return applied(parameters.map((parameter) => mendedParameter(context, parameter)));
}

function mendedParameter(context: BuildContext, chain: Chain): Term {
  const [left, operator, right] = chain;
  const parameter = groupPattern(chain);
  if (parameter.kind !== 'binary' || chain.length === 1) return parameter;
  const isAlias = chain.length === 3 && isVariable(operator, '@');
  context.diagnostics.push(
    isAlias ? aliasWithSpaces(operator.span) : parameterWithoutParentheses(parameter.span),
  );
  return isAlias ? alias(parameter.span, left, right) : parameter;
}

/** Reads a left side as a function and its parameters: `f x y`, `x +++ y` or `(f +++ g) x`. */
function asCall(left: Term): { name: Name; args: readonly Term[] } | undefined {
  if (left.kind === 'variable') return { name: left.name, args: [] };
  if (left.kind === 'binary') {
    const { operator } = left;
    // `p && q = …` binds a pattern, unless it has the plain shape of a definition.
    const isPattern =
      (isVariable(operator, '&&') || isVariable(operator, '||')) &&
      [left.left, left.right].some(({ kind }) => !PLAIN_PARAMETERS.has(kind));
    if (operator.kind !== 'variable' || isPattern) return undefined;
    if (!left.chain) return { name: operator.name, args: [left.left, left.right] };
    // Each operand keeps a chain of its own, for the fixities of its constructors.
    const at = left.chain.indexOf(operator);
    return {
      name: operator.name,
      args: [left.chain.slice(0, at), left.chain.slice(at + 1)].map(groupBySpelling),
    };
  }
  if (left.kind === 'application' && left.head.kind === 'variable')
    return { name: left.head.name, args: left.args };
  const [head, ...args] = spineOf(left.parenthesised ? { ...left, parenthesised: false } : left);
  const inner = args.length > 0 ? asCall(head) : undefined;
  return inner && { name: inner.name, args: [...inner.args, ...args] };
}

export function instance(span: Span, name: Name, type: Type, rightSide?: RightSide<Expression>): Instance {
  return { kind: 'instance', span, name, type, rightSide };
}

export function untypedInstance(span: Span, name: Name, rightSide: RightSide<Expression>): Instance {
  return { kind: 'instance', span, name, rightSide };
}

/** `where binds` in an instance is short for `= struct binds`. */
export function methods(block: Span, bindings: Binding[] = []): RightSide<Expression> {
  const span = { ...block, start: (bindings.at(0)?.span ?? block).start };
  return unguarded<Expression>(span, { kind: 'struct-block', span, bindings, stuffed: false });
}

export function unguarded<Body>(span: Span, body: Body): RightSide<Body> {
  return guarded(span, [branch(span, NONE, body)]);
}

export function guarded<Body>(span: Span, branches: Branch<Body>[]): RightSide<Body> {
  return { branches, wheres: NONE, span };
}

export function withWhere<Body>(span: Span, inner: RightSide<Body>, bindings: Binding[]): RightSide<Body> {
  return { branches: inner.branches, wheres: [...inner.wheres, bindings], span };
}

export function branch<Body>(span: Span, guards: readonly Qualifier[], body: Body): Branch<Body> {
  return { guards, body, span };
}

export function alternative<Left, Body>(
  span: Span,
  pattern: Left,
  rightSide: RightSide<Body>,
): { pattern: Left; rightSide: RightSide<Body>; span: Span } {
  return { pattern, rightSide, span };
}

export function generator(span: Span, pattern: Pattern, source: Expression): Qualifier {
  return { kind: 'generator', span, pattern, source };
}

export function letGroup(span: Span, bindings: Binding[]): Qualifier {
  return { kind: 'let', span, bindings };
}

export function condition(span: Span, condition: Expression): Qualifier {
  return { kind: 'condition', span, condition };
}
