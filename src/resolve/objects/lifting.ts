/**
 * `new c`, `<- c` and `send a` inside an expression become steps of their own, just before their statement:
 *
 *     log (show (<- t.total))     becomes     n <- t.total;  log (show n)
 *
 * That keeps the meaning only where the expression would be evaluated exactly once, and needs no variable
 * that the statement itself binds.
 */
import type { Span } from '../../source/span.js';
import type { Context } from '../context.js';
import type { Local, BindingSequence } from '../scope.js';
import type { Expression, Id, Name, NewBinding, Statement } from '../tree.js';

export type Effect = 'new' | 'run' | 'send';

/** Why nothing can be lifted from a place. */
export type Barrier = 'outside' | 'function' | 'branch' | 'elsif' | 'short-circuit' | 'loop';

export interface Step {
  readonly effect: Effect;
  readonly operand: Expression;
  /** Stands where the effect was written. */
  readonly result: Name;
  /** What the operand mentions among the bindings next to the statement. */
  readonly uses: readonly Id[];
}

/** A statement that is collecting the steps to take before it. */
interface LiftTarget {
  readonly steps: Step[];
  readonly depth: number;
  readonly inClassBody: boolean;
  readonly sequence: BindingSequence | undefined;
}

/** An operand being resolved. It may not use the locals from depth `from` up to `to`. */
interface Operand {
  readonly from: number;
  readonly to: number;
  forbiddenUse?: Name;
}

export class Lifting {
  private current: LiftTarget | Barrier = 'outside';
  private readonly operands: Operand[] = [];

  constructor(private readonly context: Context) {}

  /** Resolves the part of a statement from which effects may be lifted. */
  collect<Result>(inClassBody: boolean, resolve: () => Result, sequence?: BindingSequence): [Step[], Result] {
    const site: LiftTarget = { steps: [], depth: this.context.scope.depth, inClassBody, sequence };
    return [site.steps, this.under(site, resolve)];
  }

  /** Resolves a part that is evaluated only sometimes, or many times. */
  behindBarrier<Result>(barrier: Barrier, resolve: () => Result): Result {
    return this.current === 'outside' ? resolve() : this.under(barrier, resolve);
  }

  noteUse(local: Local): void {
    if (this.operands.length === 0) return;
    for (const operand of this.operands) {
      if (local.depth >= operand.from && local.depth < operand.to) operand.forbiddenUse ??= local.variable;
    }
  }

  lift(effect: Effect, span: Span, resolveOperand: () => Expression): Expression {
    const { context, current: site } = this;
    if (typeof site === 'string' || (site.inClassBody && effect !== 'new')) {
      context.report({
        kind: 'misplaced-effect',
        effect,
        span,
        barrier: typeof site === 'string' ? site : 'class-body',
      });
      this.collect(false, resolveOperand);
      return { kind: 'error', span };
    }
    const { sequence = { uses: new Set() } } = site;
    const statementUses = sequence.uses;
    const uses = (sequence.uses = new Set());
    this.operands.push({ from: site.depth, to: context.scope.depth });
    const operand = resolveOperand();
    const { forbiddenUse } = this.operands.pop()!;
    sequence.uses = statementUses;
    if (forbiddenUse) {
      context.report({ kind: 'effect-needs-variable', effect, span, variable: forbiddenUse });
      return { kind: 'error', span };
    }
    const result = context.temporary(span);
    statementUses.add(result.id);
    site.steps.push({ effect, operand, result, uses: [...uses] });
    return { kind: 'variable', ...result };
  }

  private under<Result>(place: LiftTarget | Barrier, resolve: () => Result): Result {
    const outer = this.current;
    this.current = place;
    const result = resolve();
    this.current = outer;
    return result;
  }
}

/** `result = new operand`. It also stands in for the other effects while bindings are put in order. */
export function stepAsBinding({ operand, result, uses }: Step): NewBinding {
  const pattern = { kind: 'variable', ...result } as const;
  return { kind: 'new', pattern, binders: [result], value: operand, uses, span: result.span };
}

export function stepAsStatement(step: Step): Statement {
  const { span } = step.result;
  if (step.effect === 'send') return { kind: 'send', message: step.result, action: step.operand, span };
  const binding = stepAsBinding({ ...step, uses: [] });
  if (step.effect === 'new')
    return { kind: 'bindings', groups: [{ isRecursive: false, bindings: [binding] }], span };
  return {
    kind: 'run',
    target: { pattern: binding.pattern, binders: binding.binders },
    command: step.operand,
    span,
  };
}
