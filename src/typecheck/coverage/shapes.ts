/** A pattern reduced to what it tests: no variables, no expressions, and named patterns put in place. */
import { numberOf } from '../../lexer/literals.js';
import { CONS, LIST, PRELUDE } from '../../resolve/builtins.js';
import { isAlwaysTrue, sidesOf } from '../../resolve/parts.js';
import { moduleOf, type Id } from '../../resolve/symbols.js';
import type { Clause, Literal, NamedPatternBinding, Pattern, Qualifier } from '../../resolve/tree.js';
import type { Span } from '../../source/span.js';
import type { Wanted } from '../classes/wanted.js';
import { TypePrinter } from '../print-type.js';
import { namedAbove } from '../solve/assumptions.js';
import type { Findings } from '../typed-tree.js';
import { resolve, type Type } from '../types.js';
import { ordinalRange, type Interval } from './numbers.js';

/** It is JSON data, since a module's interface holds the shapes of its named patterns. */
export type Shape =
  | { readonly kind: 'any' | 'may-fail' }
  /** `type` is that of the matched value, which may have more constructors than the one that declares `id`. */
  | { readonly kind: 'constructor'; readonly id: Id; readonly type: Id; readonly parts: readonly Shape[] }
  | { readonly kind: 'interval'; readonly interval: Interval }
  | { readonly kind: 'list' | 'array'; readonly parts: readonly Shape[] }
  | {
      readonly kind: 'split';
      readonly left: Shape;
      readonly right: Shape;
      readonly fixed: 'left' | 'right';
      readonly length: number;
    }
  | {
      readonly kind: 'struct';
      readonly id: Id;
      readonly selectors: readonly Id[];
      readonly parts: readonly Shape[];
    }
  /** One of endlessly many cases: an `Any` that holds this type, or the `Type` value for it. */
  | { readonly kind: 'type'; readonly name: string; readonly parts: readonly Shape[] }
  | { readonly kind: 'and'; readonly parts: readonly Shape[] }
  /** `sides` are the places of the parts, if the program wrote them with `||`. */
  | { readonly kind: 'or'; readonly parts: readonly Shape[]; readonly sides?: readonly Span[] }
  /** It tests some other value, as a view or a pattern guard does. */
  | { readonly kind: 'elsewhere'; readonly shape: Shape }
  | { readonly kind: 'named'; readonly body: Shape; readonly type?: Id; readonly parts: readonly Shape[] }
  /** A shape for lists, matched against a value of the data type `type` that extends them. */
  | { readonly kind: 'widened'; readonly shape: Shape; readonly type: Id }
  | { readonly kind: 'parameter'; readonly position: number };

export type AnyClause = Pick<Clause<unknown>, 'patterns' | 'guards' | 'span'>;

export interface ShapeContext {
  readonly findings: Findings;
  readonly namedPattern: (id: Id) => Shape | undefined;
  readonly constructorsOf: (type: Id) => readonly { readonly id: Id; readonly fields: readonly unknown[] }[];
}

/** Stands for a type variable with no named type above it, whose constructors cannot be listed. */
export const OPEN_TYPE: Id = '(open)';

export const ANY_SHAPE: Shape = { kind: 'any' };
const MAY_FAIL: Shape = { kind: 'may-fail' };

/** Reads the patterns of one clause or one named pattern. */
export class ShapeReader {
  /** Every side of an `||` that it has read. */
  readonly sides: Span[] = [];
  /** Whether it met a mistake that is reported already, so that no verdict should be given. */
  isFaulty = false;
  private parameters: readonly Id[] | undefined;
  private readonly parametersMet = new Set<number>();

  constructor(private readonly context: ShapeContext) {}

  namedPattern({ parameters, pattern }: NamedPatternBinding): Shape {
    this.parameters = parameters.map(({ id }) => id);
    const body = this.pattern(pattern);
    // A parameter that a `let` qualifier binds is still matched against its argument.
    const others = parameters.flatMap(({ takes }, position): Shape[] =>
      takes === 'pattern' && !this.parametersMet.has(position)
        ? [{ kind: 'elsewhere', shape: { kind: 'parameter', position } }]
        : [],
    );
    return { kind: 'and', parts: [body, ...others] };
  }

  qualifiers(qualifiers: readonly Qualifier[]): Shape {
    if (qualifiers.length === 0) return ANY_SHAPE;
    const parts = qualifiers.map((qualifier): Shape => {
      if (qualifier.kind === 'generator')
        return { kind: 'elsewhere', shape: this.pattern(qualifier.pattern) };
      if (qualifier.kind === 'test' && qualifier.condition.kind === 'error') return this.faulty();
      return isAlwaysTrue(qualifier) ? ANY_SHAPE : MAY_FAIL;
    });
    return { kind: 'and', parts };
  }

  pattern(pattern: Pattern): Shape {
    const shape = this.asWritten(pattern);
    return shape.kind === 'list' || shape.kind === 'split' ? this.widened(shape, pattern) : shape;
  }

  private widened(shape: Shape, matched: Pattern): Shape {
    const type = this.matchedType(matched);
    return type === undefined || type === LIST ? shape : { kind: 'widened', shape, type };
  }

  private asWritten(pattern: Pattern): Shape {
    switch (pattern.kind) {
      case 'wildcard':
      case 'mut':
        return ANY_SHAPE;
      case 'variable':
        return this.variable(pattern.id);
      case 'literal':
        return literalShape(pattern.literal);
      case 'range':
        return { kind: 'interval', interval: ordinalRange(pattern.of, pattern.low, pattern.high) };
      case 'constructor':
        if (pattern.constructor.id === CONS) return this.cons(pattern);
        return this.constructed(pattern.constructor.id, this.all(pattern.args), pattern);
      case 'list':
      case 'array':
        return { kind: pattern.kind, parts: this.all(pattern.elements) };
      case 'split': {
        const { left, right, fixed, length } = pattern;
        return { kind: 'split', left: this.pattern(left), right: this.pattern(right), fixed, length };
      }
      case 'struct': {
        const selectors = pattern.fields.map(({ selector }) => selector.id);
        return {
          kind: 'struct',
          id: pattern.struct.id,
          selectors,
          parts: pattern.fields.map(({ value }) => this.pattern(value)),
        };
      }
      case 'and':
        return { kind: 'and', parts: this.all([pattern.left, pattern.right]) };
      case 'or':
        return this.or(pattern);
      case 'view':
        return { kind: 'elsewhere', shape: this.pattern(pattern.pattern) };
      case 'guard':
        return { kind: 'and', parts: [this.pattern(pattern.pattern), this.qualifiers(pattern.qualifiers)] };
      case 'annotated':
        return this.annotated(pattern, pattern.pattern);
      case 'payload':
        return this.payload(pattern, pattern.pattern);
      case 'type':
        return { kind: 'type', name: this.typeName(pattern), parts: [] };
      case 'named': {
        const body = this.context.namedPattern(pattern.name.id) ?? this.faulty();
        const parts = pattern.args.map((arg) =>
          arg.takes === 'pattern' ? this.pattern(arg.pattern) : ANY_SHAPE,
        );
        return this.narrowed(pattern, { kind: 'named', body, type: this.matchedType(pattern), parts });
      }
      case 'error':
        return this.faulty();
    }
  }

  /** What any constructor of `type` builds, as a shape for the value that `matched` is matched against. */
  anyOf(type: Id, matched: Pattern): Shape {
    const parts = this.context.constructorsOf(type).map(({ id, fields }) =>
      this.constructed(
        id,
        fields.map(() => ANY_SHAPE),
        matched,
      ),
    );
    return { kind: 'or', parts };
  }

  /** The named type of the value that a pattern is matched against. */
  matchedType(pattern: Pattern): Id | undefined {
    const type = this.context.findings.matchedTypes.get(pattern);
    return type && namedBound(type);
  }

  private all(patterns: readonly Pattern[]): Shape[] {
    return patterns.map((pattern) => this.pattern(pattern));
  }

  private variable(id: Id): Shape {
    const position = this.parameters?.indexOf(id) ?? -1;
    if (position < 0) return ANY_SHAPE;
    this.parametersMet.add(position);
    return { kind: 'parameter', position };
  }

  private constructed(id: Id, parts: readonly Shape[], matched: Pattern): Shape {
    if (id === LIST) return this.widened({ kind: 'list', parts }, matched);
    if (id === CONS) return this.widened(withFront([parts[0]], parts[1]), matched);
    const type = this.matchedType(matched);
    return type === undefined ? this.faulty() : { kind: 'constructor', id, type, parts };
  }

  /** `a : b : rest` is read at once, as `[a, b] ++ rest`. */
  private cons(pattern: Pattern): Shape {
    const front: Shape[] = [];
    for (; pattern.kind === 'constructor' && pattern.constructor.id === CONS; pattern = pattern.args[1]) {
      front.push(this.pattern(pattern.args[0]));
    }
    return withFront(front, this.pattern(pattern));
  }

  private or(pattern: Pattern): Shape {
    const options = sidesOf(pattern);
    // The sides inside a named pattern are not the user's to remove.
    const sides = this.parameters ? undefined : options.map(({ span }) => span);
    for (const side of sides ?? []) this.sides.push(side);
    return { kind: 'or', parts: this.all(options), sides };
  }

  private annotated(pattern: Pattern, inner: Pattern): Shape {
    const test = this.context.findings.patternTests.get(pattern);
    const inside = this.pattern(inner);
    return test?.kind === 'any'
      ? { kind: 'type', name: this.typeName(pattern), parts: [inside] }
      : this.narrowed(pattern, inside);
  }

  private narrowed(pattern: Pattern, inside: Shape): Shape {
    const test = this.context.findings.patternTests.get(pattern);
    return test?.kind === 'subtype' ? { kind: 'and', parts: [this.anyOf(test.id, pattern), inside] } : inside;
  }

  private payload(pattern: Pattern, inner: Pattern): Shape {
    const test = this.context.findings.patternTests.get(pattern);
    if (test?.kind !== 'constructors') return this.faulty();
    const parts = [this.pattern(inner)];
    return { kind: 'or', parts: test.ids.map((id) => this.constructed(id, parts, pattern)) };
  }

  /** One spelling for each type, whatever synonyms it was written with. */
  private typeName(pattern: Pattern): string {
    const [{ predicate }] = this.context.findings.dictionaryArguments.get(pattern) as readonly Wanted[];
    const needsQualifier = (id: Id): boolean => moduleOf(id) !== PRELUDE;
    return new TypePrinter([], { hidesSynonym: () => true, needsQualifier }).type(predicate.args[0]);
  }

  private faulty(): Shape {
    this.isFaulty = true;
    return MAY_FAIL;
  }
}

function withFront(parts: readonly Shape[], rest: Shape): Shape {
  return { kind: 'split', left: { kind: 'list', parts }, right: rest, fixed: 'left', length: parts.length };
}

function literalShape(literal: Literal): Shape {
  if (literal.kind !== 'string') {
    const value = numberOf(literal);
    return { kind: 'interval', interval: ordinalRange(literal.kind, value, value) };
  }
  return {
    kind: 'list',
    parts: Array.from(literal.value, (c) => literalShape({ kind: 'char', value: c.codePointAt(0)! })),
  };
}

/** A value of a type `a \\ a < Figure` may have any constructor of `Figure`. */
function namedBound(type: Type): Id | undefined {
  return namedAbove(type)?.id ?? (resolve(type).kind === 'rigid' ? OPEN_TYPE : undefined);
}
