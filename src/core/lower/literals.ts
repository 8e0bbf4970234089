/** Numbers and characters, in expressions and in patterns. */
import { numbersId, preludeId } from '../../resolve/builtins.js';
import type * as Source from '../../resolve/tree.js';
import { fitsInt, valueAs, type ValueRange } from '../../typecheck/literal-values.js';
import type { NumberKind } from '../../typecheck/pattern-space.js';
import { call, conditional, literal, NIL, primitive, select } from '../build.js';
import { all, holds, isNumber, WILDCARD, type Pattern } from '../match/pattern.js';
import type { PrimitiveName } from '../primitives.js';
import type { Expression } from '../tree.js';
import type { Context } from './context.js';
import { dictionariesFor } from './dictionaries.js';

/** At these instances a literal needs no conversion at run time. */
const KNOWN_INSTANCES = new Map<string, NumberKind>([
  [preludeId('intInt'), 'int'],
  [preludeId('intFloat'), 'float'],
  [numbersId('intInteger'), 'integer'],
  [numbersId('intDouble'), 'double'],
  [numbersId('floatingFloat'), 'float'],
  [numbersId('floatingDouble'), 'double'],
]);

const COMPARISONS: Readonly<Record<NumberKind, readonly [atLeast: PrimitiveName, atMost: PrimitiveName]>> = {
  int: ['primIntGE', 'primIntLE'],
  char: ['primIntGE', 'primIntLE'],
  integer: ['primIntegerGE', 'primIntegerLE'],
  float: ['primFloatGE', 'primFloatLE'],
  double: ['primDoubleGE', 'primDoubleLE'],
};

/** A range of up to this many values is tested as so many literals, which can share a `switch`. */
const WIDEST_LISTED_RANGE = 12;

export function lowerLiteral(context: Context, node: Source.LiteralNode): Expression {
  const written = node.literal;
  if (written.kind === 'string') return written.value === '' ? NIL : { kind: 'string', value: written.value };
  const as = (kind: NumberKind): Expression => literal(valueAs(kind, written));
  const [dictionary] = dictionariesFor(context, node);
  if (!dictionary) return as(written.kind);
  const known = dictionary.kind === 'global' ? KNOWN_INSTANCES.get(dictionary.id) : undefined;
  if (known) return as(known);
  if (written.kind !== 'int') return overloadedFraction(dictionary, written);
  return fitsInt(written.value)
    ? call(select(dictionary, preludeId('fromInt')), [as('int')])
    : call(context.variable(numbersId('fromInteger'), node.span), [dictionary, as('integer')]);
}

/**
 * `fromDouble` of the nearest `Double`. Where that lies halfway between two `Float`s, rounding it again may
 * go the wrong way. So a type that cannot hold it is given the nearest `Float` instead.
 */
function overloadedFraction(dictionary: Expression, written: Source.Literal): Expression {
  const method = (name: string, argument: Expression): Expression =>
    call(select(dictionary, numbersId(name)), [argument]);
  const from = (value: number): Expression => method('fromDouble', literal(value));
  const [double, float] = [Number(valueAs('double', written)), Number(valueAs('float', written))];
  if (Math.fround(double) === float) return from(double);
  const isExact = primitive('primDoubleEQ', [method('toDouble', from(double)), literal(double)]);
  return conditional(isExact, from(double), from(float));
}

export function isAmong({ of, low, high }: ValueRange): Pattern {
  if (typeof low === 'number' && typeof high === 'number') {
    if (low === high) return isNumber(low);
    if ((of === 'int' || of === 'char') && high - low < WIDEST_LISTED_RANGE) {
      const patterns = Array.from({ length: high - low + 1 }, (_, offset) => isNumber(low + offset));
      return { kind: 'either', patterns, variables: [] };
    }
  }
  const compare = (comparison: PrimitiveName, value: number | bigint | undefined): Pattern =>
    value === undefined ? WILDCARD : holds((subject) => primitive(comparison, [subject, literal(value)]));
  if (low === high) return compare('primIntegerEQ', low);
  const [atLeast, atMost] = COMPARISONS[of];
  return all([compare(atLeast, low), compare(atMost, high)]);
}
