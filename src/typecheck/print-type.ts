import { LIST, tupleSize } from '../resolve/builtins.js';
import { isLocal, nameOf, type Id } from '../resolve/symbols.js';
import { memoise } from '../support/collections.js';
import { CHAR, STRING_ID } from './builtin-types.js';
import { flattenRow, somePart, typesOfScheme } from './type-operations.js';
import {
  isNamed,
  shallow,
  type MetaVariable,
  type Predicate,
  type RigidVariable,
  type RowType,
  type Scheme,
  type Type,
} from './types.js';

/** Where a type stands decides whether it needs parentheses. */
type Position = 'anywhere' | 'parameter' | 'argument';

/** A type can double at every step of a program. Past this many parts the rest is shown as `…`. */
const MOST_PARTS = 200;

export interface PrintOptions {
  readonly mostParts?: number;
  readonly needsQualifier?: (id: Id) => boolean;
  /** Tells the synonyms that the reader cannot name, which are shown expanded. */
  readonly hidesSynonym?: (id: Id) => boolean;
}

/**
 * Prints types in Timber's syntax, with the program's own synonyms. Use one printer for one message:
 * it calls the same unknown by the same letter, and different things by different names.
 */
export class TypePrinter {
  private readonly variableNames = new Map<MetaVariable | RigidVariable, string>();
  private readonly takenNames = new Set<string>();
  private readonly idsByName = new Map<string, Set<Id>>();
  private partsLeft = 0;

  /** Knowing every type of the message beforehand lets it tell `Geo.Point` from `Screen.Point` at the first mention. */
  constructor(
    toBeShown: readonly Type[] = [],
    private readonly options: PrintOptions = {},
  ) {
    for (const type of toBeShown) this.reserveNames(type);
  }

  type(type: Type): string {
    return this.whole(type, 'anywhere');
  }

  /** The type as the argument of another: `(Maybe a)`. */
  argument(type: Type): string {
    return this.whole(type, 'argument');
  }

  /** The type as it stands before an arrow: `(a -> b)`. */
  parameter(type: Type): string {
    return this.whole(type, 'parameter');
  }

  predicate(predicate: Predicate): string {
    if (predicate.kind === 'named') return this.type(predicate);
    return `${this.whole(predicate.sub, 'parameter')} < ${this.whole(predicate.sup, 'parameter')}`;
  }

  scheme({ variables, type, predicates }: Scheme): string {
    // A local binding may use the same letter for a variable of its own as for one of the enclosing function.
    for (const name of variables) this.takenNames.add(name);
    return qualify(
      this.type(type),
      predicates.map((predicate) => this.predicate(predicate)),
    );
  }

  private whole(type: Type, position: Position): string {
    this.reserveNames(type);
    this.partsLeft = this.options.mostParts ?? MOST_PARTS;
    return this.print(type, position);
  }

  private reserveNames(type: Type): void {
    let budget = this.options.mostParts ?? MOST_PARTS;
    somePart(type, (part, unresolved) => {
      if (part.kind === 'bound') this.takenNames.add(part.name);
      if (part.kind === 'rigid') this.variable(part);
      if (part.kind === 'named') this.reserveName(isString(part.id, part.args) ? STRING_ID : part.id);
      const written = shallow(unresolved);
      if (written.kind === 'synonym') this.reserveName(written.id);
      return --budget <= 0;
    });
  }

  private reserveName(id: Id): void {
    memoise(this.idsByName, nameOf(id), () => new Set()).add(id);
  }

  private print(type: Type, position: Position): string {
    if (--this.partsLeft < 0) return '…';
    const known = shallow(type);
    switch (known.kind) {
      case 'named':
        return this.named(known.id, known.args, position);
      case 'synonym':
        if (this.options.hidesSynonym?.(known.id)) return this.print(known.expansion, position);
        return this.application(this.typeName(known.id), known.args, position);
      case 'function': {
        const text = `${this.print(known.parameter, 'parameter')} -> ${this.print(known.result, 'anywhere')}`;
        return position === 'anywhere' ? text : `(${text})`;
      }
      case 'applied':
        return this.application(this.print(known.head, 'parameter'), [known.argument], position);
      case 'bound':
        return known.name;
      case 'rigid':
      case 'meta':
        return this.variable(known);
      case 'polymorphic': {
        const { variables, predicates, type: body } = known.scheme;
        const text = this.print(body, 'anywhere');
        return `(${qualify(text, [...variables, ...predicates.map((predicate) => this.predicate(predicate))])})`;
      }
      case 'row':
        return this.row(flattenRow(known));
      case 'error':
        return '_';
    }
  }

  private named(id: Id, args: readonly Type[], position: Position): string {
    if (isString(id, args)) return this.typeName(STRING_ID);
    if (id === LIST && args.length === 1) return `[${this.print(args[0], 'anywhere')}]`;
    if (tupleSize(id) === args.length)
      return `(${args.map((part) => this.print(part, 'anywhere')).join(', ')})`;
    return this.application(this.typeName(id), args, position);
  }

  private typeName(id: Id): string {
    const name = nameOf(id);
    const namesakes = [...(this.idsByName.get(name) ?? [])];
    const isAmbiguous = namesakes.length > 1;
    // The state of a class has no qualified name, so several are told apart by number.
    if (isLocal(id)) return isAmbiguous ? `${name}${namesakes.indexOf(id) + 1}` : name;
    return isAmbiguous || this.options.needsQualifier?.(id) ? id : name;
  }

  private application(head: string, args: readonly Type[], position: Position): string {
    const text = [head, ...args.map((argument) => this.print(argument, 'argument'))].join(' ');
    return position === 'argument' && args.length > 0 ? `(${text})` : text;
  }

  private row({ abilities, rest }: RowType): string {
    const members = abilities
      .map((ability) => this.print(ability, 'anywhere'))
      .sort()
      .join(', ');
    if (rest === undefined) return `{${members}}`;
    return members === '' ? this.print(rest, 'argument') : `{${members} | ${this.print(rest, 'anywhere')}}`;
  }

  private variable(variable: MetaVariable | RigidVariable): string {
    let name = this.variableNames.get(variable);
    if (name !== undefined) return name;
    for (let attempt = 0; name === undefined || this.takenNames.has(name); attempt++) {
      name = variable.kind === 'rigid' ? `${variable.name}${attempt || ''}` : variableName(attempt);
    }
    this.variableNames.set(variable, name);
    this.takenNames.add(name);
    return name;
  }
}

function isString(id: Id, args: readonly Type[]): boolean {
  return id === LIST && args.length === 1 && isNamed(args[0], CHAR.id);
}

/** A scheme that is shown on its own. */
export function printScheme(scheme: Scheme): string {
  return new TypePrinter(typesOfScheme(scheme)).scheme(scheme);
}

/** `a` to `z`, then `a1` to `z1`, and so on. */
export function variableName(index: number): string {
  return `${String.fromCharCode(97 + (index % 26))}${Math.floor(index / 26) || ''}`;
}

export function qualify(type: string, context: readonly string[]): string {
  return context.length === 0 ? type : `${type} \\\\ ${context.join(', ')}`;
}
