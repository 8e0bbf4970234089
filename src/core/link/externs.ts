/** Replaces each use of an `extern` value by the operation that it stands for. */
import { extraId, numbersId, preludeId } from '../../resolve/builtins.js';
import { nameOf } from '../../resolve/symbols.js';
import {
  bind,
  call,
  conditional,
  construct,
  FALSE,
  lambda,
  literal,
  local,
  named,
  primitive,
  select,
  TRUE,
} from '../build.js';
import type { Crossing } from '../foreign/types.js';
import type { NameSupply } from '../names.js';
import { isPrimitiveName, PRIMITIVES } from '../primitives.js';
import type { Expression, Global, Mode } from '../tree.js';

interface Operation {
  readonly arity: number;
  readonly apply: (args: readonly Expression[]) => Expression;
}

/**
 * The library's instances, and derived ones, are of private subclasses that have one more method. Programs
 * build `Ord`, `Enum` and `Show` structs themselves, so those cannot have it. Each of these externs takes a
 * dictionary, and gives `Just` that method or `Nothing`.
 */
const OPTIONAL_METHODS = new Map([
  ['primOwnCompare', extraId('ownCompare')],
  ['primOwnWrite', preludeId('ownWrite')],
  ['primOwnToEnum', preludeId('ownToEnum')],
  ['primOwnFromInteger', preludeId('ownFromInteger')],
  ['primOwnToInt', numbersId('ownToInt')],
  ['primOwnFromDouble', numbersId('ownFromDouble')],
  ['primOwnAdvance', numbersId('ownAdvance')],
  ['primOwnSequence', numbersId('ownSequence')],
]);

/** What the library may ask about the program that it is part of. */
export interface ProgramFacts {
  readonly mode: Mode;
  readonly hasIrregularOrder: () => boolean;
}

export function expandExtern(
  names: NameSupply,
  use: Global,
  args: readonly Expression[],
  isLibrary: boolean,
  { mode, hasIrregularOrder }: ProgramFacts,
): Expression {
  const name = nameOf(use.id);
  if (isLibrary && name === 'primIsLazy') return mode === 'lazy' ? TRUE : FALSE;
  if (isLibrary && name === 'primHasIrregularOrder') return hasIrregularOrder() ? TRUE : FALSE;
  const site: Expression = { kind: 'site', span: use.span! };
  const operation = isLibrary
    ? (controlOperation(names, name, site) ?? optionalMethod(names, name) ?? runtimeOperation(name, site))
    : undefined;
  if (!operation) return primitive('primMissingExtern', [{ kind: 'string', value: name }], site);
  return applied(names, operation, args);
}

/** For an extern of the user's, which is at `index` among those of the program. */
export function expandForeign(
  names: NameSupply,
  use: Global,
  args: readonly Expression[],
  index: number,
  crossing: Crossing,
): Expression {
  const type = crossing.kind === 'crosses' && crossing.type.kind === 'function' ? crossing.type : undefined;
  const isCommand = type?.form === 'command';
  const name = isCommand ? 'primForeignCommand' : 'primForeignCall';
  const operation: Operation = {
    arity: (type?.parameters.length ?? 0) + Number(isCommand),
    apply: (operands) => primitive(name, [literal(index), ...operands], { kind: 'site', span: use.span! }),
  };
  return applied(names, operation, args);
}

function applied(names: NameSupply, { arity, apply }: Operation, args: readonly Expression[]): Expression {
  if (args.length >= arity) return call(apply(args.slice(0, arity)), args.slice(arity));
  const parameters = Array.from({ length: arity }, () => names.fresh('x'));
  return call(lambda(parameters, apply(parameters.map(local))), args);
}

/** These control evaluation, so they become `case` and `let`. That keeps their last operand in tail position. */
function controlOperation(names: NameSupply, name: string, site: Expression): Operation | undefined {
  if (name === 'seq') {
    return {
      arity: 2,
      apply: ([scrutinee, fallback]) => ({ kind: 'case', scrutinee, alternatives: [], fallback }),
    };
  }
  if (name === 'primSeq') {
    return { arity: 2, apply: ([first, second]) => bind('strict', names.fresh('_'), first, second) };
  }
  if (name === 'trace') {
    const apply = ([message, value]: readonly Expression[]): Expression =>
      bind('strict', names.fresh('_'), primitive('primTrace', [message], site), value);
    return { arity: 2, apply };
  }
  if (name !== '&&' && name !== '||') return undefined;
  // Only the infix form short-circuits, and lowering has dealt with that one.
  const [left, right] = [names.fresh('left'), names.fresh('right')];
  const test = conditional(
    local(left),
    name === '&&' ? local(right) : TRUE,
    name === '&&' ? FALSE : local(right),
  );
  return { arity: 2, apply: ([a, b]) => bind('by-mode', left, a, bind('by-mode', right, b, test)) };
}

function optionalMethod(names: NameSupply, name: string): Operation | undefined {
  const selector = OPTIONAL_METHODS.get(name);
  if (selector === undefined) return undefined;
  const lookUp = (dictionary: Expression): Expression =>
    conditional(
      primitive('primHasField', [dictionary, { kind: 'string', value: selector }]),
      construct(preludeId('Just'), [select(dictionary, selector)]),
      construct(preludeId('Nothing')),
    );
  return {
    arity: 1,
    apply: ([dictionary]) => named(names, 'by-mode', dictionary, (each) => lookUp(local(each))),
  };
}

function runtimeOperation(name: string, site: Expression): Operation | undefined {
  if (!isPrimitiveName(name)) return undefined;
  const { arity, canFail } = PRIMITIVES[name];
  return { arity, apply: (args) => primitive(name, args, canFail ? site : undefined) };
}
