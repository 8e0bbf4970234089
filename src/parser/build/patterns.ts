/** Converts expressions to patterns, and builds the forms that only patterns have. */
import { spanning, type Span } from '../../source/span.js';
import { groupBySpelling, type Chain } from '../fixity.js';
import { functionAnnotation, onlyInPatterns } from '../messages/misuse.js';
import {
  aliasOfNonVariable,
  notAnOperation,
  notAPattern,
  rangeBound,
  requestWithoutContinuation,
} from '../messages/not-a-pattern.js';
import type { Expression, HandlerPattern, Invalid, Literal, Name, Pattern, Qualifier } from '../tree.js';
import { applied, invalid, isVariable, spineOf, type Term } from './common.js';

const PATTERN_OPERATORS = new Map<string, 'split' | 'or' | 'and'>([
  ['++', 'split'],
  ['||', 'or'],
  ['&&', 'and'],
]);

export function toPattern(written: Term): Pattern {
  const term = written.withAliases ?? written;
  const pattern = convert(term);
  return term.chain ? { ...pattern, chain: term.chain } : pattern;
}

function convert(term: Term): Pattern {
  const { span } = term;
  if (term.pattern) return { ...term.pattern, span };
  switch (term.kind) {
    case 'variable':
      return term.name.qualifier === undefined ? { kind: 'variable', span, name: term.name } : rejected(term);
    case 'hole':
      return { kind: 'wildcard', span };
    case 'literal':
    case 'type-value':
    case 'invalid':
      return term;
    case 'constructor':
      return constructed(span, term.name, []);
    case 'application':
      return fromApplication(span, term.head, term.args) ?? rejected(term);
    case 'binary': {
      const { operator, left, right } = term;
      if (operator.kind === 'constructor') return constructed(span, operator.name, [left, right]);
      const kind = operator.kind === 'variable' && PATTERN_OPERATORS.get(operator.name.text);
      return kind ? { kind, span, left: toPattern(left), right: toPattern(right) } : rejected(term);
    }
    case 'tuple':
    case 'list':
      return { kind: term.kind, span, elements: term.elements.map(toPattern) };
    case 'struct':
      return { ...term, fields: term.fields.map((field) => ({ ...field, value: toPattern(field.value) })) };
    case 'annotation':
      return { kind: 'annotation', span, pattern: toPattern(term.expression), type: term.type };
    case 'negation':
    case 'left-section':
    case 'right-section':
    case 'selection':
    case 'selector':
    case 'index':
    case 'lambda':
    case 'lambda-case':
    case 'let':
    case 'if':
    case 'case':
    case 'sequence':
    case 'comprehension':
    case 'struct-update':
    case 'struct-block':
    case 'handle':
    case 'do':
    case 'class':
    case 'action':
    case 'request':
    case 'forall':
    case 'new':
    case 'run':
    case 'after':
    case 'before':
    case 'send':
      return rejected(term);
  }
}

function constructed(span: Span, name: Name, written: readonly Term[]): Pattern {
  return { kind: 'constructor', span, name, args: written.map(toPattern), written };
}

function fromApplication(span: Span, head: Term, args: readonly Term[]): Pattern | undefined {
  if (head.kind === 'constructor') return constructed(span, head.name, args);
  if (head.kind === 'application') return fromApplication(span, head.head, [...head.args, ...args]);
  if (args.length > 1) return undefined;
  const [only] = args;
  if (isVariable(head, 'array') && only.kind === 'list') {
    return { kind: 'array', span, elements: only.elements.map(toPattern) };
  }
  if (isVariable(head, 'mut') && only.kind === 'variable') return { kind: 'mut', span, name: only.name };
  if (head.kind === 'hole' && only.kind === 'annotation') {
    return { kind: 'payload', span, pattern: toPattern(only.expression), type: only.type };
  }
  return undefined;
}

function rejected(term: Term): Invalid {
  return invalid(term.span, notAPattern(term), variablesIn(term));
}

/** The variables that a mistaken pattern was probably meant to bind. */
function variablesIn(term: Term): Name[] {
  switch (term.kind) {
    case 'variable':
      return [term.name];
    case 'application':
      return term.args.flatMap(variablesIn);
    case 'binary':
      return [term.left, term.right].flatMap(variablesIn);
    case 'tuple':
    case 'list':
      return term.elements.flatMap(variablesIn);
    case 'negation':
    case 'left-section':
    case 'right-section':
      return variablesIn(term.operand);
    case 'struct-update':
      return [term.target, ...term.fields.map(({ value }) => value)].flatMap(variablesIn);
    case 'invalid':
    case 'constructor':
    case 'hole':
    case 'literal':
    case 'selection':
    case 'selector':
    case 'index':
    case 'lambda':
    case 'lambda-case':
    case 'let':
    case 'if':
    case 'case':
    case 'sequence':
    case 'comprehension':
    case 'annotation':
    case 'struct':
    case 'struct-block':
    case 'type-value':
    case 'handle':
    case 'do':
    case 'class':
    case 'action':
    case 'request':
    case 'forall':
    case 'new':
    case 'run':
    case 'after':
    case 'before':
    case 'send':
      return [];
  }
}

/** Groups a chain that is known to be a pattern or the left side of an equation. */
export function groupPattern(chain: Chain): Term {
  return chain.length === 1 ? chain[0] : (groupWithAliases(chain) ?? groupBySpelling(chain));
}

export function fromChain(_: Span, chain: Chain): Pattern {
  return toPattern(groupPattern(chain));
}

/**
 * `f xs@(x : _) y` is parsed as the composition `(f xs) @ ((x : _) y)`. In a pattern, an `@` without spaces
 * joins just its two neighbours. Gives nothing if the chain has no such `@`.
 */
export function groupWithAliases(chain: Chain): Term | undefined {
  const isAlias = (operator: Term, at: number): boolean =>
    at % 2 === 1 &&
    isVariable(operator, '@') &&
    chain[at - 1].span.end === operator.span.start &&
    operator.span.end === chain[at + 1].span.start;
  if (!chain.some(isAlias)) return undefined;
  const reversed = [chain[chain.length - 1]];
  for (let at = chain.length - 2; at > 0; at -= 2) {
    if (!isAlias(chain[at], at)) {
      reversed.push(chain[at], chain[at - 1]);
      continue;
    }
    const before = spineOf(chain[at - 1]);
    const [whole, ...after] = spineOf(reversed.pop()!);
    const variable = before[before.length - 1];
    const joined = alias(spanning(variable.span, whole.span), variable, whole);
    reversed.push(applied([...before.slice(0, -1), joined, ...after]));
  }
  return groupBySpelling(reversed.reverse());
}

function patternOnly(form: string, pattern: Pattern): Term {
  return { ...invalid(pattern.span, onlyInPatterns(form, pattern.span)), pattern };
}

export function alias(span: Span, variable: Term, whole: Term): Term {
  if (variable.kind !== 'variable')
    return invalid(span, aliasOfNonVariable(variable.span), variablesIn(whole));
  return patternOnly('An as-pattern', { kind: 'as', span, name: variable.name, pattern: toPattern(whole) });
}

export function view(span: Span, view: Expression, image: Term): Term {
  if (view.kind === 'annotation' && !view.parenthesised) {
    return invalid(span, functionAnnotation(spanning(view.type.span, span)), variablesIn(view.expression));
  }
  return patternOnly('A view `(f -> p)`', { kind: 'view', span, view, pattern: toPattern(image) });
}

export function guarded(span: Span, inner: Term, guards: Qualifier[]): Term {
  return patternOnly('A guard in parentheses', { kind: 'guarded', span, pattern: toPattern(inner), guards });
}

export function range(span: Span, low: Expression | undefined, high?: Expression): Term {
  const literalOf = (bound?: Expression): Literal | undefined =>
    bound?.kind === 'literal' && bound.literal.kind !== 'string' ? bound.literal : undefined;
  const wrong = [low, high].find((bound) => bound && !literalOf(bound));
  return patternOnly(
    'A range in parentheses',
    wrong
      ? invalid(span, rangeBound(wrong.span))
      : { kind: 'range', span, low: literalOf(low), high: literalOf(high) },
  );
}

export function rangeUpTo(span: Span, high: Expression): Term {
  return range(span, undefined, high);
}

export function pinnedDefault(span: Span, stamp: Name | undefined): Pattern {
  return { kind: 'pinned-default', span, stamp };
}

export function operation(span: Span, request: Chain, continuation: Pattern): HandlerPattern {
  const call = groupPattern(request);
  const [head, ...args] = spineOf(call);
  if (head.kind === 'variable') {
    return { kind: 'operation', span, operation: head.name, args: args.map(toPattern), continuation };
  }
  const binds = [...variablesIn(call), ...(continuation.kind === 'variable' ? [continuation.name] : [])];
  return { kind: 'result', span, pattern: invalid(span, notAnOperation(head.span), binds) };
}

export function finalResult(span: Span, chain: Chain): HandlerPattern {
  const term = groupPattern(chain);
  const written = toPattern(term);
  const isCall = written.kind === 'invalid' && term.kind === 'application' && term.head.kind === 'variable';
  const pattern = isCall ? { ...written, diagnostic: requestWithoutContinuation(span) } : written;
  return { kind: 'result', span, pattern };
}
