/**
 * Cheap eagerness (Faxén, "Dynamic Cheap Eagerness"): a small expression without calls costs less to compute
 * than to delay. So it is computed at once if all that it needs is already evaluated, and delayed only if not.
 *
 *     f (n + 1)        f(typeof n === 'object' ? new Thunk(…) : n + 1 | 0)
 *
 * The attempt forces nothing and never fails, so no program can tell.
 */
import { primitiveFacts } from '../../core/primitives.js';
import { forEachChild } from '../../core/traverse.js';
import type { Expression } from '../../core/tree.js';
import type { Frame } from './frame.js';
import { MAYBE_DELAYED, type Operand } from './operand.js';

const LARGEST_ATTEMPT = 40;
/** These can fail, but their code gives up the attempt first. */
const CHECKED_PRIMITIVES = new Set(['primIntDiv', 'primIntMod', '!']);

export function isWorthAttempting(root: Expression): boolean {
  let budget = LARGEST_ATTEMPT;
  const spend = (node: Expression): void => {
    budget -= isSafe(node) ? 1 : Infinity;
    if (budget >= 0) forEachChild(node, spend);
  };
  spend(root);
  return budget >= 0;
}

function isSafe(node: Expression): boolean {
  if (node.kind === 'primitive') return primitiveFacts(node.name)!.cheap || CHECKED_PRIMITIVES.has(node.name);
  return node.kind !== 'call' && node.kind !== 'lambda' && node.kind !== 'letrec';
}

/** Writes `compute` so that it gives up where it would force or fail, and `otherwise` for when it does. */
export function attempt(frame: Frame, compute: () => Operand, otherwise: () => Operand): Operand {
  const { identifiers } = frame.unit;
  const [done, label] = [identifiers.fresh('done'), identifiers.fresh('attempt')];
  const current = { label, mayGiveUp: false };
  const result = frame.store('0', MAYBE_DELAYED);
  frame.write(`${done}: { ${label}: {`);
  frame.attempt = current;
  frame.branch(() => {
    const { js, readiness } = compute();
    frame.write(`${result.js} = ${js}; break ${done};`);
    if (!current.mayGiveUp) result.readiness = readiness;
  });
  frame.attempt = undefined;
  frame.write('}');
  if (current.mayGiveUp) frame.write(`${result.js} = ${otherwise().js};`);
  frame.write('}');
  return result;
}
