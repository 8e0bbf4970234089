/**
 * Cheap eagerness (Faxén, "Dynamic Cheap Eagerness"): a small expression without recursion costs less to compute
 * than to delay. So it is computed at once if all that it needs is already evaluated, and delayed only if not.
 *
 *     f (n + 1)        f(typeof n === 'object' ? new Thunk(…) : n + 1 | 0)
 *
 * The attempt forces nothing and never fails, so no program can tell. One that needs recursion is a bet,
 * with a limit on its steps: see `runtime/bets.ts`.
 */
import { alwaysFails } from '../../core/optimise/terms.js';
import { PRIMITIVES } from '../../core/primitives.js';
import { forEachChild } from '../../core/traverse.js';
import type { Call, Expression, Lambda } from '../../core/tree.js';
import { memoise } from '../../support/collections.js';
import { thunkOf } from './closures.js';
import type { Frame } from './frame.js';
import { MAYBE_DELAYED, type Operand } from './operand.js';
import type { Unit } from './unit.js';

/** In nodes of core. The expression is written twice, so its size is limited as well as its work. */
const LARGEST_ATTEMPT = 40;
const MOST_WORK = 400;
const MOST_PLACES = 5000;
/** The size of an expression together with all the functions that it may call. */
const LARGEST_BET = 600;

export class Speculation {
  /** The functions that attempts call. Each gets a second version, which returns nothing if it gives up. */
  readonly versions = new Map<Lambda, string>();
  private readonly functionWork = new Map<Lambda, number>();

  private places = 0;

  constructor(private readonly unit: Unit) {}

  /** Counts a place that could make an attempt. A program with more than this many is mostly data. */
  hasRoom(): boolean {
    return this.places++ < MOST_PLACES;
  }

  isWorthwhile(node: Expression): boolean {
    return this.work(node, LARGEST_ATTEMPT) <= MOST_WORK;
  }

  /** Whether an attempt could compute `root` by calling known functions, however many steps that takes. */
  isPossible(root: Expression): boolean {
    const reached = new Set<Lambda>();
    let size = 0;
    let isPossible = true;
    const visit = (node: Expression): void => {
      if (!isPossible || alwaysFails(node)) return;
      const lambda = node.kind === 'call' ? this.calleeOf(node) : undefined;
      isPossible =
        ++size <= LARGEST_BET &&
        (node.kind === 'call' ? lambda !== undefined : this.ownWork(node) < Infinity);
      if (lambda && !reached.has(lambda)) {
        reached.add(lambda);
        visit(lambda.body);
      }
      forEachChild(node, visit);
    };
    visit(root);
    return isPossible && reached.size > 0;
  }

  /** Whether an attempt must count the calls of this function, because nothing else bounds them. */
  needsFuel(lambda: Lambda): boolean {
    return this.work(lambda.body, MOST_WORK) === Infinity;
  }

  versionOf(lambda: Lambda): string {
    return memoise(this.versions, lambda, () => this.unit.identifiers.fresh('attempt'));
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
        return PRIMITIVES[node.name].cheap || PRIMITIVES[node.name].cheapOnceChecked ? 1 : Infinity;
      case 'call':
        return this.callWork(node);
      case 'lambda':
      case 'letrec':
        return Infinity;
      default:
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

/** Delays `node`, unless an attempt to `compute` it succeeds first. */
export function speculate(frame: Frame, node: Expression, compute: () => Operand): Operand {
  const { speculation, identifiers, functions } = frame.unit;
  if (!speculation.hasRoom()) return thunkOf(frame, node);
  if (speculation.isWorthwhile(node)) return attempt(frame, compute, () => thunkOf(frame, node));
  if (!speculation.isPossible(node)) return thunkOf(frame, node);
  const account = identifiers.fresh('account');
  functions.push(`const ${account} = new Account();`);
  return attempt(frame, compute, () => thunkOf(frame, node, [`${account}.earn();`]), account);
}

/**
 * Writes `compute` so that it gives up where it would force or fail, and `otherwise` for when it does.
 * With an `account`, it is tried only while that can pay for it.
 */
function attempt(frame: Frame, compute: () => Operand, otherwise: () => Operand, account?: string): Operand {
  const { identifiers } = frame.unit;
  const [done, label] = [identifiers.fresh('done'), identifiers.fresh('attempt')];
  const current = { exit: `break ${label};`, mayGiveUp: account !== undefined };
  const result = frame.store('0', MAYBE_DELAYED);
  frame.write(`${done}: { ${account ? `if (${account}.open()) { ` : ''}${label}: {`);
  frame.attempt = current;
  frame.branch(() => {
    const { js, readiness } = compute();
    frame.write(`${result.js} = ${js}; ${account ? `${account}.win(); ` : ''}break ${done};`);
    if (!current.mayGiveUp) result.readiness = readiness;
  });
  frame.attempt = undefined;
  frame.write(account ? `} ${account}.lose(); }` : '}');
  if (current.mayGiveUp) frame.write(`${result.js} = ${otherwise().js};`);
  frame.write('}');
  return result;
}
