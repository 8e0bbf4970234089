/**
 * Keeps lazily read input from piling up. In
 *
 *     text <- getContents; putStr text; putStrLn "done"
 *
 * the variable `text` would keep all of the input alive until the procedure ends, since V8 does not clear a
 * variable after its last use. So a call that gets such a variable goes into a thunk, which gives up its free
 * variables when it starts, and the variable is cleared before that thunk is forced.
 */
import { freeVariables } from '../../core/optimise/terms.js';
import { TEXT_READERS } from '../../core/primitives.js';
import { forEachTail } from '../../core/traverse.js';
import type { Expression } from '../../core/tree.js';
import { SLOTS, thunkCode } from './closures.js';
import type { Frame, Variable } from './frame.js';
import { MAYBE_DELAYED, type Operand } from './operand.js';

/** `variable` has just been bound to `value`. */
export function noteInputHolder(frame: Frame, variable: Variable, value: Expression): void {
  if (!frame.unit.streamsInput) return;
  const isInput = value.kind === 'primitive' && TEXT_READERS.has(value.name);
  const sources = holdersIn(frame, value);
  if (isInput || sources.length > 0) variable.inputHolders = [variable, ...sources];
}

export function consumesInput(frame: Frame, node: Expression): boolean {
  if (!frame.unit.streamsInput || frame.speculating) return false;
  let endsInCall = false;
  forEachTail(node, (tail) => (endsInCall ||= tail.kind === 'call'));
  // Handing an owned array to another frame would share it.
  return (
    endsInCall && holdersIn(frame, node).length > 0 && !variablesIn(frame, node).some(({ borrow }) => borrow)
  );
}

export function evaluateReleasing(frame: Frame, node: Expression): Operand {
  const { name, slots } = thunkCode(frame, node);
  // Arguments of the constructor would linger in V8's registers.
  const thunk = frame.store(`new ${frame.unit.runtime('Thunk')}(${name}, 0, 0, 0)`, MAYBE_DELAYED);
  slots.forEach((js, position) => frame.write(`${thunk.js}.${SLOTS[position]} = ${js};`));
  for (const variable of holdersIn(frame, node))
    frame.releases.push({ line: frame.lines.push('') - 1, variable });
  frame.effects++;
  return frame.store(`${thunk.js}.force()`, frame.unit.evaluated);
}

/** To be called once all of the frame's lines are there. */
export function writeReleases({ lines, releases }: Frame): void {
  for (const { line, variable } of releases) {
    if (!lines.slice(line).some((later) => later.split(/[^\w$]+/).includes(variable.js)))
      lines[line] = `${variable.js} = 0;`;
  }
}

/** Only those that this frame may clear. A function may loop, and then needs its parameters and free variables again. */
function holdersIn(frame: Frame, node: Expression): Variable[] {
  const mentioned = variablesIn(frame, node);
  const isOwn = (variable: Variable): boolean =>
    variable.frame === frame
      ? !frame.self?.parameters.includes(variable)
      : !frame.self && variable.frame !== undefined && mentioned.includes(variable);
  return [...new Set(mentioned.flatMap(({ inputHolders }) => inputHolders ?? []))].filter(isOwn);
}

function variablesIn({ unit }: Frame, node: Expression): Variable[] {
  return [...freeVariables(node)].flatMap((name) => unit.variables.get(name) ?? []);
}
