/** Equations, alternatives and guards: everything that hands clauses to the match compiler. */
import { isAlwaysTrue } from '../../resolve/parts.js';
import type * as Source from '../../resolve/tree.js';
import type { Span } from '../../source/span.js';
import { conditional, enclose, isAtom, lambda, local, named } from '../build.js';
import { type Clause, compileMatch, type Backtrack, orElse } from '../match/compile.js';
import { evaluatesSubject } from '../match/pattern.js';
import type { Definition, Expression, MatchSubject, Name } from '../tree.js';
import { lowerGroups } from './bindings.js';
import type { Context } from './context.js';
import { lowerExpression } from './expression.js';
import { typeOutlineOf } from './layouts.js';
import { lowerPattern } from './pattern.js';

type LowerBody<Body> = (body: Body) => Expression;

/** What to tell the user when nothing matches. */
export interface Mismatch {
  readonly form: MatchSubject['form'];
  readonly span: Span;
}

export function lowerFunction(context: Context, node: Source.FunctionExpression): Expression {
  const { patterns } = node.clauses[0];
  const parameters = patterns.map((_, position) => context.names.fresh(parameterName(node, position)));
  const mismatch: Mismatch = { form: node.form === 'equations' ? 'function' : 'lambda', span: node.span };
  const body = context.within(node.name ?? context.owner, () => {
    const clauses = node.clauses.map((each) =>
      lowerClause(context, each, (body) => lowerExpression(context, body)),
    );
    return matchOrStop(context, parameters, clauses, patterns, mismatch);
  });
  const shares = node.form === 'section' && !context.isInRecursiveValue;
  return shares ? shareOperand(context, parameters, body) : lambda(parameters, body);
}

/** The first name that any equation gives to a whole parameter, as in `x` or `x@(Just _)`. */
function parameterName({ clauses }: Source.FunctionExpression, position: number): string {
  for (const { patterns } of clauses) {
    const pattern = patterns[position];
    const whole = pattern.kind === 'and' ? pattern.left : pattern;
    if (whole.kind === 'variable') return whole.name;
  }
  return 'a';
}

/** `(< limit n)` works out `limit n` at most once, however often it is called. */
function shareOperand(context: Context, parameters: readonly Name[], body: Expression): Expression {
  if (body.kind !== 'call') return lambda(parameters, body);
  const shared: Definition[] = [];
  const args = body.args.map((value) => {
    if (isAtom(value) || value.kind === 'lambda') return value;
    const name = context.names.fresh('operand');
    shared.push({ kind: 'single', timing: 'lazy', name, value });
    return local(name);
  });
  return enclose(shared, lambda(parameters, { ...body, args }));
}

export function lowerCase<Body>(
  context: Context,
  node: Source.Case<Body>,
  lowerBody: LowerBody<Body>,
): Expression {
  const inOrder =
    node.form === 'match'
      ? node.clauses.toSorted((a, b) => Number(isDefault(a)) - Number(isDefault(b)))
      : node.clauses;
  const clauses = inOrder.map((clause) => lowerClause(context, clause, lowerBody));
  return scrutinise(context, lowerExpression(context, node.scrutinee), clauses, (subject) =>
    matchOrStop(context, [subject], clauses, node.clauses[0].patterns, { form: 'case', span: node.span }),
  );
}

/** The default of a `match` is tried last, wherever it is written. */
function isDefault({ patterns }: Source.Clause<unknown>): boolean {
  return patterns[0].kind === 'wildcard';
}

export function lowerGuarded(context: Context, node: Source.Guarded): Expression {
  const stop = matchFailure(context, [], [], { form: 'binding', span: node.span });
  return lowerRightSide(context, node, (body) => lowerExpression(context, body), stop);
}

/** Matches one value against one pattern. A mismatch goes to `otherwise`, or stops the program. */
export function matchOne(
  context: Context,
  pattern: Source.Pattern,
  value: Expression,
  body: () => Expression,
  otherwise: Backtrack | Mismatch,
): Expression {
  const clauses = [{ patterns: [lowerPattern(context, pattern)], guarded: false, body }];
  return scrutinise(context, value, clauses, (subject) =>
    typeof otherwise === 'function'
      ? compileMatch(context.names, [subject], clauses, otherwise)
      : matchOrStop(context, [subject], clauses, [pattern], otherwise),
  );
}

/** Names the value to be matched. There is no point in delaying one that is tested at once. */
function scrutinise(
  context: Context,
  value: Expression,
  clauses: readonly Clause[],
  match: (subject: Name) => Expression,
): Expression {
  return named(context.names, evaluatesSubject(clauses[0].patterns[0]) ? 'strict' : 'by-mode', value, match);
}

export function matchOrStop(
  context: Context,
  subjects: readonly Name[],
  clauses: readonly Clause[],
  patterns: readonly Source.Pattern[],
  mismatch: Mismatch,
): Expression {
  const match = (fail: Backtrack): Expression => compileMatch(context.names, subjects, clauses, fail);
  return orElse(context.names, match, matchFailure(context, subjects, patterns, mismatch));
}

function matchFailure(
  context: Context,
  subjects: readonly Name[],
  patterns: readonly Source.Pattern[],
  { form, span }: Mismatch,
): Backtrack {
  const subject = { form, owner: context.owner };
  return () => {
    const shapes = patterns.map((pattern) => {
      const type = context.findings.matchedTypes.get(pattern);
      return type ? typeOutlineOf(type) : null;
    });
    return { kind: 'fail', site: { kind: 'site', span }, subject, values: subjects.map(local), shapes };
  };
}

export function lowerClause<Body>(
  context: Context,
  clause: Source.Clause<Body>,
  lowerBody: LowerBody<Body>,
): Clause {
  return {
    patterns: clause.patterns.map((pattern) => lowerPattern(context, pattern)),
    guarded: clause.guards.every(({ qualifiers }) => qualifiers.length > 0),
    body: (fail) => lowerRightSide(context, clause, lowerBody, fail),
  };
}

function lowerRightSide<Body>(
  context: Context,
  { groups, guards }: Source.RightSide<Body>,
  lowerBody: LowerBody<Body>,
  fail: Backtrack,
): Expression {
  const from = (index: number): Expression => {
    const { qualifiers, body } = guards[index];
    const attempt = (next: Backtrack): Expression =>
      lowerGuard(context, qualifiers, () => lowerBody(body), next);
    return index === guards.length - 1
      ? attempt(fail)
      : orElse(context.names, attempt, () => from(index + 1));
  };
  return lowerGroups(context, groups, () => from(0));
}

function lowerGuard(
  context: Context,
  qualifiers: readonly Source.Qualifier[],
  body: () => Expression,
  fail: Backtrack,
): Expression {
  const from = (index: number): Expression => {
    if (index === qualifiers.length) return body();
    const qualifier = qualifiers[index];
    const rest = (): Expression => from(index + 1);
    switch (qualifier.kind) {
      case 'let':
        return lowerGroups(context, qualifier.groups, rest);
      case 'generator':
        return matchOne(context, qualifier.pattern, lowerExpression(context, qualifier.value), rest, fail);
      case 'test':
        if (isAlwaysTrue(qualifier)) return rest();
        return conditional(lowerExpression(context, qualifier.condition), rest(), fail());
    }
  };
  return from(0);
}
