import type { Id } from '../../resolve/symbols.js';
import type { Clause, Expression, Pattern, Variable } from '../../resolve/tree.js';
import { wanted, type Givens, type Wanted } from '../classes/wanted.js';
import type { Environment } from '../environment.js';
import type { ConstructorInfo } from '../interface.js';
import type { CodeBuilder } from '../synthesis/builder.js';
import { substitute } from '../type-operations.js';
import { namedType, type NamedType, type Type } from '../types.js';

/** The value of each selector of a class. */
export type Methods = Map<Id, Expression>;

/** A constructor with new variables for its fields. */
export interface Unpacked {
  readonly pattern: Pattern;
  readonly fields: readonly Variable[];
}

/** One instance in the making: the type that it is for, and the tools to write its methods. */
export class Derivation {
  readonly constructors: readonly ConstructorInfo[];
  /** Local functions that the methods share. */
  readonly helpers = new Map<Id, Expression>();

  constructor(
    readonly code: CodeBuilder,
    readonly environment: Environment,
    readonly type: NamedType,
    private readonly givens: Givens,
  ) {
    this.constructors = environment.constructorsOf(type.id);
  }

  fieldTypes({ fields, parameters }: ConstructorInfo): Type[] {
    return fields.map((field) => substitute(field, parameters, this.type.args));
  }

  unpack(constructor: ConstructorInfo): Unpacked {
    const fields = constructor.fields.map(() => this.code.fresh());
    return { pattern: this.code.constructorPattern(constructor, fields, this.type), fields };
  }

  /** The dictionary of a class at `type`. `requester` is blamed if there is none. */
  dictionary(classId: Id, type: Type, requester: string): Wanted {
    return wanted(namedType(classId, [type]), this.givens, {
      kind: 'derived',
      name: requester,
      span: this.code.span,
    });
  }

  /** Defines a shared function, and returns its id. */
  helper(clauses: readonly Clause[]): Id {
    const { id } = this.code.fresh();
    this.helpers.set(id, this.code.function(clauses));
    return id;
  }
}
