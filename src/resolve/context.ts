import type * as Surface from '../parser/tree.js';
import type { Span } from '../source/span.js';
import type { Definitions, Surroundings } from './exports.js';
import { Globals } from './globals.js';
import type { NameIndex } from './name-index.js';
import { Lifting } from './objects/lifting.js';
import { Objects } from './objects/owners.js';
import type { Clue, Problem } from './problems.js';
import { Scope, type Local, type BindingSequence } from './scope.js';
import { StructTypes } from './struct-types.js';
import { globalId, localId, UNNAMED, type Id, type Name, type Namespace } from './symbols.js';
import { UnknownNames } from './unknown-names.js';

/** Chooses the id of a variable that is being bound. */
export type Allocate = (name: Surface.Name) => Name;

/** All that the resolver knows while it works through one module. */
export class Context {
  readonly moduleName: string;
  readonly problems: Problem[] = [];
  readonly scope = new Scope();
  readonly objects = new Objects();
  readonly lifting = new Lifting(this);
  readonly globals: Globals;
  readonly structs: StructTypes;
  readonly unknownNames: UnknownNames;
  /** The module's own declarations, by operator. */
  readonly fixities = new Map<string, Surface.FixityDeclaration>();
  readonly topLevel: BindingSequence = { uses: new Set() };
  /** Filled in only if a tool has asked for it. */
  index: NameIndex | undefined;
  private serial = 0;

  constructor(surroundings: Surroundings, header: string | undefined) {
    this.moduleName = surroundings.name;
    this.globals = new Globals(surroundings, header);
    this.structs = new StructTypes(this.globals);
    this.unknownNames = new UnknownNames(this.globals, this.scope, this.problems);
  }

  report(problem: Problem): void {
    this.problems.push(problem);
  }

  /** A new local variable, not yet in scope. It is a mistake for it to hide `self` or a state variable. */
  readonly fresh: Allocate = (name) => {
    const hidden = this.scope.find(name.text);
    const role = hidden?.role;
    const variable = this.freshUnchecked(name);
    this.index?.bound.push({ variable, hides: this.placeOfOwnVariable(name) });
    if (hidden && role && role.kind !== 'mut' && role.owner === this.objects.place.owner) {
      this.report({ kind: 'rebound-variable', name, role: role.kind, declared: hidden.variable.span });
      this.objects.shadowingState.add(variable.id);
    }
    return variable;
  };

  /** The same, where it does not matter what it hides. */
  readonly freshUnchecked: Allocate = ({ text, span }) => {
    const variable = { id: localId(text, ++this.serial), name: text, span };
    this.unknownNames.noteLocal(variable);
    this.index?.locals.set(variable.id, variable);
    this.index?.mention('value', variable.id, span);
    return variable;
  };

  /** A local variable that the user never sees. */
  temporary(span: Span): Name {
    return { id: localId(UNNAMED, ++this.serial), name: UNNAMED, span };
  }

  /** The symbol for a name that this module defines at top level. */
  readonly global: Allocate = ({ text, span }) => ({ id: globalId(this.moduleName, text), name: text, span });

  /** Finds a top-level name, or reports why it cannot. */
  lookUp<N extends Namespace>(namespace: N, name: Surface.Name, clue?: Clue): Definitions[N] | undefined {
    const candidates = this.globals.find(namespace, name);
    if (candidates.length === 1) {
      this.index?.use(namespace, candidates[0].id, name.span);
      return candidates[0];
    }
    if (candidates.length === 0) this.unknownNames.report(namespace, name, clue);
    else this.report({ kind: 'ambiguous-name', name, candidates });
    return undefined;
  }

  /** The nearest local variable of a name that is visible from the current object. */
  findLocal({ text, qualifier }: Surface.Name): Local | undefined {
    let local = qualifier === undefined ? this.scope.find(text) : undefined;
    while (local && this.objects.hides(local.role)) local = local.shadowed;
    return local;
  }

  private placeOfOwnVariable(name: Surface.Name): Span | undefined {
    const id = globalId(this.moduleName, name.text);
    return (this.findLocal(name)?.variable ?? this.globals.withId('value', id))?.span;
  }

  hasVariable(name: Surface.Name): boolean {
    return this.findLocal(name) !== undefined || this.globals.find('value', name).length > 0;
  }

  /** The variables that might fill a hole, the nearest first. */
  variablesInScope(): Id[] {
    if (!this.unknownNames.maySearch()) return [];
    const globals = this.globals.visible('value').filter(({ name }) => !this.scope.find(name));
    return [...this.scope.variables(), ...globals].map(({ id }) => id);
  }
}
