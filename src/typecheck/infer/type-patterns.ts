/** Patterns that choose by type: `(p :: T)`, `_ (p :: T)` and `(type T)`. */
import { extraId } from '../../resolve/builtins.js';
import type {
  AnnotatedPattern,
  Pattern,
  PayloadPattern,
  Type as WrittenType,
  TypeValue,
} from '../../resolve/tree.js';
import { TrialUnifier } from '../matching.js';
import type { PatternReason } from '../reason.js';
import { lowerLevel } from '../solve/unify.js';
import { containsError, sameType, substitute } from '../type-operations.js';
import { isNamed, namedType, resolve, type NamedType, type Type } from '../types.js';
import { choose } from './choices.js';
import type { Context } from './context.js';
import { mutablesForWhole, mutablesIn, presetMutable } from './mutable.js';
import { checkPattern } from './pattern.js';
import type { Carrier } from './problems.js';
import { someInstance } from './schemes.js';
import { readScheme } from './signatures.js';

const ANY = extraId('Any');

/** There are no scoped type variables, so one in a pattern stands for whatever type is there. */
function readType(context: Context, written: WrittenType): Type {
  return someInstance(context, readScheme(context, written));
}

function wantTyped(context: Context, node: Pattern, type: Type, name: string): void {
  const dictionary = context.want(namedType(extraId('Typed'), [type]), {
    kind: 'use',
    name,
    span: node.span,
  });
  context.findings.dictionaryArguments.set(node, [dictionary]);
}

export function inferTypeValue(context: Context, node: TypeValue): Type {
  wantTyped(context, node, readType(context, node.type), 'type');
  return namedType(extraId('Type'));
}

export function checkAnnotated(
  context: Context,
  pattern: AnnotatedPattern,
  type: Type,
  source: PatternReason,
): void {
  const stated = readType(context, pattern.type);
  const value = resolve(type);
  const relate = (): Relation => relateToStated(context, pattern, type, stated, source);
  // Later code may yet show that the value is an `Any`. What a `mut` variable takes must be known before its uses.
  const waits = value.kind === 'meta' && !isNamed(stated, ANY) && mutablesIn(pattern).length === 0;
  if (waits) {
    lowerLevel(stated, value.level);
    choose(context, { annotates: type, isClear: () => resolve(type).kind !== 'meta', make: relate });
  }
  const isUpcast = !waits && relate() === 'upcast';
  checkPattern(context, pattern.pattern, stated, source);
  if (isUpcast)
    for (const variable of mutablesForWhole(context, pattern)) presetMutable(context, variable, type);
}

/** How an annotated pattern gets from the type of its value to the one that it states. */
type Relation = 'test' | 'same' | 'upcast';

function relateToStated(
  context: Context,
  pattern: AnnotatedPattern,
  type: Type,
  stated: Type,
  source: PatternReason,
): Relation {
  const { solver, findings } = context;
  const [value, target] = [resolve(type), resolve(stated)];
  const reason = { kind: 'annotation', span: pattern.type.span } as const;
  if (value.kind === 'named' && value.id === ANY && !sameType(value, target)) {
    findings.patternTests.set(pattern, { kind: 'any' });
    wantTyped(context, pattern, stated, '::');
    return 'test';
  }
  if (target.kind === 'named' && mayBeNarrowedTo(context, type, target)) {
    solver.subtype(stated, type, pattern, source);
    testIfNarrower(context, pattern, type, target);
    return 'test';
  }
  if (value.kind === 'meta') {
    solver.equal(type, stated, pattern.pattern, reason);
    return 'same';
  }
  solver.subtype(type, stated, pattern.pattern, reason);
  return 'upcast';
}

/** A pattern written for the data type `target` must not see a value of another, so such values are turned away first. */
export function testIfNarrower(context: Context, pattern: Pattern, type: Type, { id }: NamedType): void {
  // A variable may stand for a supertype that a later module declares.
  if (context.environment.supertypesOf(id).size === 0 && resolve(type).kind !== 'rigid') return;
  const place = context.scope();
  context.whenKnown(type, () => {
    if (!context.solver.mayBeSubtype(type, namedType(id), place))
      context.findings.patternTests.set(pattern, { kind: 'subtype', id });
  });
}

/** Only a data type can be told from its supertypes at run time, by its constructors. */
function mayBeNarrowedTo({ environment }: Context, type: Type, target: NamedType): boolean {
  if (environment.typeInfo(target.id)?.form !== 'data') return false;
  const value = resolve(type);
  const above = environment.supertypesOf(target.id);
  return value.kind === 'meta' ? above.size > 0 : value.kind === 'named' && above.has(value.id);
}

export function checkPayload(
  context: Context,
  pattern: PayloadPattern,
  type: Type,
  source: PatternReason,
): void {
  const payload = readType(context, pattern.type);
  checkPattern(context, pattern.pattern, payload, source);
  context.whenKnown(type, () => {
    const carriers = carriersOf(context, type);
    // In `case Just 1 of _ (n :: Int)`, it is the pattern that says which kind of number is meant.
    const possible = carriers.filter(({ field }) => new TrialUnifier().unify(field, payload));
    if (possible.length === 1) context.solver.equal(payload, possible[0].field, pattern, source);
    const ids = possible
      .filter(({ field }) => sameType(field, payload))
      .map(({ constructor }) => constructor.id);
    context.findings.patternTests.set(pattern, { kind: 'constructors', ids });
    if (ids.length > 0 || containsError(type) || containsError(payload)) return;
    context.report({ kind: 'no-such-payload', pattern, type, payload, carriers });
    context.solver.abandon(type);
  });
}

function carriersOf({ environment }: Context, type: Type): Carrier[] {
  const known = resolve(type);
  if (known.kind !== 'named') return [];
  return environment.constructorsOf(known.id).flatMap((constructor) => {
    const { fields, parameters, predicates, result } = constructor;
    const owner = environment.viewAs(known, result.id);
    if (owner === undefined || fields.length !== 1 || predicates.length > 0) return [];
    return [{ constructor, field: substitute(fields[0], parameters, owner.args) }];
  });
}
