/**
 * A walk down a list that is followed by its continuation (see `core/optimise/continuations.ts`). If the walk
 * postpones itself, this function does not resume it. It returns, which frees its variables.
 *
 *     let result = count$(0, xs);
 *     if (result === undefined) return postponeContinuation(rest, [n]);
 *     return rest$(result, n);
 */
import type { Let } from '../../core/tree.js';
import { evaluate, lookInto, pass } from './expressions.js';
import type { Frame } from './frame.js';

/** Writes the binding and gives true, if `node` is such a walk. The frame must return the value of `node`. */
export function bindWalk(frame: Frame, { name, value, body }: Let): boolean {
  const { unit } = frame;
  if (frame.speculating || value.kind !== 'call' || body.kind !== 'call') return false;
  const walk = unit.calls.calleeOf(value);
  const code = walk && unit.codes.get(walk);
  if (!code || !unit.calls.calleeOf(body)?.isContinuation) return false;

  const args = value.args.map(
    (argument, at) => (walk.evaluated?.includes(walk.parameters[at]) ? evaluate : pass)(frame, argument).js,
  );
  frame.effects++;
  const result = frame.store(`${code}(${args.join(', ')})`, unit.evaluated, name);
  unit.variables.set(name, result);
  const continuation = lookInto(frame, body.callee, 'object').js;
  const others = body.args.slice(1).map((argument) => pass(frame, argument).js);
  frame.write(
    `if (${result.js} === undefined) return ${unit.runtime('postponeContinuation')}(${continuation}, [${others.join(', ')}]);`,
  );
  return true;
}
