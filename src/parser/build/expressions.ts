/** Builders of expressions, apart from commands. */
import type { Token } from '../../lexer/token.js';
import type { Span } from '../../source/span.js';
import { groupBySpelling, type Chain } from '../fixity.js';
import { sectionOfChain, stuffingWithoutType } from '../messages/misuse.js';
import type {
  Alternative,
  Binding,
  Case,
  Expression,
  Field,
  HandlerAlternative,
  Literal,
  Name,
  Qualifier,
  Type,
} from '../tree.js';
import { applied, invalid, isVariable, name, tupleName, type Term } from './common.js';
import { groupWithAliases, toPattern } from './patterns.js';

export function variable(span: Span, token: Token): Expression {
  return { kind: 'variable', span, name: name(span, token) };
}

export function constructorNamed(span: Span, token: Token): Expression {
  return { kind: 'constructor', span, name: name(span, token) };
}

export function minus(span: Span): Expression {
  return { kind: 'variable', span, name: { text: '-', span } };
}

export function bang(span: Span): Expression {
  return { kind: 'variable', span, name: { text: '!', span } };
}

export function tupleConstructor(span: Span, commas: Token[]): Expression {
  return { kind: 'constructor', span, name: tupleName(span, commas) };
}

export function hole(span: Span): Expression {
  return { kind: 'hole', span };
}

export function literal(span: Span, { type, text, value }: Token): Expression {
  if (type === 'int')
    return constant(span, { kind: type, value: BigInt(text), isBitPattern: /^0[xo]/i.test(text) });
  if (typeof value !== 'object') return constant(span, { kind: type, value } as Literal);
  return { kind: 'list', span, elements: value.map((code) => constant(span, { kind: 'char', value: code })) };
}

function constant(span: Span, literal: Literal): Expression {
  return { kind: 'literal', span, literal };
}

export function application(span: Span, spine: Term[]): Expression {
  if (spine.length === 1) return spine[0];
  const call = applied(spine);
  if (spine[0].parenthesised || !isVariable(spine[0], 'send')) return call;
  return { kind: 'send', span, action: applied(spine.slice(1)), asCall: call };
}

export function negation(span: Span, operand: Expression): Expression {
  if (operand.kind === 'literal' && !operand.parenthesised) {
    const { kind, value } = operand.literal;
    if (kind === 'int') return { kind: 'literal', span, literal: { ...operand.literal, value: -value } };
    if (kind === 'float' && !value.startsWith('-'))
      return { kind: 'literal', span, literal: { kind, value: `-${value}` } };
  }
  return { kind: 'negation', span, operand };
}

export function grouped(_: Span, closed: Chain, operator?: Expression, open?: Expression): Term {
  const chain = operator && open ? [...closed, operator, open] : closed;
  if (chain.length === 1) return chain[0];
  const expression = groupBySpelling(chain);
  const withAliases = groupWithAliases(chain);
  return withAliases ? { ...expression, withAliases } : expression;
}

export function annotation(span: Span, chain: Chain, type: Type): Expression {
  return { kind: 'annotation', span, expression: grouped(span, chain), type };
}

export function parenthesised(span: Span, inner: Term): Term {
  if (inner.withAliases) parenthesised(span, inner.withAliases);
  return Object.assign(inner, { span, parenthesised: true });
}

/** The span of `(+)` or `(,)` includes the parentheses. */
export function symbolicName(span: Span, inner: Extract<Expression, { name: Name }>): Expression {
  return { ...inner, span, name: { ...inner.name, span } };
}

/** The span of a list includes its brackets. */
export function bracketed(span: Span, inner: Expression): Expression {
  return Object.assign(inner, { span });
}

export function leftSection(span: Span, chain: Chain, operator: Expression): Expression {
  const operand = grouped(span, chain);
  if (chain.length > 1) return invalid(span, sectionOfChain(operand.span));
  return { kind: 'left-section', span, operator, operand };
}

export function rightSection(span: Span, operator: Expression, operand: Expression): Term {
  const section: Expression =
    (operand.kind === 'binary' || operand.chain) && !operand.parenthesised
      ? invalid(span, sectionOfChain(operand.span))
      : { kind: 'right-section', span, operator, operand };
  if (!isVariable(operator, '?')) return section;
  return { ...section, pattern: { kind: 'predicate', span, test: operand } };
}

type Suffix = Name | Expression | Field<Expression>[];

/** `target.selector`, `target!index` or `target {fields}`. */
export function suffixed(span: Span, target: Expression, suffix: Suffix): Expression {
  if (Array.isArray(suffix)) return { kind: 'struct-update', span, target, fields: suffix };
  if ('kind' in suffix) return { kind: 'index', span, array: target, index: suffix };
  return { kind: 'selection', span, target, selector: suffix };
}

export function suffixingLast({ end }: Span, spine: Expression[], suffix: Suffix): Expression[] {
  const last = spine.pop()!;
  spine.push(suffixed({ ...last.span, end }, last, suffix));
  return spine;
}

export function selector(span: Span, selector: Name): Expression {
  return { kind: 'selector', span, selector };
}

export function lambda(span: Span, parameters: Term[], body: Expression): Expression {
  return { kind: 'lambda', span, parameters: parameters.map(toPattern), body };
}

export function lambdaCase(span: Span, alternatives: Alternative<Expression>[]): Expression {
  return { kind: 'lambda-case', span, alternatives };
}

export function letIn(span: Span, bindings: Binding[], body: Expression): Expression {
  return { kind: 'let', span, bindings, body };
}

export function conditional(
  span: Span,
  condition: Expression,
  then: Expression,
  otherwise: Expression,
): Expression {
  return { kind: 'if', span, condition, then, else: otherwise };
}

export function caseOf<Body>(
  span: Span,
  scrutinee: Expression,
  alternatives: Alternative<Body>[],
): Case<Body> {
  return { kind: 'case', span, checked: false, scrutinee, alternatives };
}

export function matchOf<Body>(
  span: Span,
  scrutinee: Expression,
  alternatives: Alternative<Body>[],
): Case<Body> {
  return { kind: 'case', span, checked: true, scrutinee, alternatives };
}

export function handle(span: Span, computation: Expression, alternatives: HandlerAlternative[]): Expression {
  return { kind: 'handle', span, computation, alternatives };
}

export function tuple(span: Span, head: Expression, rest: Expression[]): Expression {
  return { kind: 'tuple', span, elements: [head, ...rest] };
}

export function list(span: Span, elements: Expression[] = []): Expression {
  return { kind: 'list', span, elements };
}

export function sequence(span: Span, from: Expression, to?: Expression): Expression {
  return { kind: 'sequence', span, from, to };
}

export function steppedSequence(span: Span, from: Expression, then: Expression, to?: Expression): Expression {
  return { kind: 'sequence', span, from, then, to };
}

export function comprehension(span: Span, element: Expression, qualifiers: Qualifier[]): Expression {
  return { kind: 'comprehension', span, element, qualifiers };
}

export function typeValue(span: Span, type: Type): Expression {
  return { kind: 'type-value', span, type };
}

export function field(span: Span, name: Name, value: Expression): Field<Expression> {
  return { name, value, span };
}

export function anonymousStruct(span: Span, fields: Field<Expression>[]): Expression {
  return { kind: 'struct', span, fields, stuffed: false };
}

export function struct(span: Span, type: Name, fields: Field<Expression>[]): Expression {
  return { kind: 'struct', span, type, fields, stuffed: false };
}

export function stuffedStruct(span: Span, type: Name, fields: Field<Expression>[]): Expression {
  return { kind: 'struct', span, type, fields, stuffed: true };
}

export function structBlock(span: Span, type: Name | undefined, bindings: Binding[]): Expression {
  return { kind: 'struct-block', span, type, bindings, stuffed: false };
}

export function stuffedStructBlock(span: Span, type: Name | undefined, bindings: Binding[]): Expression {
  if (!type) return invalid(span, stuffingWithoutType(span));
  return { kind: 'struct-block', span, type, bindings, stuffed: true };
}
