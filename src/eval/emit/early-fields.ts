/**
 * Delayed work that needs one field of an evaluated struct takes that field instead. So it keeps no other alive, and a
 * total that a loop builds in a field is a plain chain of thunks: see `runtime/chains.ts`.
 *
 *     a {total = a.total + x}        let t = a.$total;  new Thunk(…, t, x, 0)
 */
import { freeVariables } from '../../core/optimise/terms.js';
import { forEachChild } from '../../core/traverse.js';
import type { Expression, Name } from '../../core/tree.js';
import { append } from '../../support/collections.js';
import type { Frame } from './frame.js';
import { READY } from './operand.js';

/** In nodes of core. Thunks nest, so a search of all of each would take quadratic time. */
const LARGEST_SEARCHED = 40;

/** Runs `write`, which delays `node`, with those fields loaded. */
export function withEarlyFields<Result>(frame: Frame, node: Expression, write: () => Result): Result {
  const { unit } = frame;
  const loaded: Expression[] = [];
  for (const [name, [use, ...others]] of usesIn(node)) {
    const struct = unit.variables.get(name);
    if (use.kind !== 'select' || others.length > 0 || unit.earlyFields.has(use)) continue;
    if (struct?.readiness !== READY) continue;
    const field = `${frame.use(struct).js}.${unit.data.property(use.selector)}`;
    unit.earlyFields.set(use, frame.store(field, unit.selected(use.selector)));
    loaded.push(use);
  }
  const result = write();
  for (const use of loaded) unit.earlyFields.delete(use);
  return result;
}

/** For each free variable, where it is used: the selection from it, if there is one. It is empty if `root` is too large. */
function usesIn(root: Expression): Map<Name, Expression[]> {
  const uses = new Map<Name, Expression[]>();
  let size = 0;
  const visit = (node: Expression): void => {
    if (++size > LARGEST_SEARCHED) return;
    const subject = node.kind === 'select' ? node.struct : node;
    if (subject.kind === 'local') append(uses, subject.name, node);
    else forEachChild(node, visit);
  };
  visit(root);
  if (size > LARGEST_SEARCHED) return new Map();
  const free = freeVariables(root);
  return new Map([...uses].filter(([name]) => free.has(name)));
}
