import { UNNAMED, localId, nameOf, type Id, type Name } from '../../resolve/symbols.js';
import type { Clause, Expression, Field, Pattern, Variable, VariableBinding } from '../../resolve/tree.js';
import type { Span } from '../../source/span.js';
import type { Wanted } from '../classes/wanted.js';
import type { ConstructorInfo } from '../interface.js';
import type { Findings } from '../typed-tree.js';
import type { NamedType, Type } from '../types.js';

/**
 * Builds code that the compiler writes on a program's behalf. Such code is right by construction, so it
 * skips inference: the builder records the findings itself. Every node is placed at `span`.
 */
export class CodeBuilder {
  /** The dictionaries that the code needs. It is complete once they are solved. */
  readonly wanteds: Wanted[] = [];
  private serial = 0;

  constructor(
    private readonly findings: Findings,
    readonly span: Span,
  ) {}

  name(id: Id): Name {
    return { id, name: nameOf(id), span: this.span };
  }

  variable(id: Id): Variable {
    return { kind: 'variable', ...this.name(id) };
  }

  fresh(): Variable {
    return this.variable(localId(`${UNNAMED}-made`, ++this.serial));
  }

  overloaded(id: Id, dictionaries: readonly Wanted[]): Variable {
    const variable = this.variable(id);
    this.findings.dictionaryArguments.set(variable, dictionaries);
    this.wanteds.push(...dictionaries);
    return variable;
  }

  /** Makes `value` take hidden parameters. */
  takingDictionaries(parameters: readonly Id[], value: Expression): Expression {
    if (parameters.length > 0) this.findings.dictionaryParameters.set(value, parameters);
    return value;
  }

  boolean(value: boolean): Expression {
    return this.construct(value ? 'True' : 'False');
  }

  integer(value: number): Expression & Pattern {
    return { kind: 'literal', literal: { kind: 'int', value: BigInt(value) }, span: this.span };
  }

  struct(id: Id, values: ReadonlyMap<Id, Expression>): Expression {
    return { kind: 'struct', struct: this.name(id), fields: this.fields(values), span: this.span };
  }

  structPattern(type: NamedType, parts: ReadonlyMap<Id, Pattern>): Pattern {
    const pattern: Pattern = {
      kind: 'struct',
      struct: this.name(type.id),
      fields: this.fields(parts),
      span: this.span,
    };
    this.findings.matchedTypes.set(pattern, type);
    return pattern;
  }

  private fields<Value>(values: ReadonlyMap<Id, Value>): Field<Value>[] {
    return Array.from(values, ([selector, value]) => ({
      selector: this.name(selector),
      value,
      isStuffed: false,
    }));
  }

  construct(id: Id, ...args: Expression[]): Expression {
    return this.apply({ kind: 'constructor', ...this.name(id) }, ...args);
  }

  text(value: string): Expression & Pattern {
    return { kind: 'literal', literal: { kind: 'string', value }, span: this.span };
  }

  apply(callee: Expression, ...args: Expression[]): Expression {
    return args.length === 0 ? callee : { kind: 'apply', callee, args, form: 'prefix', span: this.span };
  }

  call(id: Id, ...args: Expression[]): Expression {
    return this.apply(this.variable(id), ...args);
  }

  select(target: Expression, selector: Id): Expression {
    return { kind: 'select', target, selector: this.name(selector), span: this.span };
  }

  if(condition: Expression, consequent: Expression, alternative: Expression): Expression {
    return { kind: 'if', condition, consequent, alternative, span: this.span };
  }

  clause(patterns: readonly Pattern[], body: Expression): Clause {
    const { span } = this;
    return { patterns, groups: [], guards: [{ qualifiers: [], body, span }], span };
  }

  function(clauses: readonly Clause[], name?: string): Expression {
    return { kind: 'function', form: 'equations', name, clauses, span: this.span };
  }

  lambda(parameters: readonly Pattern[], body: Expression): Expression {
    return this.function([this.clause(parameters, body)]);
  }

  binding(id: Id, value: Expression, uses: readonly Id[] = []): VariableBinding {
    return { kind: 'variable', binder: this.name(id), isInstance: false, value, uses, span: this.span };
  }

  /** `functions` may all call each other. */
  letFunctions(functions: ReadonlyMap<Id, Expression>, body: Expression): Expression {
    if (functions.size === 0) return body;
    const ids = [...functions.keys()];
    const bindings = Array.from(functions, ([id, value]) => this.binding(id, value, ids));
    return { kind: 'let', form: 'let', groups: [{ isRecursive: true, bindings }], body, span: this.span };
  }

  /** `C p q`, matched against a value of `type`. */
  constructorPattern(constructor: ConstructorInfo, args: readonly Pattern[], type: Type): Pattern {
    const pattern: Pattern = {
      kind: 'constructor',
      constructor: this.name(constructor.id),
      args,
      span: this.span,
    };
    const stored = constructor.predicates.filter((predicate) => predicate.kind === 'named');
    this.findings.matchedTypes.set(pattern, type);
    this.findings.storedDictionaries.set(
      pattern,
      stored.map(() => this.fresh().id),
    );
    return pattern;
  }
}
