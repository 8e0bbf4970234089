/** Writing one JavaScript function, and keeping track of which of its variables are evaluated. */
import type { Lambda } from '../../core/tree.js';
import {
  EVALUATED,
  MAYBE_DELAYED,
  READY,
  type Operand,
  type Readiness,
  type Representation,
} from './operand.js';
import { DELAYED } from '../runtime/values.js';
import { isAtom } from './syntax.js';
import type { Unit } from './unit.js';

/** A JavaScript variable. Evaluating it overwrites it with its value, so its readiness grows. */
export class Variable implements Operand {
  isUsed = false;
  /** The field of a constructor or struct that it was loaded from. */
  field?: string;
  /** Set if it may hold an owned array: the effects so far when it was read, and a free line there. See `state.ts`. */
  loan?: { readonly effects: number; readonly line: number };

  constructor(
    readonly js: string,
    public readiness: Readiness,
    /** The function that declares it. A global has none. */
    readonly frame?: Frame,
  ) {}
}

/** The lambda that a frame is the code of. */
export interface Self {
  readonly lambda: Lambda;
  readonly parameters: readonly Variable[];
  loops: boolean;
  /** The positions of the constructor arguments at which its result grows. */
  readonly holes: readonly number[];
}

/** Where a `jump` goes. */
export interface JoinPoint {
  readonly label: string;
  readonly parameters: readonly { readonly variable: Variable; readonly isEvaluated: boolean }[];
}

/** Longer expressions are cut up, since V8 parses and compiles nested ones by recursion. */
const LONGEST_EXPRESSION = 240;
/** V8 looks each name up through all the blocks around it, so deep blocks take quadratic time to compile. */
const COMFORTABLE_DEPTH = 40;
const MOST_OWN_SLOTS = 100;

/** One JavaScript function being written: its statements, and what they have established so far. */
export class Frame {
  readonly lines: string[] = [];
  /** The variables of enclosing functions that this one needs copies of. */
  readonly captured = new Set<Variable>();
  readonly joinPoints = new Map<string, JoinPoint>();
  self?: Self;
  /** How many calls and other statements that may update an array have been written. */
  effects = 0;
  /** Set while writing code that may force nothing and may not fail: see `speculation.ts`. */
  attempt?: { readonly exit: string; mayGiveUp: boolean };
  private depth = 0;
  private temporaries = 0;
  private readonly sharedNames: string[] = [];
  private sharedInUse = 0;
  private readonly trail: { variable: Variable; readiness: Readiness }[] = [];

  constructor(
    readonly unit: Unit,
    /** The core name that this code belongs to. */
    readonly owner: string,
    /** The user's function that this code is part of. */
    readonly origin?: Lambda['origin'],
  ) {}

  /** Whether the code being written should nest no further than it must. */
  get isDeep(): boolean {
    return this.depth > COMFORTABLE_DEPTH;
  }

  write(line: string): void {
    this.lines.push(line);
  }

  /** A variable for the core name `name`, which the caller declares. */
  introduce(name: string, readiness: Readiness): Variable {
    const variable = new Variable(this.unit.identifiers.fresh(name), readiness, this);
    this.unit.variables.set(name, variable);
    return variable;
  }

  /**
   * A variable for the current branch alone, and the words that declare it. V8 gives every `let` a slot of its
   * own in each call's frame. So the branches of a huge function use the same few `var`s in turn.
   */
  temporary(hint: string, readiness: Readiness): [variable: Variable, declaration: string] {
    const isShared = ++this.temporaries > MOST_OWN_SLOTS;
    const js = isShared
      ? (this.sharedNames[this.sharedInUse++] ??= this.unit.identifiers.fresh('t'))
      : this.unit.identifiers.fresh(hint);
    return [new Variable(js, readiness, this), `${isShared ? 'var' : 'let'} ${js}`];
  }

  lookUp(name: string): Variable {
    const variable = this.unit.variables.get(name);
    if (!variable) throw new Error(`The core variable ${name} is not bound in ${this.owner}.`);
    return this.use(variable);
  }

  use(variable: Variable): Variable {
    variable.isUsed = true;
    if (variable.frame && variable.frame !== this) this.captured.add(variable);
    else if (variable.loan?.effects === this.effects) this.write(`share(${variable.js});`);
    else if (variable.loan) this.lines[variable.loan.line] = `share(${variable.js});`;
    return variable;
  }

  /** Computes `js` here and now. */
  store(js: string, readiness: Readiness, hint = 't'): Variable {
    const [variable, declaration] = this.temporary(hint, readiness);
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

  evaluated(operand: Operand): Operand {
    if (operand.readiness !== MAYBE_DELAYED) return operand;
    const variable = this.assignable(operand);
    this.force(variable, `${variable.js} instanceof Thunk`);
    return this.learn(variable, this.unit.evaluated);
  }

  lookedInto(operand: Operand, representation: Representation): Operand {
    // Behind a type test that will fail, a number may be treated as an object, and `1.tag` is not JavaScript.
    if (representation === 'object' && /^\d/.test(operand.js)) return this.store(operand.js, READY);
    if (operand.readiness === READY) return operand;
    const variable = this.assignable(operand);
    const { js } = variable;
    const isDelayed = representation === 'object' ? `${js}.tag === ${DELAYED}` : `typeof ${js} === 'object'`;
    const look = `if (${isDelayed}) ${this.attempt ? this.giveUp() : `${js} = ${js}.look();`}`;
    if (variable.readiness === EVALUATED) this.write(look);
    else this.force(variable, isDelayed, this.unit.evaluated === READY ? '' : look);
    return this.learn(variable, READY);
  }

  /** The statement that stops the program with `stop`, or that gives up the attempt being made. */
  failure(stop: string): string {
    return this.attempt ? this.giveUp() : `throw ${stop};`;
  }

  giveUp(): string {
    this.attempt!.mayGiveUp = true;
    return this.attempt!.exit;
  }

  /** The value also replaces the thunk in the field that it came from, so the next reader finds no thunk. */
  private force({ js, field, frame }: Variable, isDelayed: string, afterwards = ''): void {
    const target = field !== undefined && frame === this ? `${js} = ${field}` : js;
    const forcing = this.attempt
      ? `if (${js}.code !== null) ${this.giveUp()} ${target} = ${js}.a;`
      : `${target} = ${js}.force();`;
    this.write(`if (${isDelayed}) { ${forcing} ${afterwards}}`);
  }

  learn(variable: Variable, readiness: Readiness): Variable {
    this.trail.push({ variable, readiness: variable.readiness });
    variable.readiness = readiness;
    return variable;
  }

  /** Writes code that may be skipped, and afterwards forgets what it evaluated. */
  branch(write: () => void): void {
    const { length } = this.trail;
    const { sharedInUse } = this;
    this.depth++;
    write();
    this.depth--;
    this.sharedInUse = sharedInUse;
    while (this.trail.length > length) {
      const { variable, readiness } = this.trail.pop()!;
      variable.readiness = readiness;
    }
  }

  /** A global is copied first: a reference in it must stay one for the other code that sees it. */
  private assignable(operand: Operand): Variable {
    return operand instanceof Variable && operand.frame ? operand : this.store(operand.js, operand.readiness);
  }
}
