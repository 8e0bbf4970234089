import type { Block, Case, If, Run, Statement, Update } from '../../resolve/tree.js';
import type { Span } from '../../source/span.js';
import { ACTION, CLASS_ID, CMD_ID, INT, MSG, UNIT_TYPE, arrayType, isCommand } from '../builtin-types.js';
import { INFERRED, type Reason } from '../problems/reason.js';
import { isUnknown } from '../type-operations.js';
import { isNamed, applyType, monomorphic, namedType, type Type } from '../types.js';
import type { Expectation } from './application.js';
import { checkGroups } from './bindings.js';
import { choose } from './choices.js';
import { checkCase, checkQualifiers } from './clauses.js';
import type { Context } from './context.js';
import { check, checkIf, infer } from './expression.js';
import { monadOf, widened } from './monads.js';
import { checkAssignment } from './objects.js';
import { checkMatch } from './pattern.js';
import { Siblings } from './siblings.js';
import { commitBinder } from './signatures.js';

/** What the statements of a block run in: `Cmd s` for a procedure, or another monad. */
export interface Setting {
  readonly monad: Type;
  readonly isProcedure: boolean;
  /** The statement that made it so, unless the expected type did. */
  readonly decidedBy?: Span;
}

/** A statement, as far as it tells what its block runs in. */
interface Evidence {
  readonly type: Type;
  readonly span: Span;
}

/**
 * The statements of one `do`, `action` or `request`. Where nothing outside says what a `do` runs in, the
 * first statement that shows it decides, and what depends on the answer waits until then. If none does, code
 * after the block may yet tell its type, or that of a statement.
 */
export class Statements {
  private readonly waiting: ((setting: Setting) => void)[] = [];
  /** The statements whose types were unknown when they were met. */
  private readonly unclear: Evidence[] = [];

  constructor(
    private readonly context: Context,
    private readonly state: Type,
    private setting: Setting | undefined,
  ) {}

  /** Gives `conclude` the final setting, once that is known. A block that shows nothing else is a procedure. */
  finish(expected: Type, conclude: (setting: Setting) => void): void {
    const { context } = this;
    if (this.setting) return conclude(this.setting);
    const telling = (): Evidence | undefined => this.unclear.find(({ type }) => !isUnknown(type));
    choose(context, {
      isClear: () => !isUnknown(expected) || telling() !== undefined,
      make: () => {
        const [monad, statement] = [monadOf(context, expected), telling()];
        if (monad) conclude(this.decide({ monad, isProcedure: false }));
        else if (statement && !isCommand(expected)) conclude(this.decideBy(statement.type, statement.span));
        else conclude(this.decide(procedureOn(this.state)));
      },
    });
  }

  /** Checks that `block` yields a value of the `result` type. */
  check(block: Block, result: Expectation): void {
    const outer = this.context.scope();
    const last = block.statements.at(-1);
    for (const statement of block.statements)
      this.checkStatement(statement, statement === last ? result : undefined);
    const givesValue = last !== undefined && (['result', 'if', 'case'].includes(last.kind) || isCall(last));
    if (!givesValue) this.yieldUnit(last, (last ?? block).span, result);
    this.context.leave(outer);
  }

  private decide(setting: Setting): Setting {
    this.setting = setting;
    for (const resume of this.waiting) resume(setting);
    return setting;
  }

  private onceDecided(resume: (setting: Setting) => void): void {
    if (this.setting) return resume(this.setting);
    const { solver } = this.context;
    const { assumptions } = solver;
    this.waiting.push((setting) => solver.assuming(assumptions, () => resume(setting)));
  }

  private yieldUnit(last: Statement | undefined, span: Span, { type, reason }: Expectation): void {
    this.context.solver.subtype(UNIT_TYPE, type, { kind: 'block-end', last, span }, reason);
  }

  private anyResult(): Expectation {
    return { type: this.context.solver.fresh(), reason: INFERRED };
  }

  /** `result` is absent for a statement whose value is dropped. */
  private checkStatement(statement: Statement, result: Expectation | undefined): void {
    const { context } = this;
    if (needsObject(statement)) this.requireObject(statement.span);
    switch (statement.kind) {
      case 'bindings':
        return checkGroups(context, statement.groups);
      case 'run':
        return this.checkRun(statement, isCall(statement) ? result : undefined);
      case 'send':
        if (statement.message) context.findings.schemes.set(statement.message.id, monomorphic(MSG));
        return check(context, statement.action, ACTION, { kind: 'keyword', keyword: 'send' });
      case 'assign':
        return checkAssignment(context, statement.pattern, statement.value);
      case 'update':
        return this.checkUpdate(statement);
      case 'result': {
        const { type, reason } = result ?? this.anyResult();
        return check(context, statement.value, type, reason);
      }
      case 'if':
      case 'case':
        return this.checkChoice(statement, result);
      case 'loop': {
        const outer = context.scope();
        checkQualifiers(context, statement.qualifiers, 'elements');
        this.check(statement.body, this.anyResult());
        return context.leave(outer);
      }
    }
  }

  /** Notes that the code at `span` makes sense only in a procedure. */
  requireObject(span: Span): void {
    const setting = this.setting ?? this.decide({ ...procedureOn(this.state), decidedBy: span });
    if (!setting.isProcedure)
      this.context.report({ kind: 'needs-object', span, monad: setting.monad, decidedBy: setting.decidedBy });
  }

  private checkChoice(choice: If<Block> | Case<Block>, result: Expectation | undefined): void {
    const { context } = this;
    const { type, reason } = result ?? this.anyResult();
    const branches = new Siblings(context, choice.kind, type, reason);
    const checkBranch = (block: Block): void => {
      // In a monad a final call gives its value, which would leave `if c then tick` at odds with its missing `else`.
      const isFree = result === undefined && !this.setting?.isProcedure;
      const span = (block.statements.at(-1) ?? block).span;
      this.check(block, isFree ? this.anyResult() : { type, reason: branches.reasonFor(span) });
    };
    if (choice.kind === 'if') checkIf(context, choice, checkBranch);
    else checkCase(context, choice, checkBranch);
  }

  /** `result` is given for the call that ends a block. */
  private checkRun(run: Run, result: Expectation | undefined): void {
    const { context, setting } = this;
    const { target, command, span } = run;
    const yielded = result && setting && !setting.isProcedure ? result.type : context.solver.fresh();
    if (setting) check(context, command, applyType(setting.monad, yielded), reasonIn(setting, run));
    else this.inferRun(run, yielded);

    if (result) {
      this.onceDecided(({ isProcedure }) => {
        if (isProcedure) this.yieldUnit(run, span, result);
        else context.solver.subtype(yielded, result.type, command, result.reason);
      });
    }
    if (target === undefined) return;
    for (const binder of target.binders) if (binder.signature) commitBinder(context, binder, false);
    checkMatch(context, target.pattern, yielded, command);
  }

  private inferRun(run: Run, yielded: Type): void {
    const { context } = this;
    const { command } = run;
    const type = infer(context, command);
    this.onceDecided((setting) =>
      context.solver.subtype(type, applyType(setting.monad, yielded), command, reasonIn(setting, run)),
    );
    if (this.setting) return;
    if (isUnknown(type)) this.unclear.push({ type, span: command.span });
    else this.decideBy(type, command.span);
  }

  /** Decides by the type of the statement at `span`. */
  private decideBy(type: Type, span: Span): Setting {
    const { context } = this;
    // `Class` is a monad too, but a class as a statement is far more likely a forgotten `new`.
    const monad = isNamed(type, CLASS_ID) ? undefined : monadOf(context, type);
    const setting = monad ? { monad: widened(context, monad), isProcedure: false } : procedureOn(this.state);
    return this.decide({ ...setting, decidedBy: span });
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

export function procedureOn(state: Type): Setting {
  return { monad: namedType(CMD_ID, [state]), isProcedure: true };
}

function reasonIn({ isProcedure, monad, decidedBy }: Setting, { target }: Run): Reason {
  return isProcedure
    ? { kind: 'statement', binds: target !== undefined }
    : { kind: 'monadic', monad, decidedBy };
}

function isCall(statement: Statement): boolean {
  return statement.kind === 'run' && statement.target === undefined;
}

function needsObject(statement: Statement): boolean {
  if (statement.kind !== 'bindings') return ['send', 'assign', 'update'].includes(statement.kind);
  return statement.groups.some(({ bindings }) => bindings.some(({ kind }) => kind === 'new'));
}
