/**
 * Keeps one ability at two types from meeting behind a row variable. A request goes to the nearest handler of its
 * ability, whatever the parameters. So accepting `e` as `{Fail String | e}`, as this function does, is right only
 * on a condition: if `e` has `Fail`, its nearest is `Fail String`.
 *
 *     guarded :: Eff e a -> Eff e (Either String a)
 *     guarded m = attempt m
 *
 * Conditions are checked when a module's types are all known, because a function with a signature can be used before
 * its body is seen. One that depends on the variables of a scheme becomes a hidden predicate of that scheme, and is
 * checked again at each use.
 */
import type { Span } from '../../source/span.js';
import { memoise } from '../../support/collections.js';
import type { Clash } from '../constraint.js';
import {
  asRow,
  containsError,
  hasMoreParts,
  replaceInNamed,
  replaceVariables,
  rowType,
  sameType,
  somePart,
  type Replacement,
} from '../type-operations.js';
import {
  boundVariable,
  metaVariable,
  namedType,
  resolve,
  rigidVariable,
  type MetaVariable,
  type NamedType,
  type RigidVariable,
  type RowCondition,
  type Scheme,
  type Type,
} from '../types.js';
import { Unifier } from './unify.js';

/** Recursion at ever larger types makes conditions without end. Past these limits, a stronger one stands for them. */
const MOST_CONDITIONS = 12;
const MOST_PARTS = 1000;

/** What importers see for a type that they cannot name. No type of theirs is equal to it. */
export const HIDDEN_TYPE = namedType('‹hidden›');

/** A condition, and the code that has to meet it. */
export interface Obligation extends RowCondition {
  readonly span: Span;
  /** The value used at `span`, if the condition is one of its scheme. */
  readonly user?: string;
  /** Where the row was accepted, if that is in this module. */
  readonly source?: Span;
}

export interface BrokenCondition {
  readonly kind: 'ability-clash';
  readonly obligation: Obligation;
  /** The same ability at another type, or a row variable whose uses cannot be checked. */
  readonly culprit: NamedType | RigidVariable;
}

export interface SchemeUse {
  readonly scheme: Scheme;
  /** What its variables stand for, in order. */
  readonly types: readonly Type[];
  readonly level: number;
  readonly name: string;
  readonly span: Span;
}

export interface DefinedScheme {
  readonly scheme: Scheme;
  /** Its variables as its definition sees them, in order. */
  readonly variables: readonly Type[];
}

/** Bindings that were generalised together, and the conditions on their variables. */
interface Definition {
  readonly members: readonly DefinedScheme[];
  readonly level: number;
  readonly conditions: Obligation[];
}

export class RowConditions {
  /** How many places so far have made a condition, or used a value that may have one. */
  places = 0;
  /** What the variables of those values stand for, as long as that is unknown. */
  private conditioned: readonly Type[] = [];
  private readonly expected = new Set<Scheme>();
  private readonly obligations: Obligation[] = [];
  private readonly uses: SchemeUse[] = [];
  private readonly definitions = new Map<Scheme | Type, Definition>();
  private readonly standIns = new Map<Type, Map<string, NamedType>>();
  private readonly unifier = new Unifier();
  /** How many conditions definitions have taken on. */
  private adopted = 0;

  /** Notes that the code at `span` accepts `row` as `{ability | row}`. */
  require(row: Type, ability: NamedType, span: Span): void {
    if (ability.args.length === 0) return;
    this.places++;
    this.obligations.push({ row, ability, span, source: span });
  }

  noteUse(use: SchemeUse): void {
    this.uses.push(use);
    if (!use.scheme.rowConditions && !this.expected.has(use.scheme)) return;
    this.places++;
    this.conditioned = [
      ...this.conditioned.filter((type) => asRow(type).rest?.kind === 'meta'),
      ...use.types,
    ];
  }

  /** Notes that conditions arose in the definition of `scheme`. Only `check` finds out which are its own. */
  expectOn(scheme: Scheme): void {
    this.expected.add(scheme);
  }

  /** Whether the unknown end of a row may have to meet a condition. */
  mayConcern(tail: MetaVariable): boolean {
    return this.conditioned.some((type) => asRow(type).rest === tail);
  }

  /** Notes schemes that were generalised together, over variables of `level`. Every use of them has to be noted too. */
  noteDefinition(members: readonly DefinedScheme[], level: number): void {
    const definition: Definition = { members, level, conditions: [] };
    for (const { scheme, variables } of members) {
      if (variables.length > 0) this.definitions.set(scheme, definition);
      for (const variable of variables) this.definitions.set(variable, definition);
    }
  }

  /** Hands conditions from definitions to their uses until nothing changes. Gives one mistake for each place. */
  check(): BrokenCondition[] {
    if (this.obligations.length === 0 && !this.uses.some(({ scheme }) => scheme.rowConditions)) return [];
    const broken = new Map<number, BrokenCondition>();
    const copies = new Map<SchemeUse, Map<Type | string, Type>>();
    const meet = (obligation: Obligation): void => {
      const culprit = this.culpritOf(obligation);
      const { start } = obligation.span;
      if (culprit && !broken.has(start)) broken.set(start, { kind: 'ability-clash', obligation, culprit });
    };
    for (let before = -1; before !== this.progress();) {
      before = this.progress();
      this.obligations.forEach(meet);
      for (const use of this.uses) {
        const conditions = this.definitions.get(use.scheme)?.conditions ?? use.scheme.rowConditions;
        if (!conditions?.length) continue;
        const replace = this.instanceAt(
          use,
          memoise(copies, use, () => new Map<Type | string, Type>()),
        );
        for (const condition of [...conditions])
          meet({ ...condition, ...replaceInCondition(condition, replace), span: use.span, user: use.name });
      }
    }
    return [...broken.values()];
  }

  /** The conditions of a top-level scheme, as data for the module's interface. */
  exportedWith(scheme: Scheme): RowCondition[] {
    const definition = this.definitions.get(scheme);
    if (!definition?.conditions.length) return [];
    const own = variablesOf(scheme, definition);
    const others = new Map<Type, Type>();
    const replace: Replacement = (variable) => {
      if (variable.kind === 'bound') return variable;
      if (own.includes(variable)) return boundVariable(scheme.variables[own.indexOf(variable)]);
      if (variable.kind === 'rigid' && this.definitions.get(variable) !== definition) return HIDDEN_TYPE;
      return memoise(others, variable, () => boundVariable(String(others.size)));
    };
    return definition.conditions.map((condition) => replaceInCondition(condition, replace));
  }

  private progress(): number {
    return this.adopted + this.unifier.solved.length;
  }

  /** An unknown that nothing in the definition settles may be another type at each use. */
  private instanceAt({ scheme, types, level }: SchemeUse, copies: Map<Type | string, Type>): Replacement {
    const definition = this.definitions.get(scheme);
    const copyOf = (key: Type | string): Type => memoise(copies, key, () => metaVariable(level));
    if (definition === undefined) {
      return (variable) =>
        variable.kind === 'bound'
          ? (types[scheme.variables.indexOf(variable.name)] ?? copyOf(variable.name))
          : variable;
    }
    const own = variablesOf(scheme, definition);
    return (variable) => {
      const isInside =
        variable.kind === 'meta'
          ? variable.level >= definition.level
          : this.definitions.get(variable) === definition;
      return isInside ? (types[own.indexOf(variable)] ?? copyOf(variable)) : variable;
    };
  }

  /** Meets a condition, or leaves it to the uses of a definition, or says what breaks it. */
  private culpritOf(obligation: Obligation): BrokenCondition['culprit'] | undefined {
    const { row, ability } = obligation;
    const { abilities, rest } = asRow(row);
    const nearest = abilities.find(({ id }) => id === ability.id);
    if (containsError(ability) || (nearest && containsError(nearest))) return undefined;
    if (nearest !== undefined) {
      const clash = this.unifier.unify(nearest, ability);
      if (clash === undefined) return undefined;
      const isLeft =
        usesMayMend(clash) && this.leaveToUses({ ...obligation, row: rowType([nearest], undefined) });
      return isLeft ? undefined : nearest;
    }
    // A row that is still unknown may as well be empty.
    if (rest?.kind !== 'rigid') return undefined;
    if (this.definitions.has(rest)) return this.leaveToUses({ ...obligation, row: rest }) ? undefined : rest;
    return this.unifier.unify(this.standIn(rest, ability), ability) && rest;
  }

  /** Adds a condition to the innermost definition whose variables it mentions. False if none can take it. */
  private leaveToUses(obligation: Obligation): boolean {
    const definition = this.innermostDefinition(obligation);
    if (definition === undefined) return false;
    const { row, ability } = obligation;
    const alike = definition.conditions.filter((other) => other.ability.id === ability.id);
    const onRow = alike.filter((other) => sameType(other.row, row));
    if (onRow.some((other) => sameType(other.ability, ability))) return true;
    if (alike.length >= MOST_CONDITIONS || hasMoreParts(rowType([ability], row), MOST_PARTS)) {
      if (onRow.some((other) => this.unifier.unify(other.ability, ability) === undefined)) return true;
      if (row.kind !== 'rigid') return false;
      // No use can name the stand-in, so this says that the row must not have the ability at all.
      obligation = { ...obligation, ability: this.standIn(row, ability) };
      if (onRow.some((other) => other.ability === obligation.ability)) return true;
    }
    definition.conditions.push(obligation);
    this.adopted++;
    return true;
  }

  private innermostDefinition({ row, ability }: RowCondition): Definition | undefined {
    let innermost: Definition | undefined;
    somePart(rowType([ability], row), (part) => {
      const definition = part.kind === 'rigid' ? this.definitions.get(part) : undefined;
      if (definition && definition.level > (innermost?.level ?? -1)) innermost = definition;
      return false;
    });
    return innermost;
  }

  /** The ability at whatever types `row` has it. Only a handler that works at every type fits that. */
  private standIn(row: RigidVariable, { id, args }: NamedType): NamedType {
    const byAbility = memoise(this.standIns, row, () => new Map<string, NamedType>());
    const unnamed = (): Type => rigidVariable(HIDDEN_TYPE.id, row.level, row.origin);
    return memoise(byAbility, id, () => namedType(id, args.map(unnamed)));
  }
}

function variablesOf(scheme: Scheme, { members }: Definition): readonly Type[] {
  return members.find((member) => member.scheme === scheme)!.variables;
}

/** `Fail a` and `Fail String` may turn out the same. `Fail Int` and `Fail String` never do. */
function usesMayMend(clash: Clash): boolean {
  if (clash.kind !== 'different') return clash.kind !== 'infinite';
  return [clash.found, clash.expected].some((type) => !['named', 'function'].includes(resolve(type).kind));
}

function replaceInCondition({ row, ability }: RowCondition, replace: Replacement): RowCondition {
  return { row: replaceVariables(row, replace), ability: replaceInNamed(ability, replace) };
}
