/** Lines up the parts of two types, for everything that compares them: unification, trials and matching. */
import { substitute, typesOfScheme } from './type-operations.js';
import {
  boundVariable,
  namedType,
  type AppliedType,
  type ResolvedType,
  type Scheme,
  type Type,
} from './types.js';

type Parts = readonly [readonly Type[], readonly Type[]];

/** The parts that must be equal pairwise, if the outermost forms agree. */
export function correspondingParts(a: ResolvedType, b: ResolvedType): Parts | undefined {
  if (a.kind === 'named' && b.kind === 'named') {
    return a.id === b.id && a.args.length === b.args.length ? [a.args, b.args] : undefined;
  }
  if (a.kind === 'function' && b.kind === 'function') {
    return [
      [a.parameter, a.result],
      [b.parameter, b.result],
    ];
  }
  if (a.kind === 'applied' || b.kind === 'applied') {
    const [first, second] = [asApplication(a), asApplication(b)];
    return (
      first &&
      second && [
        [first.head, first.argument],
        [second.head, second.argument],
      ]
    );
  }
  if (a.kind === 'polymorphic' && b.kind === 'polymorphic') return partsOfSchemes(a.scheme, b.scheme);
  return a.kind === 'bound' && b.kind === 'bound' && a.name === b.name ? [[], []] : undefined;
}

function asApplication(type: ResolvedType): AppliedType | undefined {
  if (type.kind === 'applied') return type;
  if (type.kind !== 'named' || type.args.length === 0) return undefined;
  const head = namedType(type.id, type.args.slice(0, -1));
  return { kind: 'applied', head, argument: type.args[type.args.length - 1] };
}

/** Two rank-N types are equal up to the names of their variables. */
function partsOfSchemes(a: Scheme, b: Scheme): Parts | undefined {
  if (a.variables.length !== b.variables.length) return undefined;
  const renamed = a.variables.map(boundVariable);
  const first = typesOfScheme(a);
  const second = typesOfScheme(b).map((type) => substitute(type, b.variables, renamed));
  return first.length === second.length ? [first, second] : undefined;
}
