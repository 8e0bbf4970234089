/** The calls that led somewhere, as the code that `core/trace.ts` writes passes them on. */
import type { Fault, Site } from './fault.js';
import { look } from './thunk.js';
import type { Value } from './values.js';

/** A list, innermost first, that has each place once. So no recursion makes it longer than the program. */
class Calls {
  constructor(
    /** Without a callee, it is an `action` that was sent as a message. */
    readonly site: Site,
    readonly count: number,
    readonly outer: Calls | undefined,
  ) {}
}

interface TracedSite extends Site {
  readonly calls?: Calls;
}

export interface TracedCall extends Site {
  readonly count: number;
}

/** The program starts with a value of another kind, which stands for no calls. */
function callsIn(value: unknown): Calls | undefined {
  return value instanceof Calls ? value : undefined;
}

/** A place that is in the list already moves to the front, and counts one more. */
export function recordCall(site: Site, before: unknown): Calls {
  const calls = callsIn(before);
  let earlier = calls;
  while (earlier && earlier.site !== site) earlier = earlier.outer;
  return earlier ? new Calls(site, earlier.count + 1, without(earlier, calls!)) : new Calls(site, 1, calls);
}

function without(unwanted: Calls, calls: Calls): Calls | undefined {
  return calls === unwanted
    ? calls.outer
    : new Calls(calls.site, calls.count, without(unwanted, calls.outer!));
}

export function siteIn({ span, callee }: Site, calls: unknown): TracedSite {
  return { span, callee, calls: callsIn(calls) };
}

/** A traced site is computed, so lazy code may have delayed it. */
export function withSiteEvaluated(fault: Fault): Fault {
  if (!('site' in fault) || !fault.site) return fault;
  return { ...fault, site: look(fault.site as unknown as Value) as unknown as Site };
}

export function callsBefore(fault: Fault): TracedCall[] {
  const site: TracedSite | undefined = 'site' in fault ? fault.site : undefined;
  const found: TracedCall[] = [];
  for (let calls = site?.calls; calls; calls = calls.outer) found.push({ ...calls.site, count: calls.count });
  return found;
}
