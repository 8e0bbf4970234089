/**
 * Deep recursion on a small stack, such as a browser's. A function that makes calls counts the room that its frame
 * takes. If there is none, it hands over to a twin, which waits on the heap: see `runtime/heap-stack/tasks.ts`.
 * The twin is a generator with the same statements, but it yields wherever the function would wait for a result.
 *
 *     function f$(n) {                                         function* f$$heap(n) {
 *       if (smallStack.room < 26)                                let t = f$(n - 1) ?? (yield);
 *         return postponeTask(f$$heap.call(this, n));            return n + t;
 *       smallStack.room -= 26;                                 }
 *       try { let t = f$(n - 1) ?? resume(); return n + t; }
 *       finally { smallStack.room += 26; }
 *     }
 */
import type { Frame } from './frame.js';
import type { RuntimeName, Unit } from './unit.js';

/** In words: a frame without its variables, and the frames of the runtime between it and the next. */
const FRAME_OVERHEAD = 24;
/** These helpers put several frames between a function and the code that they call. */
const LONG_HELPER = /\b(setUp|request|nameObjects|runEff|effRunner|effRun|effPerform|effSuspendUnder)\(/;
const LONG_HELPER_SIZE = 100;

/** The helpers of the runtime that wait for the program's code, and what a twin calls in their place. */
const ON_HEAP = {
  force: 'forceOnHeap',
  look: 'lookOnHeap',
  compute: 'computeOnHeap',
  append: 'appendOnHeap',
  setUp: 'setUpOnHeap',
  request: 'requestOnHeap',
  runEff: 'runEffOnHeap',
} as const satisfies Record<string, RuntimeName>;

/** The declarations of a function with the statements `body`, and of its twin if it needs one. */
export function declareWithTwin(
  frame: Frame,
  name: string,
  parameters: readonly string[],
  body: string,
): string {
  const { unit } = frame;
  const signature = `(${parameters.join(', ')})`;
  const twinBody = yielding(unit, body);
  if (twinBody === body && !frame.makesTailCall) return `function ${name}${signature} {\n${body}\n}`;

  const room = `${unit.runtime('smallStack')}.room`;
  const size = parameters.length + frameSize(body);
  const counted = `${room} -= ${size};\ntry {\n${body}\n} finally { ${room} += ${size}; }`;
  if (twinBody === body) return `function ${name}${signature} {\n${counted}\n}`;

  const task = `${name}$heap.call(${['this', ...parameters].join(', ')})`;
  return [
    `function ${name}${signature} {`,
    `if (${room} < ${size}) return ${unit.runtime('postponeTask')}(${task});`,
    `${counted}\n}`,
    `function* ${name}$heap${signature} {\n${twinBody}\n}`,
  ].join('\n');
}

/** An estimate, in words. */
function frameSize(body: string): number {
  const variables = new Set(body.match(/\b(let|const|var) [\w$]+/g));
  return FRAME_OVERHEAD + variables.size + (LONG_HELPER.test(body) ? LONG_HELPER_SIZE : 0);
}

/**
 * Only the emitter's own text can match: a user's text is in constants outside all functions, and a user's name is
 * never one of the runtime's. A call of a helper is always the last thing in its statement.
 */
function yielding(unit: Unit, body: string): string {
  const waitFor = (helper: keyof typeof ON_HEAP, args: string): string =>
    `${unit.runtime(ON_HEAP[helper])}(${args}) ?? (yield);`;
  return body
    .replaceAll(' ?? resume()', ' ?? (yield)')
    .replace(/([\w$]+)\.(force|look)\(\);/g, (_, thunk: string, helper: 'force') => waitFor(helper, thunk))
    .replace(/([\w$]+)\.compute\((.*)\);/g, (_, array: string, index: string) =>
      waitFor('compute', `${array}, ${index}`),
    )
    .replace(/(?<![\w$.])(append|setUp|request|runEff)\((.*)\);/g, (_, helper: 'append', args: string) =>
      waitFor(helper, args),
    )
    .replace(/(?<![\w$.])apply\(/g, () => `${unit.runtime('applyOnHeap')}(`)
    .replace(/(?<![\w$.])effRunner\(/g, () => `${unit.runtime('effRunnerOnHeap')}(`)
    .replace(/if \(([\w$]+) === undefined\) return postponeContinuation\(.*/g, '$1 ??= yield;');
}
