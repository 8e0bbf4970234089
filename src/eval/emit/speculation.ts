/**
 * Speculation, or cheap eagerness (Faxén, "Dynamic Cheap Eagerness"): a small expression without recursion costs
 * less to compute than to delay. So it is computed at once if its inputs are evaluated, and delayed only if not.
 *
 *     f (n + 1)        f(typeof n === 'object' ? new Thunk(…) : n + 1 | 0)
 *
 * Speculative code aborts where it would force a thunk or fail, so no program can tell that it ran. An expression that
 * calls recursive functions is speculated only while that pays: see `runtime/speculation.ts`.
 */
import { alwaysFails } from '../../core/optimise/terms.js';
import { PRIMITIVES } from '../../core/primitives.js';
import { forEachChild } from '../../core/traverse.js';
import type { Call, Expression, Lambda, Primitive } from '../../core/tree.js';
import { memoise } from '../../support/collections.js';
import { chunkContexts } from './chunks.js';
import { thunkOf } from './closures.js';
import type { Frame } from './frame.js';
import type { Contexts } from './modulo-cons.js';
import { MAYBE_DELAYED, READY, type Operand } from './operand.js';
import type { Unit } from './unit.js';

/** In nodes of core. The expression is written twice, so its size is limited as well as its work. */
const LARGEST_EXPRESSION = 40;
const MOST_WORK = 400;
const MOST_PLACES = 5000;
/** The size of an expression that has a budget, and its size together with all the functions that it is sure to call. */
const LARGEST_WITH_BUDGET = 80;
const LARGEST_WITH_CALLEES = 800;

/** The size of some code, and the functions that speculating it would call. */
interface Survey {
  readonly size: number;
  readonly callees: ReadonlySet<Lambda>;
}

export class Speculation {
  /** The functions that speculative code calls. Each gets a second version, which returns nothing if it aborts. */
  readonly versions = new Map<Lambda, string>();
  private readonly functionWork = new Map<Lambda, number>();
  private readonly functionSurveys = new Map<Lambda, Survey | undefined>();
  private readonly contexts = new Map<Lambda, Contexts>();
  private readonly budgets = new Map<Expression, string>();

  private places = 0;
  private isSuspended = false;

  constructor(private readonly unit: Unit) {}

  /** Counts a place that could speculate. A program with very many is mostly data, so the rest just delay. */
  hasRoom(): boolean {
    return !this.isSuspended && this.places++ < MOST_PLACES;
  }

  /** Writes code that is not worth speeding up, such as the message of a failure. */
  suspended<Result>(write: () => Result): Result {
    const before = this.isSuspended;
    this.isSuspended = true;
    const result = write();
    this.isSuspended = before;
    return result;
  }

  /** Whether `node` is so small and quick that it needs no budget. */
  isCheap(node: Expression): boolean {
    return this.work(node, LARGEST_EXPRESSION) <= MOST_WORK;
  }

  /** Whether speculation could compute `root` by calling known functions, however many steps that takes. */
  isPossible(root: Expression): boolean {
    const own = this.survey(root, LARGEST_WITH_BUDGET, () => false);
    if (!own) return false;
    let { size } = own;
    const reached = new Set(own.callees);
    for (const lambda of reached) {
      const inside = memoise(this.functionSurveys, lambda, () =>
        this.survey(lambda.body, LARGEST_WITH_CALLEES, isDelayedIn),
      );
      if (!inside || (size += inside.size) > LARGEST_WITH_CALLEES) return false;
      for (const callee of inside.callees) reached.add(callee);
    }
    return true;
  }

  /** Gives nothing if `root` is too large, or has a part that can be neither speculated nor left to a thunk. */
  private survey(root: Expression, largest: number, mayLeave: typeof isDelayedIn): Survey | undefined {
    const callees = new Set<Lambda>();
    let size = 0;
    let isPossible = true;
    const visit = (node: Expression, isLeft: boolean): void => {
      if (!isPossible || alwaysFails(node)) return;
      const callee = node.kind === 'call' && !isLeft ? this.calleeOf(node) : undefined;
      if (callee) callees.add(callee);
      // The code of a closure is never written twice.
      const hasClosure = node.kind === 'lambda' || node.kind === 'letrec';
      isPossible = ++size <= largest && !hasClosure && (isLeft || callee !== undefined || isSpeculable(node));
      forEachChild(node, (child) => visit(child, isLeft || mayLeave(node, child)));
    };
    visit(root, false);
    return isPossible ? { size, callees } : undefined;
  }

  chunkContextsOf(lambda: Lambda): Contexts {
    return memoise(this.contexts, lambda, () => chunkContexts(this.unit, lambda));
  }

  /** A place has one budget, in a function and in its speculative version. The places where a chunk may end share their function's. */
  budgetOf(node: Expression): string {
    return memoise(this.budgets, node, () => {
      const budget = this.unit.identifiers.global('budget');
      this.unit.functions.push(`const ${budget} = new ${this.unit.runtime('SpeculationBudget')}();`);
      return budget;
    });
  }

  /** Whether speculation must count the calls of this function, because nothing else bounds them. */
  needsFuel(lambda: Lambda): boolean {
    return this.work(lambda.body, MOST_WORK) === Infinity;
  }

  versionOf(lambda: Lambda): string {
    const { identifiers, codes } = this.unit;
    return memoise(this.versions, lambda, () => identifiers.global(`speculative_${codes.get(lambda)}`));
  }

  /** At most how many nodes `root` evaluates. It is infinite if that is unknown, or if `root` is too large. */
  private work(root: Expression, largest: number): number {
    let size = 0;
    let work = 0;
    const count = (node: Expression): void => {
      if (alwaysFails(node)) return;
      work += ++size > largest ? Infinity : this.ownWork(node);
      if (work < Infinity) forEachChild(node, count);
    };
    count(root);
    return work;
  }

  private ownWork(node: Expression): number {
    switch (node.kind) {
      case 'primitive':
        return isQuick(node) ? 1 : Infinity;
      case 'call':
        return this.callWork(node);
      case 'lambda':
      case 'letrec':
        return Infinity;
      case 'local':
      case 'global':
      case 'literal':
      case 'string':
      case 'site':
      case 'construct':
      case 'list':
      case 'struct':
      case 'select':
      case 'let':
      case 'case':
      case 'join':
      case 'jump':
      case 'fail':
        return 1;
    }
  }

  private calleeOf(node: Call): Lambda | undefined {
    const lambda = this.unit.calls.calleeOf(node);
    return lambda && this.unit.codes.has(lambda) && lambda.parameters.length === node.args.length
      ? lambda
      : undefined;
  }

  private callWork(node: Call): number {
    const lambda = this.calleeOf(node);
    if (!lambda) return Infinity;
    if (!this.functionWork.has(lambda)) {
      // A recursive call finds this.
      this.functionWork.set(lambda, Infinity);
      this.functionWork.set(lambda, this.work(lambda.body, MOST_WORK));
    }
    return this.functionWork.get(lambda)!;
  }
}

/** Whether speculation can do what `node` itself does, without a call. */
function isSpeculable(node: Expression): boolean {
  if (node.kind !== 'primitive') return node.kind !== 'call';
  return isQuick(node) || PRIMITIVES[node.name].hasReadyVersion === true;
}

function isQuick({ name }: Primitive): boolean {
  return PRIMITIVES[name].cheap || PRIMITIVES[name].cheapOnceChecked;
}

/** Whether lazy mode delays this child of `parent`. Strictness analysis has named the arguments that it does not. */
function isDelayedIn(parent: Expression, child: Expression): boolean {
  if (parent.kind === 'let') return parent.timing === 'lazy' && child === parent.value;
  if (parent.kind === 'primitive')
    return PRIMITIVES[parent.name].passed.some((at) => parent.args[at] === child);
  return ['call', 'jump', 'construct', 'list', 'struct'].includes(parent.kind);
}

/** Delays `node`, unless it can be computed speculatively. */
export function speculate(frame: Frame, node: Expression, compute: () => Operand): Operand {
  const { speculation } = frame.unit;
  if (!speculation.hasRoom()) return thunkOf(frame, node);
  if (speculation.isCheap(node))
    return frame.speculating
      ? computeWhole(frame, compute)
      : writeSpeculation(frame, compute, () => thunkOf(frame, node));
  // Speculative recursion has no twin, and could fill a small stack by itself.
  if (frame.unit.hasSmallStack || !speculation.isPossible(node)) return thunkOf(frame, node);
  const lambda = frame.self?.lambda;
  const endsChunk =
    lambda && [...speculation.chunkContextsOf(lambda).values()].some(({ rest }) => rest === node);
  const budget = speculation.budgetOf(endsChunk ? lambda : node);
  return writeSpeculation(
    frame,
    compute,
    () => thunkOf(frame, node, [`${budget}.thunkWasNeeded();`]),
    budget,
  );
}

/** In the speculative version of a function, a cheap expression aborts the whole call. That keeps the version small. */
function computeWhole(frame: Frame, compute: () => Operand): Operand {
  const outer = frame.speculating!;
  frame.speculating = { ...outer, mayDelay: false };
  const result = compute();
  frame.speculating = outer;
  return result;
}

/**
 * Writes `compute` so that it aborts where it would force or fail, and `otherwise` for when it does.
 * With a `budget`, it is tried only while the budget allows.
 */
function writeSpeculation(
  frame: Frame,
  compute: () => Operand,
  otherwise: () => Operand,
  budget?: string,
): Operand {
  const { identifiers } = frame.unit;
  const [done, label] = [identifiers.temporary('done'), identifiers.temporary('speculation')];
  const outer = frame.speculating;
  const current = { exit: `break ${label};`, mayAbort: budget !== undefined, mayDelay: false };
  const result = frame.store('0', MAYBE_DELAYED);
  const steps = budget && outer ? frame.store(`${frame.unit.runtime('speculated')}.steps`, READY).js : '0';
  const condition = outer ? `${budget}.tryEnter(${steps})` : `${budget}.tryStart()`;
  frame.write(`${done}: { ${budget ? `if (${condition}) { ` : ''}${label}: {`);
  frame.speculating = current;
  frame.branch(() => {
    const { js, readiness } = compute();
    frame.write(`${result.js} = ${js}; ${budget ? `${budget}.succeeded(${steps}); ` : ''}break ${done};`);
    if (!current.mayAbort) result.readiness = readiness;
  });
  frame.speculating = outer;
  frame.write(budget ? `} ${budget}.aborted(${steps}); }` : '}');
  if (current.mayAbort) frame.write(`${result.js} = ${otherwise().js};`);
  frame.write('}');
  return result;
}
