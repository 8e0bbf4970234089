/**
 * `half n = show (div n 2)` is overloaded, but at `Int` it must still do what it does in timberc, where `div`
 * fixes its type and so its instances are found where it is defined. Three rules see to that.
 */
import { indexByUnknown } from '../classes/grouping.js';
import { kindOfClass, type NumberKind } from '../classes/number-classes.js';
import type { Given, Givens, Wanted } from '../classes/wanted.js';
import { INFERRED } from '../reason.js';
import { replaceInNamed, somePart } from '../type-operations.js';
import { resolve, type MetaVariable, type NamedType, type Predicate, type Type } from '../types.js';
import type { Context } from './context.js';

/**
 * At a definition, a number takes its usual type at once if its instances could not be left to the uses. One that
 * has to be both whole and fractional is reported here, too. Gives the constraints that still wait.
 */
export function fixUsualNumbers(context: Context, level: number, waiting: Wanted[]): Wanted[] {
  if (!waiting.some(({ predicate }) => kindOfClass(predicate.id))) return waiting;
  const { instances, solver } = context;
  let isChanged = false;
  for (const [unknown, constraints] of indexByUnknown(waiting)) {
    const kinds = new Set(constraints.flatMap(({ predicate }) => kindOn(unknown, predicate) ?? []));
    if (unknown.level <= level || kinds.size === 0) continue;
    const [{ usual }] = kinds;
    const holdsAtUsual = ({ predicate, givens }: Wanted): boolean =>
      instances.mayHold(
        replaceInNamed(predicate, (variable) => (variable === unknown ? usual : variable)),
        givens,
      );
    if (kinds.size > 1) instances.applyDefaults(constraints);
    else if (constraints.some((each) => mustBeSolvedHere(context, each)) && constraints.every(holdsAtUsual))
      solver.equal(unknown, usual, { kind: 'error', span: constraints[0].origin.span }, INFERRED);
    else continue;
    isChanged = true;
  }
  return solveAroundNumbers(context, level, isChanged ? instances.simplify(waiting) : waiting);
}

/** `Show [n]` becomes `Show n` at the definition, so that an importer's own `Show [Int]` does not reach it. */
function solveAroundNumbers(context: Context, level: number, waiting: Wanted[]): Wanted[] {
  const usualTypes = new Map<Type, Type>();
  for (const { predicate } of waiting) {
    const kind = kindOfClass(predicate.id);
    const number = kind && resolve(predicate.args[0]);
    if (kind && number?.kind === 'meta' && number.level > level) usualTypes.set(number, kind.usual);
  }
  const solve = (wanted: Wanted): Wanted[] => {
    if (!wanted.predicate.args.some((argument) => resolve(argument).kind === 'named')) return [wanted];
    const example = replaceInNamed(wanted.predicate, (variable) => usualTypes.get(variable) ?? variable);
    const left = context.instances.solveLike(wanted, example);
    return left[0] === wanted ? left : context.instances.simplify(left).flatMap(solve);
  };
  return waiting.flatMap(solve);
}

function kindOn(unknown: MetaVariable, { id, args }: NamedType): NumberKind | undefined {
  return kindOfClass(id) && resolve(args[0]) === unknown ? kindOfClass(id) : undefined;
}

/** Its instance may tell another type, or be one that the uses cannot see. */
function mustBeSolvedHere(context: Context, { predicate, givens }: Wanted): boolean {
  const { environment } = context;
  if (predicate.args.length > 1) return true;
  const serves = (type: Type): boolean =>
    type.kind === 'named' && environment.viewAs(type, predicate.id) !== undefined;
  for (let scope = givens; scope !== undefined; scope = scope.outer) {
    if (scope.entries.some((given) => isLocalInstance(context, given) && serves(resolve(given.scheme.type))))
      return true;
  }
  return environment.privateInstances.some(({ scheme }) => serves(scheme.type));
}

/** The positions among `predicates` of the `inferred` ones that are about a number with a usual type. */
export function aboutUsualNumbers(
  predicates: readonly Predicate[],
  inferred: readonly NamedType[],
): number[] {
  const numbers: Type[] = inferred.filter(({ id }) => kindOfClass(id)).map(({ args }) => resolve(args[0]));
  const isAboutNumber = (predicate: NamedType): boolean =>
    somePart(predicate, (part) => numbers.includes(part));
  return numbers.length === 0 ? [] : inferred.filter(isAboutNumber).map((each) => predicates.indexOf(each));
}

/** At a use, the constraints that were inferred for such a number pass over the local instances. */
export function withoutLocalInstances(context: Context, givens: Givens | undefined): Givens | undefined {
  if (givens === undefined) return undefined;
  const outer = withoutLocalInstances(context, givens.outer);
  if (givens.entries.some((given) => isLocalInstance(context, given))) return outer;
  return outer === givens.outer ? givens : { ...givens, outer };
}

/** Unlike an assumption, an instance is a variable of the program. */
function isLocalInstance({ findings }: Context, { reference }: Given): boolean {
  return findings.schemes.has(reference);
}
