/** What can go wrong in a running program, as data. The words are in `messages/`. */
import type { ForeignError } from './foreign/problems.js';
import type { Member, Reference } from './groups.js';
import type { ForeignFile } from './host.js';
import type { TypeOutline } from './layouts.js';
import type { Thrown } from './messages/foreign-files.js';
import type { Value } from './values.js';

export interface Span {
  readonly file: string;
  readonly start: number;
  readonly end: number;
}

/** A place to blame. */
export interface Site {
  readonly span: Span;
  /** The library function that is called there, if the failure happens inside one; or a method's name. */
  readonly callee?: string;
  /** For a method: the commands that its statements run. */
  readonly commands?: readonly Site[];
}

/** A match that can fail. */
export interface Match {
  readonly form: 'function' | 'lambda' | 'case' | 'binding' | 'statement' | 'mut';
  /** The function itself, the named binding that the match stands in, or the state variable behind a `mut`. */
  readonly owner: string;
  readonly shapes: readonly TypeOutline[];
}

export interface ForwardReference {
  readonly kind: 'forward-reference';
  readonly looker: Member;
  readonly target: Reference;
  /** The look was work that `looker` had put off until after it was set up. */
  readonly isDelayed: boolean;
}

export interface NoMatch {
  readonly kind: 'no-match';
  readonly site: Site;
  readonly match: Match;
  readonly values: readonly Value[];
}

export interface IoError {
  readonly kind: 'io-error';
  /** What could not be done, as in "write to standard output". */
  readonly action: string;
  readonly reason: string;
  /** Absent for standard output, whose failure may show only long after the write. */
  readonly site?: Site;
}

export type Fault =
  | IoError
  | ForeignError
  | ForwardReference
  | { readonly kind: 'circular-binding'; readonly target: Reference }
  | { readonly kind: 'circular-part'; readonly member?: Member }
  | NoMatch
  | { readonly kind: 'deadlock'; readonly site: Site; readonly chain: readonly Site[] }
  | { readonly kind: 'no-answer'; readonly site: Site; readonly name: string; readonly argument: string }
  | { readonly kind: 'division-by-zero'; readonly site: Site; readonly dividend: number | bigint }
  | { readonly kind: 'not-finite'; readonly site: Site; readonly number: number }
  | { readonly kind: 'integer-too-large' }
  | { readonly kind: 'bad-index'; readonly site: Site; readonly index: number; readonly size: number }
  | { readonly kind: 'bad-size'; readonly site: Site; readonly size: number }
  | { readonly kind: 'no-room' }
  | ({ readonly kind: 'uncaught-exception' } & Thrown)
  | {
      readonly kind: 'missing-export';
      readonly site: Site;
      readonly name: string;
      readonly file: ForeignFile;
    }
  | { readonly kind: 'error'; readonly site: Site; readonly text: string }
  | { readonly kind: 'raise'; readonly site: Site; readonly number: number }
  | { readonly kind: 'undefined'; readonly site: Site }
  | { readonly kind: 'missing-extern'; readonly site: Site; readonly name: string };

/** What is thrown to stop the program. It is no `Error`, since a JavaScript stack is of no use here. */
export class Stop {
  constructor(readonly fault: Fault) {}
}

/** For recursion that was made a loop, and would have overflowed the stack. */
export class EndlessRecursion extends RangeError {}

/** A fault in words. It has the shape of the compiler's `Diagnostic`. */
export interface Failure {
  readonly severity: 'error';
  readonly code:
    | 'match-failure'
    | 'illegal-forward-reference'
    | 'division-by-zero'
    | 'index-out-of-bounds'
    | 'user-error'
    | 'deadlock'
    | 'missing-extern'
    | 'foreign-error'
    | 'io-error'
    | 'out-of-memory'
    | 'stack-overflow';
  readonly message: string;
  readonly span?: Span;
  readonly label?: string;
  readonly related?: readonly { readonly span: Span; readonly label: string }[];
  readonly notes?: readonly string[];
  readonly hint?: string;
}

export type Report = Omit<Failure, 'severity'>;

export function isStackOverflow(error: unknown): error is RangeError {
  // A library may run in Firefox, which has an error of its own for this.
  if (error instanceof Error && error.name === 'InternalError') return error.message.includes('recursion');
  return error instanceof RangeError && error.message.includes('call stack');
}

export function isBigIntOverflow(error: unknown): boolean {
  return error instanceof RangeError && /BigInt (size|is too large)/.test(error.message);
}
