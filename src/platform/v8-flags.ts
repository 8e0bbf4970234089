/** Changes to V8's settings, which are made for browsers and servers. */
import { nodeModule } from '../eval/hosts/node-module.js';
import { hasUsualMemory } from './memory.js';

/** A flag that V8 does not know makes it complain, so later versions are left as they are. */
const LAST_V8_TO_TUNE = 12;

/**
 * V8 doubles the young generation each time that enough has survived. Little survives a deep recursion, so it would
 * scan its long stack hundreds of times on the way. This makes the next step go to the full size.
 */
const GROW_AT_ONCE = '--semi-space-growth-factor=16';

/** That a constructor's values have lived long says little of its next ones: a tree is built, then updated by copying. */
const ALLOCATE_ALL_YOUNG = '--no-allocation-site-pretenuring';

/** V8 refuses bytecode that was saved under other flags, so this must wait until the thread has loaded its code. */
export function setV8Flags(flags: readonly string[]): void {
  if (parseInt(process.versions.v8) > LAST_V8_TO_TUNE) return;
  for (const flag of flags) nodeModule('node:v8').setFlagsFromString(flag);
}

/** Where the user has set a limit, a sudden step in the size of the heap might pass it. */
export function tuneCollector({ allocatesAllYoung }: { readonly allocatesAllYoung: boolean }): void {
  if (hasUsualMemory()) setV8Flags(allocatesAllYoung ? [GROW_AT_ONCE, ALLOCATE_ALL_YOUNG] : [GROW_AT_ONCE]);
}
