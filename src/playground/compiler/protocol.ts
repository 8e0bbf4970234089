/** The messages between the page and the compiler's worker. */
import type { REQUESTS } from './requests.js';

export type RequestName = keyof typeof REQUESTS;
export type Question<Name extends RequestName> = Parameters<(typeof REQUESTS)[Name]>[0];
export type Answer<Name extends RequestName> = ReturnType<(typeof REQUESTS)[Name]>;

export interface Request {
  readonly name: RequestName;
  readonly question: unknown;
}

/** The worker says once that it is ready, and then replies to each request in turn. */
export type Reply =
  | { readonly kind: 'ready' }
  | { readonly kind: 'answer'; readonly answer: unknown }
  | { readonly kind: 'failure'; readonly cause: 'stack' | 'bug' };
