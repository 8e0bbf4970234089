/** Reduces Timber's patterns to the few forms that the match compiler knows. */
import { CONS, extraId, LIST, preludeId } from '../../resolve/builtins.js';
import { bindersIn, sidesOf } from '../../resolve/parts.js';
import type * as Source from '../../resolve/tree.js';
import type { Span } from '../../source/span.js';
import { valuesMatching } from '../../typecheck/literal-values.js';
import { resolve } from '../../typecheck/types.js';
import { call, consList, literal, local, primitive } from '../build.js';
import {
  all,
  holds,
  IS_NIL,
  isList,
  isNumber,
  isWildcard,
  type Pattern,
  type SharedVariable,
  view,
  WILDCARD,
} from '../match/pattern.js';
import type { Expression, Name } from '../tree.js';
import { lowerGroups } from './bindings.js';
import type { Context } from './context.js';
import { dictionariesFor, typeIn } from './dictionaries.js';
import { lowerExpression } from './expression.js';
import { storedDictionaryCount } from './layouts.js';
import { isAmong } from './literals.js';
import { lensId, matchedId } from './mutable.js';
import { lowerNamedPatternUse } from './named-pattern.js';

/** A string or a required length of up to this many elements gets a test for each. Past it, a loop does the work. */
const MOST_SPELT_OUT = 200;

/** How the right side of a named pattern reaches its arguments. */
export interface Parameters {
  /** What a variable must still match once it is bound. */
  afterBinding(id: Source.Id): Pattern;
  /** The bindings to put around an expression at this point of the pattern. */
  surroundings(): (inside: () => Expression) => Expression;
}

const NO_PARAMETERS: Parameters = { afterBinding: () => WILDCARD, surroundings: () => (inside) => inside() };

export function lowerPattern(context: Context, node: Source.Pattern): Pattern {
  return new PatternLowering(context).lower(node);
}

export function variablesOf(context: Context, node: Source.Pattern): readonly Source.Id[] {
  const lowering = new PatternLowering(context);
  lowering.lower(node);
  return lowering.bound;
}

export class PatternLowering {
  /** The variables that have been bound so far, from the left. */
  readonly bound: Source.Id[] = [];

  constructor(
    readonly context: Context,
    private readonly parameters: Parameters = NO_PARAMETERS,
  ) {}

  lower(node: Source.Pattern): Pattern {
    switch (node.kind) {
      case 'variable':
        return all([this.variable(node.id, node.name), this.parameters.afterBinding(node.id)]);
      case 'mut':
        return all([
          this.variable(matchedId(node.id)),
          view(() => this.context.lenses.get(node)!, this.variable(lensId(node.id))),
        ]);
      case 'wildcard':
      case 'error':
        return WILDCARD;
      case 'literal':
        return node.literal.kind === 'string'
          ? this.asList(
              node,
              this.startingWith(node, () => IS_NIL)!,
            )
          : isAmong(valuesMatching(node, this.context.findings));
      case 'list':
        return this.asList(
          node,
          this.startingWith(node, () => IS_NIL)!,
        );
      case 'constructor': {
        const stored = (this.context.findings.storedDictionaries.get(node) ?? []).map((id) =>
          this.variable(id),
        );
        return this.tagged(node, node.constructor.id, [
          ...stored,
          ...node.args.map((each) => this.lower(each)),
        ]);
      }
      case 'struct': {
        const fields = node.fields.map(({ selector, value }) => ({
          selector: selector.id,
          pattern: this.lower(value),
        }));
        return { kind: 'fields', fields };
      }
      case 'and':
        return all([this.lower(node.left), this.lower(node.right)]);
      case 'or':
        return this.or(node);
      case 'view': {
        const viewer = this.expression(node.view);
        return view((subject) => call(viewer(), [subject]), this.lower(node.pattern));
      }
      case 'guard':
        return all([this.lower(node.pattern), ...node.qualifiers.map((each) => this.qualifier(each))]);
      case 'split':
        return this.asList(node, node.fixed === 'left' ? this.prefix(node) : this.suffix(node));
      case 'array':
        return this.array(node);
      case 'range':
        return isAmong(valuesMatching(node, this.context.findings));
      case 'annotated':
        return this.annotated(node);
      case 'payload':
        return this.payload(node);
      case 'type':
        return this.isType(node);
      case 'named':
        return this.narrowed(node, lowerNamedPatternUse(this, node));
    }
  }

  variable(id: Source.Id, name?: string): Pattern {
    this.bound.push(id);
    return { kind: 'variable', name, bind: (subject) => this.context.alias(id, subject) };
  }

  /** An expression inside the pattern. It can be lowered only when the variables to its left have names. */
  expression(node: Source.Expression): () => Expression {
    const enclose = this.parameters.surroundings();
    return () => enclose(() => lowerExpression(this.context, node));
  }

  private tagged(node: Source.Pattern, tag: Source.Id, args: readonly Pattern[]): Pattern {
    return { kind: 'tagged', tag, args, variants: this.variantsOf(node) };
  }

  /** `inside`, which takes its subject for a list, after a test for that if lists have a supertype. */
  private asList(node: Source.Pattern, inside: Pattern): Pattern {
    if (this.context.environment.supertypesOf(LIST).size === 0) return inside;
    const patterns = [LIST, CONS].map((id) => this.builtBy(node, id, WILDCARD));
    return all([{ kind: 'either', patterns, variables: [] }, inside]);
  }

  /**
   * How many constructors a match on this value can name. Below the top of a hierarchy there is no telling:
   * other patterns may be of a wider type, and a named pattern may be used on a wider value.
   */
  private variantsOf(node: Source.Pattern): number {
    const type = resolve(this.context.findings.matchedTypes.get(node)!);
    const { environment } = this.context;
    const isTop = type.kind === 'named' && environment.supertypesOf(type.id).size === 0;
    return isTop ? environment.constructorsOf(type.id).length : Infinity;
  }

  /** Matches a written list or string, and `rest` against what follows. `rest` is made last, to bind variables in order. */
  private startingWith(node: Source.Pattern, rest: () => Pattern): Pattern | undefined {
    const value = longStringIn(node);
    if (value === undefined) {
      const elements = this.elementsOf(node);
      return elements && isList(elements, rest());
    }
    const afterText = this.context.variable(extraId('afterText'), node.span);
    return view((list) => call(afterText, [{ kind: 'string', value }, list]), isList([rest()]));
  }

  private elementsOf(node: Source.Pattern): Pattern[] | undefined {
    if (node.kind === 'list') return node.elements.map((element) => this.lower(element));
    if (node.kind !== 'literal' || node.literal.kind !== 'string') return undefined;
    return Array.from(node.literal.value, (character) => isNumber(character.codePointAt(0)!));
  }

  private or(node: Source.BinaryPattern): Pattern {
    const start = this.bound.length;
    const sides = sidesOf(node).map((side) => ({ pattern: this.lower(side), ids: this.bound.splice(start) }));
    const shared = sides[0].ids.filter((id) => sides.every(({ ids }) => ids.includes(id)));
    const variables = shared.map((id): SharedVariable => {
      this.bound.push(id);
      return { bind: (subject) => this.context.alias(id, subject), current: () => this.context.nameFor(id) };
    });
    return { kind: 'either', patterns: sides.map(({ pattern }) => pattern), variables };
  }

  private qualifier(qualifier: Source.Qualifier): Pattern {
    switch (qualifier.kind) {
      case 'test':
        return holds(this.expression(qualifier.condition));
      case 'generator':
        return view(this.expression(qualifier.value), this.lower(qualifier.pattern));
      case 'let': {
        const around = this.parameters.surroundings();
        const ids = bindersIn(qualifier.groups).map(({ id }) => id);
        for (const id of ids) this.bound.push(id);
        const enclose = (inside: () => Expression): Expression =>
          around(() => lowerGroups(this.context, qualifier.groups, inside));
        return all([{ kind: 'scope', enclose }, ...ids.map((id) => this.parameters.afterBinding(id))]);
      }
    }
  }

  /** `[a, b] ++ rest` is `a : b : rest`. Any other left side is matched against a copy of the first elements. */
  private prefix({ left, right, length }: Source.SplitPattern): Pattern {
    const written = this.startingWith(left, () => this.lower(right));
    if (written) return written;
    const [heads, tail] = [Array.from({ length }, () => new Capture()), new Capture()];
    return all([
      isList(
        heads.map(({ pattern }) => pattern),
        tail.pattern,
      ),
      view(() => consList(heads.map((head) => head.value())), this.lower(left)),
      view(() => tail.value(), this.lower(right)),
    ]);
  }

  private suffix({ left, right, length, span }: Source.SplitPattern): Pattern {
    const part = (helper: string, pattern: Pattern): Pattern =>
      isWildcard(pattern)
        ? pattern
        : view(
            (list) => call(this.context.variable(extraId(helper), span), [literal(length), list]),
            pattern,
          );
    // Then the end of the list need not be found, and the list may be endless.
    const ignoresEnd = right.kind === 'list' && right.elements.every(({ kind }) => kind === 'wildcard');
    return all([
      this.hasAtLeast(length, span),
      part('dropEnd', this.lower(left)),
      part('takeEnd', ignoresEnd ? WILDCARD : this.lower(right)),
    ]);
  }

  private hasAtLeast(length: number, span: Span): Pattern {
    if (length <= MOST_SPELT_OUT) return isList(new Array<Pattern>(length).fill(WILDCARD), WILDCARD);
    const drop = this.context.variable(preludeId('drop'), span);
    return view((list) => call(drop, [literal(length - 1), list]), this.hasAtLeast(1, span));
  }

  private array({ elements, span }: Source.ListPattern): Pattern {
    const index = this.context.variable(preludeId('!'), span);
    return all([
      view((array) => primitive('size', [array]), isNumber(elements.length)),
      ...elements.map((element, at) =>
        view((array) => call(index, [array, literal(at)]), this.lower(element)),
      ),
    ]);
  }

  private annotated(node: Source.AnnotatedPattern): Pattern {
    const test = this.context.findings.patternTests.get(node);
    const inside = this.lower(node.pattern);
    if (test?.kind !== 'any') return this.narrowed(node, inside);
    return { kind: 'tagged', tag: extraId('Holding'), args: [this.isType(node), inside], variants: 1 };
  }

  /** `inside`, after a test for the data subtype that it is written for, if the value may be of another. */
  private narrowed(node: Source.Pattern, inside: Pattern): Pattern {
    const test = this.context.findings.patternTests.get(node);
    if (test?.kind !== 'subtype') return inside;
    const patterns = this.context.environment
      .constructorsOf(test.id)
      .map(({ id }) => this.builtBy(node, id, WILDCARD));
    return all([{ kind: 'either', patterns, variables: [] }, inside]);
  }

  private payload(node: Source.PayloadPattern): Pattern {
    const test = this.context.findings.patternTests.get(node)!;
    const field = new Capture();
    const patterns =
      test.kind !== 'constructors' ? [] : test.ids.map((id) => this.builtBy(node, id, field.pattern));
    return all([
      { kind: 'either', patterns, variables: [field] },
      view(() => field.value(), this.lower(node.pattern)),
    ]);
  }

  /** Matches the constructor `id`, with the same pattern for each of its fields. */
  private builtBy(node: Source.Pattern, id: Source.Id, field: Pattern): Pattern {
    const info = this.context.environment.constructorInfo(id)!;
    const stored = new Array<Pattern>(storedDictionaryCount(info)).fill(WILDCARD);
    return this.tagged(node, id, [...stored, ...info.fields.map(() => field)]);
  }

  /** Matches the `Type` value of the type that `node` names. */
  private isType(node: Source.Pattern): Pattern {
    const sameType = this.context.variable(extraId('sameType'), node.span);
    return holds((type) => call(sameType, [type, typeIn(dictionariesFor(this.context, node)[0])]));
  }
}

/** A variable that the user did not write. */
class Capture implements SharedVariable {
  private name = '';
  readonly bind = (subject: Name): void => void (this.name = subject);
  readonly pattern: Pattern = { kind: 'variable', bind: this.bind };

  current(): Name {
    return this.name;
  }

  value(): Expression {
    return local(this.name);
  }
}

function longStringIn(node: Source.Pattern): string | undefined {
  if (node.kind !== 'literal' || node.literal.kind !== 'string') return undefined;
  return node.literal.value.length > MOST_SPELT_OUT ? node.literal.value : undefined;
}
