/** Turns types as written into the checker's types: checks kinds, expands synonyms, quantifies variables. */
import type { Id, Name } from '../../resolve/symbols.js';
import type * as Written from '../../resolve/tree.js';
import type { Span } from '../../source/span.js';
import type { TypeInfo } from '../interface.js';
import { containsError, hasMoreParts, somePart, substitute } from '../type-operations.js';
import {
  ERROR_TYPE,
  applyType,
  boundVariable,
  functionType,
  namedType,
  resolve,
  type NamedType,
  type Predicate,
  type Scheme,
  type Type,
} from '../types.js';
import {
  arityOfKind,
  arrowKind,
  closeKind,
  parameterKinds,
  readKind,
  unifyKinds,
  unknownKind,
  type OpenKind,
} from './kinds.js';
import { MOST_PARTS_OF_A_SYNONYM, type KindMismatch, type ReportProblem } from './problems.js';

/** What must be known of a type in order to use it. A finished `TypeInfo` is one. */
export interface TypeHeader {
  readonly form: TypeInfo['form'];
  readonly kind: OpenKind;
  readonly parameters: readonly string[];
  readonly isClass?: boolean;
  readonly expansion?: Type;
}

export interface ReadingContext {
  /** Nothing, for a type whose declaration has been reported as wrong. */
  readonly headerOf: (id: Id) => TypeHeader | undefined;
  readonly report: ReportProblem;
  /** Gives the type that a `_` stands for, where one is allowed. */
  readonly wildcard?: () => Type;
}

interface Variable {
  readonly kind: OpenKind;
  readonly span: Span;
}

/** The variables of one declaration or scheme. */
export interface Scope {
  readonly variables: Map<string, Variable>;
  readonly outer?: Scope;
  /** A scheme takes in the variables that nothing binds. In a declaration, named here, they are mistakes. */
  readonly unbound: 'quantify' | 'pass-outwards' | Name;
}

/** Stands for a constraint that has been reported. Nothing is said to be missing where it is assumed. */
const WRONG_CONSTRAINT = namedType('_', [ERROR_TYPE]);

export class TypeReader {
  private readonly reportedUnbound = new Set<string>();
  /** How many types have been given too many arguments. */
  private overApplied = 0;

  constructor(private readonly context: ReadingContext) {}

  /** The scope of a declaration, with the kinds of its parameters. */
  declarationScope({ name, parameters }: Written.TypeDeclaration): { scope: Scope; kinds: OpenKind[] } {
    const scope: Scope = { variables: new Map(), unbound: name };
    return { scope, kinds: parameters.map((parameter) => this.bind(parameter, scope)) };
  }

  /** A signature. Its free variables are quantified, except for those of `outer`. */
  scheme(written: Written.Type, outer?: Scope): Scheme {
    const before = this.overApplied;
    const scheme = this.qualified(written, { variables: new Map(), outer, unbound: 'quantify' });
    // An arrow may be missing, as in `Int Int -> Int`, so not even the number of parameters is known.
    const isUnsure =
      this.overApplied > before &&
      (written.kind === 'qualified' ? written.type : written).kind === 'function';
    return isUnsure ? { variables: [], predicates: [], type: ERROR_TYPE } : scheme;
  }

  /** A constructor's fields. The variables that are not its type's parameters are existential. */
  constructorSignature({ fields, predicates }: Written.ConstructorDeclaration, outer: Scope): Quantified {
    const scope: Scope = { variables: new Map(), outer, unbound: 'quantify' };
    return this.quantify(predicates, scope, () => fields.map((field) => this.argument(field, scope)));
  }

  type(written: Written.Type, scope: Scope, expected: OpenKind = '*'): Type {
    switch (written.kind) {
      case 'named':
        return this.named(written, scope, expected);
      case 'variable':
        return this.variable(written, scope, expected);
      case 'function': {
        const type = functionType(this.argument(written.parameter, scope), this.type(written.result, scope));
        const head = { name: '->', is: 'type', kind: arrowKind(['*', '*'], '*') } as const;
        return this.argumentKinds(head, 2, expected, written.span) ? type : ERROR_TYPE;
      }
      case 'row':
        return this.row(written, scope, expected);
      case 'wildcard':
        if (this.context.wildcard) return this.context.wildcard();
        this.context.report({ kind: 'misplaced-wildcard', span: written.span });
        return ERROR_TYPE;
      case 'qualified':
        this.context.report({ kind: 'misplaced-constraints', span: written.span });
        return ERROR_TYPE;
      case 'error':
        return ERROR_TYPE;
    }
  }

  /** `type` as a class constraint, if it is one. */
  asClass(type: Type, role: 'constraint' | 'instance', span: Span): NamedType | undefined {
    const known = resolve(type);
    const header = known.kind === 'named' ? this.context.headerOf(known.id) : undefined;
    if (known.kind === 'named' && header?.isClass) return known;
    if (containsError(type)) return undefined;
    this.context.report({ kind: 'not-a-class', type, role, isStruct: header?.form === 'struct', span });
    return undefined;
  }

  /** The parameter of a function or the field of a constructor: the places for a rank-N type. */
  private argument(written: Written.Type, outer: Scope): Type {
    if (written.kind !== 'qualified') return this.type(written, outer);
    const scheme = this.qualified(written, { variables: new Map(), outer, unbound: 'pass-outwards' });
    return { kind: 'polymorphic', scheme };
  }

  private qualified(written: Written.Type, scope: Scope): Scheme {
    const [body, context] = written.kind === 'qualified' ? [written.type, written.predicates] : [written, []];
    const { variables, predicates, types } = this.quantify(context, scope, () => [this.type(body, scope)]);
    return { variables, predicates, type: types[0] };
  }

  private quantify(context: readonly Written.Predicate[], scope: Scope, readBody: () => Type[]): Quantified {
    for (const predicate of context) if (predicate.kind === 'binder') this.bind(predicate, scope);
    const types = readBody();
    if (context.length === 0) return { variables: [...scope.variables.keys()], predicates: [], types };
    const spans = new Map<Predicate, Span>();
    for (const written of context) {
      if (written.kind !== 'binder') spans.set(this.predicate(written, scope), written.span);
    }
    const variables = [...scope.variables.keys()];
    if (spans.size > 0 && !types.some(containsError)) this.dropUnconnected(spans, variables, types);
    return { variables, predicates: [...spans.keys()], types };
  }

  private predicate(written: Exclude<Written.Predicate, { kind: 'binder' }>, scope: Scope): Predicate {
    if (written.kind === 'class')
      return this.asClass(this.type(written.type, scope), 'constraint', written.span) ?? WRONG_CONSTRAINT;
    return { kind: 'subtype', sub: this.type(written.sub, scope), sup: this.type(written.sup, scope) };
  }

  /** No use of `Int \\ Show a` could say what `a` is, so such a constraint is a mistake. */
  private dropUnconnected(spans: Map<Predicate, Span>, variables: readonly string[], types: Type[]): void {
    const connected = new Set(variablesIn(types));
    const isConnected = (name: string): boolean => connected.has(name) || !variables.includes(name);
    const pending = new Map(
      [...spans.keys()].map((p) => [p, variablesIn(p.kind === 'named' ? [p] : [p.sub, p.sup])]),
    );
    for (let before = Infinity; pending.size < before;) {
      before = pending.size;
      for (const [predicate, names] of pending) {
        if (names.length > 0 && !names.some(isConnected)) continue;
        for (const name of names) connected.add(name);
        pending.delete(predicate);
      }
    }
    for (const [predicate, span] of spans) {
      const variable = pending.get(predicate)?.[0];
      if (variable === undefined) continue;
      this.context.report({ kind: 'ambiguous-signature', variable, predicate, span });
      spans.delete(predicate);
      spans.set(WRONG_CONSTRAINT, span);
    }
  }

  private bind({ name, annotation, span }: Written.TypeParameter, scope: Scope): OpenKind {
    const kind = readKind(annotation);
    scope.variables.set(name, { kind, span });
    return kind;
  }

  private named({ id, name, args, span }: Written.NamedType, scope: Scope, expected: OpenKind): Type {
    const header = this.context.headerOf(id);
    if (header === undefined) return ERROR_TYPE;
    const { parameters, expansion } = header;
    if (expansion?.kind === 'error') return expansion;
    if (expansion !== undefined && args.length < parameters.length) {
      this.context.report({
        kind: 'partial-synonym',
        name,
        needed: parameters.length,
        given: args.length,
        span,
      });
      return ERROR_TYPE;
    }
    const head = { name, is: header.isClass ? 'class' : 'type', kind: header.kind } as const;
    const kinds = this.argumentKinds(head, args.length, expected, span);
    if (kinds === undefined) return ERROR_TYPE;
    const types = args.map((argument, i) => this.type(argument, scope, kinds[i]));
    if (expansion === undefined) return namedType(id, types);
    const meaning = types
      .slice(parameters.length)
      .reduce(applyType, substitute(expansion, parameters, types));
    if (hasMoreParts(meaning, MOST_PARTS_OF_A_SYNONYM)) {
      this.context.report({ kind: 'huge-synonym', name, span });
      return ERROR_TYPE;
    }
    return {
      kind: 'synonym',
      id,
      args: types,
      expansion: meaning.kind === 'synonym' ? meaning.expansion : meaning,
    };
  }

  private variable({ name, args, span }: Written.VariableType, scope: Scope, expected: OpenKind): Type {
    const variable = this.lookUp(name, scope, span);
    if (variable === undefined) return ERROR_TYPE;
    // Only a declared ability has that kind, so this makes `{e}` a mistake.
    if (expected === 'ability') unifyKinds(variable.kind, 'row');
    const head = { name, is: 'variable', kind: variable.kind } as const;
    const kinds = this.argumentKinds(head, args.length, expected, span, variable.span);
    if (kinds === undefined) return ERROR_TYPE;
    return args
      .map((argument, i) => this.type(argument, scope, kinds[i]))
      .reduce(applyType, boundVariable(name));
  }

  private lookUp(name: string, innermost: Scope, span: Span): Variable | undefined {
    for (let scope: Scope | undefined = innermost; scope; scope = scope.outer) {
      const variable = scope.variables.get(name);
      if (variable) return variable;
    }
    let scope = innermost;
    while (scope.unbound === 'pass-outwards' && scope.outer) scope = scope.outer;
    if (typeof scope.unbound !== 'string') {
      const parameters = [...scope.variables.keys()];
      const key = `${scope.unbound.id} ${name}`;
      if (!this.reportedUnbound.has(key))
        this.context.report({ kind: 'unbound-variable', name, owner: scope.unbound, parameters, span });
      this.reportedUnbound.add(key);
      return undefined;
    }
    const variable = { kind: unknownKind(), span };
    scope.variables.set(name, variable);
    return variable;
  }

  private row({ abilities, rest, span }: Written.RowType, scope: Scope, expected: OpenKind): Type {
    if (!this.argumentKinds({ name: '{…}', is: 'type', kind: 'row' }, 0, expected, span)) return ERROR_TYPE;
    const members = abilities.map((ability) => resolve(this.type(ability, scope, 'ability')));
    if (!members.every((member) => member.kind === 'named')) return ERROR_TYPE;
    const repeated = members.findIndex(({ id }, i) => members.findIndex((other) => other.id === id) < i);
    if (repeated >= 0) {
      this.context.report({
        kind: 'repeated-ability',
        id: members[repeated].id,
        span: abilities[repeated].span,
      });
      return ERROR_TYPE;
    }
    return { kind: 'row', abilities: members, rest: rest && this.type(rest, scope, 'row') };
  }

  /** The kinds that `given` arguments must have for `head` to make a type of the `expected` kind, if it can. */
  private argumentKinds(
    head: OpenHead,
    given: number,
    expected: OpenKind,
    span: Span,
    firstUse?: Span,
  ): OpenKind[] | undefined {
    const known = parameterKinds(head.kind, given, expected);
    if (known) return known;
    const kinds = Array.from({ length: given }, unknownKind);
    if (unifyKinds(head.kind, arrowKind(kinds, expected))) return kinds;
    const closed = { ...head, kind: closeKind(head.kind) };
    if (given > arityOfKind(closed.kind)) this.overApplied++;
    this.context.report({
      kind: 'kind-mismatch',
      head: closed,
      given,
      expected: closeKind(expected),
      firstUse,
      span,
    });
    return undefined;
  }
}

type OpenHead = Omit<KindMismatch['head'], 'kind'> & { readonly kind: OpenKind };

interface Quantified {
  readonly variables: readonly string[];
  readonly predicates: readonly Predicate[];
  readonly types: readonly Type[];
}

function variablesIn(types: readonly Type[]): string[] {
  const names: string[] = [];
  for (const type of types) {
    somePart(type, (part) => {
      if (part.kind === 'bound') names.push(part.name);
      return false;
    });
  }
  return names;
}
