/** Everything that generated code may mention. */
export { effSegmentFor, effSetHandlers, effStepOutside } from './abilities/handlers.js';
export {
  effCapture,
  effEnter,
  effPerform,
  effRun,
  effSuspend,
  effSuspendBefore,
  effSuspendUnder,
  effTakeLeftover,
  SUSPENDED,
} from './abilities/in-place.js';
export { effRunner, runEff } from './abilities/machine.js';
export {
  effBind,
  effDirectBind,
  effHandle,
  effHandleWithState,
  effRequest,
  effReturn,
  effThen,
} from './abilities/tree.js';
export { forceAhead } from './ahead.js';
export { append, appendReady } from './append.js';
export { blankCell, copyAfter, strictAppend, withoutBlank } from './strict-append.js';
export {
  arrayOf,
  badIndex,
  ownNew,
  ownRow,
  ownState,
  push,
  pushAll,
  share,
  tabulate,
  uniformArray,
  updatedArray,
} from './arrays.js';
export { recordCall, siteIn } from './call-trace.js';
export { apply, Closure, postpone, resume } from './calls.js';
export { asLink } from './chains.js';
export { isLetter, isLower, isPunctuation, isUpper, lowerCase, upperCase } from './characters.js';
export * from './console.js';
export { postponeContinuation } from './continuations.js';
export { reactiveEntry, textEntry } from './entry.js';
export * from './failing.js';
export * from './files.js';
export { Extern } from './foreign/extern.js';
export { fromJavaScript } from './foreign/from-javascript.js';
export { foreignException, rethrowCallbackFailure } from './foreign/functions.js';
export { recursiveShapes } from './foreign/shapes.js';
export { toJavaScript } from './foreign/to-javascript.js';
export { LaterSelection, newGroup, setUp } from './groups.js';
export { effRunnerOnHeap, runEffOnHeap } from './heap-stack/abilities.js';
export { requestOnHeap } from './heap-stack/objects.js';
export { applyOnHeap, postponeTask } from './heap-stack/tasks.js';
export { appendOnHeap, computeOnHeap, forceOnHeap, lookOnHeap, setUpOnHeap } from './heap-stack/thunks.js';
export { TimberObject } from './queues.js';
export * from './objects.js';
export { keepOrigin, originOf } from './origins.js';
export {
  dropPacked,
  lengthBefore,
  listOfText,
  headAt,
  nextOffset,
  nextRun,
  runBefore,
  runLength,
  sharedLength,
  showInt,
} from './packed-text.js';
export { firstDifference, textEquality, textOrder } from './compare-text.js';
export { mapRun } from './map-run.js';
export { isFinished, packReady } from './finished.js';
export * from './posix.js';
export * from './number-text.js';
export * from './numbers.js';
export { LINES, takePacked, WORDS } from './split-run.js';
export { splitLazily, splitNow, splitReady } from './split-text.js';
export { newSelector } from './selectors.js';
export { SpeculationBudget } from './speculation.js';
export { copied, runningEff, smallStack, speculated, trampoline } from './state.js';
export { newTournament } from './tournament.js';
export { Tally } from './tally.js';
export { Thunk } from './thunk.js';
export { listOf, NIL, UNIT } from './values.js';
