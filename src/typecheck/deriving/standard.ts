/** The methods of the Prelude's classes, written directly from a type's constructors or fields. */
import { extraId, preludeId } from '../../resolve/builtins.js';
import { nameOf, type Id } from '../../resolve/symbols.js';
import type { Clause, Expression } from '../../resolve/tree.js';
import { Writers, type ShowFor } from '../synthesis/writers.js';
import { sameType, somePart } from '../type-operations.js';
import { namedType } from '../types.js';
import type { Derivation, Methods } from './derivation.js';

/** Applies an overloaded function to the same field of two values. */
type CompareField = (className: string, comparison: Id) => Expression;

const ORDERINGS = ['LT', 'GT', 'EQ'] as const;
type Ordering = (typeof ORDERINGS)[number];

export function deriveEq(derivation: Derivation): Methods {
  const { code } = derivation;
  const clauses = pairwise(
    derivation,
    (fields) => {
      const tests = fields.map((compare) => compare('Eq', preludeId('==')));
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

/** The methods of the type's own instance of `Eq`. */
export function inheritEq(derivation: Derivation): Methods {
  const { code, type } = derivation;
  const method = (name: string): Expression =>
    code.overloaded(preludeId(name), [derivation.dictionary(preludeId('Eq'), type, nameOf(type.id))]);
  return methods({ '==': method('=='), '/=': method('/=') });
}

/**
 * By constructor, then by the first field that differs. Each field is compared once: by `compare`, except
 * that `<` asks only `<` of the last.
 */
export function deriveOrd(derivation: Derivation, equality: Methods): Methods {
  const { code, variants } = derivation;
  const position = variants.length > 1 ? positionFunction(derivation) : undefined;
  const isEarlier = (a: Expression, b: Expression): Expression =>
    position
      ? code.call(preludeId('primIntLT'), code.call(position, a), code.call(position, b))
      : code.boolean(false);
  const less = derivation.helper(
    pairwise(
      derivation,
      (fields) =>
        byFirstDifference(derivation, fields, preludeId('<'), (order) => code.boolean(order === 'LT')),
      isEarlier,
    ),
  );
  const ordering = (name: Ordering): Expression => code.construct(extraId(name));
  const compare = derivation.helper(
    pairwise(
      derivation,
      (fields) => byFirstDifference(derivation, fields, extraId('compare'), ordering),
      (a, b) => code.if(isEarlier(a, b), ordering('LT'), ordering('GT')),
    ),
  );
  const notLess = (a: Expression, b: Expression): Expression =>
    code.call(preludeId('not'), code.call(less, a, b));
  return new Map([
    ...equality,
    ...methods({
      '<': code.variable(less),
      '>': binary(derivation, (a, b) => code.call(less, b, a)),
      '<=': binary(derivation, (a, b) => notLess(b, a)),
      '>=': binary(derivation, notLess),
    }),
    [extraId('ownCompare'), code.variable(compare)],
  ]);
}

/** `answer` for the first field that differs. If only the last is left, `onLast` gives the answer. */
function byFirstDifference(
  { code, environment }: Derivation,
  fields: readonly CompareField[],
  onLast: Id,
  answer: (order: Ordering) => Expression,
): Expression {
  const last = fields.at(-1)?.('Ord', onLast) ?? answer('EQ');
  return fields.slice(0, -1).reduceRight((rest, field) => {
    const clauses = ORDERINGS.map((order) => {
      const info = environment.constructorInfo(extraId(order))!;
      const pattern = code.constructorPattern(info, [], namedType(extraId('Ordering'), []));
      return code.clause([pattern], order === 'EQ' ? rest : answer(order));
    });
    return code.apply(code.function(clauses), field('Ord', extraId('compare')));
  }, last);
}

/** For an enumeration. */
export function deriveEnum(derivation: Derivation): Methods {
  const { code, variants } = derivation;
  const numbered = (wrap: (value: Expression) => Expression): Clause[] =>
    variants.map((variant, i) => code.clause([code.integer(i)], wrap(derivation.build(variant))));
  const outside = code.clause([code.fresh()], code.construct(preludeId('Nothing')));
  return methods({
    fromEnum: code.variable(positionFunction(derivation)),
    toEnum: code.function(
      numbered((value) => value),
      'toEnum',
    ),
    ownToEnum: code.function([...numbered((value) => code.construct(preludeId('Just'), value)), outside]),
  });
}

/** For an enumeration. */
export function deriveParse(derivation: Derivation): Methods {
  const { code, variants } = derivation;
  const named = variants.map((variant) =>
    code.clause([code.text(variant.name)], code.construct('Right', derivation.build(variant))),
  );
  const other = code.clause([code.fresh()], code.construct('Left', code.text('no Parse')));
  return methods({ parse: code.function([...named, other]) });
}

export function deriveShow(derivation: Derivation): Methods {
  const { code, environment, type } = derivation;
  const showFor: ShowFor = (part, owner) => {
    if (sameType(part, type) || somePart(part, ({ kind }) => kind === 'bound')) return undefined;
    return derivation.dictionary(preludeId('Show'), part, owner);
  };
  const writers = new Writers(code, environment, showFor);
  const [value, isArgument, written, rest] = [code.fresh(), code.fresh(), code.fresh(), code.fresh()];
  const show = code.lambda([value], writers.write(value, type, code.boolean(false), code.text('')));
  const write = code.lambda([isArgument, written, rest], writers.write(written, type, isArgument, rest));
  for (const [id, writer] of writers.functions) derivation.helpers.set(id, writer);
  return new Map([
    [preludeId('show'), show],
    [preludeId('ownWrite'), write],
  ]);
}

/** The equations of a function of two values: one for each constructor that both may have, and one for the rest. */
function pairwise(
  derivation: Derivation,
  whenAlike: (fields: CompareField[]) => Expression,
  otherwise: (a: Expression, b: Expression) => Expression,
): Clause[] {
  const { code, environment, variants } = derivation;
  const clauses = variants.map((variant) => {
    const [a, b] = [derivation.unpack(variant), derivation.unpack(variant)];
    const fields = variant.fieldTypes.map((type, i): CompareField => (className, comparison) => {
      const { name } = variant.dataConstructor ?? environment.selectorsOf(derivation.type.id)[i];
      const dictionary = derivation.dictionary(preludeId(className), type, name);
      return code.apply(code.overloaded(comparison, [dictionary]), a.fields[i], b.fields[i]);
    });
    return code.clause([a.pattern, b.pattern], whenAlike(fields));
  });
  const [a, b] = [code.fresh(), code.fresh()];
  return clauses.length === 1 ? clauses : [...clauses, code.clause([a, b], otherwise(a, b))];
}

function positionFunction(derivation: Derivation): Id {
  const { code, variants } = derivation;
  return derivation.helper(
    variants.map((variant, i) => code.clause([derivation.unpack(variant).pattern], code.integer(i))),
  );
}

function binary({ code }: Derivation, body: (a: Expression, b: Expression) => Expression): Expression {
  const [a, b] = [code.fresh(), code.fresh()];
  return code.lambda([a, b], body(a, b));
}

function methods(byName: Record<string, Expression>): Methods {
  return new Map(Object.entries(byName).map(([name, value]) => [preludeId(name), value]));
}
