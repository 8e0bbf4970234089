import { correspondingParts } from './correspondence.js';
import { sameType } from './type-operations.js';
import {
  namedType,
  resolve,
  type MetaVariable,
  type NamedType,
  type ResolvedType,
  type Type,
} from './types.js';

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
  const parts = correspondingParts(general, resolve(type));
  return (
    parts?.[0].every((part, i) => matchInto(found, part, variables, parts[1][i])) ?? sameType(general, type)
  );
}

/** Unification that leaves the unknowns themselves alone, so that a search can try it and take it back. */
export class TrialUnifier {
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
    const parts = correspondingParts(a, b);
    return parts?.[0].every((part, i) => this.unify(part, parts[1][i])) ?? sameType(a, b);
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
    return (
      known === unknown ||
      !!correspondingParts(known, known)?.[0].some((part) => this.occurs(unknown, part, seen))
    );
  }
}
