/** What can go wrong between Timber and JavaScript, as data. The words are in `messages/foreign-error.ts`. */
import { Stop, type Site } from '../fault.js';
import type { Gateway, Shape } from './shapes.js';

/** How a value came from JavaScript. A number is the position of an argument, from 1. */
export type Arrival =
  'value' | 'result' | 'function-result' | { readonly argument: number; readonly isCallback: boolean };

export interface WrongValue {
  readonly kind: 'wrong-value';
  readonly arrival: Arrival;
  /** The type of the whole value, and the way from it to the wrong part, as in `.shapes[2]`. */
  readonly whole: string;
  readonly path: string;
  readonly expected: Shape;
  readonly found: unknown;
}

export type ForeignProblem =
  | WrongValue
  | { readonly kind: 'cyclic'; readonly arrival: Arrival; readonly whole: string; readonly path: string }
  | { readonly kind: 'endless'; readonly whole: string }
  | { readonly kind: 'exception'; readonly thrown: unknown }
  | { readonly kind: 'cannot-cross'; readonly reason: string };

export interface ForeignError {
  readonly kind: 'foreign-error';
  readonly name: string;
  readonly site?: Site;
  readonly problem: ForeignProblem;
}

export function foreignError({ name, site }: Pick<Gateway, 'name' | 'site'>, problem: ForeignProblem): Stop {
  return new Stop({ kind: 'foreign-error', name, site, problem });
}
