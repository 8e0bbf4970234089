import type { Expression } from '../../resolve/tree.js';
import type { Span } from '../../source/span.js';
import type { Reason, SiblingReason } from '../reason.js';
import { containsUnknown } from '../type-operations.js';
import type { Type } from '../types.js';
import type { Context } from './context.js';
import { check } from './expression.js';

/**
 * Expressions that share one type, such as the branches of an `if`. Where that type was not fully
 * known beforehand, a later one that does not fit is reported as differing from the first.
 */
export class Siblings {
  private isOpen: boolean;

  constructor(
    private readonly context: Context,
    private readonly of: SiblingReason['of'],
    private readonly type: Type,
    private reason: Reason,
  ) {
    this.isOpen = containsUnknown(type);
  }

  readonly check = (sibling: Expression): void => {
    check(this.context, sibling, this.type, this.reasonFor(sibling.span));
  };

  /** Why the next sibling, which stands at `span`, must have the type. */
  reasonFor(span: Span): Reason {
    const { reason } = this;
    if (this.isOpen) this.reason = { kind: 'sibling', of: this.of, first: span };
    this.isOpen = false;
    return reason;
  }
}
