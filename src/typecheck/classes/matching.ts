import { sameType } from '../type-operations.js';
import {
  namedType,
  resolve,
  type AppliedType,
  type MetaVariable,
  type NamedType,
  type ResolvedType,
  type Type,
} from '../types.js';

/**
 * One-way matching: the types for `variables` that turn `pattern` into `type`, if there are any.
 * `[a]` matches `[Int]` with `a = Int`, but `[Int]` does not match a list of something unknown.
 */
export function matchType(pattern: Type, variables: readonly string[], type: Type): Type[] | undefined {
  const found: Type[] = [];
  return matchInto(found, pattern, variables, type) ? found : undefined;
}

function matchInto(found: Type[], pattern: Type, variables: readonly string[], type: Type): boolean {
  const general = resolve(pattern);
  const position = general.kind === 'bound' ? variables.indexOf(general.name) : -1;
  if (position >= 0) {
    if (found[position] !== undefined) return sameType(found[position], type);
    found[position] = type;
    return true;
  }
  const pairs = pairParts(general, resolve(type));
  if (pairs === undefined) return sameType(general, type);
  return pairs.every(([part, other]) => matchInto(found, part, variables, other));
}

/** The corresponding parts of two types, if they are built the same way. */
function pairParts(first: ResolvedType, second: ResolvedType): [Type, Type][] | undefined {
  if (first.kind === 'named' && second.kind === 'named') {
    const isSame = first.id === second.id && first.args.length === second.args.length;
    return isSame ? first.args.map((argument, i) => [argument, second.args[i]]) : undefined;
  }
  if (first.kind === 'function' && second.kind === 'function') {
    return [
      [first.parameter, second.parameter],
      [first.result, second.result],
    ];
  }
  const [a, b] = [asApplication(first), asApplication(second)];
  if (!a || !b) return undefined;
  return [
    [a.head, b.head],
    [a.argument, b.argument],
  ];
}

function asApplication(type: ResolvedType): AppliedType | undefined {
  if (type.kind === 'applied') return type;
  if (type.kind !== 'named' || type.args.length === 0) return undefined;
  const head = namedType(type.id, type.args.slice(0, -1));
  return { kind: 'applied', head, argument: type.args[type.args.length - 1] };
}

/** Unification that leaves the unknowns themselves alone, so that a search can try it and take it back. */
export class Trial {
  private readonly solutions = new Map<MetaVariable, Type>();
  private readonly trail: MetaVariable[] = [];

  /** Runs `attempt`, then forgets whatever it unified. */
  tentatively(attempt: () => boolean): boolean {
    const mark = this.trail.length;
    const succeeded = attempt();
    for (const unknown of this.trail.splice(mark)) this.solutions.delete(unknown);
    return succeeded;
  }

  resolve(type: Type): ResolvedType {
    const known = resolve(type);
    if (known.kind === 'applied') {
      const head = this.resolve(known.head);
      return head.kind === 'named' ? namedType(head.id, [...head.args, known.argument]) : known;
    }
    const solution = known.kind === 'meta' && this.solutions.get(known);
    return solution ? this.resolve(solution) : known;
  }

  resolveArguments({ id, args }: NamedType): NamedType {
    return namedType(
      id,
      args.map((argument) => this.resolve(argument)),
    );
  }

  /** Whether the outermost form of `type` is still open: `a` or `m Int`, for unknown `a` and `m`. */
  isUnknown(type: Type): boolean {
    const known = this.resolve(type);
    return known.kind === 'applied' ? this.isUnknown(known.head) : known.kind === 'meta';
  }

  unify(first: Type, second: Type): boolean {
    const [a, b] = [this.resolve(first), this.resolve(second)];
    if (a === b) return true;
    if (a.kind === 'meta') return this.assume(a, b);
    if (b.kind === 'meta') return this.assume(b, a);
    return pairParts(a, b)?.every(([part, other]) => this.unify(part, other)) ?? sameType(a, b);
  }

  private assume(unknown: MetaVariable, type: ResolvedType): boolean {
    if (this.occurs(unknown, type, new Set())) return false;
    this.solutions.set(unknown, type);
    this.trail.push(unknown);
    return true;
  }

  /** `seen` keeps the walk linear in a type that shares its parts. */
  private occurs(unknown: MetaVariable, type: Type, seen: Set<Type>): boolean {
    if (seen.has(type)) return false;
    seen.add(type);
    const known = this.resolve(type);
    return known === unknown || !!pairParts(known, known)?.some(([part]) => this.occurs(unknown, part, seen));
  }
}
