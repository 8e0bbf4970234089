import type { Block, Run, Statement, Update } from '../../resolve/tree.js';
import { ACTION, CMD_ID, INT, MSG, UNIT_TYPE, arrayType } from '../builtin-types.js';
import { INFERRED, type Reason } from '../problems/reason.js';
import { monomorphic, namedType, type Type } from '../types.js';
import { checkGroups } from './bindings.js';
import { checkCase, checkQualifiers } from './clauses.js';
import type { Context } from './context.js';
import { check, checkIf } from './expression.js';
import { checkAssignment } from './objects.js';
import { checkMatch } from './pattern.js';
import { Siblings } from './siblings.js';
import { commitBinder } from './signatures.js';

/** The statements of one `do`, `action` or `request`, which all run on an object with the same `state`. */
export class Procedure {
  constructor(
    private readonly context: Context,
    private readonly state: Type,
  ) {}

  /** Checks that `block` yields a value of type `result`. */
  check(block: Block, result: Type, reason: Reason): void {
    const { context } = this;
    const outer = context.scope();
    const last = block.statements.at(-1);
    for (const statement of block.statements) {
      const isLast = statement === last;
      this.checkStatement(statement, isLast ? result : undefined, isLast ? reason : INFERRED);
    }
    if (last?.kind !== 'result' && last?.kind !== 'if' && last?.kind !== 'case') {
      context.solver.subtype(
        UNIT_TYPE,
        result,
        { kind: 'block-end', last, span: (last ?? block).span },
        reason,
      );
    }
    context.leave(outer);
  }

  /** `result` is absent for a statement whose value is dropped. */
  private checkStatement(statement: Statement, result: Type | undefined, reason: Reason): void {
    const { context } = this;
    switch (statement.kind) {
      case 'bindings':
        return checkGroups(context, statement.groups);
      case 'run':
        return this.checkRun(statement);
      case 'send':
        if (statement.message) context.findings.schemes.set(statement.message.id, monomorphic(MSG));
        return check(context, statement.action, ACTION, { kind: 'keyword', keyword: 'send' });
      case 'assign':
        return checkAssignment(context, statement.pattern, statement.value);
      case 'update':
        return this.checkUpdate(statement);
      case 'result':
        return check(context, statement.value, result ?? context.solver.fresh(), reason);
      case 'if':
      case 'case': {
        const type = result ?? context.solver.fresh();
        const branches = new Siblings(context, statement.kind, type, reason);
        const checkBranch = (block: Block): void =>
          this.check(block, type, branches.reasonFor((block.statements.at(-1) ?? block).span));
        return statement.kind === 'if'
          ? checkIf(context, statement, checkBranch)
          : checkCase(context, statement, checkBranch);
      }
      case 'loop': {
        const outer = context.scope();
        checkQualifiers(context, statement.qualifiers, 'elements');
        this.check(statement.body, context.solver.fresh(), INFERRED);
        return context.leave(outer);
      }
    }
  }

  private checkRun({ target, command }: Run): void {
    const { context } = this;
    const yielded = context.solver.fresh();
    check(context, command, namedType(CMD_ID, [this.state, yielded]), {
      kind: 'statement',
      binds: target !== undefined,
    });
    if (target === undefined) return;
    for (const binder of target.binders) if (binder.signature) commitBinder(context, binder, false);
    checkMatch(context, target.pattern, yielded, command);
  }

  private checkUpdate({ array, indices, value }: Update): void {
    const { context } = this;
    const element = context.solver.fresh();
    const needed = indices.reduce<Type>((inner) => arrayType(inner), element);
    const reason = { kind: 'update', array: array.name } as const;
    check(context, { kind: 'state', ...array }, needed, { ...reason, part: 'array' });
    for (const index of indices) check(context, index, INT, { ...reason, part: 'index' });
    check(context, value, element, { ...reason, part: 'element' });
  }
}
