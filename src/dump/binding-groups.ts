/**
 * A module's binding groups as data: the order in which they are evaluated, and their forward references.
 *
 *     main = take 5 tick          1. tick, which has the forward reference tock
 *     tick = 1 : tock                tock
 *     tock = 2 : tick             2. main
 *
 * The resolver has made groups from the names that are written. A binding also depends on the instances and default
 * methods that it uses, so the groups that run are those that lowering makes. A module with errors cannot be lowered,
 * and has the resolver's.
 */
import { isFunctionBinding, type LoweredBinding, type LoweredGroup } from '../core/lower/bindings.js';
import type { LoweredGroups } from '../core/lower/context.js';
import { lowerModule } from '../core/lower/module.js';
import { mentionsOf } from '../core/regroup.js';
import type { Expression } from '../core/tree.js';
import { hasErrors } from '../diagnostics/diagnostic.js';
import { withDependencies, type CheckedModule } from '../driver/module.js';
import { bindersIn, bindersOf } from '../resolve/parts.js';
import { isUnnamed } from '../resolve/symbols.js';
import type { Binder, Binding, Group, Id } from '../resolve/tree.js';
import type { Span } from '../source/span.js';

/** The groups of the top level, or of one `let`, `where` or run of statements, in evaluation order. */
export type GroupSequence = readonly BindingGroup[];

export interface BindingGroup {
  readonly isRecursive: boolean;
  /** In the order written, which is the order of evaluation. */
  readonly members: readonly Member[];
}

export interface Member {
  /** The same number for no other member in the module. */
  readonly key: number;
  /** A pattern binding has several, or none. Those that the compiler made up are left out. */
  readonly variables: readonly Binder[];
  /** For a default method, the method's name. */
  readonly defaultOf?: string;
  readonly span: Span;
  /** Only values and objects are evaluated in order. The others are always ready. */
  readonly role: 'value' | 'object' | 'function' | 'command' | 'instance' | 'pattern';
  /** The keys of the members of its own sequence that it mentions. */
  readonly uses: readonly number[];
  readonly forwardReferences: readonly ForwardReference[];
  /** The sequences inside its right side. */
  readonly locals: readonly GroupSequence[];
}

/** A later value of the same group, which the member may store but not look into. */
export interface ForwardReference {
  readonly target: number;
  /** The function or instance that leads to the target, if the member does not mention it itself. */
  readonly through?: number;
}

export function bindingGroups(module: CheckedModule): GroupSequence {
  const { resolved, typed } = module;
  const lowered: LoweredGroups = new Map();
  const isCorrect = !withDependencies([module]).some(({ diagnostics }) => hasErrors(diagnostics));
  if (isCorrect) lowerModule(typed, { loweredGroups: lowered });

  const derived = new Set(resolved.derived.map(({ id }) => id));
  const written = new Set(bindersIn(resolved.groups).map(({ id }) => id));
  const isEntry = (binding: Binding): boolean =>
    binding.kind === 'variable' && !written.has(binding.binder.id) && !derived.has(binding.binder.id);
  // A module that is too large to check has lost its groups.
  const groups = typed.module.groups.length > 0 ? typed.module.groups : resolved.groups;
  return new Analysis(lowered, derived).sequence(groups, isEntry);
}

type Draft = Omit<Member, 'forwardReferences'>;

class Analysis {
  private count = 0;

  constructor(
    private readonly lowered: LoweredGroups,
    private readonly derived: ReadonlySet<Id>,
  ) {}

  sequence(written: readonly Group[], isHidden?: (binding: Binding) => boolean): GroupSequence {
    const groups = (this.lowered.get(written) ?? written.map(asWritten)).filter(
      ({ bindings }) => !isHidden?.(bindings[0].source),
    );
    const keys = new Map(groups.flatMap(({ bindings }) => bindings.map((each) => [each, this.count++])));
    const keyOfId = new Map(
      [...keys].flatMap(([each, key]) => bindersOf(each.source).map(({ id }) => [id, key])),
    );
    const keyOfName = new Map([...keys].flatMap(([{ names }, key]) => names.map((name) => [name, key])));

    const draft = (binding: LoweredBinding): Draft => {
      const { source, parts } = binding;
      const uses = [
        ...source.uses.flatMap((id) => keyOfId.get(id) ?? []),
        ...[...mentionsOf(parts)].flatMap((name) => keyOfName.get(name) ?? []),
      ];
      const binders = bindersOf(source);
      return {
        key: keys.get(binding)!,
        variables: binders.filter(({ id }) => !isUnnamed(id)),
        defaultOf: source.kind === 'variable' ? source.defaultOf?.selector.name : undefined,
        span: source.span,
        role: roleOf(binding),
        uses: [...new Set(uses)],
        locals: binders.some(({ id }) => this.derived.has(id)) ? [] : this.sequencesIn(source, []),
      };
    };
    return groups.map(({ isRecursive, bindings }) => {
      const drafts = bindings.map(draft);
      const byKey = new Map(drafts.map((each) => [each.key, each]));
      return {
        isRecursive,
        members: drafts.map((each) => ({ ...each, forwardReferences: forwardReferences(each, byKey) })),
      };
    });
  }

  /** Goes through every field of every node, so it finds the groups in any kind of node. */
  private sequencesIn(node: unknown, found: GroupSequence[]): GroupSequence[] {
    if (typeof node !== 'object' || node === null) return found;
    for (const [field, value] of Object.entries(node)) {
      if (field !== 'groups') this.sequencesIn(value, found);
      else if (value.length > 0) found.push(this.sequence(value));
    }
    return found;
  }
}

function asWritten({ isRecursive, bindings }: Group): LoweredGroup {
  return { isRecursive, bindings: bindings.map((source) => ({ source, names: [], parts: [] })) };
}

function roleOf({ source, parts }: LoweredBinding): Member['role'] {
  switch (source.kind) {
    case 'variable': {
      if (source.isInstance) return 'instance';
      const { kind } = source.value;
      const isCommand = kind === 'class' || kind === 'command';
      if (isFunctionBinding(source)) return 'function';
      const isReady = parts.length > 0 ? isPlainLambda(parts[0].value) : isCommand;
      if (!isReady) return 'value';
      return isCommand ? 'command' : 'function';
    }
    case 'pattern':
      return 'value';
    case 'new':
      return 'object';
    case 'named-pattern':
      return 'pattern';
  }
}

/** An overloaded value takes its dictionaries, and is a value all the same. */
function isPlainLambda(value: Expression): boolean {
  return value.kind === 'lambda' && (!value.overloaded || isPlainLambda(value.body));
}

/** Searches breadth first from a value, through the members of its group that are always ready. */
function forwardReferences(from: Draft, group: ReadonlyMap<number, Draft>): ForwardReference[] {
  if (!isOrdered(from)) return [];
  const found: ForwardReference[] = [];
  const reached = new Map<number, number | undefined>(from.uses.map((key) => [key, undefined]));
  for (const [key, through] of reached) {
    const member = group.get(key);
    if (!member) continue;
    if (!isOrdered(member)) {
      for (const next of member.uses) if (!reached.has(next)) reached.set(next, through ?? key);
    } else if (member.span.start > from.span.start) {
      found.push({ target: key, through });
    }
  }
  return found;
}

export function isOrdered({ role }: Pick<Member, 'role'>): boolean {
  return role === 'value' || role === 'object';
}
