import { quote } from '../../../diagnostics/english.js';
import { prefixForm } from '../../../resolve/messages/phrases.js';
import { INT } from '../../builtin-types.js';
import { kindOfClass } from '../../classes/number-classes.js';
import type { Wanted } from '../../classes/wanted.js';
import type { Environment } from '../../environment.js';
import { TypePrinter } from '../../print-type.js';
import { boundsOf } from '../../solve/bounds.js';
import { relatedUnknowns } from '../../solve/solver.js';
import { replaceInScheme, replaceVariables, type Replacement } from '../../type-operations.js';
import { resolve, type MetaVariable, type Scheme, type Type } from '../../types.js';

/**
 * Shows the types of one message. Inference may be halfway through them, so each unknown is shown as
 * what it would most likely become: `[1, 2]` is a `[Int]` to its author, long before it is defaulted.
 */
export class Presenter {
  private readonly guesses = new Map<MetaVariable, Type>();
  private printer = new TypePrinter();

  constructor(
    readonly environment: Environment,
    private readonly wanteds: readonly Wanted[],
  ) {}

  /** Registers the main types of the message, so that no unknown is given the name of a variable in them. */
  about(...types: Type[]): void {
    this.printer = new TypePrinter(types.map((type) => this.likely(type)));
  }

  /** Shows an unknown as a variable, whatever it might have become. */
  keepUnknown(unknown: MetaVariable): void {
    for (const related of relatedUnknowns(unknown)) this.guesses.set(related, unknown);
  }

  likely(type: Type): Type {
    return replaceVariables(type, this.guess);
  }

  plain(type: Type): string {
    return this.printer.type(this.likely(type));
  }

  quoted(type: Type): string {
    return quote(this.plain(type));
  }

  /** `name :: type`, as a signature. */
  signature(name: string, scheme: Scheme): string {
    return `${prefixForm(name)} :: ${this.printer.scheme(replaceInScheme(scheme, this.guess))}`;
  }

  private readonly guess: Replacement = (variable) => {
    if (variable.kind !== 'meta') return variable;
    const known = this.guesses.get(variable) ?? variable.restriction?.types[0];
    if (known !== undefined) return known;
    const related = new Set(relatedUnknowns(variable));
    for (const unknown of related) this.guesses.set(unknown, variable);
    const [bound] = [...boundsOf(variable, 'lower'), ...boundsOf(variable, 'upper')];
    const guess = bound ? this.likely(bound.type) : (this.numberType(related) ?? variable);
    for (const unknown of related) this.guesses.set(unknown, guess);
    return guess;
  };

  private numberType(unknowns: ReadonlySet<Type>): Type | undefined {
    let guess: Type | undefined;
    for (const { origin, predicate } of this.wanteds) {
      const kind = kindOfClass(predicate.id);
      if ((!kind && origin.kind !== 'literal') || !unknowns.has(resolve(predicate.args[0]))) continue;
      if (kind) return kind.usual;
      guess = INT;
    }
    return guess;
  }
}
