/**
 * Infers the constraints of the instances that `deriving (…)` asks for. Each starts with none, and gains what its
 * fields need under the constraints found so far, until nothing changes (the Haskell report, chapter 11). So
 * `data Tree a = Leaf | Node (Tree a) a` needs `Eq a`, and a parameter that no field holds needs nothing.
 */
import { preludeId } from '../../resolve/builtins.js';
import type { Id } from '../../resolve/symbols.js';
import { UNIT_TYPE, tupleType } from '../builtin-types.js';
import type { Environment } from '../environment.js';
import { covers } from '../instance-candidate.js';
import { matchType } from '../matching.js';
import { replaceInNamed, sameType, somePart, substitution } from '../type-operations.js';
import { namedType, type NamedType, type Type } from '../types.js';
import { variantsOf } from '../variants.js';

const [EQ, ORD, SHOW] = ['Eq', 'Ord', 'Show'].map(preludeId);

/** A chain of instances need not end. The search for the dictionaries reports that later. */
const MOST_STEPS = 2000;

/** An instance whose `context` is filled in here. Its scheme holds that same array. */
export interface OpenInstance {
  readonly head: NamedType;
  readonly variables: readonly string[];
  readonly context: NamedType[];
}

export function inferContexts(instances: readonly OpenInstance[], environment: Environment): void {
  const entails = (given: NamedType, predicate: NamedType): boolean => {
    const view = environment.viewAs(given, predicate.id);
    return view !== undefined && sameType(view, predicate);
  };
  const parameterised = instances.filter(({ variables }) => variables.length > 0);
  for (let hasGrown = true; hasGrown;) {
    hasGrown = false;
    for (const instance of parameterised) {
      const { context } = instance;
      for (const constraint of constraintsOf(instance, environment)) {
        if (context.some((given) => entails(given, constraint))) continue;
        const kept = context.filter((given) => !entails(constraint, given));
        context.splice(0, context.length, ...kept, constraint);
        hasGrown = true;
      }
    }
  }
}

/** What the methods of a derived instance will ask for. */
function needsOf({ id: classId, args: [type] }: NamedType, environment: Environment): NamedType[] {
  if (type?.kind !== 'named') return [];
  const variants = variantsOf(type, environment).map(({ fieldTypes }) => fieldTypes);
  const ofFields = (id: Id): NamedType[] => variants.flat().map((field) => namedType(id, [field]));
  if (classId === EQ || classId === SHOW) return ofFields(classId);
  if (classId === ORD) {
    const equality = namedType(EQ, [type]);
    return [...ofFields(ORD), ...(environment.instances.hasDirect(equality) ? [equality] : ofFields(EQ))];
  }
  if (variants.length === 0) return [];
  const products = variants.map((fields) =>
    fields.length === 0 ? UNIT_TYPE : fields.reduceRight((rest, field) => tupleType([field, rest])),
  );
  return [
    namedType(classId, [products.reduceRight((rest, product) => namedType('Either', [product, rest]))]),
  ];
}

/** Follows instances from those needs down to constraints on the parameters. One that has no instance is reported later. */
function constraintsOf({ head, variables }: OpenInstance, environment: Environment): NamedType[] {
  const isParameter = (type: Type): boolean => type.kind === 'bound' && variables.includes(type.name);
  const isGround = (type: Type): boolean => !somePart(type, ({ kind }) => kind === 'bound');
  // `Eq (f a)` may stand in a context. `Eq (f [a])` could grow without end.
  const isSimple = (type: Type): boolean =>
    isParameter(type) ||
    (type.kind === 'applied' &&
      isSimple(type.head) &&
      (isParameter(type.argument) || isGround(type.argument)));

  const found: NamedType[] = [];
  let steps = 0;
  const reduce = (predicate: NamedType): void => {
    const { args } = predicate;
    if (args.every(isGround) || ++steps > MOST_STEPS) return;
    if (args.every((each) => isSimple(each) || isGround(each))) return void found.push(predicate);
    const fitting = environment.instances
      .candidatesFor(predicate)
      .filter((each) => matchType(each.head, each.variables, predicate));
    const best = fitting.find((each) => fitting.every((other) => covers(other, each)));
    if (!best) return;
    const replace = substitution(best.variables, matchType(best.head, best.variables, predicate)!);
    for (const part of best.context) if (part.kind === 'named') reduce(replaceInNamed(part, replace));
  };
  for (const need of needsOf(head, environment)) {
    steps = 0;
    reduce(need);
  }
  return found;
}
