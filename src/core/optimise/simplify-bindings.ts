/** How the simplifier binds a variable: not at all, by moving its value to its one use, or with a `let`. */
import { isAtom, local } from '../build.js';
import type { Expression, Let, LetRec, Name } from '../tree.js';
import { isData, type KnownData, partsOf } from './knowledge.js';
import { asInput, type Substitution, type Input, type Simplifier } from './simplify.js';
import { alwaysFails } from './terms.js';

/** Data with more parts than this is not worth a variable for each. */
const MOST_PARTS = 12;
/** Without a limit, each level of a nested expression would move the bindings of all the levels inside it again. */
const MOST_FLOATED = 64;
/** How many levels of an expression are searched to show that it does no work. */
const DEEPEST_ALLOCATION = 4;

type Binder = Pick<Let, 'name' | 'timing'>;

/** Binds variables of `substitution` as a call does. */
export function bindParameters(
  simplifier: Simplifier,
  parameters: readonly Name[],
  substitution: Substitution,
  args: readonly Input[],
  body: () => Expression,
): Expression {
  const from = (at: number): Expression => {
    if (at === parameters.length) return body();
    return bindInput(
      simplifier,
      { name: parameters[at], timing: simplifier.mode },
      substitution,
      args[at],
      () => from(at + 1),
    );
  };
  return from(0);
}

export function bindInput(
  simplifier: Simplifier,
  binder: Binder,
  substitution: Substitution,
  input: Input,
  body: () => Expression,
): Expression {
  const value = simplifier.resolve(input);
  const use = substitution.uses.get(binder.name);
  const isLambda = value.node.kind === 'lambda';
  const mayWait = binder.timing === 'lazy' || isLambda || onlyAllocates(simplifier, value);
  if (mayWait && (!use || (use.count === 1 && (!use.isInsideLambda || (isLambda && use.calls === 1))))) {
    // Its parts may now be unused, and code that it stood between may now meet.
    if (binder.timing === 'strict' && !isAtom(value.node)) simplifier.progressed = true;
    substitution.values.set(binder.name, value);
    return body();
  }
  const simplified = simplifier.simplify(value.node, value.substitution);
  if (!use && simplifier.knowledge.isValue(simplified)) return body();
  return bindOutput(simplifier, binder, simplified, (atom) => {
    substitution.values.set(binder.name, asInput(atom));
    return body();
  });
}

/**
 * Whether evaluating `input` does nothing but allocate, so that even strict mode may put it off. A call counts if the
 * function only wraps its arguments, as `many p = Parser (\s -> …)` does.
 */
function onlyAllocates(simplifier: Simplifier, input: Input, depth = 0): boolean {
  const { knowledge } = simplifier;
  const { node, substitution } = simplifier.resolve(input);
  if (node.kind !== 'construct' && node.kind !== 'call')
    return (isAtom(node) || node.kind === 'lambda' || node.kind === 'string') && knowledge.isValue(node);
  if (simplifier.mode === 'lazy' || depth === DEEPEST_ALLOCATION) return false;
  if (node.kind === 'call') {
    const callee = knowledge.functionOf(simplifier.resolve({ node: node.callee, substitution }).node);
    if (callee?.lambda.parameters.length !== node.args.length || !callee.wrapsLambda) return false;
  }
  return node.args.every((part) => onlyAllocates(simplifier, { node: part, substitution }, depth + 1));
}

/** Gives `use` an atom for a simplified value. */
export function bindOutput(
  simplifier: Simplifier,
  binder: Binder,
  value: Expression,
  use: (atom: Expression) => Expression,
): Expression {
  const { knowledge } = simplifier;
  const isStrict = binder.timing === 'strict';
  if (isAtom(value) && (knowledge.isValue(value) || (!isStrict && simplifier.mode === 'lazy')))
    return use(value);
  if (isStrict && alwaysFails(value)) return value;
  if (isStrict || wrapsValue(simplifier, value)) {
    const floated = floatOut(value, (inside) => bindOutput(simplifier, binder, inside, use));
    if (floated) return floated;
  }

  const bind = (bound: Expression): Expression => {
    const name = simplifier.names.like(binder.name);
    knowledge.learn(name, bound, isStrict);
    const rest = (): Expression => use(local(name));
    const body = isStrict ? knowledge.assuming(bound, undefined, rest) : rest();
    return { kind: 'let', timing: binder.timing, name, value: bound, body };
  };
  const isOpen =
    isData(value) && (isStrict || simplifier.mode === 'lazy') && partsOf(value).length <= MOST_PARTS;
  return isOpen ? nameParts(simplifier, value, bind) : bind(value);
}

/**
 * Let-floating: moves the rest of the code inside the `let`s and one-branch `case`s that `node` starts with.
 *
 *     case (let x = a in Just x) of …        let x = a in case Just x of …
 */
export function floatOut(node: Expression, rest: (inside: Expression) => Expression): Expression | undefined {
  const wrappers: Expression[] = [];
  let inside = node;
  for (let next = soleBody(node); next; next = soleBody(next)) {
    if (wrappers.push(inside) > MOST_FLOATED) return undefined;
    inside = next;
  }
  return wrappers.length === 0 ? undefined : wrappers.reduceRight(withBody, rest(inside));
}

function soleBody(node: Expression): Expression | undefined {
  if (node.kind === 'let' || node.kind === 'letrec') return node.body;
  if (node.kind !== 'case') return undefined;
  const { alternatives, fallback } = node;
  return alternatives.length + (fallback ? 1 : 0) === 1 ? (fallback ?? alternatives[0].body) : undefined;
}

function withBody(body: Expression, node: Expression): Expression {
  if (node.kind !== 'case') return { ...node, body } as Let | LetRec;
  return node.fallback
    ? { ...node, fallback: body }
    : { ...node, alternatives: [{ ...node.alternatives[0], body }] };
}

/** Whether `node` is a value inside bindings that do no work. */
function wrapsValue(simplifier: Simplifier, node: Expression, depth = 0): boolean {
  if (node.kind !== 'let' || node.timing !== 'lazy' || depth === MOST_FLOATED) return false;
  return simplifier.knowledge.isValue(node.body) || wrapsValue(simplifier, node.body, depth + 1);
}

/** Gives each part of a constructor or struct a name, so that code that takes it apart can use them. */
export function nameParts(
  simplifier: Simplifier,
  data: KnownData,
  use: (named: KnownData) => Expression,
): Expression {
  const parts = partsOf(data);
  const timing = data.kind === 'struct' && data.lazy ? 'lazy' : simplifier.mode;
  const atoms: Expression[] = [];
  const next = (): Expression => {
    if (atoms.length < parts.length) {
      return bindOutput(simplifier, { name: 'part~', timing }, parts[atoms.length], (atom) => {
        atoms.push(atom);
        return next();
      });
    }
    if (data.kind !== 'struct') return use(data.kind === 'construct' ? { ...data, args: atoms } : data);
    return use({ ...data, fields: data.fields.map(({ selector }, at) => ({ selector, value: atoms[at] })) });
  };
  return next();
}
