/** Functions and commands in both directions, and the failures that pass through their calls. */
import { call, Closure } from '../calls.js';
import { Exit } from '../entry.js';
import { isStackOverflow, Stop } from '../fault.js';
import { callbacks, foreign } from '../state.js';
import { look } from '../thunk.js';
import { UNIT, type Value } from '../values.js';
import { fromJavaScript } from './from-javascript.js';
import { foreignError } from './problems.js';
import type { FunctionShape, Gateway } from './shapes.js';
import { toJavaScript } from './to-javascript.js';

export type ForeignFunction = (...args: unknown[]) => unknown;

/** The JavaScript function that stands for a Timber function, command or action. It ignores extra arguments. */
export function exportFunction(shape: FunctionShape, closure: Closure, gateway: Gateway): ForeignFunction {
  const { form, parameters, result } = shape;
  const run = (given: unknown[]): unknown => {
    const args = parameters.map((parameter, index) =>
      fromJavaScript(parameter, given[index], gateway, { argument: index + 1, isCallback: true }),
    );
    const applied = (): Value => (args.length === 0 ? closure : look(call(closure, ...args)));
    if (form === 'action') return gateway.send(applied);
    return toJavaScript(result, form === 'command' ? gateway.perform(applied()) : applied(), gateway);
  };
  // Some callers, such as web frameworks, choose what to pass by a function's length.
  return Object.defineProperty((...given: unknown[]) => gateway.enter(() => run(given)), 'length', {
    value: parameters.length,
  });
}

/** The Timber function or command that calls `callee`. */
export function importFunction(
  { form, parameters, result }: FunctionShape,
  callee: ForeignFunction,
  receiver: unknown,
  gateway: Gateway,
): Closure {
  const { files } = foreign;
  const code = (...given: Value[]): Value => {
    // The files are taken away when the program fails. Explaining the failure must run no JavaScript.
    if (files && !foreign.files) throw foreignError(gateway, { kind: 'exception', thrown: undefined });
    const args = parameters.map((parameter, index) => toJavaScript(parameter, given[index], gateway));
    let answer: unknown;
    try {
      answer = Reflect.apply(callee, receiver, args);
    } catch (error) {
      throw foreignException(gateway, error);
    }
    rethrowCallbackFailure();
    if (form === 'command' && result.kind === 'unit') return UNIT;
    return fromJavaScript(result, answer, gateway, 'function-result');
  };
  // After its arguments, a command takes the object that executes it.
  return new Closure(parameters.length + Number(form === 'command'), code, 0, 0, 0);
}

/**
 * Runs Timber code for JavaScript. If it fails, so does the program, even if JavaScript catches what is thrown:
 * when the call from Timber returns, or soon after if there is none.
 */
export function runCallback(run: () => unknown): unknown {
  if (callbacks.failure) throw callbacks.failure;
  try {
    return run();
  } catch (error) {
    callbacks.failure = error;
    queueMicrotask(rethrowCallbackFailure);
    throw error;
  }
}

export function rethrowCallbackFailure(): void {
  const { failure } = callbacks;
  if (!failure) return;
  callbacks.failure = undefined;
  throw failure;
}

/** What to throw on, now that JavaScript has thrown `thrown`. */
export function foreignException(gateway: Gateway, thrown: unknown): unknown {
  rethrowCallbackFailure();
  if (thrown instanceof Stop || thrown instanceof Exit) return thrown;
  // If Timber has used up the stack, JavaScript is not to blame for taking the last of it.
  if (isStackOverflow(thrown)) descend(SPARE_FRAMES);
  return foreignError(gateway, { kind: 'exception', thrown });
}

const SPARE_FRAMES = 2000;

function descend(frames: number): number {
  return frames === 0 ? 0 : 1 + descend(frames - 1);
}
