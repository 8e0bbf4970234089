/**
 * Derives any class by viewing a data type as a sum of products (Hinze and Peyton Jones, "Derivable type
 * classes", 2000). `data T = A | B Int Char` is seen as `Either () (Int, Char)`, and a method
 * `grow :: a -> a` becomes `\x -> fromView (grow (toView x))`, with the `grow` of that view.
 */
import { UNIT, preludeId, tupleId, tupleSize } from '../../resolve/builtins.js';
import type { Id } from '../../resolve/symbols.js';
import type { Expression, Pattern } from '../../resolve/tree.js';
import { UNIT_TYPE, tupleType } from '../builtin-types.js';
import type { Environment } from '../environment.js';
import type { SelectorInfo } from '../interface.js';
import { somePart, substitute, typesOfScheme } from '../type-operations.js';
import { boundVariable, namedType, resolve, type Type } from '../types.js';
import type { Derivation, Methods } from './derivation.js';

/** Marks the places of the class's parameter in the type of a method. No program can write this name. */
const SUBJECT = boundVariable('the subject');

/** The same view of some data as a type, as an expression that builds it, and as a pattern that takes it apart. */
interface View {
  readonly type: Type;
  readonly expression: Expression;
  readonly pattern: Pattern;
}

interface Conversions {
  readonly view: Type;
  readonly toView: Id;
  readonly fromView: Id;
}

/** A method that has the class's parameter elsewhere than bare, in tuples or under `->`, if there is one. */
export function inconvertibleMethod(classId: Id, environment: Environment): SelectorInfo | undefined {
  return environment.selectorsOf(classId).find((selector) => {
    const [type, ...constraints] = methodTypes(selector, classId, environment);
    return !isConvertible(type) || constraints.some(mentionsSubject);
  });
}

export function deriveGeneric(derivation: Derivation, classId: Id): Methods {
  return convertedMethods(derivation, classId, conversions(derivation));
}

/** The type's values end where those of its view do. */
export function deriveGenericEnum(derivation: Derivation): Methods {
  const { code } = derivation;
  const [classId, index] = [preludeId('Enum'), code.fresh()];
  const between = conversions(derivation);
  const methods = convertedMethods(derivation, classId, between);
  const tryToEnum = code.overloaded(preludeId('tryToEnum'), [
    derivation.dictionary(classId, between.view, ''),
  ]);
  const mapMaybe = code.select(code.variable(preludeId('functorMaybe')), preludeId('$^'));
  const value = code.apply(mapMaybe, code.variable(between.fromView), code.apply(tryToEnum, index));
  return methods.set(preludeId('ownToEnum'), code.lambda([index], value));
}

function convertedMethods(
  derivation: Derivation,
  classId: Id,
  { view, toView, fromView }: Conversions,
): Methods {
  const { code, environment } = derivation;

  /** Converts a value whose type has the view for each `SUBJECT` to one that has the data type there, or back. */
  const convert = (value: Expression, type: Type, forwards: Id, backwards: Id): Expression => {
    const known = resolve(type);
    if (!mentionsSubject(known)) return value;
    if (known.kind === 'function') {
      const parameter = code.fresh();
      const result = code.apply(value, convert(parameter, known.parameter, backwards, forwards));
      return code.lambda([parameter], convert(result, known.result, forwards, backwards));
    }
    if (known.kind !== 'named') return code.call(forwards, value);
    const parts = known.args.map(() => code.fresh());
    const pattern = code.constructorPattern(environment.constructorInfo(known.id)!, parts, known);
    const converted = parts.map((part, i) => convert(part, known.args[i], forwards, backwards));
    return code.apply(code.lambda([pattern], code.construct(known.id, ...converted)), value);
  };

  return new Map(
    environment.selectorsOf(classId).map((selector) => {
      const dictionary = code.overloaded(preludeId('id'), [derivation.dictionary(classId, view, '')]);
      const own = selector.scheme.predicates.filter(({ kind }) => kind === 'named').map(() => code.fresh());
      const method = code.apply(code.select(dictionary, selector.id), ...own);
      const [type] = methodTypes(selector, classId, environment);
      return [
        selector.id,
        code.takingDictionaries(
          own.map(({ id }) => id),
          convert(method, type, fromView, toView),
        ),
      ];
    }),
  );
}

function conversions(derivation: Derivation): Conversions {
  const { code, environment, variants } = derivation;
  const construct = (id: Id, type: Type, ...parts: View[]): View => ({
    type,
    expression: code.construct(id, ...parts.map((part) => part.expression)),
    pattern: code.constructorPattern(
      environment.constructorInfo(id)!,
      parts.map((part) => part.pattern),
      type,
    ),
  });
  const product = (parts: View[]): View =>
    parts.length === 0
      ? construct(UNIT, UNIT_TYPE)
      : parts.reduceRight((rest, part) =>
          construct(tupleId(2), tupleType([part.type, rest.type]), part, rest),
        );

  const alternatives = variants.map((variant) => {
    const { pattern, fields } = derivation.unpack(variant);
    const parts = variant.fieldTypes.map((type, i) => ({ type, expression: fields[i], pattern: fields[i] }));
    return { pattern, expression: derivation.build(variant, fields), product: product(parts) };
  });
  // `sums[i]` is the view of the constructors from the i-th on.
  const sums = alternatives.map(({ product }) => product.type);
  for (let i = sums.length - 2; i >= 0; i--) sums[i] = namedType('Either', [sums[i], sums[i + 1]]);

  // Each constructor has one `Right` more than the one before. Helpers add and remove them one at a time, since
  // writing them all out for every constructor would be quadratic.
  const chosen = alternatives.map(({ product }, position) =>
    position === sums.length - 1 ? product : construct('Left', sums[position], product),
  );
  let inRights = (view: Expression): Expression => view;
  const toClauses = alternatives.map(({ pattern }, position) => {
    if (position > 0) {
      const rest = code.fresh();
      const wrap = derivation.helper([code.clause([rest], inRights(code.construct('Right', rest)))]);
      inRights = (view) => code.call(wrap, view);
    }
    return code.clause([pattern], inRights(chosen[position].expression));
  });
  const fromView = alternatives.reduceRight<Id | undefined>((fromLater, { expression }, position) => {
    const clauses = [code.clause([chosen[position].pattern], expression)];
    if (fromLater !== undefined) {
      const rest = code.fresh();
      const later = construct('Right', sums[position], {
        type: sums[position + 1],
        expression: rest,
        pattern: rest,
      });
      clauses.push(code.clause([later.pattern], code.call(fromLater, rest)));
    }
    return derivation.helper(clauses);
  }, undefined)!;
  return { view: sums[0], toView: derivation.helper(toClauses), fromView };
}

/** The type of a method and of its own constraints, with `SUBJECT` for the class's parameter. */
function methodTypes(
  { owner, parameters, scheme }: SelectorInfo,
  classId: Id,
  environment: Environment,
): Type[] {
  const { args } = environment.viewAs(namedType(classId, [SUBJECT]), owner.id) ?? owner;
  return typesOfScheme(scheme).map((type) => substitute(type, parameters, args));
}

function mentionsSubject(type: Type): boolean {
  return somePart(type, (part) => part === SUBJECT);
}

function isConvertible(type: Type): boolean {
  const known = resolve(type);
  if (known.kind === 'function') return isConvertible(known.parameter) && isConvertible(known.result);
  if (known.kind === 'named' && tupleSize(known.id) !== undefined) return known.args.every(isConvertible);
  return known === SUBJECT || !mentionsSubject(known);
}
