import type { Diagnostic, Edit } from '../../../diagnostics/diagnostic.js';
import type { Span } from '../../../source/span.js';
import type { CheckedModule } from '../../module.js';

export type PlacedError = Diagnostic & { readonly span: Span };

/** A guess at a slip, with the edits that would undo it. It is shown only if they make the types fit. */
export interface Repair {
  /** In source order. */
  readonly edits: readonly Edit[];
  /** The place of the slip. */
  readonly span: Span;
  /** The edits only test the guess, and are nothing that the user should write. */
  readonly isProbe?: boolean;
  /** The guess is too bold to believe unless it explains several errors. */
  readonly needsSeveralErrors?: boolean;
  readonly explain: (repaired: CheckedModule, cured: readonly Diagnostic[]) => Explanation;
}

export interface Explanation {
  readonly message: string;
  readonly label: string;
  readonly notes?: readonly string[];
  readonly hint?: string;
  /** The checker's message gives the types, and is better if it points at the slip already. */
  readonly defersToChecker?: boolean;
}

/** An expression of every type, for a probe. */
export const ANY_VALUE = '(let any = any in any)';

export function replace(span: Span, text: string): Edit {
  return { span, text };
}

export function wrap({ file, start, end }: Span, before: string, after: string): Edit[] {
  return [replace({ file, start, end: start }, before), replace({ file, start: end, end }, after)];
}

export function overlaps(first: Span, second: Span): boolean {
  return first.start < second.end && second.start < first.end;
}
