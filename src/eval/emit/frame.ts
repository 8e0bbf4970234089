/**
 * Writes the statements of one JavaScript function, and tracks which of its variables are known to be evaluated.
 *
 * A variable that may hold a thunk is tested at its first use and overwritten with its value. Later uses on the
 * same path need no test:
 *
 *     x + x        if (typeof x === 'object') { x = x.force(); }
 *                  return x + x | 0;
 *
 * What is learnt inside a branch is forgotten when the branch ends.
 */
import type { Lambda } from '../../core/tree.js';
import type { Contexts } from './modulo-cons.js';
import {
  EVALUATED,
  isThunk,
  MAYBE_DELAYED,
  READY,
  type Operand,
  type Readiness,
  type Representation,
} from './operand.js';
import { isAtom } from './syntax.js';
import type { Unit } from './unit.js';

/** A JavaScript variable. Evaluating it overwrites it with its value, which raises its readiness. */
export class Variable implements Operand {
  /** A constructor's field is loaded only if its variable is used. */
  isUsed = false;
  /** The field of a constructor or struct that it was loaded from. */
  field?: string;
  /**
   * Set if it was read from a state variable and may hold an array that is updated in place (see `state.ts`).
   * `effects` is the frame's count of effects at that read. `line` is the index of an empty line just after it,
   * where a call of `share` can be put later.
   */
  borrow?: { readonly effects: number; readonly line: number };
  /** Set if it may hold the start of the input: itself, and the variables that it was made from. See `input.ts`. */
  inputHolders?: readonly Variable[];

  constructor(
    readonly js: string,
    public readiness: Readiness,
    /** The function that declares it. A global has none. */
    readonly frame?: Frame,
  ) {}
}

/** The lambda whose body a frame is writing. */
export interface CurrentFunction {
  readonly lambda: Lambda;
  readonly parameters: readonly Variable[];
  /** Set once a tail call to itself has been written as `continue`. */
  loops: boolean;
  /** Where it calls itself under a constructor, the positions of those calls, and whether one follows `++`: see `modulo-cons.ts`. */
  readonly contexts: Contexts;
  readonly holes: readonly number[];
  readonly appends: boolean;
}

/** The state of writing code that may force nothing and may not fail: see `speculation.ts`. */
export interface Speculating {
  /** The statement that gives up. */
  readonly exit: string;
  mayAbort: boolean;
  /** The speculative version of a function may leave thunks. A speculated expression is computed whole or not at all. */
  readonly mayDelay: boolean;
}

/** Where a `jump` goes. */
export interface JoinPoint {
  readonly label: string;
  readonly parameters: readonly { readonly variable: Variable; readonly isEvaluated: boolean }[];
}

/** Longer expressions are cut up, since V8 parses and compiles nested ones by recursion. */
const LONGEST_EXPRESSION = 240;
/** V8 looks each name up through all the blocks around it, so deep blocks take quadratic time to compile. */
const DEEPEST_NESTING = 40;
/** Beyond this many, the temporaries of a function reuse names: see `Frame.temporary`. */
const MOST_UNSHARED_TEMPORARIES = 100;

/** One JavaScript function being written: its statements, and what is known about its variables so far. */
export class Frame {
  readonly lines: string[] = [];
  /** The variables of enclosing functions that this one needs copies of. */
  readonly captured = new Set<Variable>();
  readonly joinPoints = new Map<string, JoinPoint>();
  /** Empty lines at which a variable is to be cleared, unless a later line needs it. */
  readonly releases: { readonly line: number; readonly variable: Variable }[] = [];
  self?: CurrentFunction;
  makesTailCall = false;
  /** The variable that the very first statement forces, if it does. */
  forcesFirst?: Variable;
  /** How many calls and other statements that may update an array have been written. */
  effects = 0;
  speculating?: Speculating;
  private depth = 0;
  private temporaries = 0;
  private readonly sharedNames: string[] = [];
  private sharedInUse = 0;
  /** The earlier readiness of each variable that `learn` has changed, for `branch` to restore. */
  private readonly undoLog: { variable: Variable; readiness: Readiness }[] = [];

  constructor(
    readonly unit: Unit,
    /** The core name that this code belongs to. */
    readonly owner: string,
    /** The user's function that this code is part of. */
    readonly origin?: Lambda['origin'],
  ) {}

  /** Whether blocks are nested so deeply here that further code should be written flat. */
  get isDeep(): boolean {
    return this.depth > DEEPEST_NESTING;
  }

  get mayDelay(): boolean {
    return this.speculating?.mayDelay ?? true;
  }

  write(line: string): void {
    this.lines.push(line);
  }

  /** A variable for the core name `name`, which the caller declares. */
  introduce(name: string, readiness: Readiness): Variable {
    const variable = new Variable(this.unit.identifiers.variable(name), readiness, this);
    this.unit.variables.set(name, variable);
    return variable;
  }

  /**
   * Makes a variable that lives until the current branch ends, and the text that declares it, such as `let t`.
   * V8 reserves stack space for every `let` of a function on each call, even in branches that do not run.
   * So in a huge function the later temporaries are `var`s, and different branches reuse the same ones.
   */
  temporary(name: string | undefined, readiness: Readiness): [variable: Variable, declaration: string] {
    const { identifiers } = this.unit;
    const isShared = ++this.temporaries > MOST_UNSHARED_TEMPORARIES;
    const js = isShared
      ? (this.sharedNames[this.sharedInUse++] ??= identifiers.temporary('t'))
      : name === undefined
        ? identifiers.temporary('t')
        : identifiers.variable(name);
    return [new Variable(js, readiness, this), `${isShared ? 'var' : 'let'} ${js}`];
  }

  lookUp(name: string): Variable {
    const variable = this.unit.variables.get(name);
    if (!variable) throw new Error(`The core variable ${name} is not bound in ${this.owner}.`);
    return this.use(variable);
  }

  /**
   * Notes a use of a variable. One of an enclosing function is captured. A borrowed array escapes by this use, so
   * it is marked as shared: here if no effect has happened since it was read, and otherwise where it was read.
   */
  use(variable: Variable): Variable {
    variable.isUsed = true;
    if (variable.frame && variable.frame !== this) this.captured.add(variable);
    else if (variable.borrow?.effects === this.effects)
      this.write(`${this.unit.runtime('share')}(${variable.js});`);
    else if (variable.borrow)
      this.lines[variable.borrow.line] = `${this.unit.runtime('share')}(${variable.js});`;
    return variable;
  }

  /** Writes a statement that computes `js` into a new temporary, named after the core variable `name` if there is one. */
  store(js: string, readiness: Readiness, name?: string): Variable {
    const [variable, declaration] = this.temporary(name, readiness);
    this.write(`${declaration} = ${js};`);
    return variable;
  }

  /** An expression without effects, to be computed where it is used. */
  pure(js: string, readiness: Readiness = READY): Operand {
    return js.length > LONGEST_EXPRESSION ? this.store(js, readiness) : { js, readiness };
  }

  /** The operand in a form that may be written more than once. */
  atom(operand: Operand): Operand {
    return isAtom(operand.js) ? operand : this.store(operand.js, operand.readiness);
  }

  /** Forces the operand if it may be a thunk. The result may still be a forward reference. */
  evaluated(operand: Operand): Operand {
    if (operand.readiness !== MAYBE_DELAYED) return operand;
    const variable = this.assignable(operand);
    // Any value can be asked for its tag, and V8 answers that sooner than `instanceof`.
    this.force(variable, isThunk(variable.js, 'object'));
    return this.learn(variable, this.unit.evaluated);
  }

  /** Forces the operand and follows any forward reference, so that its value can be used. */
  lookedInto(operand: Operand, representation: Representation): Operand {
    // A branch that a type test rules out may treat a number as an object. `1.tag` is a syntax error, so name it.
    if (representation === 'object' && /^\d/.test(operand.js)) return this.store(operand.js, READY);
    if (operand.readiness === READY) return operand;
    const variable = this.assignable(operand);
    const { js } = variable;
    const isDelayed = isThunk(js, representation);
    const look = `if (${isDelayed}) ${this.speculating ? this.abortSpeculation() : `${js} = ${js}.look();`}`;
    if (variable.readiness === EVALUATED) this.write(look);
    else this.force(variable, isDelayed, this.unit.evaluated === READY ? '' : look);
    return this.learn(variable, READY);
  }

  /** The statement that stops the program with `stop`, or that aborts the speculation in progress. */
  failure(stop: string): string {
    return this.speculating ? this.abortSpeculation() : `throw ${stop};`;
  }

  /** The statement that leaves the speculative code being written. */
  abortSpeculation(): string {
    this.speculating!.mayAbort = true;
    return this.speculating!.exit;
  }

  /** Writes the test and the forcing. If the thunk came from a field, its value is stored back there too. */
  private force(variable: Variable, isDelayed: string, afterwards = ''): void {
    const { js, field, frame } = variable;
    if (this.lines.length === 0) this.forcesFirst = variable;
    const target = field !== undefined && frame === this ? `${js} = ${field}` : js;
    const forcing = this.speculating
      ? `if (${js}.code !== null) ${this.abortSpeculation()} ${target} = ${js}.a;`
      : `${target} = ${js}.force();`;
    this.write(`if (${isDelayed}) { ${forcing} ${afterwards}}`);
  }

  /**
   * If the operand came from a field that holds a finished thunk, stores the value in its place. The next turn of a
   * loop would force it without knowing the field, and so would every later walk.
   */
  skipFinishedThunk(operand: Operand): void {
    if (!(operand instanceof Variable) || operand.readiness !== MAYBE_DELAYED) return;
    const { js, field, frame } = operand;
    if (field !== undefined && frame === this)
      this.write(`if (${isThunk(js, 'object')} && ${js}.code === null) ${js} = ${field} = ${js}.a;`);
  }

  /** Records what is known of a variable from here to the end of the current branch. */
  learn(variable: Variable, readiness: Readiness): Variable {
    this.undoLog.push({ variable, readiness: variable.readiness });
    variable.readiness = readiness;
    return variable;
  }

  /** Writes code that may be skipped, and afterwards forgets what it evaluated. */
  branch(write: () => void): void {
    const { length } = this.undoLog;
    const { sharedInUse } = this;
    this.depth++;
    write();
    this.depth--;
    this.sharedInUse = sharedInUse;
    while (this.undoLog.length > length) {
      const { variable, readiness } = this.undoLog.pop()!;
      variable.readiness = readiness;
    }
  }

  /**
   * The operand as a local variable, which can be overwritten with its value. A global is copied, because
   * other code that reads it must still find the forward reference that it may hold.
   */
  private assignable(operand: Operand): Variable {
    return operand instanceof Variable && operand.frame ? operand : this.store(operand.js, operand.readiness);
  }
}
