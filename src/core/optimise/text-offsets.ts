/**
 * Taking the tail of packed text makes a cell. So a loop over characters keeps its place as a list and an offset into
 * that list's run, and makes a cell only where it hands the list on.
 *
 *     go = \h a -> case a of          go' = \h a at -> case a of
 *       c : cs -> go (f h c) cs          _ : _ -> let c = #primHeadAt at a in let !next = #primNextOffset at a in
 *                                                 go' (f h c) (#primNextRun next a) next
 */
import { CONS } from '../../resolve/builtins.js';
import { bind, call, global, literal, local, primitive } from '../build.js';
import type { NameSupply } from '../names.js';
import { forEachTail, mapChildren } from '../traverse.js';
import type { Binding, Call, Expression, Lambda, Mode, Name } from '../tree.js';
import { contains, usesOf, variableOf } from './terms.js';

/** The loop and the function that starts it, if `loop` goes down a parameter whose elements it treats as characters. */
export function withOffset(names: NameSupply, id: string, loop: Lambda, mode: Mode): Binding[] | undefined {
  for (const list of loop.parameters) {
    const steps = stepsDown(id, loop, list);
    if (steps.size === 0) continue;
    const [inner, offset] = [global(names.global(id)), names.fresh('offset')];
    const parameters = loop.parameters.map((name) => names.like(name));
    const evaluated = loop.evaluated?.map((name) => parameters[loop.parameters.indexOf(name)]);
    const start = {
      ...loop,
      parameters,
      evaluated,
      body: call(inner, [...parameters.map(local), literal(0)]),
    };
    const value: Lambda = {
      ...loop,
      parameters: [...loop.parameters, offset],
      evaluated: loop.evaluated && [...loop.evaluated, offset],
      body: readingAt(names, loop.body, { list, offset, steps, inner, mode }),
    };
    return [
      { name: id, value: start },
      { name: inner.id, value },
    ];
  }
  return undefined;
}

/** A tail call of the loop, whose list is the tail `tail`, or the variable `alias` that has been bound to it. */
interface Step {
  readonly tail: Name;
  readonly alias?: Name;
  readonly position: number;
}

function stepsDown(id: string, { parameters, body }: Lambda, list: Name): Map<Call, Step> {
  const position = parameters.indexOf(list);
  const tails = new Map<string | undefined, Step>();
  const steps = new Map<Call, Step>();
  forEachTail(body, (node) => {
    if (node.kind === 'case' && variableOf(node.scrutinee) === list) {
      const cell = node.alternatives.find(({ tag }) => tag === CONS);
      if (cell && isCharacterIn(cell.body, cell.fields[0]))
        tails.set(cell.fields[1], { tail: cell.fields[1], position });
    } else if (node.kind === 'let') {
      const step = tails.get(variableOf(node.value));
      if (step && !step.alias && usesOf(node.body, node.name) === 1)
        tails.set(node.name, { ...step, alias: node.name });
    } else if (
      node.kind === 'call' &&
      variableOf(node.callee) === id &&
      node.args.length === parameters.length
    ) {
      const step = tails.get(variableOf(node.args[position]));
      if (step) steps.set(node, step);
    }
  });
  return steps;
}

function isCharacterIn(root: Expression, name: Name): boolean {
  return contains(
    root,
    (node) =>
      node.kind === 'primitive' && node.name.startsWith('primChar') && variableOf(node.args[0]) === name,
  );
}

interface Reading {
  readonly list: Name;
  readonly offset: Name;
  readonly steps: ReadonlyMap<Call, Step>;
  /** The loop that takes an offset. */
  readonly inner: Expression;
  readonly mode: Mode;
}

function readingAt(
  names: NameSupply,
  body: Expression,
  { list, offset, steps, inner, mode }: Reading,
): Expression {
  const aliases = new Set([...steps.values()].map(({ alias }) => alias));
  /** The variable for the next offset, by the tail that it replaces. */
  const nextOffsets = new Map<string | undefined, Expression>();
  const nextRun = (tail: string | undefined): Expression =>
    primitive('primNextRun', [nextOffsets.get(tail)!, local(list)]);

  const visit = (node: Expression): Expression => {
    if (node.kind === 'local' && node.name === list)
      return primitive('primDropPacked', [local(offset), node]);
    if (node.kind === 'local' && nextOffsets.has(node.name))
      return primitive('primDropPacked', [nextOffsets.get(node.name)!, nextRun(node.name)]);
    if (node.kind === 'let' && aliases.has(node.name))
      return { ...node, value: nextRun(variableOf(node.value)), body: visit(node.body) };
    const step = node.kind === 'call' && steps.get(node);
    if (step) {
      const args = node.args.map((argument, at) => {
        if (at !== step.position) return visit(argument);
        return step.alias ? argument : nextRun(step.tail);
      });
      return call(inner, [...args, nextOffsets.get(step.tail)!]);
    }
    if (node.kind !== 'case' || variableOf(node.scrutinee) !== list) return mapChildren(node, visit);

    const alternatives = node.alternatives.map(({ tag, fields, body: original }) => {
      if (tag !== CONS) return { tag, fields, body: visit(original) };
      const [[head, tail], next] = [fields, names.fresh('next')];
      nextOffsets.set(tail, local(next));
      const place = [local(offset), local(list)];
      const rest = bind('strict', next, primitive('primNextOffset', place), visit(original));
      const unused = [names.fresh('_'), names.fresh('_')];
      return { tag, fields: unused, body: bind(mode, head, primitive('primHeadAt', place), rest) };
    });
    return { ...node, alternatives, fallback: node.fallback && visit(node.fallback) };
  };
  return visit(body);
}
