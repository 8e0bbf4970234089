import type { Diagnostic, Edit } from '../../../diagnostics/diagnostic.js';
import type { Span } from '../../../source/span.js';
import type { Line } from './lines.js';

export type BlockKeyword = 'action' | 'request' | 'do' | 'class';

/** The slips that are told by a name and the code to write instead. */
type RewrittenName =
  | 'named-not-run'
  | 'used-not-run'
  | 'value-run'
  | 'unchecked-line'
  | 'missing-new'
  | 'new-of-type'
  | 'no-interface'
  | 'constant-state'
  | 'undeclared-state'
  | 'assigned-local';

/** A guess at a small mistake with commands or objects, and the edits that would undo it. */
export type Slip = { readonly span: Span; readonly edits: readonly Edit[] } & (
  | { readonly kind: RewrittenName; readonly name: string; readonly mended: string }
  | { readonly kind: 'not-an-assignment'; readonly operator: string; readonly mended: string }
  | { readonly kind: 'missing-keyword'; readonly keyword: BlockKeyword; readonly owner: string }
  | { readonly kind: 'wrong-keyword'; readonly keyword: BlockKeyword; readonly written: BlockKeyword }
  | {
      readonly kind: 'plain-signature';
      readonly keyword: BlockKeyword;
      readonly name: string;
      readonly written: string;
      readonly mended: string;
    }
  | { readonly kind: 'return' }
  | { readonly kind: 'dropped-value'; readonly mended: string }
  | { readonly kind: 'empty-arguments' | 'own-state' | 'own-request'; readonly name: string }
);

/** What a guess is made from. */
export interface Evidence {
  readonly lines: readonly Line[];
  readonly errors: readonly Diagnostic[];
  /** The names that stand before a `:=` somewhere. */
  readonly assigned: ReadonlySet<string>;
  textOf(span: Span): string;
}

/** Proposes the slips of one kind that a line might hold. */
export type Guess = (line: Line, evidence: Evidence) => Slip[];
