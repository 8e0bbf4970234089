/**
 * The types of literals. In an expression a number is overloaded: `2` by `IntLiteral`, and `2.5` by `Floating`.
 *
 * In a pattern a number needs one type, so that the match can be checked and compiled. While that type is
 * unknown it is not generalised, and any use in the module may decide it: with `go 0 = 1`, the call
 * `go (toInteger n)` makes it `Integer`. If none does, it is `Int`, or `Float` for a fraction.
 */
import type { Literal, LiteralNode, Pattern, RangePattern } from '../../resolve/tree.js';
import {
  CHAR,
  DOUBLE,
  FLOAT,
  FLOATING_ID,
  FRACTIONAL_ID,
  INT,
  INT_LITERAL_ID,
  INTEGER,
  STRING,
} from '../builtin-types.js';
import { fitsInt, valuesMatching } from '../literal-values.js';
import type { Reason } from '../reason.js';
import { isNamed, namedType, resolve, type Type } from '../types.js';
import type { Context } from './context.js';
import { originsOf } from './messages/expectation.js';
import { emptyRange, literalOutOfRange } from './messages/literals.js';

/** A number never fits in these places. It has its usual type there, so that the message can give the reason. */
const NEVER_A_NUMBER = new Set<Reason['kind']>(['condition', 'statement', 'keyword', 'generator']);

export const USUAL_TYPES = { int: INT, float: FLOAT, char: CHAR, string: STRING };
const PATTERN_TYPES = { int: [INT, INTEGER, DOUBLE], float: [FLOAT, DOUBLE] };
/** The level of the module's own scope, which nothing generalises. */
const MODULE_LEVEL = 1;

export function checkLiteral(context: Context, node: LiteralNode, expected: Type, reason: Reason): void {
  const { literal, span } = node;
  warnIfWrapped(context, literal, node, expected);
  if (literal.kind === 'int' && isNamed(expected, INT.id)) return;
  const className = NEVER_A_NUMBER.has(reason.kind) ? undefined : classOf(context, literal, expected);
  if (className === undefined)
    return context.solver.subtype(USUAL_TYPES[literal.kind], expected, node, reason);
  const dictionary =
    context.constraintOfRun(className, expected) ??
    context.want(namedType(className, [expected]), {
      kind: 'literal',
      name: String(literal.value),
      span,
      related: () => originsOf({ expected, reason, subject: node }, context.presenter()),
    });
  context.numerals.push({ node, dictionary });
}

/** A fraction is a plain `Float` where it can be nothing else, as in the Preludes that come before `Floating`. */
function classOf(context: Context, { kind }: Literal, expected: Type): string | undefined {
  if (kind === 'int') return INT_LITERAL_ID;
  if (kind !== 'float' || isNamed(expected, FLOAT.id) || !context.environment.typeInfo(FLOATING_ID))
    return undefined;
  // Where a signature assumes only `Fractional`, the message should name the constraint that it lacks.
  const mayHold = (id: string): boolean =>
    context.instances.mayHold(namedType(id, [expected]), context.givens);
  const isOverloaded = resolve(expected).kind === 'meta' || [FLOATING_ID, FRACTIONAL_ID].some(mayHold);
  return isOverloaded ? FLOATING_ID : undefined;
}

export function checkLiteralPattern(
  context: Context,
  pattern: RangePattern | Extract<Pattern, { kind: 'literal' }>,
  type: Type,
  reason: Reason,
): void {
  const { solver } = context;
  const ends = pattern.kind === 'range' ? [pattern.low, pattern.high] : [pattern.literal];
  const kind = pattern.kind === 'range' ? pattern.of : pattern.literal.kind;
  const takeUsualType = (): void => solver.subtype(USUAL_TYPES[kind], type, pattern, reason);
  if (kind === 'char' || kind === 'string') {
    takeUsualType();
  } else if (resolve(type).kind === 'meta') {
    solver.restrict(PATTERN_TYPES[kind], type, MODULE_LEVEL, pattern, reason);
    context.whenKnown(type, () => resolve(type).kind === 'meta' && takeUsualType());
  } else if (!PATTERN_TYPES[kind].some(({ id }) => isNamed(type, id))) {
    takeUsualType();
  }
  for (const end of ends) if (end) warnIfWrapped(context, end, pattern, type);
  if (pattern.kind !== 'range') return;
  context.lastChecks.push(() => {
    const { low = -Infinity, high = Infinity } = valuesMatching(pattern, context.findings);
    if (low > high) context.emit(emptyRange(pattern.span));
  });
}

function warnIfWrapped(
  context: Context,
  literal: Literal,
  { span }: LiteralNode | Pattern,
  type: Type,
): void {
  if (literal.kind !== 'int' || literal.isBitPattern || fitsInt(literal.value)) return;
  context.lastChecks.push(() => isNamed(type, INT.id) && context.emit(literalOutOfRange(literal, span)));
}
