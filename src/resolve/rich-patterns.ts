/** The pattern forms that have rules of their own to enforce: alternatives, list splits and ranges. */
import type * as Surface from '../parser/tree.js';
import type { Span } from '../source/span.js';
import { CONS, LIST } from './builtins.js';
import type { Allocate, Context } from './context.js';
import { resolvePattern } from './patterns.js';
import type { Name, Pattern } from './tree.js';

interface Sides {
  readonly left: Surface.Pattern;
  readonly right: Surface.Pattern;
  readonly span: Span;
}

/** Both sides of `||` bind the same symbols, and neither sees the other's. */
export function resolveOr(context: Context, written: Sides, allocate: Allocate): Pattern {
  const onLeft = new Map<string, Name>();
  const onRight = new Map<string, Name>();
  const resolveSide = (
    side: Surface.Pattern,
    bound: Map<string, Name>,
    shared?: Map<string, Name>,
  ): Pattern =>
    context.scope.nested(() =>
      resolvePattern(context, side, (name) => {
        const variable = shared?.get(name.text) ?? allocate(name);
        bound.set(name.text, { ...variable, span: name.span });
        return variable;
      }),
    );
  const left = resolveSide(written.left, onLeft);
  const right = resolveSide(written.right, onRight, onLeft);

  const onlyLeft = [...onLeft.values()].filter(({ name }) => !onRight.has(name));
  const onlyRight = [...onRight.values()].filter(({ name }) => !onLeft.has(name));
  if (left.kind !== 'error' && right.kind !== 'error') {
    if (onlyLeft.length > 0)
      context.report({ kind: 'or-pattern-variables', variables: onlyLeft, lacking: right.span });
    else if (onlyRight.length > 0)
      context.report({ kind: 'or-pattern-variables', variables: onlyRight, lacking: left.span });
  }
  for (const variable of [...onLeft.values(), ...onlyRight]) context.scope.add(variable);
  return { kind: 'or', left, right, span: written.span };
}

/** One side of `p ++ q` must have a known length, which tells where to cut. */
export function splitPattern(context: Context, left: Pattern, right: Pattern, span: Span): Pattern {
  for (const [fixed, side] of [
    ['left', left],
    ['right', right],
  ] as const) {
    const length = knownLength(context, side);
    if (length !== undefined) return { kind: 'split', left, right, fixed, length, span };
  }
  if (left.kind !== 'error' && right.kind !== 'error') context.report({ kind: 'ambiguous-split', span });
  return { kind: 'error', parts: [left, right], span };
}

/** The length of every list that a pattern matches, if its form settles that. */
export function knownLength(context: Context, pattern: Pattern): number | undefined {
  const lengthOf = (part: Pattern): number | undefined => knownLength(context, part);
  const plus = (count: number, rest: Pattern): number | undefined => {
    const length = lengthOf(rest);
    return length === undefined ? undefined : count + length;
  };
  switch (pattern.kind) {
    case 'list':
      return pattern.elements.length;
    case 'literal':
      return pattern.literal.kind === 'string' ? [...pattern.literal.value].length : undefined;
    case 'constructor':
      if (pattern.constructor.id === LIST) return 0;
      return pattern.constructor.id === CONS ? plus(1, pattern.args[1]) : undefined;
    case 'split':
      return plus(pattern.length, pattern.fixed === 'left' ? pattern.right : pattern.left);
    case 'and':
      return lengthOf(pattern.left) ?? lengthOf(pattern.right);
    case 'or': {
      const length = lengthOf(pattern.left);
      return length === lengthOf(pattern.right) ? length : undefined;
    }
    case 'annotated':
    case 'guard':
      return lengthOf(pattern.pattern);
    case 'named':
      return context.globals.withId('constructor', pattern.name.id)?.listLength;
    case 'variable':
    case 'wildcard':
    case 'array':
    case 'struct':
    case 'view':
    case 'range':
    case 'payload':
    case 'type':
    case 'mut':
    case 'error':
      return undefined;
  }
}

export function resolveRange(
  context: Context,
  { low, high, span }: Extract<Surface.Pattern, { kind: 'range' }>,
): Pattern {
  const { kind } = (low ?? high)!;
  if (kind !== 'string' && (high ?? low)!.kind === kind) return { kind: 'range', of: kind, low, high, span };
  context.report({ kind: 'range-ends', low, high, span });
  return { kind: 'error', parts: [], span };
}
