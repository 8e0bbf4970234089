/** Which object the code being resolved belongs to, and so which state variables it may touch. */
import type { Span } from '../../source/span.js';
import type { Id, MutablePattern, Name } from '../tree.js';

/** The object that a `class` makes, or the one that runs a `do` outside all classes. */
export interface Owner {
  readonly self: Name;
  readonly isClass: boolean;
}

/** What a local variable is to an object, if it is more than a variable. */
export type Role =
  | { readonly kind: 'self' | 'state'; readonly owner: Owner }
  /** Bound by `(mut v)`. It can be assigned only in the method where the `case` stands. */
  | { readonly kind: 'mut'; readonly owner: Owner; readonly method: ObjectContext };

export interface ObjectContext {
  readonly owner?: Owner;
  /** In a class's bindings no state can be read, and in an initialiser only what has a value by then. */
  readonly readable: 'all' | 'none' | ReadonlySet<Id>;
}

export class Objects {
  place: ObjectContext = { readable: 'none' };
  /** Every `(mut v)` that no `case` statement on a state variable has claimed. */
  readonly unclaimedMuts = new Set<MutablePattern>();
  /** Variables that were reported for hiding a state variable. A use of one may mean either. */
  readonly shadowingState = new Set<Id>();
  /** The state variables that an enclosing alternative changes through a `(mut v)`, and where that is. */
  readonly aliasedState = new Map<Id, Span>();

  within<Result>(place: ObjectContext, resolve: () => Result): Result {
    const outer = this.place;
    this.place = place;
    const result = resolve();
    this.place = outer;
    return result;
  }

  /** The state of a class is not visible in a class nested in it. */
  hides(role: Role | undefined): boolean {
    return role !== undefined && role.kind !== 'self' && role.owner !== this.place.owner;
  }
}
