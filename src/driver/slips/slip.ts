import type { Diagnostic, Edit } from '../../diagnostics/diagnostic.js';
import type { Span } from '../../source/span.js';
import type { Line } from './lines.js';

export type BlockKeyword = 'action' | 'request' | 'do' | 'class';

/** A guess at a small mistake with commands or objects, and the edits that would undo it. */
export type Slip = { readonly span: Span; readonly edits: readonly Edit[] } & (
  | { readonly kind: 'named-not-run' | 'missing-new'; readonly name: string; readonly mended: string }
  | { readonly kind: 'value-run' | 'unchecked-line'; readonly name: string; readonly mended: string }
  | { readonly kind: 'constant-state' | 'undeclared-state'; readonly name: string; readonly mended: string }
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
  | { readonly kind: 'used-not-run' | 'empty-arguments' | 'own-state'; readonly name: string }
  | { readonly kind: 'new-of-type'; readonly name: string; readonly mended: string }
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
