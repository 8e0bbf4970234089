import { preludeId, UNIT } from '../../resolve/builtins.js';
import type { Block, Case, Command, Forall, If, Run, Statement, Update } from '../../resolve/tree.js';
import type { Span } from '../../source/span.js';
import {
  ACTION,
  arrayType,
  CLASS_ID,
  CMD_ID,
  EFF_ID,
  INT,
  isCommand,
  MSG,
  UNIT_TYPE,
} from '../builtin-types.js';
import { INFERRED, type Reason } from '../reason.js';
import { isUnknown } from '../type-operations.js';
import { applyType, isNamed, monomorphic, namedType, resolve, type Type } from '../types.js';
import type { Expectation } from './application.js';
import { checkGroups } from './bindings.js';
import { choose } from './choices.js';
import { checkCase, checkQualifiers } from './clauses.js';
import type { Context } from './context.js';
import { check, checkIf, infer } from './expression.js';
import { checkAssignment } from './objects.js';
import { checkMatch } from './pattern.js';
import { Siblings } from './siblings.js';
import { presetBinder } from './signatures.js';

/** What the statements of a block run in: `Cmd s` for a procedure, or another monad. */
export interface BlockMonad {
  readonly monad: Type;
  readonly isProcedure: boolean;
  /** Set for a procedure that is declared as `IO t`. Its final call gives the `t`, as in any other monad. */
  readonly isIO?: boolean;
  /** The statement that made it so, unless the expected type did. */
  readonly decidedBy?: Span;
}

/** The type of a statement, which may show the monad of its block. */
interface TypedStatement {
  readonly type: Type;
  readonly span: Span;
}

/** What a block is to yield. */
interface Result extends Expectation {
  /** Nothing will use the value. */
  readonly isDropped?: boolean;
}

/**
 * The statements of one `do`, `action` or `request`. Where nothing outside says what a `do` runs in, the
 * first statement that shows it decides, and what depends on the answer waits until then. If none does, code
 * after the block may yet tell its type, or that of a statement.
 */
export class Statements {
  private readonly waiting: ((blockMonad: BlockMonad) => void)[] = [];
  /** The statements whose types were unknown when they were met. */
  private readonly unclear: TypedStatement[] = [];

  constructor(
    private readonly context: Context,
    private readonly state: Type,
    private blockMonad: BlockMonad | undefined,
    /** Whether this is a `do` of a script, whose final call gives its value even in a procedure. */
    private readonly isInScript = false,
  ) {}

  /** Gives `conclude` the block's monad, once that is known. A block that shows nothing else is a procedure. */
  finish(expected: Type, conclude: (blockMonad: BlockMonad) => void): void {
    const { context } = this;
    if (this.blockMonad) return conclude(this.blockMonad);
    const firstKnown = (): TypedStatement | undefined => this.unclear.find(({ type }) => !isUnknown(type));
    choose(context, {
      isClear: () => !isUnknown(expected) || firstKnown() !== undefined,
      make: () => {
        const [monad, statement] = [monadOf(context, expected), firstKnown()];
        if (monad) conclude(this.decide({ monad, isProcedure: false }));
        else if (statement && !isCommand(expected)) conclude(this.decideBy(statement.type, statement.span));
        else conclude(this.decide(procedureOn(this.state)));
      },
    });
  }

  /** Checks that `block` yields a value of the `result` type. */
  check(block: Block, result: Result): void {
    const outer = this.context.scope();
    const last = block.statements.at(-1);
    for (const statement of block.statements)
      this.checkStatement(statement, statement === last ? result : undefined);
    if (last === undefined || !givesValue(last)) this.yieldUnit(last, (last ?? block).span, result);
    this.context.leave(outer);
  }

  private decide(blockMonad: BlockMonad): BlockMonad {
    this.blockMonad = blockMonad;
    for (const resume of this.waiting) resume(blockMonad);
    return blockMonad;
  }

  private onceDecided(resume: (blockMonad: BlockMonad) => void): void {
    if (this.blockMonad) return resume(this.blockMonad);
    const { solver } = this.context;
    const { assumptions } = solver;
    this.waiting.push((blockMonad) => solver.assuming(assumptions, () => resume(blockMonad)));
  }

  private yieldUnit(last: Statement | undefined, span: Span, { type, reason }: Expectation): void {
    this.context.solver.subtype(UNIT_TYPE, type, { kind: 'block-end', last, span }, reason);
  }

  private anyResult(): Result {
    return { type: this.context.solver.fresh(), reason: INFERRED, isDropped: true };
  }

  /** `result` is absent for a statement whose value is dropped. */
  private checkStatement(statement: Statement, result: Result | undefined): void {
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
    return statement satisfies never;
  }

  /** Notes that the code at `span` makes sense only in a procedure. */
  requireObject(span: Span): void {
    const blockMonad = this.blockMonad ?? this.decide({ ...procedureOn(this.state), decidedBy: span });
    if (!blockMonad.isProcedure)
      this.context.report({
        kind: 'needs-object',
        span,
        monad: blockMonad.monad,
        decidedBy: blockMonad.decidedBy,
      });
  }

  private checkChoice(choice: If<Block> | Case<Block>, result: Result | undefined): void {
    const { context } = this;
    const { type, reason, isDropped } = result ?? this.anyResult();
    const branches = new Siblings(context, choice.kind, type, reason);
    const checkBranch = (block: Block): void => {
      // In a monad a final call gives its value, which would leave `if c then tick` at odds with its missing `else`.
      const isFree = result === undefined && !this.blockMonad?.isProcedure;
      const span = (block.statements.at(-1) ?? block).span;
      this.check(block, isFree ? this.anyResult() : { type, reason: branches.reasonFor(span), isDropped });
    };
    if (choice.kind === 'if') checkIf(context, choice, checkBranch);
    else checkCase(context, choice, checkBranch);
  }

  /** `result` is given for the call that ends a block. */
  private checkRun(run: Run, result: Result | undefined): void {
    const { context, blockMonad } = this;
    const { target, command } = run;
    const yielded = result && blockMonad && !blockMonad.isProcedure ? result.type : context.solver.fresh();
    if (blockMonad) check(context, command, applyType(blockMonad.monad, yielded), reasonIn(blockMonad, run));
    else this.inferRun(run, yielded);

    if (result) this.checkFinalCall(run, yielded, result);
    if (target === undefined) return;
    for (const binder of target.binders) if (binder.signature) presetBinder(context, binder, false);
    checkMatch(context, target.pattern, yielded, command);
  }

  /** In a monad, the call that ends a block gives its value. A procedure drops it, except in scripts. */
  private checkFinalCall(run: Run, yielded: Type, result: Result): void {
    const { context } = this;
    const passOn = (): void => context.solver.subtype(yielded, result.type, run.command, result.reason);
    const drop = (): void => this.yieldUnit(run, run.span, result);
    const needsValue = (): boolean => !isUnknown(result.type) && !isNamed(result.type, UNIT);
    const mayPassOn = this.isInScript && !result.isDropped;
    this.onceDecided(({ isProcedure, isIO }) => {
      if (!isProcedure) passOn();
      else if (!mayPassOn) (isIO && needsValue() ? passOn : drop)();
    });
    if (!mayPassOn || this.blockMonad?.isProcedure === false) return;

    // The choice waits, since another branch or the code around the block may yet ask for `()`.
    const hasNoValue = (): boolean => isNamed(yielded, UNIT) || isNamed(yielded, MSG.id);
    const isGiven = (): boolean => (isUnknown(result.type) ? !hasNoValue() : needsValue());
    choose(context, {
      isClear: () => this.blockMonad !== undefined && (!isUnknown(result.type) || hasNoValue()),
      make: () =>
        this.onceDecided(({ isProcedure }) => {
          if (isProcedure) (isGiven() ? passOn : drop)();
        }),
    });
  }

  private inferRun(run: Run, yielded: Type): void {
    const { context } = this;
    const { command } = run;
    const type = infer(context, command);
    this.onceDecided((blockMonad) =>
      context.solver.subtype(type, applyType(blockMonad.monad, yielded), command, reasonIn(blockMonad, run)),
    );
    if (this.blockMonad) return;
    if (isUnknown(type)) this.unclear.push({ type, span: command.span });
    else this.decideBy(type, command.span);
  }

  /** Decides by the type of the statement at `span`. */
  private decideBy(type: Type, span: Span): BlockMonad {
    const { context } = this;
    // `Class` is a monad too, but a class as a statement is far more likely a forgotten `new`.
    const monad = isNamed(type, CLASS_ID) ? undefined : monadOf(context, type);
    const blockMonad = monad
      ? { monad: withFreshRow(context, monad), isProcedure: false }
      : procedureOn(this.state);
    return this.decide({ ...blockMonad, decidedBy: span });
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

export function procedureOn(state: Type): BlockMonad {
  return { monad: namedType(CMD_ID, [state]), isProcedure: true };
}

function reasonIn({ isProcedure, monad, decidedBy }: BlockMonad, { target }: Run): Reason {
  return isProcedure
    ? { kind: 'statement', binds: target !== undefined }
    : { kind: 'monadic', monad, decidedBy };
}

function isCall(statement: Statement): boolean {
  return statement.kind === 'run' && statement.target === undefined;
}

function needsObject(statement: Statement): boolean {
  switch (statement.kind) {
    case 'send':
    case 'assign':
    case 'update':
      return true;
    case 'bindings':
      return statement.groups.some(({ bindings }) => bindings.some(({ kind }) => kind === 'new'));
    case 'run':
    case 'result':
    case 'if':
    case 'case':
    case 'loop':
      return false;
  }
}

/** Whether a block that ends in this statement takes its value from it. */
function givesValue(statement: Statement): boolean {
  switch (statement.kind) {
    case 'result':
    case 'if':
    case 'case':
      return true;
    case 'run':
      return isCall(statement);
    case 'bindings':
    case 'send':
    case 'assign':
    case 'update':
    case 'loop':
      return false;
  }
}

const MONAD = preludeId('Monad');

/** `Maybe` for `Maybe Int`: the type without its last argument, if that is a monad other than `Cmd`. */
export function monadOf(context: Context, type: Type): Type | undefined {
  const known = resolve(type);
  if (known.kind === 'applied') return isUnknown(known.head) ? undefined : known.head;
  if (known.kind !== 'named' || known.args.length === 0 || isCommand(known)) return undefined;
  const monad = namedType(known.id, known.args.slice(0, -1));
  return known.id === EFF_ID || context.instances.mayHold(namedType(MONAD, [monad]), context.givens)
    ? monad
    : undefined;
}

/** The same monad, but for `Eff` with room for the abilities of other statements. */
function withFreshRow(context: Context, monad: Type): Type {
  return monad.kind === 'named' && monad.id === EFF_ID ? namedType(EFF_ID, [context.solver.fresh()]) : monad;
}

export function wantMonad(context: Context, node: Command | Forall, monad: Type): void {
  const origin = { kind: 'use', name: node.kind === 'forall' ? 'forall' : 'do', span: node.span } as const;
  context.findings.dictionaryArguments.set(node, [context.want(namedType(MONAD, [monad]), origin)]);
}
