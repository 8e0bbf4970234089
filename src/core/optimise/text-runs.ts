/**
 * Lets a loop over a list take a whole run of packed text in one step. Five kinds of loop can, whether the library
 * or the user wrote them: those that count cells, copy them, search for a character, compare two lists, or map and
 * filter characters. Other loops over characters at least make no cells: see `text-offsets.ts`.
 *
 *     count = \n xs -> case xs of          count = \n xs -> let !run = #primRunLength xs in
 *       []     -> n                          if run > 0 then count (n + run) (#primDropPacked run xs)
 *       _ : ys -> count (n + 1) ys           else case xs of …
 *
 * The new test evaluates nothing, and any other list goes through the loop as before. A loop that only
 * compares two lists is not even started if the runtime can see where they first differ.
 */
import { CONS } from '../../resolve/builtins.js';
import { bind, call, conditional, global, literal, local, primitive, unpack } from '../build.js';
import type { NameSupply } from '../names.js';
import type { PrimitiveName } from '../primitives.js';
import { isFunction, mapChildren, walk } from '../traverse.js';
import type { Binding, Construct, Definition, Expression, Lambda, Name, Program } from '../tree.js';
import { characterStepOf } from './character-steps.js';
import { turnOf, verdictsOf, type Turn } from './loop-turn.js';
import { withOffset } from './text-offsets.js';
import { copy, variableOf } from './terms.js';

export function skipTextRuns(program: Program, names: NameSupply): Program {
  const definitions = program.definitions.flatMap((definition): Definition[] => {
    if (definition.kind !== 'group') return [definition];
    const steps: Definition[] = [];
    const bindings = definition.bindings.flatMap((binding): Binding[] => {
      if (!isFunction(binding)) return [binding];
      const { name, value: loop } = binding;
      const turn = turnOf(name, loop, program.mode);
      const body = (turn && skipping(names, name, loop, turn)) ?? mapping(names, name, loop, steps);
      if (!body) return withOffset(names, name, loop, program.mode) ?? [binding];
      const isComparison = turn?.lists.length === 2 && loop.parameters.length === 2;
      const verdicts = isComparison && verdictsOf(name, loop, program.mode);
      const value = { ...loop, body };
      return verdicts ? comparing(names, name, value, verdicts) : [{ ...binding, value }];
    });
    return [...steps, { ...definition, bindings }];
  });
  return { ...program, definitions };
}

/** The new body of a loop whose turns all do the same, whatever the character. */
function skipping(names: NameSupply, id: string, loop: Lambda, turn: Turn): Expression | undefined {
  const length = skippableLength(turn);
  if (!length) return undefined;

  const run = names.fresh('run');
  const args = loop.parameters.map((name) => {
    if (turn.lists.includes(name)) return primitive('primDropPacked', [local(run), local(name)]);
    return turn.counters.includes(name) ? primitive('primIntPlus', [local(name), local(run)]) : local(name);
  });
  const next = call(global(id), args);
  const list = local(turn.lists[0]);
  const copied = turn.sought ? primitive('primTakePacked', [local(run), list]) : list;
  const shortcut = turn.copies ? primitive('primRunBefore', [copied, next]) : next;
  const oneTurn = turn.lists.length > 1 ? takingTailsLate(names, loop.body) : loop.body;
  return bind('strict', run, length, ifPositive(local(run), shortcut, oneTurn));
}

/** The code that says how many turns are sure to go as this one does. */
function skippableLength({ lists, copies, sought }: Turn): Expression | undefined {
  const operands = lists.map(local);
  if (lists.length === 2) return copies || sought ? undefined : primitive('primSharedLength', operands);
  if (lists.length !== 1) return undefined;
  if (sought) return primitive('primLengthBefore', [...operands, sought]);
  return primitive('primRunLength', operands);
}

/** The runtime is asked once, and not at each turn, since it may look a long way before it gives up. */
function comparing(names: NameSupply, id: string, loop: Lambda, verdicts: readonly Construct[]): Binding[] {
  const inTurns = global(names.global('inTurns'));
  const redirect = (node: Expression): Expression =>
    variableOf(node) === id ? inTurns : mapChildren(node, redirect);
  const parameters = loop.parameters.map((name) => names.like(name));
  const evaluated = loop.evaluated?.map((name) => parameters[loop.parameters.indexOf(name)]);
  const lists = parameters.map(local);
  const body: Expression = {
    kind: 'case',
    scrutinee: primitive(comparisonFor(verdicts), lists),
    alternatives: verdicts.map((verdict, tag) => ({ tag, fields: [], body: verdict })),
    fallback: call(inTurns, lists),
  };
  return [
    { name: id, value: { ...loop, parameters, evaluated, body } },
    { name: inTurns.id, value: redirect(loop) },
  ];
}

/** The quickest primitive that tells apart all the differences which the loop does. */
function comparisonFor(verdicts: readonly Construct[]): PrimitiveName {
  const [less, greater, leftEnds, rightEnds] = verdicts.map(({ id }) => id);
  if (less !== leftEnds || greater !== rightEnds) return 'primFirstDifference';
  return less === greater ? 'primTextEquality' : 'primTextOrder';
}

/**
 * Taking the tail of packed text makes a cell, which the turn that finds a difference has no use for. So each branch
 * that needs a tail matches its list again.
 */
function takingTailsLate(names: NameSupply, body: Expression): Expression {
  const listsByTail = new Map<Name, Expression>();
  walk(body, (node) => {
    if (node.kind !== 'case' || node.scrutinee.kind !== 'local') return;
    for (const { tag, fields } of node.alternatives)
      if (tag === CONS) listsByTail.set(fields[1], node.scrutinee);
  });
  const visit = (node: Expression): Expression => {
    const tails = node.kind === 'call' ? node.args : node.kind === 'let' ? [node.value] : [];
    const tail = tails.map(variableOf).find((name) => name !== undefined && listsByTail.has(name));
    if (tail === undefined) return mapChildren(node, visit);
    const late = names.like(tail);
    const rest = visit(copy(names, node, new Map([[tail, local(late)]])));
    return unpack(listsByTail.get(tail)!, CONS, [names.fresh('_'), late], rest);
  };
  return visit(body);
}

/** The new body of a loop that maps or filters characters. The function for one character is added to `steps`. */
function mapping(names: NameSupply, id: string, loop: Lambda, steps: Definition[]): Expression | undefined {
  const found = characterStepOf(names, id, loop);
  if (!found) return undefined;
  const step = global(names.global('step'));
  steps.push({ kind: 'single', timing: 'lazy', name: step.id, value: found.step });

  const [list, mapped, remainder] = [found.list, names.fresh('mapped'), names.fresh('remainder')].map(local);
  const next = (): Expression =>
    call(
      global(id),
      loop.parameters.map((name) => (name === list.name ? remainder : local(name))),
    );
  const shortcut = ifPositive(
    primitive('primRunLength', [mapped]),
    primitive('primRunBefore', [mapped, next()]),
    next(),
  );
  return {
    kind: 'case',
    scrutinee: primitive('primMapRun', [step, list]),
    alternatives: [{ tag: CONS, fields: [mapped.name, remainder.name], body: shortcut }],
    fallback: loop.body,
  };
}

function ifPositive(number: Expression, then: Expression, otherwise: Expression): Expression {
  return conditional(primitive('primIntGT', [number, literal(0)]), then, otherwise);
}
