/** Hints for the mismatches that people make most often. The first rule that applies is the hint. */
import { capitalised, count, listing, ordinal, quote } from '../../../diagnostics/english.js';
import {
  CONS,
  extraId,
  LIST,
  PRELUDE,
  PRELUDE_NUMBERS,
  preludeId,
  tupleSize,
} from '../../../resolve/builtins.js';
import { moduleOf, nameOf } from '../../../resolve/symbols.js';
import { kindOfNumber, WHOLE } from '../../classes/number-classes.js';
import { conversionHint } from '../../classes/number-messages.js';
import type { Clash, Subsumption } from '../../constraint.js';
import { isNamed, resolve, type ResolvedType, type Type } from '../../types.js';
import { COMMAND_RULES } from './command-hints.js';
import { fits, inside, type HintRule, type Situation } from './hint-rule.js';
import type { Presenter } from './presenter.js';
import { describeSubject, spelling } from './subject.js';

export function hintFor(
  subsumption: Subsumption,
  clash: Extract<Clash, { kind: 'different' }>,
  show: Presenter,
): string | undefined {
  const likely = (type: Type): ResolvedType => resolve(show.likely(type));
  const callee = subsumption.reason.kind === 'argument' ? subsumption.reason.call.callee : undefined;
  const situation: Situation = {
    subsumption,
    found: likely(subsumption.found),
    expected: likely(subsumption.expected),
    inner: { found: likely(clash.found), expected: likely(clash.expected) },
    callee: callee && 'id' in callee ? callee.id : undefined,
    show,
  };
  if (subsumption.reason.kind === 'same-variable') return undefined;
  const isPattern = subsumption.reason.kind === 'pattern' || subsumption.reason.kind === 'struct-pattern';
  for (const rule of isPattern ? PATTERN_RULES : EXPRESSION_RULES) {
    const hint = rule(situation);
    if (hint !== undefined) return hint;
  }
  return undefined;
}

function isString(type: ResolvedType): boolean {
  const element = inside(type, LIST);
  return element !== undefined && isNamed(element, 'Char');
}

const composition: HintRule = ({ subsumption: { reason, subject }, found, expected, show }) => {
  if (reason.kind !== 'selection' || found.kind !== 'function' || expected.kind !== 'named') return undefined;
  if (reason.isUpdate) {
    const callee = spelling(subject) ?? 'f';
    return `Braces update what stands just before them. To pass a new struct, write ${quote(`${callee} ({…})`)}. To update the result of a call, write ${quote(`(${callee} x) {…}`)}.`;
  }
  const result = resolve(found.result);
  if (
    result.kind === 'named' &&
    (result.id === expected.id || show.environment.supertypesOf(result.id).has(expected.id))
  ) {
    return `A dot binds tighter than a call. To select from the result, write ${quote(`(${spelling(subject) ?? 'f'} x).${reason.selector.name}`)}.`;
  }
  return `A dot selects a field. To compose functions, write ${quote(`${spelling(subject) ?? 'f'} @ ${reason.selector.name}`)}.`;
};

const missingArguments: HintRule = ({ subsumption: { subject }, found, expected, show }) => {
  if (found.kind !== 'function' || subject.kind === 'function') return undefined;
  const missing: Type[] = [];
  let rest: ResolvedType = found;
  for (; rest.kind === 'function' && !fits(rest, expected); rest = resolve(rest.result))
    missing.push(rest.parameter);
  if (subject.kind === 'apply' && subject.form === 'infix')
    return 'Has a function here been given too few arguments?';
  if (missing.length === 0 || (expected.kind === 'function' && !fits(rest, expected))) return undefined;
  const name = spelling(subject.kind === 'apply' ? subject.callee : subject);
  const types = listing(missing.map((type) => show.quoted(type)));
  return `${name ? quote(name) : 'This function'} is still waiting for ${count(missing.length, 'argument')}, of type ${types}.`;
};

const missingParameter: HintRule = ({ subsumption: { reason }, found, expected, show }) => {
  const isResult = reason.kind === 'part' && reason.part === 'result';
  if (!isResult || expected.kind !== 'function' || found.kind === 'function') return undefined;
  return `The function may be missing a parameter of type ${show.quoted(expected.parameter)}.`;
};

const numbers: HintRule = ({ subsumption: { subject }, found, expected, callee }) => {
  if (found.kind !== 'named' || expected.kind !== 'named') return undefined;
  const isQuotient = subject.kind === 'apply' && spelling(subject.callee) === '/';
  if (isQuotient && kindOfNumber(expected) === WHOLE) return conversionHint(found, expected, '/');
  const user = callee && moduleOf(callee) === PRELUDE_NUMBERS ? nameOf(callee) : undefined;
  return conversionHint(found, expected, user);
};

const quotes: HintRule = ({ subsumption: { subject }, found, expected }) => {
  if (subject.kind === 'literal' && isNamed(found, 'Char') && isString(expected)) {
    return 'A string is written between double quotes; single quotes make one character.';
  }
  if (subject.kind === 'literal' && isString(found) && isNamed(expected, 'Char')) {
    return 'A character is written between single quotes; double quotes make a string.';
  }
  return undefined;
};

const conversions: HintRule = ({ subsumption: { subject }, found, expected }) => {
  if (isString(expected) && (kindOfNumber(found) || isNamed(found, 'Bool')))
    return '`show` turns it into a string.';
  return isString(found) && kindOfNumber(expected) && subject.kind !== 'literal'
    ? '`parse` reads a number from a string.'
    : undefined;
};

const listOperators: HintRule = ({ subsumption: { reason }, expected, found, callee }) => {
  if (reason.kind !== 'argument') return undefined;
  if (callee === preludeId('++') && !isNamed(found, LIST))
    return '`++` joins two lists. Put a single element in brackets, or in front with `:`.';
  if (callee !== CONS || reason.index !== 1) return undefined;
  if (!isNamed(found, LIST))
    return '`:` puts an element in front of a list. To add one at the end, write `xs ++ [x]`.';
  return fits(inside(expected, LIST), found)
    ? '`:` puts one element in front of a list. To join two lists, use `++`.'
    : undefined;
};

const swappedArguments: HintRule = ({ subsumption: { reason }, found, show }) => {
  if (reason.kind !== 'argument' || reason.call.form !== 'prefix') return undefined;
  const isConcrete = (type: Type): boolean => resolve(type).kind !== 'meta';
  const place = reason.parameters.findIndex(
    (type, i) => i > reason.index && isConcrete(type) && fits(show.likely(type), found),
  );
  return place < 0
    ? undefined
    : `It would fit as the ${ordinal(place + 1)} argument. Are they in the wrong order?`;
};

const tupledArguments: HintRule = ({ subsumption: { reason, subject } }) => {
  if (
    reason.kind !== 'argument' ||
    reason.call.form !== 'prefix' ||
    subject.kind !== 'tuple' ||
    subject.elements.length < 2
  )
    return undefined;
  const callee = resolve(reason.callee.type);
  if (reason.call.args.length > 1 || callee.kind !== 'function' || resolve(callee.result).kind !== 'function')
    return undefined;
  const name = spelling(reason.call.callee) ?? 'f';
  return `Arguments are separated by spaces: write ${quote(`${name} x y`)}, not ${quote(`${name} (x, y)`)}.`;
};

const wrapping: HintRule = ({ found, expected, subsumption }) => {
  const maybe = preludeId('Maybe');
  if (fits(inside(found, maybe), expected))
    return 'It may be `Nothing`. Take it apart with `case`, or give a default with `fromMaybe`.';
  if (isNamed(found, maybe) || isNamed(found, LIST)) return undefined;
  if (fits(inside(expected, maybe), found)) return 'Wrap it in `Just`.';
  const isElement = subsumption.reason.kind !== 'generator' && fits(inside(expected, LIST), found);
  return isElement && resolve(inside(expected, LIST) as Type).kind !== 'meta'
    ? 'To make a list of one element, put it in brackets.'
    : undefined;
};

const truth: HintRule = ({ subsumption, found }) =>
  subsumption.reason.kind === 'condition' && isNamed(found, 'Int')
    ? 'A number is not a truth value. Compare it: `n /= 0`.'
    : undefined;

const barAsOr: HintRule = ({ subsumption: { reason, subject } }) =>
  reason.kind === 'condition' &&
  reason.of === 'guard' &&
  (subject.kind === 'literal' || subject.kind === 'constructor')
    ? 'A single `|` starts a guard. To match either of two patterns, write `p || q`.'
    : undefined;

const tupleSizes: HintRule = ({ inner: { found, expected } }) => {
  const [has, needs] = [found, expected].map((type) =>
    type.kind === 'named' ? tupleSize(type.id) : undefined,
  );
  return has && needs ? `A tuple of ${needs} is needed, and this one has ${has} parts.` : undefined;
};

const subtyping: HintRule = ({ subsumption, found, expected, inner, show }) => {
  if (inner.found.kind !== 'named' || inner.expected.kind !== 'named') return undefined;
  const { environment } = show;
  const [has, needs] = [show.quoted(inner.found), show.quoted(inner.expected)];
  const isWhole = found.kind === 'named' && expected.kind === 'named' && found.id !== expected.id;
  if (environment.supertypesOf(inner.found.id).has(inner.expected.id)) {
    const remedy = isNamed(found, LIST)
      ? 'Upcast the elements with `map (\\x -> x)`.'
      : 'Build the value at the type that is needed.';
    return `${has} is a subtype of ${needs}, but that does not carry over to types that contain them. ${remedy}`;
  }
  if (!environment.supertypesOf(inner.expected.id).has(inner.found.id)) return undefined;
  if (!isWhole && found.kind === 'function')
    return `${needs} is a subtype of ${has}, not the other way round. A function may accept more than is needed, and return less.`;
  const owner = isWhole ? describeSubject(subsumption.subject) : 'it';
  return `Every ${needs} is a ${has}, but not the other way round, and ${owner} is only known to be a ${has}.`;
};

const listPattern: HintRule = ({ subsumption: { subject }, expected }) => {
  const isBracketedCons =
    subject.kind === 'constructor' &&
    'args' in subject &&
    subject.constructor.id === CONS &&
    !isNamed(expected, LIST);
  return isBracketedCons
    ? 'The pattern `(x : xs)` matches a list. In brackets, `[x : xs]` matches a list of one list.'
    : undefined;
};

const literalPattern: HintRule = ({ subsumption, found, expected, show }) => {
  if (isNamed(expected, extraId('Any')))
    return `Look inside an \`Any\` by naming the type: ${quote(`(… :: ${show.plain(found)})`)}.`;
  if (!['literal', 'range'].includes(subsumption.subject.kind) || !isNamed(found, 'Int')) return undefined;
  if (isNamed(expected, 'Float'))
    return 'In a pattern, a whole number is never a `Float`. Write it with a point: `0.0`.';
  return expected.kind === 'rigid'
    ? 'In a pattern, a number needs one fixed type. For other types, use a guard: `| n == 0`.'
    : undefined;
};

const tupledParameters: HintRule = ({ subsumption: { reason }, found }) => {
  const isTuple = found.kind === 'named' && (tupleSize(found.id) ?? 0) > 1;
  return isTuple && reason.kind === 'pattern' && reason.outer?.kind === 'signature'
    ? 'Parameters are separated by spaces: `f x y = …`. With `f (x, y) = …`, the function takes one tuple.'
    : undefined;
};

const typeVariables: HintRule = ({ inner }) => {
  const rigids = [inner.expected, inner.found].filter((type) => type.kind === 'rigid');
  const misspelt = rigids.find(
    ({ name, origin }) => origin.kind === 'signature' && COMMON_TYPES.includes(capitalised(name)),
  );
  if (misspelt)
    return `A name in lower case is a type variable. Did you mean ${quote(capitalised(misspelt.name))}?`;
  if (rigids.length < 2 || rigids[0].name !== rigids[1].name) return undefined;
  const { origin } = rigids[0].level > rigids[1].level ? rigids[0] : rigids[1];
  return origin.kind === 'signature'
    ? `Remove the signature of ${quote(origin.owner)}, and its type will be inferred.`
    : undefined;
};

const missingAssumption: HintRule = ({ found, expected, show }) => {
  if (found.kind !== 'rigid' || found.origin.kind !== 'signature' || expected.kind !== 'named')
    return undefined;
  if (show.environment.typeInfo(expected.id)?.form !== 'struct') return undefined;
  const constraint = quote(`\\\\ ${found.name} < ${show.plain(expected)}`);
  return `To accept any subtype of ${show.quoted(expected)}, add ${constraint} to the signature of ${quote(found.origin.owner)}.`;
};

const rankN: HintRule = ({ inner }) =>
  inner.found.kind === 'polymorphic' || inner.expected.kind === 'polymorphic'
    ? 'A function with a polymorphic parameter fits only where a signature asks for exactly that. Apply it to its argument directly.'
    : undefined;

/** The form of declaration behind a type of the program's own. */
function formOf(type: ResolvedType, { environment }: Presenter): string | undefined {
  const isOwn = type.kind === 'named' && !(moduleOf(type.id) ?? PRELUDE).startsWith(PRELUDE);
  return isOwn ? environment.typeInfo(type.id)?.form : undefined;
}

const unrelatedTypes: HintRule = ({ subsumption, found, expected, show }) => {
  const form = formOf(found, show);
  if (form === undefined || form !== formOf(expected, show)) return undefined;
  const both = `${show.plain(expected)}, ${show.plain(found)}`;
  const isJoin =
    subsumption.reason.kind === 'sibling' ||
    (subsumption.reason.kind === 'pattern' && subsumption.expected.kind === 'meta');
  if (isJoin && form === 'data')
    return `No declared type holds the constructors of both. This would: ${quote(`data Both > ${both}`)}.`;
  if (isJoin) return 'They have no common supertype. To mix them, declare a struct that both extend.';
  const isMeet =
    form === 'struct' && subsumption.subject.kind === 'variable' && subsumption.found.kind === 'meta';
  return isMeet
    ? `No declared struct has the fields of both. This would: ${quote(`struct Both < ${both}`)}.`
    : undefined;
};

const COMMON_TYPES = ['Int', 'Float', 'Char', 'Bool', 'String'];

const EXPRESSION_RULES = [
  ...COMMAND_RULES,
  composition,
  typeVariables,
  missingAssumption,
  rankN,
  tupledArguments,
  swappedArguments,
  missingArguments,
  missingParameter,
  numbers,
  quotes,
  conversions,
  listOperators,
  barAsOr,
  truth,
  subtyping,
  unrelatedTypes,
  wrapping,
  tupleSizes,
];
const PATTERN_RULES = [
  typeVariables,
  literalPattern,
  quotes,
  tupleSizes,
  tupledParameters,
  listPattern,
  unrelatedTypes,
];
