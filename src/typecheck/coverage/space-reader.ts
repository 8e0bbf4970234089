/**
 * Reduces patterns and guards to the spaces of values that they match. Variables become wildcards, named patterns
 * are put in place, and an expression becomes a test that may fail: `Just n | n > 0` is `Just _` and "may fail".
 */
import { CONS, LIST, PRELUDE } from '../../resolve/builtins.js';
import { isAlwaysTrue, sidesOf } from '../../resolve/parts.js';
import { moduleOf, type Id } from '../../resolve/symbols.js';
import type { Clause, NamedPatternBinding, Pattern, Qualifier } from '../../resolve/tree.js';
import type { Span } from '../../source/span.js';
import type { Wanted } from '../classes/wanted.js';
import { namedAbove } from '../constraint.js';
import { valuesMatching, type ValueRange } from '../literal-values.js';
import type { PatternSpace } from '../pattern-space.js';
import { TypePrinter } from '../print-type.js';
import type { Findings } from '../typed-tree.js';
import { resolve, type Type } from '../types.js';
import { intervalOf } from './intervals.js';

export type AnyClause = Pick<Clause<unknown>, 'patterns' | 'guards' | 'span'>;

export interface SpaceContext {
  readonly findings: Findings;
  readonly namedPattern: (id: Id) => PatternSpace | undefined;
  readonly constructorsOf: (type: Id) => readonly { readonly id: Id; readonly fields: readonly unknown[] }[];
}

/** Stands for a type variable with no named type above it, whose constructors cannot be listed. */
export const OPEN_TYPE: Id = '(open)';

export const FULL_SPACE: PatternSpace = { kind: 'any' };
const MAY_FAIL: PatternSpace = { kind: 'may-fail' };

/** Reads the patterns of one clause or one named pattern. */
export class SpaceReader {
  /** Every side of an `||` that it has read. */
  readonly sides: Span[] = [];
  /** Whether it met a mistake that is reported already, so that no verdict should be given. */
  isFaulty = false;
  private parameters: readonly Id[] | undefined;
  private readonly parametersMet = new Set<number>();

  constructor(private readonly context: SpaceContext) {}

  namedPattern({ parameters, pattern }: NamedPatternBinding): PatternSpace {
    this.parameters = parameters.map(({ id }) => id);
    const body = this.pattern(pattern);
    // A parameter that a `let` qualifier binds is still matched against its argument.
    const others = parameters.flatMap(({ takes }, position): PatternSpace[] =>
      takes === 'pattern' && !this.parametersMet.has(position)
        ? [{ kind: 'elsewhere', space: { kind: 'parameter', position } }]
        : [],
    );
    return { kind: 'and', parts: [body, ...others] };
  }

  qualifiers(qualifiers: readonly Qualifier[]): PatternSpace {
    if (qualifiers.length === 0) return FULL_SPACE;
    const parts = qualifiers.map((qualifier): PatternSpace => {
      switch (qualifier.kind) {
        case 'generator':
          return { kind: 'elsewhere', space: this.pattern(qualifier.pattern) };
        case 'test':
        case 'let':
          if (qualifier.kind === 'test' && qualifier.condition.kind === 'error') return this.faulty();
          return isAlwaysTrue(qualifier) ? FULL_SPACE : MAY_FAIL;
      }
    });
    return { kind: 'and', parts };
  }

  pattern(pattern: Pattern): PatternSpace {
    const space = this.asWritten(pattern);
    return space.kind === 'list' || space.kind === 'split' ? this.widened(space, pattern) : space;
  }

  private widened(space: PatternSpace, matched: Pattern): PatternSpace {
    const type = this.matchedType(matched);
    return type === undefined || type === LIST ? space : { kind: 'widened', space, type };
  }

  private asWritten(pattern: Pattern): PatternSpace {
    switch (pattern.kind) {
      case 'wildcard':
      case 'mut':
        return FULL_SPACE;
      case 'variable':
        return this.variable(pattern.id);
      case 'literal':
        if (pattern.literal.kind === 'string') return stringSpace(pattern.literal.value);
        return intervalSpace(valuesMatching(pattern, this.context.findings));
      case 'range':
        return intervalSpace(valuesMatching(pattern, this.context.findings));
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
        return { kind: 'elsewhere', space: this.pattern(pattern.pattern) };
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
          arg.takes === 'pattern' ? this.pattern(arg.pattern) : FULL_SPACE,
        );
        return this.narrowed(pattern, { kind: 'named', body, type: this.matchedType(pattern), parts });
      }
      case 'error':
        return this.faulty();
    }
  }

  /** What any constructor of `type` builds, as a space for the value that `matched` is matched against. */
  anyOf(type: Id, matched: Pattern): PatternSpace {
    const parts = this.context.constructorsOf(type).map(({ id, fields }) =>
      this.constructed(
        id,
        fields.map(() => FULL_SPACE),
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

  private all(patterns: readonly Pattern[]): PatternSpace[] {
    return patterns.map((pattern) => this.pattern(pattern));
  }

  private variable(id: Id): PatternSpace {
    const position = this.parameters?.indexOf(id) ?? -1;
    if (position < 0) return FULL_SPACE;
    this.parametersMet.add(position);
    return { kind: 'parameter', position };
  }

  private constructed(id: Id, parts: readonly PatternSpace[], matched: Pattern): PatternSpace {
    if (id === LIST) return this.widened({ kind: 'list', parts }, matched);
    if (id === CONS) return this.widened(withFront([parts[0]], parts[1]), matched);
    const type = this.matchedType(matched);
    return type === undefined ? this.faulty() : { kind: 'constructor', id, type, parts };
  }

  /** `a : b : rest` is read at once, as `[a, b] ++ rest`. */
  private cons(pattern: Pattern): PatternSpace {
    const front: PatternSpace[] = [];
    for (; pattern.kind === 'constructor' && pattern.constructor.id === CONS; pattern = pattern.args[1]) {
      front.push(this.pattern(pattern.args[0]));
    }
    return withFront(front, this.pattern(pattern));
  }

  private or(pattern: Pattern): PatternSpace {
    const alternatives = sidesOf(pattern);
    // The sides inside a named pattern are not the user's to remove.
    const sides = this.parameters ? undefined : alternatives.map(({ span }) => span);
    for (const side of sides ?? []) this.sides.push(side);
    return { kind: 'or', parts: this.all(alternatives), sides };
  }

  private annotated(pattern: Pattern, inner: Pattern): PatternSpace {
    const test = this.context.findings.patternTests.get(pattern);
    const inside = this.pattern(inner);
    return test?.kind === 'any'
      ? { kind: 'type', name: this.typeName(pattern), parts: [inside] }
      : this.narrowed(pattern, inside);
  }

  private narrowed(pattern: Pattern, inside: PatternSpace): PatternSpace {
    const test = this.context.findings.patternTests.get(pattern);
    return test?.kind === 'subtype' ? { kind: 'and', parts: [this.anyOf(test.id, pattern), inside] } : inside;
  }

  private payload(pattern: Pattern, inner: Pattern): PatternSpace {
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

  private faulty(): PatternSpace {
    this.isFaulty = true;
    return MAY_FAIL;
  }
}

function withFront(parts: readonly PatternSpace[], rest: PatternSpace): PatternSpace {
  return { kind: 'split', left: { kind: 'list', parts }, right: rest, fixed: 'left', length: parts.length };
}

function intervalSpace(values: ValueRange): PatternSpace {
  const { of, low, high } = intervalOf(values);
  return { kind: 'interval', of, low: String(low), high: String(high) };
}

function stringSpace(text: string): PatternSpace {
  const codes = Array.from(text, (character) => character.codePointAt(0)!);
  return { kind: 'list', parts: codes.map((code) => intervalSpace({ of: 'char', low: code, high: code })) };
}

/** A value of a type `a \\ a < Figure` may have any constructor of `Figure`. */
function namedBound(type: Type): Id | undefined {
  return namedAbove(type)?.id ?? (resolve(type).kind === 'rigid' ? OPEN_TYPE : undefined);
}
