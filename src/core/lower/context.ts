import { isLocal, nameOf } from '../../resolve/symbols.js';
import type { Group, Id, MutablePattern } from '../../resolve/tree.js';
import type { Span } from '../../source/span.js';
import type { Environment } from '../../typecheck/environment.js';
import type { Findings, TypedModule } from '../../typecheck/typed-tree.js';
import { local } from '../build.js';
import { NameSupply } from '../names.js';
import type { Expression, Name } from '../tree.js';
import type { LoweredGroup } from './bindings.js';
import type { Sequencing } from './sequencing.js';
import { State } from './state.js';

/** What each sequence of groups has become, for tools that show the order of evaluation. */
export type LoweredGroups = Map<readonly Group[], readonly LoweredGroup[]>;

export interface LoweringOptions {
  /** Lowering fills this in. */
  readonly loweredGroups?: LoweredGroups;
  /** Whether each `new` tells the runtime what the program calls its objects, for a timeline. */
  readonly namesObjects?: boolean;
}

/** What all parts of lowering share while they work on one module. */
export class Context {
  readonly names = new NameSupply();
  readonly findings: Findings;
  readonly environment: Environment;
  /** The named binding that is being lowered, for a match failure to mention. */
  owner = '';
  /** Inside a recursive value, a section does not share its operand: forward references in it count from the call. */
  isInRecursiveValue = false;
  readonly state: State = new State(this);
  readonly lenses = new Map<MutablePattern, Expression>();
  /** The objects that own a `request`, by the id of their `self`. */
  readonly requested = new Set<Id>();
  /** The variables that are bound to a function or a command. */
  readonly functions = new Set<Id>();
  /** Whether the statements being lowered run on an object or in a monad. */
  sequencing!: Sequencing;
  /** Ids are unique, so one table serves every scope. */
  private readonly variables = new Map<Id, Name>();

  constructor(
    typed: TypedModule,
    readonly options: LoweringOptions = {},
  ) {
    this.findings = typed.findings;
    this.environment = typed.environment;
  }

  /** The name under which to define a variable. */
  define(id: Id): string {
    if (!isLocal(id)) return id;
    const name = this.names.fresh(nameOf(id));
    this.variables.set(id, name);
    return name;
  }

  /** Makes a variable another name for a value that has one already. */
  alias(id: Id, name: Name): void {
    this.variables.set(id, name);
  }

  nameFor(id: Id): Name {
    return this.variables.get(id)!;
  }

  variable(id: Id, span: Span): Expression {
    const name = this.variables.get(id);
    if (name === undefined) return { kind: 'global', id, span };
    return this.functions.has(id) ? { kind: 'local', name, span } : local(name);
  }

  sequencedBy(sequencing: Sequencing, lower: () => Expression): Expression {
    const outer = this.sequencing;
    this.sequencing = sequencing;
    const result = lower();
    this.sequencing = outer;
    return result;
  }

  within<Result>(owner: string, lower: () => Result): Result {
    const outer = this.owner;
    this.owner = owner;
    const result = lower();
    this.owner = outer;
    return result;
  }
}
