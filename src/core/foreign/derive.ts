/** Works out how a checked type crosses to and from JavaScript, or why it cannot. */
import { extraId, LIST, preludeId, tupleSize, UNIT } from '../../resolve/builtins.js';
import { globalId } from '../../resolve/symbols.js';
import { ACTION_ID, CMD_ID, REQUEST_ID, UNIT_TYPE } from '../../typecheck/builtin-types.js';
import type { Environment } from '../../typecheck/environment.js';
import type { ConstructorInfo, SelectorInfo, TypeInfo } from '../../typecheck/interface.js';
import { printScheme } from '../../typecheck/print-type.js';
import { hasMoreParts, sameType, somePart, substitute } from '../../typecheck/type-operations.js';
import {
  isNamed,
  monomorphic,
  resolve,
  type NamedType,
  type Scheme,
  type Type,
} from '../../typecheck/types.js';
import {
  partsOf,
  type Crossing,
  type Direction,
  type ForeignConstructor,
  type ForeignDefinition,
  type ForeignField,
  type ForeignSignature,
  type ForeignType,
} from './types.js';

const SCALARS = ['Int', 'Float', 'Double', 'Integer', 'Bool', 'Char'] as const;

/** The library declares these without constructors, but their values are the runtime's own. */
const RUNTIME_TYPES = [extraId('Eff'), globalId('POSIX', 'Stream'), globalId('Prelude.IO', 'TextBuffer')];

/** Synonyms can make a type exponentially large. */
const LARGEST_TYPE = 1000;
/** `data Nest a = Nest a (Nest [a])` holds ever larger types, so the search for definitions needs an end. */
const LARGEST_DEFINED_TYPE = 64;
const MOST_DEFINITIONS = 2000;

class CannotCross extends Error {}

export function crossingOf(environment: Environment, scheme: Scheme, direction: Direction): Crossing {
  try {
    const signature = new Deriver(environment).signature(scheme);
    refuseIncomingActions(signature, direction);
    return signature;
  } catch (error) {
    if (error instanceof CannotCross) return { kind: 'refused', reason: error.message };
    throw error;
  }
}

class Deriver {
  /** The data types and structs met so far, in the order of their definitions. */
  private readonly declared: NamedType[] = [];

  constructor(private readonly environment: Environment) {}

  signature(scheme: Scheme): ForeignSignature {
    const type = this.scheme(scheme);
    const definitions: ForeignDefinition[] = [];
    // A definition may meet more types, and the loop sees those too.
    for (const each of this.declared) definitions.push(this.definition(each));
    return { kind: 'crosses', type, definitions };
  }

  private scheme({ type, predicates }: Scheme): ForeignType {
    const foreign = this.type(type);
    const constraint = predicates.find((predicate) => predicate.kind === 'named');
    return constraint ? refuse(constraint, 'is a class constraint') : foreign;
  }

  private type(type: Type): ForeignType {
    refuseLarger(type, LARGEST_TYPE);
    const known = resolve(type);
    if (known.kind === 'polymorphic') return this.scheme(known.scheme);
    if (known.kind === 'function' || formOf(known) !== 'pure') return this.function(type);
    if (known.kind === 'named') return this.named(known, textOf(type));
    return refuse(known.kind === 'applied' ? known.head : known, 'is a type variable');
  }

  private function(type: Type): ForeignType {
    const parameters: ForeignType[] = [];
    let rest = type;
    for (let arrow = resolve(rest); arrow.kind === 'function'; arrow = resolve(rest)) {
      parameters.push(this.type(arrow.parameter));
      rest = arrow.result;
    }
    const form = formOf(rest);
    const result = form === 'pure' ? rest : ((resolve(rest) as NamedType).args.at(-1) ?? UNIT_TYPE);
    return { kind: 'function', text: textOf(type), form, parameters, result: this.type(result) };
  }

  private named(type: NamedType, text: string): ForeignType {
    const { id, args } = type;
    const scalar = SCALARS.find((each) => each === id);
    if (scalar) return { kind: scalar, text };
    if (id === UNIT) return { kind: 'unit', text };
    if (id === LIST && isNamed(args[0], 'Char')) return { kind: 'String', text };
    if (id === LIST || id === 'Array')
      return { kind: id === LIST ? 'list' : 'array', text, element: this.type(args[0]) };
    if (tupleSize(id)) return { kind: 'tuple', text, elements: args.map((each) => this.type(each)) };
    if (id === preludeId('Maybe')) {
      if (isNamed(args[0], id) || isNamed(args[0], UNIT))
        refuse(type, 'has two values that would both be `null` or `undefined`');
      return { kind: 'maybe', text, element: this.type(args[0]) };
    }

    const info = this.info(type);
    if (info.form === 'data' && this.environment.constructorsOf(id).length === 0) {
      somePart(
        type,
        (part) => part.kind !== 'named' && part.kind !== 'function' && refuse(part, 'is a type variable'),
      );
      return { kind: 'opaque', text, id, name: info.name };
    }
    // JavaScript could build a value that breaks the rules which the type's module keeps.
    if (this.environment.isAbstract(id)) refuse(type, 'is abstract');
    refuseLarger(type, LARGEST_DEFINED_TYPE);
    const index = this.declared.findIndex((each) => sameType(each, type));
    if (this.declared.length > MOST_DEFINITIONS) throw new CannotCross('it holds too many different types');
    return { kind: 'named', text, index: index >= 0 ? index : this.declared.push(type) - 1 };
  }

  private info(type: NamedType): TypeInfo {
    const info = this.environment.typeInfo(type.id);
    const isDeclared = info?.form === 'data' || info?.form === 'struct';
    return isDeclared && !RUNTIME_TYPES.includes(type.id) ? info : refuse(type, 'has no form in JavaScript');
  }

  private definition(type: NamedType): ForeignDefinition {
    const { id, name, form } = this.info(type);
    const heading = { id, name, text: textOf(type) };
    if (form === 'struct') {
      const fields = this.environment.selectorsOf(id).map((each) => this.field(type, each));
      return { ...heading, kind: 'struct', fields: distinctlyNamed(type, fields) };
    }
    for (const subtype of this.environment.subtypesOf(id))
      if (subtype !== id && !this.hasVariants(subtype))
        refuse(type, `extends \`${this.environment.typeInfo(subtype)!.name}\`, whose values have no \`tag\``);
    const constructors = this.environment.constructorsOf(id).map((each) => this.variant(type, each));
    return { ...heading, kind: 'data', constructors: distinctlyNamed(type, constructors) };
  }

  private hasVariants(id: string): boolean {
    return id !== 'Bool' && this.environment.constructorsOf(id).length > 0;
  }

  private field(struct: NamedType, { id, name, owner, parameters, scheme }: SelectorInfo): ForeignField {
    const { args } = this.environment.viewAs(struct, owner.id)!;
    const type = this.scheme({ ...scheme, type: substitute(scheme.type, parameters, args) });
    return { selector: id, name, type };
  }

  private variant(data: NamedType, info: ConstructorInfo): ForeignConstructor {
    const { id, name, result, parameters, existentials, predicates, fields } = info;
    if (existentials.length > 0 || predicates.length > 0)
      refuse(data, `has a constructor, \`${name}\`, with a type variable or a constraint of its own`);
    const { args } = this.environment.viewAs(data, result.id)!;
    return { id, name, fields: fields.map((field) => this.type(substitute(field, parameters, args))) };
  }
}

function refuseLarger(type: Type, parts: number): void {
  if (hasMoreParts(type, parts)) throw new CannotCross('it holds types that are too large');
}

function formOf(type: Type): 'pure' | 'command' | 'action' {
  if (isNamed(type, ACTION_ID)) return 'action';
  return isNamed(type, REQUEST_ID) || isNamed(type, CMD_ID) ? 'command' : 'pure';
}

/** JavaScript knows a member only by its name, and two modules may use the same one. */
function distinctlyNamed<Member extends { readonly name: string }>(type: Type, members: Member[]): Member[] {
  const names = new Set<string>();
  for (const { name } of members) {
    if (names.has(name)) refuse(type, `has two members named \`${name}\``);
    names.add(name);
  }
  return members;
}

/** An action is a message to an object, and only Timber has objects. Arguments cross against their function. */
function refuseIncomingActions({ type, definitions }: ForeignSignature, direction: Direction): void {
  const seen = { in: new Set<ForeignType>(), out: new Set<ForeignType>() };
  const pending: [ForeignType, Direction][] = [[type, direction]];
  for (const [each, way] of pending) {
    if (seen[way].has(each)) continue;
    seen[way].add(each);
    if (each.kind !== 'function') {
      for (const part of partsOf(each, definitions)) pending.push([part, way]);
      continue;
    }
    if (each.form === 'action' && way === 'in')
      throw new CannotCross(
        'an `Action` can be given to JavaScript, but only a `Request` or a `Cmd` can come from it',
      );
    for (const parameter of each.parameters) pending.push([parameter, way === 'in' ? 'out' : 'in']);
    pending.push([each.result, way]);
  }
}

function textOf(type: Type): string {
  return printScheme(monomorphic(type));
}

function refuse(type: Type, why: string): never {
  throw new CannotCross(`\`${textOf(type)}\` ${why}`);
}
