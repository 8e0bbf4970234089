/** The primitives that stop the program. Generated code throws what they return. */
import { EndlessRecursion, Stop, type Match, type Site } from './fault.js';
import { textOf } from './thunk.js';
import type { Value } from './values.js';

/** The text given to `error` may be endless. */
const LONGEST_MESSAGE = 10_000;

export function noMatch(site: Site, match: Match, values: Value[]): Stop {
  return new Stop({ kind: 'no-match', site, match, values });
}

export function noAnswer(site: Site, name: Value, argument: Value): Stop {
  return new Stop({ kind: 'no-answer', site, name: textOf(name), argument: textOf(argument) });
}

export function divisionByZero(site: Site, dividend: number | bigint): Stop {
  return new Stop({ kind: 'division-by-zero', site, dividend });
}

export function notFinite(site: Site, number: number): Stop {
  return new Stop({ kind: 'not-finite', site, number });
}

export function userError(site: Site, text: Value): Stop {
  return new Stop({ kind: 'error', site, text: textOf(text, LONGEST_MESSAGE) });
}

export function raised(site: Site, number: number): Stop {
  return new Stop({ kind: 'raise', site, number });
}

export function undefinedValue(site: Site): Stop {
  return new Stop({ kind: 'undefined', site });
}

export function missingExtern(site: Site, name: Value): Stop {
  return new Stop({ kind: 'missing-extern', site, name: textOf(name) });
}

export function endlessRecursion(): RangeError {
  return new EndlessRecursion('Maximum call stack size exceeded');
}
