/**
 * Gathers a sequence of signatures and equations by the name that they define, and enforces the rules of
 * such a sequence: a signature precedes its binding, and a function's equations are adjacent and of one arity.
 */
import type * as Surface from '../parser/tree.js';
import type { Span } from '../source/span.js';
import type { Context } from './context.js';
import { regroupParameters } from './missing-parentheses.js';
import { patternVariables, type PatternVariable } from './pattern-variables.js';
import { isUnnamed, UNNAMED } from './symbols.js';

interface Signature {
  readonly name: Surface.Name;
  readonly type: Surface.Type;
}

/** Among statements a signature may wait for a later binding, a `<-` or a state variable. */
export type Signatures = Map<string, Signature>;

/** All that a sequence says about one variable. */
export interface Entry {
  /** Where it is defined, or failing that where it is first mentioned. */
  name: Surface.Name;
  signature?: Signature;
  definedBy?: 'equations' | 'pattern' | 'extern' | 'derived';
  readonly equations: Surface.Equation[];
  isInstance: boolean;
  /** Its name in each declaration that makes it an instance, or supplies its value. */
  readonly declaredAs: Surface.Name[];
  /** A part of its definition has been rejected, so its type cannot be inferred from the rest. */
  isBroken: boolean;
}

/** What becomes one binding. */
export type Item =
  | { readonly kind: 'variable'; readonly entry: Entry }
  | {
      readonly kind: 'pattern';
      readonly binding: Surface.PatternBinding;
      readonly entries: readonly Entry[];
    };

export interface Gathered {
  readonly entries: ReadonlyMap<string, Entry>;
  /** In written order. A variable that lacks its definition has an item without equations. */
  readonly items: readonly Item[];
}

export function gatherBindings(context: Context, declarations: readonly Surface.Declaration[]): Gathered {
  return new Gatherer(context).gather(declarations);
}

/**
 * The same in a class body or among statements. There a name that only `..` binds yields to a written one,
 * and to an earlier `..`, which is how a class overrides a method. `assigned` are the patterns that declare state.
 */
export function gatherStatementBindings(
  context: Context,
  bindings: readonly Surface.Binding[],
  waiting: Signatures,
  assigned: readonly Surface.Pattern[] = [],
): Gathered {
  const written = [
    ...bindings.flatMap((binding) => variablesOf(context, binding)),
    ...assigned.flatMap((pattern) => patternVariables(context, pattern)),
  ].filter((name) => !name.isStuffed);
  return new Gatherer(context, waiting, new Set(written.map((name) => name.text))).gather(bindings);
}

function variablesOf(context: Context, binding: Surface.Binding): PatternVariable[] {
  if (binding.kind === 'pattern-binding') return patternVariables(context, binding.pattern);
  return binding.kind !== 'signature' && binding.name ? [binding.name] : [];
}

export function reportDangling(context: Context, waiting: Signatures): void {
  for (const { name } of waiting.values())
    context.report({ kind: 'signature-without-binding', name, of: 'value', near: [] });
}

/** Where a sequence writes the name of a variable. An unnamed instance has no such place. */
export function mentionsOf({ name, signature, equations }: Entry): Span[] {
  if (isUnnamed(name.text)) return [];
  return [signature?.name ?? name, ...equations.map((equation) => equation.name)].map(({ span }) => span);
}

class Gatherer {
  private readonly entries = new Map<string, Entry>();
  private readonly items: Item[] = [];
  private readonly namedPatterns = new Set<string>();
  private readonly promoted: Surface.Name[] = [];
  /** The variable whose equation came last, if nothing else has come since. */
  private open: Entry | undefined;

  constructor(
    private readonly context: Context,
    private readonly waiting?: Signatures,
    /** The names that the sequence writes out, if `..` yields to them. */
    private readonly written?: ReadonlySet<string>,
  ) {}

  gather(declarations: readonly Surface.Declaration[]): Gathered {
    for (const declaration of declarations)
      if (declaration.kind === 'pattern') this.namedPatterns.add(declaration.name.text);
    for (const declaration of declarations) this.add(declaration);
    return this.finish();
  }

  private add(declaration: Surface.Declaration): void {
    if (declaration.kind === 'equation') return this.addEquation(declaration);
    if (declaration.kind === 'broken') {
      for (const name of declaration.values) {
        this.entryFor(name).isBroken = true;
        // It may be the operation of an ability, which handlers name.
        if (declaration.types.length > 0) this.context.globals.markBroken('value', name.text);
      }
      return;
    }
    this.open = undefined;
    switch (declaration.kind) {
      case 'signature':
        return declaration.names.forEach((name) => this.addSignature(name, declaration.type));
      case 'pattern-binding':
        return this.addPatternBinding(declaration);
      case 'instance':
        return this.addInstance(declaration);
      case 'promote-instances':
        return declaration.names.forEach((name) => this.promoted.push(name));
      case 'derived-instance':
        return this.addSupplied(declaration.name, declaration.type, 'derived');
      case 'extern':
        return declaration.names.forEach((name) => this.addSupplied(name, declaration.type, 'extern'));
      case 'kind-signature':
      case 'synonym':
      case 'data':
      case 'struct':
      case 'ability':
      case 'promote-classes':
      case 'default-order':
      case 'fixity':
      case 'pattern':
        return;
    }
  }

  private finish(): Gathered {
    const { context, entries, items } = this;
    for (const name of this.promoted) {
      const entry = entries.get(name.text);
      entry?.declaredAs.push(name);
      if (entry) entry.isInstance = true;
      else context.report({ kind: 'promotion-without-definition', name, of: 'value' });
    }
    for (const entry of entries.values()) {
      const { name, signature } = entry;
      if (this.waiting && signature && !entry.definedBy && !entry.isInstance) {
        this.waiting.set(name.text, signature);
        entries.delete(name.text);
        continue;
      }
      if (!entry.isBroken) this.checkComplete(entry);
      if (!entry.definedBy) items.push({ kind: 'variable', entry });
    }
    return { entries, items };
  }

  private checkComplete(entry: Entry): void {
    const { context } = this;
    const { name } = entry;
    if (!entry.signature && (entry.isInstance || entry.definedBy === 'extern')) {
      context.report({
        kind: entry.isInstance ? 'instance-without-signature' : 'extern-without-signature',
        name,
      });
      entry.isBroken = true;
    } else if (!entry.definedBy) {
      const unsigned = (): string[] =>
        [...this.entries.values()].filter((other) => !other.signature).map((other) => other.name.text);
      const near = context.unknownNames.near(name.text, unsigned);
      const other = near.length === 1 ? this.entries.get(near[0]) : undefined;
      if (other?.definedBy === 'equations')
        context.unknownNames.reportMisspeltDefinition(name, other.name, mentionsOf(other).slice(1));
      else context.report({ kind: 'signature-without-binding', name, of: 'value', near });
    }
  }

  /** The equation just before this one of `entry`, if it seems to be one of them under a misspelt name. */
  private misspeltEquationOf(entry: Entry): Surface.Name | undefined {
    const { open } = this;
    if (!open || open.signature || open.equations.length !== 1) return undefined;
    const isNear = this.context.unknownNames.near(open.name.text, () => [entry.name.text]).length > 0;
    return isNear ? open.name : undefined;
  }

  private entryFor(name: Surface.Name): Entry {
    let entry = this.entries.get(name.text);
    if (entry) return entry;
    entry = {
      name,
      signature: this.waiting?.get(name.text),
      definedBy: undefined,
      equations: [],
      declaredAs: [],
      isInstance: false,
      isBroken: false,
    };
    this.waiting?.delete(name.text);
    this.entries.set(name.text, entry);
    return entry;
  }

  /** Gives nothing if the name is defined already. */
  private define(name: Surface.Name, by: Entry['definedBy']): Entry | undefined {
    const entry = this.entryFor(name);
    if (!entry.definedBy) {
      entry.name = name;
      entry.definedBy = by;
      return entry;
    }
    this.context.report({ kind: 'duplicate-definition', name, what: 'value', first: entry.name.span });
    return undefined;
  }

  private addSignature(name: Surface.Name, type: Surface.Type): void {
    const entry = this.entryFor(name);
    if (entry.signature) {
      return this.context.report({ kind: 'duplicate-signature', name, first: entry.signature.name.span });
    }
    if (entry.definedBy && entry.definedBy !== 'extern') {
      this.context.report({ kind: 'signature-after-binding', name, first: entry.name.span });
    }
    entry.signature = { name, type };
  }

  private addEquation(written: Surface.Equation): void {
    const { name } = written;
    const entry = this.entryFor(name);
    const parameters = regroupParameters(this.context, written.parameters, this.namedPatterns);
    const equation = parameters === written.parameters ? written : { ...written, parameters };
    if (equation !== written) entry.isBroken = true;
    const first = entry.equations.at(0);
    if (first && (first.parameters.length > 0 || parameters.length > 0))
      this.continueFunction(entry, first, equation);
    else if (this.define(name, 'equations')) {
      entry.equations.push(equation);
      this.items.push({ kind: 'variable', entry });
    }
    this.open = entry;
  }

  private continueFunction(entry: Entry, first: Surface.Equation, equation: Surface.Equation): void {
    const previous = entry.equations.at(-1)!.name.span;
    entry.equations.push(equation);
    if (this.open !== entry) {
      if (!entry.isBroken)
        this.context.report({
          kind: 'non-adjacent-equations',
          name: equation.name,
          previous,
          misspelt: this.misspeltEquationOf(entry),
        });
      entry.isBroken = true;
    } else if (equation.parameters.length !== first.parameters.length) {
      if (!entry.isBroken) this.context.report({ kind: 'equation-arity', first, other: equation });
      entry.isBroken = true;
    }
  }

  private addPatternBinding(binding: Surface.PatternBinding): void {
    // A variable that the pattern itself repeats is for the linearity check to report.
    const names = new Map<string, Surface.Name>();
    for (const name of patternVariables(this.context, binding.pattern)) {
      if (!names.has(name.text) && !this.isOverridden(name)) names.set(name.text, name);
    }
    const entries = [...names.values()].flatMap((name) => this.define(name, 'pattern') ?? []);
    this.items.push({ kind: 'pattern', binding, entries });
  }

  private isOverridden({ text, isStuffed }: PatternVariable): boolean {
    if (!isStuffed || !this.written) return false;
    return this.written.has(text) || this.entries.get(text)?.definedBy !== undefined;
  }

  private addInstance({ name: written, type, rightSide, span }: Surface.Instance): void {
    const name = written ?? { text: `${UNNAMED}-${this.items.length}`, span: type?.span ?? span };
    const entry = this.entryFor(name);
    entry.isInstance = true;
    entry.declaredAs.push(name);
    if (type && !(rightSide && entry.definedBy)) this.addSignature(name, type);
    if (rightSide) this.addEquation({ kind: 'equation', name, parameters: [], rightSide, span });
  }

  /** A value that has no equations: the host supplies it, or the compiler derives it. */
  private addSupplied(name: Surface.Name, type: Surface.Type | undefined, by: 'extern' | 'derived'): void {
    if (type && !this.entryFor(name).definedBy) this.addSignature(name, type);
    this.define(name, by)?.declaredAs.push(name);
  }
}
