/** What a check has found out about each top-level definition, and which of them an edit makes it check again. */
import { findSuspects } from '../../core/foresee/suspects.js';
import { hasErrors, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { isOperator } from '../../resolve/messages/phrases.js';
import { bindersOf } from '../../resolve/parts.js';
import { isUnnamed, type Id } from '../../resolve/symbols.js';
import type { Binding, Group } from '../../resolve/tree.js';
import type { Span } from '../../source/span.js';
import { append } from '../../support/collections.js';
import { isFullyStated } from '../../typecheck/infer/signatures.js';
import type { Scheme } from '../../typecheck/types.js';
import { usesOfModules } from '../lint/imports.js';
import { ENTRY_POINTS } from '../lint/names.js';
import type { CheckedModule } from '../module.js';
import { touches } from '../repair/tree/suspect.js';

export interface Definition {
  readonly name: string;
  /** The top-level variables that it mentions, imported ones too. */
  readonly uses: readonly Id[];
  /** The modules that it keeps from being unused imports. */
  readonly modules: readonly string[];
  readonly scheme: Scheme | undefined;
  /** Its users can be checked only after it. */
  readonly isInferred: boolean;
  /** It and its users can be checked only together: see `TypedModule.unsettled`. */
  readonly isUnsettled: boolean;
  /** It is a plain function with nothing to report. So no diagnostic ever has to be carried over an edit. */
  readonly maySkip: boolean;
}

export interface Definitions {
  readonly byId: ReadonlyMap<Id, Definition>;
  /** The first member of each recursive group stands for the others, and they for it. */
  readonly companions: ReadonlyMap<Id, readonly Id[]>;
  /** The definitions with a diagnostic, and those beside them, since one may be a misspelt equation of the other. */
  readonly reported: ReadonlySet<Id>;
  /** The modules that signatures and the like use. No edit inside a definition changes them. */
  readonly modulesInDeclarations: readonly string[];
  /** Whether a warning of certain trouble is conceivable. Only a trial of the whole module can tell. */
  readonly hasSuspects: boolean;
}

/** `skipped` has what is known of the definitions whose bodies the check left out. */
export function definitionsOf(
  module: CheckedModule,
  diagnostics: readonly Diagnostic[],
  skipped: ReadonlyMap<Id, Definition> = new Map(),
): Definitions {
  const { groups } = module.resolved;
  const bindings = groups.flatMap((group) => group.bindings).sort((a, b) => a.span.start - b.span.start);
  const reported = new Set<Id>();
  for (const { span } of diagnostics) {
    const at = span ? indexAt(bindings, span) : -1;
    const signed = span && at < 0 ? bindings.filter((binding) => touches(binding, span)) : [];
    signed.forEach((binding) => reported.add(idOf(binding)));
    if (at >= 0) bindings.slice(Math.max(at - 1, 0), at + 2).forEach((near) => reported.add(idOf(near)));
  }
  const modules = modulesUsedBy(module, bindings);

  const byId = new Map(skipped);
  for (const binding of bindings) {
    const id = idOf(binding);
    if (skipped.has(id)) continue;
    const [{ name }] = bindersOf(binding);
    const isPlain = binding.kind === 'variable' && !binding.isInstance && !isUnnamed(id) && !isOperator(name);
    byId.set(id, {
      name,
      uses: [...new Set([...binding.uses, ...(module.uses.get(id) ?? [])])],
      modules: [...new Set(modules.get(binding))],
      scheme: module.typed.findings.schemes.get(id),
      // What the signature of an entry point means may depend on its body.
      isInferred: !isFullyStated(binding) || ENTRY_POINTS.includes(name),
      isUnsettled: module.typed.unsettled?.has(id) ?? false,
      maySkip: isPlain,
    });
  }
  const modulesInDeclarations = [...new Set(modules.get(undefined))];
  const checked = groups.filter((group) => !skipped.has(idOf(group.bindings[0])));
  const hasSuspects = findSuspects({ ...module.resolved, groups: checked }).groups.size > 0;
  return { byId, companions: companionsIn(groups), reported, hasSuspects, modulesInDeclarations };
}

export interface Selection {
  /** Those about which a check may find something new. */
  readonly affected: ReadonlySet<Id>;
  /** Those whose bodies have to be checked. */
  readonly needed: ReadonlySet<Id>;
  /** What those bodies mention. */
  readonly mentioned: ReadonlySet<Id>;
  /** They and all that depend on them. Only these bear on their recursive groups, and on the order of those. */
  readonly dependent: ReadonlySet<Id>;
}

/** The definitions to check after an edit to some, as far as what is known of them shows. */
export function needingCheck({ byId, companions, reported }: Definitions, edited: Iterable<Id>): Selection {
  const users = new Map<Id, Id[]>();
  for (const [user, { uses }] of byId) for (const id of uses) if (byId.has(id)) append(users, id, user);
  const isUnsettled = (id: Id): boolean => byId.get(id)?.isUnsettled ?? false;
  const isInferred = (id: Id): boolean => byId.get(id)?.isInferred ?? false;
  const usesOf = (id: Id): readonly Id[] => byId.get(id)?.uses ?? [];
  const inseparableFrom = (id: Id): Id[] => [
    ...(companions.get(id) ?? []),
    ...usesOf(id).filter(isUnsettled),
    ...((isUnsettled(id) && users.get(id)) || []),
  ];
  // An inferred type may have changed, and with it the verdict on its users.
  const affected = closure(edited, (id) => [
    ...inseparableFrom(id),
    ...((isInferred(id) && users.get(id)) || []),
  ]);
  const fixed = [...byId].flatMap(([id, { maySkip }]) => (maySkip ? [] : id));
  const needed = closure([...affected, ...fixed, ...reported], (id) => [
    ...inseparableFrom(id),
    ...usesOf(id).filter(isInferred),
  ]);
  const dependent = closure(needed, (id) => users.get(id) ?? []);
  return { affected, needed, mentioned: new Set([...needed].flatMap(usesOf)), dependent };
}

/** The definitions right before and after some. `order` has them all, as they are written. */
export function neighboursOf(ids: ReadonlySet<Id>, order: readonly Id[]): Id[] {
  return order.filter((_, at) => ids.has(order[at - 1]) || ids.has(order[at + 1]));
}

function closure(start: Iterable<Id>, next: (id: Id) => readonly Id[]): Set<Id> {
  const reached = new Set(start);
  for (const id of reached) for (const other of next(id)) reached.add(other);
  return reached;
}

function modulesUsedBy(
  module: CheckedModule,
  bindings: readonly Binding[],
): Map<Binding | undefined, string[]> {
  const modules = new Map<Binding | undefined, string[]>();
  if (hasErrors(module.diagnostics)) return modules;
  for (const { name, span } of usesOfModules(module))
    append(modules, bindings[indexAt(bindings, span)], name);
  return modules;
}

function companionsIn(groups: readonly Group[]): Map<Id, Id[]> {
  const companions = new Map<Id, Id[]>();
  for (const { bindings } of groups) {
    if (bindings.length === 1) continue;
    const [first, ...others] = bindings.map(idOf);
    companions.set(first, others);
    for (const other of others) companions.set(other, [first]);
  }
  return companions;
}

/** A top-level binding has one binder. */
function idOf(binding: Binding): Id {
  return bindersOf(binding)[0].id;
}

/** The position of the binding that a span starts in, or -1. */
function indexAt(bindings: readonly Binding[], { start }: Span): number {
  let [low, high] = [0, bindings.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (bindings[middle].span.start <= start) low = middle + 1;
    else high = middle;
  }
  return low > 0 && start <= bindings[low - 1].span.end ? low - 1 : -1;
}
