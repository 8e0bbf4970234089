/**
 * Tail-call elimination for mutual recursion. Functions that call each other only in tail position become one
 * function, which the emitter makes a loop. Its first parameter says which of them is being called.
 *
 *     even n = if n == 0 then True else odd (n - 1)         loop 0 n = if n == 0 then True else loop 1 (n - 1)
 *     odd n = if n == 0 then False else even (n - 1)        loop 1 n = if n == 0 then False else loop 0 (n - 1)
 */
import { stronglyConnectedComponents } from '../../support/strongly-connected-components.js';
import { bind, call, global, literal, local } from '../build.js';
import { type NameSupply, sourceOf } from '../names.js';
import { forEachTail, isFunction, mapChildren, walk } from '../traverse.js';
import type { Binding, Call, Expression, Lambda, Name, Program } from '../tree.js';

/** V8 does not optimise a very large function. */
const LARGEST_LOOP = 3000;

interface Member {
  readonly name: string;
  readonly lambda: Lambda;
}

export function mergeMutualLoops(program: Program, names: NameSupply): Program {
  const definitions = program.definitions.map((definition) =>
    definition.kind === 'group' && definition.bindings.length > 1
      ? { ...definition, bindings: mergeWithin(definition.bindings, names) }
      : definition,
  );
  return { ...program, definitions };
}

function mergeWithin(bindings: readonly Binding[], names: NameSupply): Binding[] {
  const functions = bindings.filter(isFunction).map(({ name, value }) => ({ name, lambda: value }));
  const tailCalls = tailCallsAmong(functions);
  const replacements = new Map<string, Binding[]>();
  for (const component of stronglyConnectedComponents(
    functions.keys(),
    (index) => tailCalls[index].values(),
    (index) => index,
  )) {
    const members = component.members.map((index) => functions[index]);
    if (members.length < 2 || !isLoop(members)) continue;
    const [loop, ...wrappers] = merged(members, names);
    wrappers.forEach((wrapper, index) =>
      replacements.set(wrapper.name, index === 0 ? [loop, wrapper] : [wrapper]),
    );
  }
  return bindings.flatMap((binding) => replacements.get(binding.name) ?? binding);
}

/** For each function, its saturated tail calls to one of the functions, and the index of that one. */
function tailCallsAmong(functions: readonly Member[]): Map<Call, number>[] {
  const indices = new Map(functions.map(({ name }, index) => [name, index]));
  return functions.map(({ lambda }) => {
    const calls = new Map<Call, number>();
    forEachTail(lambda.body, (node) => {
      if (node.kind !== 'call' || node.callee.kind !== 'global') return;
      const index = indices.get(node.callee.id);
      if (index !== undefined && functions[index].lambda.parameters.length === node.args.length)
        calls.set(node, index);
    });
    return calls;
  });
}

/** Functions that also recurse in other ways stay apart, so that their frames stay small and keep their names. */
function isLoop(members: readonly Member[]): boolean {
  const ids = new Set(members.map(({ name }) => name));
  let size = 0;
  let mentions = 0;
  for (const { lambda } of members) {
    walk(lambda, (node) => {
      size++;
      if (node.kind === 'global' && ids.has(node.id)) mentions++;
    });
  }
  return (
    size <= LARGEST_LOOP && mentions === tailCallsAmong(members).reduce((sum, calls) => sum + calls.size, 0)
  );
}

/** The loop, and then each member as a call of it. */
function merged(members: readonly Member[], names: NameSupply): Binding[] {
  const id = names.global(`${sourceOf(members[0].name)}/loop`);
  const which = names.fresh('which');
  // Evaluated parameters share one pool of slots and the others another. Each pool keeps the order of evaluation.
  const evaluated: Name[] = [];
  const passed: Name[] = [];
  const slotsOf = members.map(({ lambda }) => {
    const taken = { evaluated: 0, passed: 0 };
    return lambda.parameters.map((name) =>
      lambda.evaluated?.includes(name)
        ? (evaluated[taken.evaluated++] ??= names.like(name))
        : (passed[taken.passed++] ??= names.like(name)),
    );
  });
  const slots = [...evaluated, ...passed];

  const enter = (index: number, args: readonly Expression[]): Expression => {
    const values = new Map(slotsOf[index].map((slot, position) => [slot, args[position]]));
    return call(global(id), [literal(index), ...slots.map((slot) => values.get(slot) ?? literal(0))]);
  };
  const tailCalls = tailCallsAmong(members);
  const alternatives = members.map(({ lambda }, index) => {
    const redirect = (node: Expression): Expression => {
      const callee = node.kind === 'call' ? tailCalls[index].get(node) : undefined;
      return callee === undefined ? mapChildren(node, redirect) : enter(callee, (node as Call).args);
    };
    const body = lambda.parameters.reduceRight(
      (inside, name, position) => bind('lazy', name, local(slotsOf[index][position]), inside),
      redirect(lambda.body),
    );
    return { tag: index, fields: [], body };
  });

  const body: Expression = { kind: 'case', scrutinee: local(which), alternatives };
  const loop: Lambda = {
    kind: 'lambda',
    parameters: [which, ...slots],
    evaluated: [which, ...evaluated],
    body,
  };
  const wrappers = members.map(({ name, lambda }, index) => ({
    name,
    value: { ...lambda, body: enter(index, lambda.parameters.map(local)) },
  }));
  return [{ name: id, value: loop }, ...wrappers];
}
