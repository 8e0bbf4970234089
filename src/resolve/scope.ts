import type { Role } from './objects/owners.js';
import type { Id, Name } from './symbols.js';

/** Bindings that are in scope in one another. `uses` collects those that the one being resolved mentions. */
export interface BindingSequence {
  uses: Set<Id>;
}

export interface Local {
  readonly variable: Name;
  /** The sequence of bindings that defines it, unless a pattern does. */
  readonly sequence: BindingSequence | undefined;
  readonly role: Role | undefined;
  readonly shadowed: Local | undefined;
  /** The local that came into scope before it, whatever its name. */
  readonly previous: Local | undefined;
  /** How many locals were in scope before it. */
  readonly depth: number;
}

/** The local variables in scope. One table serves every depth: leaving a scope undoes what it added. */
export class Scope {
  private readonly visible = new Map<string, Local | undefined>();
  private readonly added: Local[] = [];

  get innermost(): Local | undefined {
    return this.added.at(-1);
  }

  get depth(): number {
    return this.added.length;
  }

  find(name: string): Local | undefined {
    return this.visible.get(name);
  }

  add(variable: Name, sequence?: BindingSequence, role?: Role): void {
    const local = {
      variable,
      sequence,
      role,
      shadowed: this.visible.get(variable.name),
      previous: this.innermost,
      depth: this.depth,
    };
    this.visible.set(variable.name, local);
    this.added.push(local);
  }

  /** Runs `resolve` in a scope of its own. */
  nested<Result>(resolve: () => Result): Result {
    const outer = this.depth;
    const result = resolve();
    this.leaveTo(outer);
    return result;
  }

  /** Drops the variables that were added since the scope had this depth. */
  leaveTo(depth: number): void {
    while (this.added.length > depth) {
      const { variable, shadowed } = this.added.pop()!;
      this.visible.set(variable.name, shadowed);
    }
  }

  /** The variables that are not shadowed, the nearest first. */
  variables(): Name[] {
    return this.added
      .filter((local) => this.find(local.variable.name) === local)
      .map((local) => local.variable)
      .reverse();
  }
}
