import type { Id } from '../../resolve/symbols.js';
import type { Clause, Expression, Pattern, Variable } from '../../resolve/tree.js';
import { wanted, type Givens, type Wanted } from '../classes/wanted.js';
import type { Environment } from '../environment.js';
import type { CodeBuilder } from '../synthesis/builder.js';
import { namedType, type NamedType, type Type } from '../types.js';
import { variantsOf, type Variant } from '../variants.js';

/** The value of each selector of a class. */
export type Methods = Map<Id, Expression>;

/** A variant with new variables for its fields. */
export interface Unpacked {
  readonly pattern: Pattern;
  readonly fields: readonly Variable[];
}

/** One instance in the making: the type that it is for, and the tools to write its methods. */
export class Derivation {
  readonly variants: readonly Variant[];
  /** Local functions that the methods share. */
  readonly helpers = new Map<Id, Expression>();

  constructor(
    readonly code: CodeBuilder,
    readonly environment: Environment,
    readonly type: NamedType,
    private readonly givens: Givens,
  ) {
    this.variants = variantsOf(type, environment);
  }

  unpack({ dataConstructor, fieldTypes }: Variant): Unpacked {
    const { code, type } = this;
    const fields = fieldTypes.map(() => code.fresh());
    const pattern = dataConstructor
      ? code.constructorPattern(dataConstructor, fields, type)
      : code.structPattern(type, this.bySelector(fields));
    return { pattern, fields };
  }

  build({ dataConstructor }: Variant, fields: readonly Expression[] = []): Expression {
    const { code, type } = this;
    return dataConstructor
      ? code.construct(dataConstructor.id, ...fields)
      : code.struct(type.id, this.bySelector(fields));
  }

  private bySelector<Value>(values: readonly Value[]): Map<Id, Value> {
    return new Map(this.environment.selectorsOf(this.type.id).map(({ id }, i) => [id, values[i]]));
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
