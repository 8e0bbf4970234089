/**
 * Part of `directStyle`. Moves the code that builds a computation to the place where that is run, so that it need
 * not be built at all. The simplifier leaves these, since they gain nothing until then.
 *
 *     attempt (f x)                                  handle (f x) …
 *     let !m = fail e in if c then m else …          if c then fail e else …
 */
import { bind, isAtom, lambda, primitive } from '../build.js';
import type { NameSupply } from '../names.js';
import { forEachChild, mapChildren, mapDefinition } from '../traverse.js';
import type { Call, Definition, Expression, Lambda, Let, Mode, Name, Primitive, Program } from '../tree.js';
import { isHandle } from './known-handlers.js';
import { occurrences } from './occurrences.js';
import { isBareRequest, Quickness } from './quickness.js';
import { contains, copy, sizeOf, tailsOf, usesPrimitive, variableOf } from './terms.js';

export const LARGEST_DEFINITION = 3000;
const LARGEST_WRAPPER = 40;

export function exposeComputations(program: Program, names: NameSupply): Program {
  // Sinking shows that a function is a wrapper, and inlining that shows where its argument is run.
  const inlined = inlineWrappers(sinkComputations(program, names), names);
  return program.mode === 'strict' ? sinkComputations(inlined, names) : inlined;
}

/** A function that starts by running one of its parameters, and uses it nowhere else. */
interface Wrapper {
  readonly lambda: Lambda;
  readonly position: number;
}

/** Inlines such functions, and the operations that take no arguments. */
function inlineWrappers(program: Program, names: NameSupply): Program {
  const wrappers = new Map<string, Wrapper>();
  const requests = new Map<string, Expression>();

  const inlined = (node: Call, { lambda, position }: Wrapper): Expression => {
    const { args } = node;
    // In strict mode the computation must still be the last argument that does any work.
    const isMovable = program.mode === 'lazy' || args.slice(position + 1).every(isReady);
    if (args.length !== lambda.parameters.length || !isMovable) return node;
    const { parameters, body } = copy(names, lambda);
    return parameters.reduceRight(
      (rest, name, at) =>
        at === position || args[at].kind === 'local'
          ? replaced(rest, name, args[at])
          : bind(program.mode, name, args[at], rest),
      body,
    );
  };
  const rewrite = (original: Expression): Expression => {
    if (original.kind === 'global') return requests.get(original.id) ?? original;
    const node = mapChildren(original, rewrite);
    if (node.kind !== 'call') return node;
    const wrapper = wrappers.get(variableOf(node.callee) ?? '');
    return wrapper ? inlined(node, wrapper) : node;
  };

  const rewriteRoot = (root: Expression, definition?: Definition): Expression =>
    definition && recursesThroughRunEff(definition, program.mode) ? root : rewrite(root);

  return rewriteSmall(program, rewriteRoot, (definition) => {
    if (definition.kind !== 'single') return;
    const { name, value } = definition;
    if (isBareRequest(value)) requests.set(name, value);
    if (value.kind !== 'lambda' || sizeOf(value) > LARGEST_WRAPPER) return;
    const first = variableOf(firstToRun(value.body));
    const position = value.parameters.findIndex((each) => each === first);
    if (position >= 0 && occurrences(value).get(first!)?.count === 1)
      wrappers.set(name, { lambda: value, position });
  });
}

/** The innermost computation of `node`, as far as nothing but allocation comes before it is run. */
function firstToRun(node: Expression): Expression {
  if (node.kind === 'let' && ['lambda', 'literal', 'site'].includes(node.value.kind))
    return firstToRun(node.body);
  if (isHandle(node)) return firstToRun(node.args[1]);
  return isBind(node) && isReady(node.args[1]) ? firstToRun(node.args[0]) : node;
}

/** Turns `a >> b` into a primitive, and moves strict bindings of computations to their use. */
function sinkComputations(program: Program, names: NameSupply): Program {
  let quickness: Quickness | undefined;
  // `trace` would show that work is done again.
  const mayRepeatWork = !usesPrimitive(program, 'primTrace');
  const groups = new Map<string, Definition>();
  for (const definition of program.definitions) {
    if (definition.kind === 'group') for (const { name } of definition.bindings) groups.set(name, definition);
  }

  /**
   * `a >> b` shares `b` between its runs. But a loop that did so would keep a node for each turn, for as long as
   * anything held its start. So there `b` is built anew, as it is in a `do` block.
   */
  const sequence = (first: Expression, second: Expression, current?: Definition): Expression => {
    const loops = contains(
      second,
      (node) => node.kind === 'global' && current !== undefined && groups.get(node.id) === current,
    );
    return (loops && mayRepeatWork) || isWorkFree(second)
      ? primitive('primEffBind', [first, lambda([names.fresh('_')], second)])
      : primitive('primEffThen', [first, second]);
  };

  return rewriteSmall(program, (root, current) => {
    const uses = occurrences(root);
    const rewrite = (original: Expression): Expression => {
      const node = mapChildren(original, rewrite);
      if (node.kind !== 'let' || uses.get(node.name)?.count !== 1) return node;
      const { name, value, body } = node;
      if (node.timing === 'lazy')
        return isThen(node) ? sequence((body as Primitive).args[0], value, current) : node;
      if (program.mode === 'lazy' || value.kind === 'lambda' || body.kind === 'local') return node;
      const isFirst = variableOf(firstToRun(body)) === name;
      return isFirst || (isRunIn(body, name) && (quickness ??= new Quickness(program)).isQuick(value))
        ? replaced(body, name, value)
        : node;
    };
    return rewrite(root);
  });
}

/** Whether it is `let second = b in bind a (\_ -> second)`, which is what inlining leaves of `a >> b`. */
export function isThen({ name, body }: Let): boolean {
  if (!isBind(body)) return false;
  const next = body.args[1];
  return next.kind === 'lambda' && next.parameters.length === 1 && variableOf(next.body) === name;
}

/** Whether `node` may give the variable, by itself or as a side of a bind. */
function isRunIn(node: Expression, name: Name): boolean {
  return tailsOf(node).some((tail) => {
    if (!isBind(tail)) return variableOf(tail) === name;
    const [first, next] = tail.args;
    return isRunIn(first, name) || (next.kind === 'lambda' && variableOf(next.body) === name);
  });
}

function replaced(node: Expression, name: Name, value: Expression): Expression {
  return variableOf(node) === name ? value : mapChildren(node, (child) => replaced(child, name, value));
}

/** Rewrites the definitions that are not huge, in order, and shows each result to `onRewritten`. */
function rewriteSmall(
  program: Program,
  rewrite: (root: Expression, definition?: Definition) => Expression,
  onRewritten?: (definition: Definition) => void,
): Program {
  const ifSmall = (root: Expression, definition?: Definition): Expression =>
    sizeOf(root) <= LARGEST_DEFINITION ? rewrite(root, definition) : root;
  const definitions = program.definitions.map((original) => {
    const definition = mapDefinition(original, (root) => ifSmall(root, original));
    onRewritten?.(definition);
    return definition;
  });
  return { ...program, definitions, entry: { ...program.entry, value: ifSmall(program.entry.value) } };
}

/** Such a recursion may go as deep as any other, so its code should stay in small functions with small frames. */
export function recursesThroughRunEff(definition: Definition, mode: Mode): boolean {
  if (definition.kind !== 'group') return false;
  const members = new Set(definition.bindings.map(({ name }) => name));
  const recurses = (node: Expression): boolean => {
    // A result that is delayed is mostly evaluated after `runEff` has returned.
    if (node.kind === 'primitive' && node.name === 'primEffReturn' && mode === 'lazy') return false;
    let found = node.kind === 'global' && members.has(node.id);
    forEachChild(node, (child) => (found ||= recurses(child)));
    return found;
  };
  return definition.bindings.some(({ value }) => contains(value, (node) => isRunEff(node) && recurses(node)));
}

export function isRunEff(node: Expression): node is Primitive & { name: 'runEff' } {
  return node.kind === 'primitive' && node.name === 'runEff';
}

/** Whether building `node` only allocates, so that nothing is lost if it is built again. */
export function isWorkFree(node: Expression): boolean {
  if (node.kind === 'construct' || isComputationNode(node)) return node.args.every(isWorkFree);
  return isReady(node) || node.kind === 'string';
}

export function isReady(node: Expression): boolean {
  return isAtom(node) || node.kind === 'lambda';
}

export function isRequest(node: Expression): node is Primitive & { name: 'primEffRequest' } {
  return node.kind === 'primitive' && node.name === 'primEffRequest';
}

function isBind(node: Expression): node is Primitive & { name: 'primEffBind' } {
  return node.kind === 'primitive' && node.name === 'primEffBind';
}

const NODES = ['primEffReturn', 'primEffRequest', 'primEffBind', 'primEffThen'] as const;

export function isComputationNode(node: Expression): node is Primitive & { name: (typeof NODES)[number] } {
  return node.kind === 'primitive' && NODES.some((name) => name === node.name);
}

export function isBindOfLambda(
  node: Expression,
): node is Primitive & { name: 'primEffBind'; args: [Expression, Lambda] } {
  if (node.kind !== 'primitive' || node.name !== 'primEffBind') return false;
  const next = node.args[1];
  return next.kind === 'lambda' && next.parameters.length === 1;
}
