/**
 * A module's binding groups as data: the order in which they are evaluated, and their forward references.
 *
 *     main = take 5 tick          1. tick, which has the forward reference tock
 *     tick = 1 : tock                tock
 *     tock = 2 : tick             2. main
 *
 * The resolver has made the groups from the names that are written. A binding also depends on the instances that it
 * uses, which only the type checker knows, so they are sorted again here, as lowering does.
 */
import { isFunctionBinding } from '../core/lower/bindings.js';
import type { CheckedModule } from '../driver/module.js';
import { bindersOf } from '../resolve/parts.js';
import { isUnnamed } from '../resolve/symbols.js';
import type { Binder, Binding, Expression, Group, Id } from '../resolve/tree.js';
import type { Span } from '../source/span.js';
import { stronglyConnectedComponents } from '../support/strongly-connected-components.js';
import type { Dictionary, Findings } from '../typecheck/typed-tree.js';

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
  readonly span: Span;
  /** Only values and objects are evaluated in order. The others are always ready. */
  readonly role: 'value' | 'object' | 'function' | 'instance' | 'pattern';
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

export function bindingGroups({ resolved, typed }: CheckedModule): GroupSequence {
  const derived = new Set(resolved.derived.map(({ id }) => id));
  const derivedGroups = typed.module.groups.filter(({ bindings }) =>
    bindings.flatMap(bindersOf).some(({ id }) => derived.has(id)),
  );
  return new Analysis(typed.findings, derived).sequence([...resolved.groups, ...derivedGroups], new Set());
}

type Draft = Omit<Member, 'forwardReferences'>;

/** What a walk finds in a right side. */
interface Contents {
  readonly instances: Set<Id>;
  readonly locals: GroupSequence[];
}

class Analysis {
  private count = 0;

  constructor(
    private readonly findings: Findings,
    private readonly derived: ReadonlySet<Id>,
  ) {}

  /** Adds to `instances` those that the groups use. */
  sequence(groups: readonly Group[], instances: Set<Id>): GroupSequence {
    const keys = new Map(groups.flatMap(({ bindings }) => bindings.map((each) => [each, this.count++])));
    const keyOfId = new Map([...keys].flatMap(([each, key]) => bindersOf(each).map(({ id }) => [id, key])));
    const draft = (binding: Binding): Draft => {
      const contents: Contents = { instances: new Set(), locals: [] };
      this.walk(binding, contents);
      for (const id of contents.instances) instances.add(id);
      const uses = [...binding.uses, ...contents.instances].flatMap((id) => keyOfId.get(id) ?? []);
      const variables = bindersOf(binding).filter(({ id }) => !isUnnamed(id));
      return {
        key: keys.get(binding)!,
        variables,
        span: binding.span,
        role: roleOf(binding),
        uses: [...new Set(uses)],
        locals: bindersOf(binding).some(({ id }) => this.derived.has(id)) ? [] : contents.locals,
      };
    };
    return inEvaluationOrder(groups.map(({ bindings }) => bindings.map(draft)));
  }

  /** Goes through every field of every node, so it finds the groups in any kind of node. */
  private walk(node: unknown, contents: Contents): void {
    if (typeof node !== 'object' || node === null) return;
    for (const dictionary of this.findings.dictionaryArguments.get(node as Expression) ?? [])
      addInstances(dictionary, contents.instances);
    for (const [field, value] of Object.entries(node)) {
      if (field !== 'groups') this.walk(value, contents);
      else if (value.length > 0) contents.locals.push(this.sequence(value, contents.instances));
    }
  }
}

function addInstances({ evidence }: Dictionary, instances: Set<Id>): void {
  if (evidence?.kind === 'instance') instances.add(evidence.reference);
  for (const argument of evidence?.arguments ?? []) addInstances(argument, instances);
}

function roleOf(binding: Binding): Member['role'] {
  switch (binding.kind) {
    case 'variable':
      if (binding.isInstance) return 'instance';
      return isFunctionBinding(binding) ? 'function' : 'value';
    case 'pattern':
      return 'value';
    case 'new':
      return 'object';
    case 'named-pattern':
      return 'pattern';
  }
}

/** Groups that form a cycle through an instance become one. */
function inEvaluationOrder(groups: readonly (readonly Draft[])[]): GroupSequence {
  const homes = new Map(groups.flatMap((members, at) => members.map(({ key }) => [key, at])));
  const needs = (at: number): number[] =>
    groups[at].flatMap(({ uses }) => uses.map((key) => homes.get(key)!));
  return stronglyConnectedComponents(groups.keys(), needs, (at) => at).map(({ members, isCyclic }) => {
    const drafts = members.flatMap((at) => groups[at]).sort((a, b) => a.span.start - b.span.start);
    const byKey = new Map(drafts.map((draft) => [draft.key, draft]));
    return {
      isRecursive: isCyclic,
      members: drafts.map((draft) => ({ ...draft, forwardReferences: forwardReferences(draft, byKey) })),
    };
  });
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

function isOrdered({ role }: Draft): boolean {
  return role === 'value' || role === 'object';
}
