/** State variables: where each one lives, and the snapshot of them that each statement takes. */
import { nameOf } from '../../resolve/symbols.js';
import type { Binder, Id } from '../../resolve/tree.js';
import { memoise } from '../../support/collections.js';
import { bind, literal, local, primitive } from '../build.js';
import type { Expression, Name } from '../tree.js';
import type { Context } from './context.js';

/** The effects that read and write a variable. */
export interface Storage {
  readonly get: () => Expression;
  readonly set: (value: Expression) => Expression;
  /** Gives the array in the variable, ready to be overwritten. A `(mut v)` cannot own one. */
  readonly own?: () => Expression;
  /** What a `(mut v)` matched. The guards of its own statement see that. */
  readonly matched?: () => Expression;
}

export class State {
  private readonly storage = new Map<Id, Storage & { readonly declaredIn: object }>();
  /** The variables that the current statement reads. */
  private reads = new Map<Id, Name>();

  constructor(private readonly context: Context) {}

  /** Gives the variables of a class their slots in the object `self`. */
  declare(self: Id, variables: readonly Binder[]): void {
    variables.forEach(({ id }, slot) => {
      const place = (): Expression[] => [local(this.context.nameFor(self)), literal(slot)];
      this.store(id, {
        get: () => primitive('primGetState', place()),
        set: (value) => primitive('primSetState', [...place(), value]),
        own: () => primitive('primOwnState', place()),
      });
    });
  }

  store(id: Id, storage: Storage): void {
    this.storage.set(id, { ...storage, declaredIn: this.reads });
  }

  has(id: Id): boolean {
    return this.storage.has(id);
  }

  /**
   * Lowers a statement, and reads the variables that it mentions before it starts. So it sees them as
   * they were then, however late its expressions are evaluated.
   */
  snapshot(lower: () => Expression): Expression {
    const outer = this.reads;
    this.reads = new Map();
    let statement = lower();
    for (const [id, name] of this.reads) statement = bind('strict', name, this.current(id), statement);
    this.reads = outer;
    return statement;
  }

  /** The variable's value in the snapshot of the current statement. */
  read(id: Id): Expression {
    const { matched, declaredIn } = this.storage.get(id)!;
    if (matched && declaredIn === this.reads) return matched();
    return local(memoise(this.reads, id, () => this.context.names.fresh(nameOf(id))));
  }

  current(id: Id): Expression {
    return this.storage.get(id)!.get();
  }

  own(id: Id): Expression | undefined {
    return this.storage.get(id)!.own?.();
  }

  write(id: Id, value: Expression): Expression {
    return this.storage.get(id)!.set(value);
  }
}
