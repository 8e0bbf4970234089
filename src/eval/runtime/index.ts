/** Everything that generated code may mention. */
export * from './abilities.js';
export { append } from './append.js';
export {
  arrayOf,
  badIndex,
  ownRow,
  ownState,
  push,
  pushAll,
  share,
  uniformArray,
  updatedArray,
} from './arrays.js';
export { recordCall, siteIn } from './call-trace.js';
export { apply, Closure, postpone, resume } from './calls.js';
export { isInCategory, lowerCase, upperCase } from './characters.js';
export * from './console.js';
export { reactiveEntry, textEntry } from './entry.js';
export * from './failing.js';
export * from './files.js';
export { LaterSelection, newGroup, setUp } from './groups.js';
export { TimberObject } from './queues.js';
export * from './objects.js';
export { keepOrigin, originOf } from './origins.js';
export * from './posix.js';
export * from './number-text.js';
export * from './numbers.js';
export { SpeculationBudget } from './speculation.js';
export { sharing, speculationFuel, trampoline } from './state.js';
export { Thunk, unpackText } from './thunk.js';
export { listOf, listOfText, NIL, UNIT } from './values.js';
