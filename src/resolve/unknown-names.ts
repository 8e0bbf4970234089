/** Gathers the evidence on names that are not in scope: what was meant, and why it was not found. */
import { nearNames } from '../diagnostics/near-names.js';
import type * as Surface from '../parser/tree.js';
import type { Span } from '../source/span.js';
import type { Globals } from './globals.js';
import type { Clue, MisspeltDefinition, Problem, UnknownName } from './problems.js';
import type { Scope } from './scope.js';
import type { Name, Namespace } from './symbols.js';

/** A search for what was meant reads every name in scope, so only the first so many mistakes get suggestions. */
const MOST_SEARCHES = 200;

/** The namespace whose names look like those of another. */
const LOOKALIKE: Record<Namespace, Namespace> = {
  value: 'selector',
  selector: 'value',
  type: 'constructor',
  constructor: 'type',
} as const;

export class UnknownNames {
  /** The fields of the struct values being built around the current place. */
  readonly enclosingFields: (readonly Surface.Name[])[] = [];
  /** Variables are reported once in each top-level declaration, and other names once in the module. */
  private readonly variables = new Map<string, UnknownName>();
  private readonly otherNames = new Map<string, UnknownName>();
  private locals: Name[] = [];
  private areVariablesSuppressed = false;
  private readonly misspeltDefinitions = new Map<string, MisspeltDefinition>();
  /** How many more variables the faulty patterns of this declaration may have been meant to bind. */
  private lostBinders = 0;
  private patternDepth = 0;
  private isInstanceExpected = false;
  private searches = 0;

  constructor(
    private readonly globals: Globals,
    private readonly scope: Scope,
    private readonly problems: Problem[],
  ) {}

  report(namespace: Namespace, name: Surface.Name, given?: Clue): void {
    if (
      this.globals.isErrorSuppressed(namespace, name.text) ||
      (namespace === 'value' && this.areVariablesSuppressed)
    )
      return;
    const reported = namespace === 'value' || given ? this.variables : this.otherNames;
    const key = `${namespace} ${name.qualifier} ${name.text}`;
    const earlier = reported.get(key);
    if (earlier) return void earlier.others.push(name.span);
    const found = this.maySearch() ? this.clueFor(namespace, name) : undefined;
    const isHidden = found?.kind === 'private' || found?.kind === 'needs-qualifier';
    const clue = isHidden ? found : (given ?? found);
    const near = this.near(name.text, () => [
      ...this.namesInScope(namespace, name.qualifier),
      ...this.namesInOtherCase(namespace, name),
    ]);
    const problem: UnknownName = {
      kind: 'unknown-name',
      namespace,
      name,
      clue,
      near,
      others: [],
      isInPattern: this.patternDepth > 0,
    };
    reported.set(key, problem);
    const isOwn = (text: string): boolean => !!this.scope.find(text) || this.globals.own.value.has(text);
    const mayBeLost = namespace === 'value' && !clue && !near.some(isOwn);
    if (mayBeLost && this.lostBinders > 0) this.lostBinders--;
    else this.problems.push(problem);
  }

  /** A pattern that has been reported lacks some parts, so as many unknown variables are no new mistake. */
  expectUnbound(amount: number): void {
    this.lostBinders += Math.max(amount, 0);
  }

  /** Which of the two names is wrong shows only later, in the one that the program uses. */
  reportMisspeltDefinition(name: Surface.Name, defined: Surface.Name, mentions: readonly Span[]): void {
    const problem: MisspeltDefinition = {
      kind: 'misspelt-definition',
      name,
      defined,
      mentions,
      isDeclaredNameUsed: false,
    };
    this.misspeltDefinitions.set(name.text, problem);
    this.problems.push(problem);
  }

  noteUse({ text }: Surface.Name): void {
    const problem = this.misspeltDefinitions.get(text);
    if (problem) problem.isDeclaredNameUsed = true;
  }

  maySearch(): boolean {
    return this.searches++ < MOST_SEARCHES;
  }

  near(name: string, candidates: () => Iterable<string>): string[] {
    return this.maySearch() ? nearNames(name, candidates()) : [];
  }

  /** Resolves an expression that is part of a pattern. */
  inPattern<Result>(resolve: () => Result): Result {
    this.patternDepth++;
    const result = resolve();
    this.patternDepth--;
    return result;
  }

  /** Resolves the `default` declarations. Nowhere else is an instance offered for a misspelt name. */
  amongInstances<Result>(resolve: () => Result): Result {
    this.isInstanceExpected = true;
    const result = resolve();
    this.isInstanceExpected = false;
    return result;
  }

  noteLocal(variable: Name): void {
    this.locals.push(variable);
  }

  /** The `..` of an unknown struct might have bound anything, so this declaration's variables go unreported. */
  suppressUnknownVariables(): void {
    this.areVariablesSuppressed = true;
  }

  /** Only now is it known whether an unknown variable is bound elsewhere in the same declaration. */
  finishDeclaration(): void {
    if (this.variables.size > 0) {
      const bound = new Map(this.locals.map(({ name, span }) => [name, span]));
      for (const problem of this.variables.values()) {
        if (problem.namespace === 'value' && !problem.name.qualifier)
          problem.outOfScopeBinder = bound.get(problem.name.text);
      }
      this.variables.clear();
    }
    this.locals = [];
    this.lostBinders = 0;
    this.areVariablesSuppressed = false;
  }

  private namesInScope(namespace: Namespace, qualifier: string | undefined): string[] {
    if (namespace !== 'value') return this.globals.visible(namespace, qualifier).map(({ name }) => name);
    const locals = qualifier === undefined ? this.scope.variables() : [];
    const globals = this.globals
      .visible('value', qualifier)
      .filter(({ isInstance }) => !isInstance || this.isInstanceExpected);
    return [...locals, ...globals].map(({ name }) => name);
  }

  /** The constructor `Amber` for the variable `amber`. */
  private namesInOtherCase(namespace: Namespace, { text, qualifier }: Surface.Name): string[] {
    if (namespace !== 'value') return [];
    return this.namesInScope('constructor', qualifier).filter(
      (name) => name.toLowerCase() === text.toLowerCase(),
    );
  }

  private clueFor(namespace: Namespace, name: Surface.Name): Clue | undefined {
    const { globals } = this;
    const { text, qualifier } = name;
    const modules = [...globals.modules.values()];
    if (qualifier !== undefined && !globals.isQualifier(qualifier)) {
      const names = [...globals.aliases, ...modules.map((module) => module.name)];
      const longer = names
        .filter((module) => module.endsWith(`.${qualifier}`))
        .map((module) => globals.qualifierFor(module));
      return { kind: 'unknown-module', near: longer.length > 0 ? longer : nearNames(qualifier, names) };
    }
    const field =
      namespace === 'value' && this.enclosingFields.flat().findLast((field) => field.text === text);
    if (field) return { kind: 'sibling-field', field: field.span };
    const owner = modules.find(
      (module) => globals.find(namespace, { text, qualifier: module.name }).length > 0,
    );
    if (owner)
      return { kind: 'needs-qualifier', module: owner.name, qualifier: globals.qualifierFor(owner.name) };
    const privateOwner = modules.find((module) => module.privateNames.includes(`${namespace} ${text}`));
    if (privateOwner) return { kind: 'private', module: privateOwner.name };
    const [definition] = globals.find(LOOKALIKE[namespace], name);
    if (!definition) {
      const offering = qualifier === undefined ? globals.libraryModulesWith(namespace, text) : [];
      return offering.length > 0 ? { kind: 'in-library', modules: offering } : undefined;
    }
    const constructors = globals
      .visible('constructor')
      .filter(({ of }) => of === definition.id)
      .map(({ name }) => name);
    return { kind: 'other-namespace', namespace: LOOKALIKE[namespace], definition, constructors };
  }
}
