/** The methods of the Prelude's classes, written directly from a type's constructors. */
import { preludeId } from '../../resolve/builtins.js';
import type { Id } from '../../resolve/symbols.js';
import type { Clause, Expression } from '../../resolve/tree.js';
import { Writers } from '../synthesis/writers.js';
import { sameType, somePart } from '../type-operations.js';
import type { Type } from '../types.js';
import type { Derivation, Methods } from './derivation.js';

/** Applies an operator of a class to the same field of two values. */
type CompareField = (className: string, operator: string) => Expression;

export function deriveEq(derivation: Derivation): Methods {
  const { code } = derivation;
  const clauses = pairwise(
    derivation,
    (fields) => {
      const tests = fields.map((compare) => compare('Eq', '=='));
      return tests.length === 0
        ? code.boolean(true)
        : tests.reduceRight((rest, test) => code.if(test, rest, code.boolean(false)));
    },
    () => code.boolean(false),
  );
  const equal = derivation.helper(clauses);
  return methods({
    '==': code.variable(equal),
    '/=': binary(derivation, (a, b) => code.call(preludeId('not'), code.call(equal, a, b))),
  });
}

/** By constructor, then by the first field that differs. */
export function deriveOrd(derivation: Derivation): Methods {
  const { code, constructors } = derivation;
  const position = constructors.length > 1 ? positionFunction(derivation) : undefined;
  const byFields = (fields: readonly CompareField[]): Expression => {
    const last = fields.at(-1)?.('Ord', '<') ?? code.boolean(false);
    return fields
      .slice(0, -1)
      .reduceRight((rest, compare) => code.if(compare('Eq', '=='), rest, compare('Ord', '<')), last);
  };
  const byConstructor = (a: Expression, b: Expression): Expression =>
    position
      ? code.call(preludeId('primIntLT'), code.call(position, a), code.call(position, b))
      : code.boolean(false);
  const less = derivation.helper(pairwise(derivation, byFields, byConstructor));
  const notLess = (a: Expression, b: Expression): Expression =>
    code.call(preludeId('not'), code.call(less, a, b));
  return new Map([
    ...deriveEq(derivation),
    ...methods({
      '<': code.variable(less),
      '>': binary(derivation, (a, b) => code.call(less, b, a)),
      '<=': binary(derivation, (a, b) => notLess(b, a)),
      '>=': binary(derivation, notLess),
    }),
  ]);
}

/** For an enumeration. */
export function deriveEnum(derivation: Derivation): Methods {
  const { code, constructors } = derivation;
  const clauses = constructors.map(({ id }, i) => code.clause([code.integer(i)], code.construct(id)));
  return methods({
    fromEnum: code.variable(positionFunction(derivation)),
    toEnum: code.function(clauses, 'toEnum'),
  });
}

/** For an enumeration. */
export function deriveParse({ code, constructors }: Derivation): Methods {
  const named = constructors.map(({ id, name }) =>
    code.clause([code.text(name)], code.construct('Right', code.construct(id))),
  );
  const other = code.clause([code.fresh()], code.construct('Left', code.text('no Parse')));
  return methods({ parse: code.function([...named, other]) });
}

export function deriveShow(derivation: Derivation): Methods {
  const { code, environment, type } = derivation;
  const showFor = (part: Type, owner: string): Expression | undefined => {
    if (sameType(part, type) || somePart(part, ({ kind }) => kind === 'bound')) return undefined;
    return code.overloaded(preludeId('show'), [derivation.dictionary(preludeId('Show'), part, owner)]);
  };
  const value = code.fresh();
  return methods({ show: code.lambda([value], new Writers(code, environment, showFor).text(value, type)) });
}

/** The equations of a function of two values: one for each constructor that both may have, and one for the rest. */
function pairwise(
  derivation: Derivation,
  whenAlike: (fields: CompareField[]) => Expression,
  otherwise: (a: Expression, b: Expression) => Expression,
): Clause[] {
  const { code, constructors } = derivation;
  const clauses = constructors.map((constructor) => {
    const [a, b] = [derivation.unpack(constructor), derivation.unpack(constructor)];
    const fields = derivation
      .fieldTypes(constructor)
      .map((type, i): CompareField => (className, operator) => {
        const dictionary = derivation.dictionary(preludeId(className), type, constructor.name);
        return code.apply(code.overloaded(preludeId(operator), [dictionary]), a.fields[i], b.fields[i]);
      });
    return code.clause([a.pattern, b.pattern], whenAlike(fields));
  });
  const [a, b] = [code.fresh(), code.fresh()];
  return clauses.length === 1 ? clauses : [...clauses, code.clause([a, b], otherwise(a, b))];
}

function positionFunction(derivation: Derivation): Id {
  const { code, constructors } = derivation;
  return derivation.helper(
    constructors.map((constructor, i) =>
      code.clause([derivation.unpack(constructor).pattern], code.integer(i)),
    ),
  );
}

function binary({ code }: Derivation, body: (a: Expression, b: Expression) => Expression): Expression {
  const [a, b] = [code.fresh(), code.fresh()];
  return code.lambda([a, b], body(a, b));
}

function methods(byName: Record<string, Expression>): Methods {
  return new Map(Object.entries(byName).map(([name, value]) => [preludeId(name), value]));
}
