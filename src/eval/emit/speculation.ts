/**
 * Speculation, or cheap eagerness (Faxén, "Dynamic Cheap Eagerness"): a small expression without recursion costs
 * less to compute than to delay. So it is computed at once if its inputs are evaluated, and delayed only if not.
 *
 *     f (n + 1)        f(typeof n === 'object' ? new Thunk(…) : n + 1 | 0)
 *
 * Speculative code aborts where it would force a thunk or fail, so no program can tell that it ran. If it calls
 * recursive functions, it also aborts after a number of steps: see `runtime/speculation.ts`.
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
const LARGEST_EXPRESSION = 40;
const MOST_WORK = 400;
const MOST_PLACES = 5000;
/** The size of an expression together with all the functions that it may call. */
const LARGEST_WITH_CALLEES = 600;

export class Speculation {
  /** The functions that speculative code calls. Each gets a second version, which returns nothing if it aborts. */
  readonly versions = new Map<Lambda, string>();
  private readonly functionWork = new Map<Lambda, number>();

  private places = 0;

  constructor(private readonly unit: Unit) {}

  /** Counts a place that could speculate. A program with very many is mostly data, so the rest just delay. */
  hasRoom(): boolean {
    return this.places++ < MOST_PLACES;
  }

  /** Whether `node` is so small and quick that it needs no budget. */
  isCheap(node: Expression): boolean {
    return this.work(node, LARGEST_EXPRESSION) <= MOST_WORK;
  }

  /** Whether speculation could compute `root` by calling known functions, however many steps that takes. */
  isPossible(root: Expression): boolean {
    const reached = new Set<Lambda>();
    let size = 0;
    let isPossible = true;
    const visit = (node: Expression): void => {
      if (!isPossible || alwaysFails(node)) return;
      const lambda = node.kind === 'call' ? this.calleeOf(node) : undefined;
      isPossible =
        ++size <= LARGEST_WITH_CALLEES &&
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
        return PRIMITIVES[node.name].cheap || PRIMITIVES[node.name].cheapOnceChecked ? 1 : Infinity;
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

/** Delays `node`, unless it can be computed speculatively. */
export function speculate(frame: Frame, node: Expression, compute: () => Operand): Operand {
  const { speculation, identifiers, functions } = frame.unit;
  if (!speculation.hasRoom()) return thunkOf(frame, node);
  if (speculation.isCheap(node)) return writeSpeculation(frame, compute, () => thunkOf(frame, node));
  // Speculative recursion has no twin, and could fill a small stack by itself.
  if (frame.unit.hasSmallStack || !speculation.isPossible(node)) return thunkOf(frame, node);
  const budget = identifiers.global('budget');
  functions.push(`const ${budget} = new ${frame.unit.runtime('SpeculationBudget')}();`);
  return writeSpeculation(
    frame,
    compute,
    () => thunkOf(frame, node, [`${budget}.thunkWasNeeded();`]),
    budget,
  );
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
  const current = { exit: `break ${label};`, mayAbort: budget !== undefined };
  const result = frame.store('0', MAYBE_DELAYED);
  frame.write(`${done}: { ${budget ? `if (${budget}.tryStart()) { ` : ''}${label}: {`);
  frame.speculating = current;
  frame.branch(() => {
    const { js, readiness } = compute();
    frame.write(`${result.js} = ${js}; ${budget ? `${budget}.succeeded(); ` : ''}break ${done};`);
    if (!current.mayAbort) result.readiness = readiness;
  });
  frame.speculating = undefined;
  frame.write(budget ? `} ${budget}.aborted(); }` : '}');
  if (current.mayAbort) frame.write(`${result.js} = ${otherwise().js};`);
  frame.write('}');
  return result;
}
