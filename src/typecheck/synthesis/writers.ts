/**
 * Code that writes a value out by its structure: `Node Leaf 1 (Node Leaf 2 Leaf)`, `Point {x = 1, y = 2}`.
 * Each type gets one function, which puts the value's text before a given rest, so a deep value takes
 * linear time and an endless one streams.
 */
import { LIST, extraId, preludeId, tupleSize } from '../../resolve/builtins.js';
import { nameOf, type Id } from '../../resolve/symbols.js';
import type { Clause, Expression } from '../../resolve/tree.js';
import { TypeKeys } from '../classes/grouping.js';
import type { Wanted } from '../classes/wanted.js';
import type { Environment } from '../environment.js';
import type { ConstructorInfo } from '../interface.js';
import { hasMoreParts, substitute } from '../type-operations.js';
import { resolve, type NamedType, type Type } from '../types.js';
import type { CodeBuilder } from './builder.js';

/** Text still to be placed: given what follows it, the code for both. */
type Piece = (rest: Expression) => Expression;

type Place = 'alone' | 'argument';

/** The `Show` dictionary of `type`, if that rather than its structure is to be used. `owner` has the field of that type. */
export type ShowFor = (type: Type, owner: string) => Wanted | undefined;

/** `data Nest a = Nest a (Nest [a])` has parts of endlessly many types. Those past these limits are left out. */
const DEEPEST_NESTING = 12;
const MOST_WRITERS = 2000;
const MOST_PARTS_OF_A_TYPE = 5000;

export class Writers {
  /** What the code that has been made calls. */
  readonly functions = new Map<Id, Expression>();
  private readonly byType = new Map<string, Id>();
  /** How many writers for each named type are being made, one inside another. */
  private readonly nesting = new Map<Id, number>();
  private readonly keys = new TypeKeys();

  constructor(
    private readonly code: CodeBuilder,
    private readonly environment: Environment,
    private readonly showFor: ShowFor,
  ) {}

  /** The whole text of `value`, with the functions that it takes. */
  text(value: Expression, type: Type): Expression {
    const body = this.value(value, type, 'alone', '')(this.code.text(''));
    return this.code.letFunctions(this.functions, body);
  }

  /** Puts `value` before `rest`, by its structure. The caller must bring `functions` into scope. */
  write(value: Expression, type: NamedType, isArgument: Expression, rest: Expression): Expression {
    const writer = this.writerOf(type);
    return writer === undefined ? this.literal('…')(rest) : this.code.call(writer, isArgument, value, rest);
  }

  private value(value: Expression, type: Type, place: Place, owner: string): Piece {
    const { code } = this;
    const dictionary = this.showFor(type, owner);
    if (dictionary !== undefined) {
      const callee = code.overloaded(
        place === 'argument' ? extraId('writeArgument') : preludeId('writeAlone'),
        [dictionary],
      );
      return (rest) => code.apply(callee, value, rest);
    }
    const known = resolve(type);
    if (known.kind !== 'named') return this.literal(known.kind === 'function' ? '<function>' : '<hidden>');
    return (rest) => this.write(value, known, code.boolean(place === 'argument'), rest);
  }

  /** A function of three arguments: whether the value is a constructor's argument, the value, and the rest. */
  private writerOf(type: NamedType): Id | undefined {
    if (hasMoreParts(type, MOST_PARTS_OF_A_TYPE)) return undefined;
    const key = this.keys.of(type);
    const depth = this.nesting.get(type.id) ?? 0;
    const isPastLimits = depth >= DEEPEST_NESTING || this.byType.size >= MOST_WRITERS;
    if (this.byType.has(key) || isPastLimits) return this.byType.get(key);
    const { id } = this.code.fresh();
    this.byType.set(key, id);
    this.nesting.set(type.id, depth + 1);
    const constructors = type.id === LIST ? [] : this.environment.constructorsOf(type.id);
    const clauses = constructors.map((constructor) => this.constructorClause(constructor, type));
    this.functions.set(id, this.code.function(clauses.length > 0 ? clauses : [this.wholeClause(type)]));
    this.nesting.set(type.id, depth);
    return id;
  }

  private constructorClause(constructor: ConstructorInfo, type: NamedType): Clause {
    const { code } = this;
    const { id, name, fields, parameters, result } = constructor;
    const { args } = this.environment.viewAs(type, result.id) ?? type;
    const [isArgument, rest] = [code.fresh(), code.fresh()];
    const variables = fields.map(() => code.fresh());
    const isTuple = tupleSize(id) !== undefined;
    const parts = fields.map((field, i) =>
      this.value(variables[i], substitute(field, parameters, args), isTuple ? 'alone' : 'argument', name),
    );
    let piece: Piece;
    if (isTuple) piece = this.joined('(', parts, ',', ')');
    else if (parts.length === 0) piece = this.literal(name);
    else if (name.startsWith(':') && parts.length === 2)
      piece = this.parenthesisedIf(isArgument, this.joined('', parts, ` ${name} `, ''));
    else piece = this.parenthesisedIf(isArgument, this.joined(`${name} `, parts, ' ', ''));
    return code.clause(
      [isArgument, code.constructorPattern(constructor, variables, type), rest],
      piece(rest),
    );
  }

  /** The one equation for a type that is not taken apart by its constructors. */
  private wholeClause(type: NamedType): Clause {
    const { code } = this;
    const [isArgument, value, rest] = [code.fresh(), code.fresh(), code.fresh()];
    let piece = this.literal(`<${nameOf(type.id)}>`);
    if (type.id === LIST) {
      piece = this.elements('writeList', value, type);
    } else if (type.id === 'Array') {
      piece = this.parenthesisedIf(isArgument, this.elements('writeArray', value, type));
    } else if (type.id === 'Time') {
      piece = this.parenthesisedIf(isArgument, (rest) => code.call(extraId('writeTime'), value, rest));
    } else if (this.environment.typeInfo(type.id)?.form === 'struct') {
      piece = this.parenthesisedIf(isArgument, this.struct(value, type));
    }
    return code.clause([isArgument, value, rest], piece(rest));
  }

  private elements(helper: string, value: Expression, { args: [elementType] }: NamedType): Piece {
    const { code } = this;
    const [element, after] = [code.fresh(), code.fresh()];
    const writeElement = code.lambda([element, after], this.value(element, elementType, 'alone', '')(after));
    return (rest) => code.call(preludeId(helper), writeElement, value, rest);
  }

  private struct(value: Expression, type: NamedType): Piece {
    const fields = this.environment.selectorsOf(type.id).map(({ id, name, owner, parameters, scheme }) => {
      const { args } = this.environment.viewAs(type, owner.id) ?? type;
      const isPolymorphic = scheme.variables.length > 0 || scheme.predicates.length > 0;
      const content = isPolymorphic
        ? this.literal('<polymorphic>')
        : this.value(this.code.select(value, id), substitute(scheme.type, parameters, args), 'alone', name);
      return this.joined(`${name} = `, [content], '', '');
    });
    return this.joined(`${nameOf(type.id)} {`, fields, ', ', '}');
  }

  private parenthesisedIf(condition: Expression, piece: Piece): Piece {
    const optional =
      (text: string): Piece =>
      (rest) =>
        this.code.call(preludeId('writeIf'), condition, this.code.text(text), rest);
    return (rest) => optional('(')(piece(optional(')')(rest)));
  }

  private joined(opening: string, parts: readonly Piece[], separator: string, closing: string): Piece {
    const separated = parts.flatMap((part, i) => (i === 0 ? [part] : [this.literal(separator), part]));
    const pieces = [this.literal(opening), ...separated, this.literal(closing)];
    return (rest) => pieces.reduceRight((after, piece) => piece(after), rest);
  }

  private literal(text: string): Piece {
    return (rest) => (text === '' ? rest : this.code.call(preludeId('++'), this.code.text(text), rest));
  }
}
