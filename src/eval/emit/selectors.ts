/** The variables of a lazy pattern binding: see `runtime/selectors.ts`. */
import { partSelectedBy } from '../../core/optimise/selectors.js';
import type { Expression, Let } from '../../core/tree.js';
import type { Frame, Variable } from './frame.js';
import { MAYBE_DELAYED } from './operand.js';

/** For the body of a selector's `let`: that selector, and what it selects from. */
const preceding = new WeakMap<Expression, { selector: Variable; whole: Variable }>();

/** The part itself if the whole is there, and otherwise a selector thunk. Nothing if `node` binds no such part. */
export function selectorFor(frame: Frame, node: Let): Variable | undefined {
  const { unit } = frame;
  const part = partSelectedBy(node.value);
  if (!part || node.timing !== 'lazy' || unit.isStrict || !frame.mayDelay) return undefined;

  const whole = frame.lookUp(part.whole);
  const property = unit.data.property(part.selector);
  const selected = `${whole.js}.${property}`;
  if (whole.readiness !== MAYBE_DELAYED) return frame.store(selected, MAYBE_DELAYED, node.name);

  const before = preceding.get(node);
  const sibling = before?.whole === whole ? `, ${before.selector.js}` : '';
  const delayed = `${unit.runtime('newSelector')}(${whole.js}, '${property}'${sibling})`;
  const js = `${whole.js} instanceof ${unit.runtime('Thunk')} ? ${delayed} : ${selected}`;
  const selector = frame.store(js, MAYBE_DELAYED, node.name);
  preceding.set(node.body, { selector, whole });
  return selector;
}
