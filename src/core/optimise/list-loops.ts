/** Recognises the functions that build a list in a loop, and those that walk one. */
import { CONS } from '../../resolve/builtins.js';
import { isAtom, NIL, primitive } from '../build.js';
import { PRIMITIVES } from '../primitives.js';
import { forEachChild, walk } from '../traverse.js';
import type {
  Alternative,
  Binding,
  Call,
  Case,
  Construct,
  Expression,
  Lambda,
  Name,
  Primitive,
} from '../tree.js';
import { occurrences } from './occurrences.js';
import { alwaysFails, contains, mapTails, mayFail, sizeOf, tailsOf, usesOf, variableOf } from './terms.js';

const LARGEST_FIRST_STEP = 16;

/** The top-level functions, by id. */
export type Functions = ReadonlyMap<string, Lambda>;

/** How a function walks one of its parameters. */
export interface Consumption {
  /** The parameter's only use. */
  readonly test: Case;
  /** The alternative for a cell. Its tail is only ever passed on to be walked, and at most once. */
  readonly cell: Alternative;
  /** Whether it walks all of the list itself. */
  readonly isLoop: boolean;
  /** Whether it leaves the rest to a loop, and has more to do with that loop's result, as `unwords` has. */
  readonly waitsForLoop?: boolean;
  /** Whether it always goes on to the end of the list. */
  readonly isComplete: boolean;
  /** Whether it goes on in the right side of a bind of `Eff`, which may be run any number of times. */
  readonly mayRepeat: boolean;
}

export function isCons(node: Expression): node is Construct & { id: ':' } {
  return node.kind === 'construct' && node.id === CONS;
}

/** The id of the function that `node` calls with all its arguments, if it is such a call. */
export function calleeOf(functions: Functions, node: Expression): string | undefined {
  if (node.kind !== 'call' || node.callee.kind !== 'global') return undefined;
  return functions.get(node.callee.id)?.parameters.length === node.args.length ? node.callee.id : undefined;
}

/** Whether a function calls itself only last, or for the tail of the list that it gives. */
export function isLoop({ name, value }: Binding): boolean {
  const turnsIn = (node: Expression): number =>
    tailsOf(node).reduce((turns, tail) => {
      if (isCons(tail)) return turns + turnsIn(tail.args[1]);
      return turns + Number(tail.kind === 'call' && variableOf(tail.callee) === name);
    }, 0);
  return value.kind === 'lambda' && usesOf(value, name) === turnsIn(value.body);
}

/** A function walks a list if it loops over it, or if it takes some cells and leaves the rest to such a loop. */
export function consumptionOf(functions: Functions, id: string, position: number): Consumption | undefined {
  const whole = loopOver(functions, id, position);
  if (whole) return whole;

  const { body } = functions.get(id)!;
  const tails = tailsOf(body);
  let [isComplete, waitsForLoop] = [true, false];
  const start = walkOf(functions.get(id)!, position, (node, rest) => {
    const callee = calleeOf(functions, node);
    const at = node.args.findIndex((each) => variableOf(each) === rest);
    if (callee === id) return at === position && tails.includes(node);
    const loop = callee !== undefined && at >= 0 ? loopOver(functions, callee, at) : undefined;
    if (!loop) return false;
    isComplete &&= loop.isComplete;
    waitsForLoop ||= !tails.includes(node);
    return true;
  });
  // The code for an element will be there twice, and so will all that such a function does around it.
  if (waitsForLoop && sizeOf(body) > LARGEST_FIRST_STEP) return undefined;
  return start && { ...start, isLoop: false, waitsForLoop, isComplete: isComplete && start.isComplete };
}

/** Whether a function that does not call itself has one use for a parameter, which is to have it walked. */
export function handsToLoop(functions: Functions, id: string, position: number): boolean {
  const lambda = functions.get(id)!;
  const list = lambda.parameters[position];
  const use = occurrences(lambda).get(list);
  if (use?.count !== 1 || use.isInsideLambda || usesOf(lambda, id) > 0) return false;
  return contains(lambda, (node) => {
    const callee = calleeOf(functions, node);
    const at = node.kind === 'call' ? node.args.findIndex((each) => variableOf(each) === list) : -1;
    return callee !== undefined && at >= 0 && consumptionOf(functions, callee, at) !== undefined;
  });
}

function loopOver(functions: Functions, id: string, position: number): Consumption | undefined {
  const loop = functions.get(id)!;
  return walkOf(
    loop,
    position,
    ({ callee, args }, rest) =>
      variableOf(callee) === id &&
      args.length >= loop.parameters.length &&
      variableOf(args[position]) === rest,
  );
}

function walkOf(
  lambda: Lambda,
  position: number,
  goesOn: (node: Call, rest: Name) => boolean,
): Consumption | undefined {
  const list = lambda.parameters[position];
  const body = afterConstants(lambda.body);
  const test = findTest(body, list);
  const cell = test?.alternatives.find(({ tag }) => tag === CONS);
  if (!test || !cell) return undefined;
  const rest = cell.fields[1];
  const isStep = (node: Expression): boolean => node.kind === 'call' && goesOn(node, rest);

  let [steps, mentions] = [0, 0];
  walk(body, (node) => {
    if (isStep(node)) steps++;
    if (node.kind === 'local' && (node.name === list || node.name === rest)) mentions++;
  });
  if (steps === 0 || mentions !== steps + 1) return undefined;
  const [fewest, most] = timesRun(cell.body, isStep, new Map());
  if (most !== 1 && timesRun(withBindsInLine(cell.body), isStep, new Map())[1] !== 1) return undefined;
  const mayRepeat = most !== 1;
  return { test, cell, isLoop: true, isComplete: test === body && fewest >= 1, mayRepeat };
}

function afterConstants(node: Expression): Expression {
  return node.kind === 'let' && node.value.kind === 'string' ? afterConstants(node.body) : node;
}

/** Only for counting: `node` with the body of each bind's function in place of that function. */
function withBindsInLine(node: Expression): Expression {
  return mapTails(node, (tail) => {
    const next = tail.kind === 'primitive' && tail.name === 'primEffBind' ? tail.args[1] : undefined;
    return next?.kind === 'lambda'
      ? primitive('primEffBind', [(tail as Primitive).args[0], withBindsInLine(next.body)])
      : tail;
  });
}

/** The `case` on `list`, if only tests that may be repeated come before it. */
function findTest(node: Expression, list: Name): Case | undefined {
  if (node.kind === 'join') return findTest(node.body, list) ?? findTest(node.target, list);
  if (node.kind !== 'case') return undefined;
  const { scrutinee } = node;
  if (variableOf(scrutinee) === list) return node;
  const isCheap =
    scrutinee.kind === 'primitive' && PRIMITIVES[scrutinee.name].cheap && scrutinee.args.every(isAtom);
  if (!isAtom(scrutinee) && !isCheap) return undefined;
  return branchesOf(node)
    .map((branch) => findTest(branch, list))
    .find(Boolean);
}

function branchesOf({ alternatives, fallback }: Case): Expression[] {
  return [...alternatives.map(({ body }) => body), ...(fallback ? [fallback] : [])];
}

type Bounds = readonly [fewest: number, most: number];

/** How many of the counted expressions one evaluation of `node` runs or delays. */
function timesRun(
  node: Expression,
  counts: (node: Expression) => boolean,
  labels: Map<Name, Bounds>,
): Bounds {
  const of = (child: Expression): Bounds => timesRun(child, counts, labels);
  const plus = (a: Bounds, b: Bounds): Bounds => [a[0] + b[0], a[1] + b[1]];
  if (node.kind === 'join') {
    labels.set(node.label, of(node.target));
    return of(node.body);
  }
  if (node.kind === 'case') {
    const branches = branchesOf(node).map(of);
    return plus(
      of(node.scrutinee),
      branches.reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])]),
    );
  }
  let total: Bounds = (node.kind === 'jump' && labels.get(node.label)) || (counts(node) ? [1, 1] : [0, 0]);
  forEachChild(node, (child) => (total = plus(total, of(child))));
  if (node.kind === 'lambda') return [0, total[1] > 0 ? Infinity : 0];
  return alwaysFails(node) ? [Infinity, total[1]] : total;
}

/** Answers questions about expressions that have a list as their value. */
export class Producers {
  private readonly loops = new Map<string, boolean>();
  private readonly ending = new Map<string, boolean>();
  private readonly cheap = new Map<string, boolean>();
  private readonly unobservable = new Map<string, boolean>();

  constructor(
    private readonly functions: Functions,
    /** Selecting one of these may run any code. */
    private readonly instanceSelectors: ReadonlySet<string>,
  ) {}

  /** Whether the list may come from a loop that makes one cell after another. */
  produces(node: Expression, self?: string): boolean {
    return tailsOf(node).some((tail) => {
      if (isCons(tail))
        return (
          self !== undefined && tailsOf(tail.args[1]).some((rest) => calleeOf(this.functions, rest) === self)
        );
      const id = calleeOf(this.functions, tail);
      return id !== undefined && this.analyse(this.loops, id, false, (body) => this.produces(body, id));
    });
  }

  /** Whether nobody could tell when `node` is evaluated: it has no effect, cannot fail, and builds no endless list. */
  isUnobservable(node: Expression): boolean {
    if (mayFail(node) || node.kind === 'letrec') return false;
    if (node.kind === 'select' && this.instanceSelectors.has(node.selector)) return false;
    if (node.kind === 'primitive' && !node.site && !PRIMITIVES[node.name].isTotal) return false;
    if (node.kind === 'call') {
      const id = calleeOf(this.functions, node);
      if (
        id === undefined ||
        !this.analyse(this.unobservable, id, true, (body) => hasExit(body) && this.isUnobservable(body))
      )
        return false;
    }
    let isUnobservable = true;
    forEachChild(node, (child) => (isUnobservable &&= this.isUnobservable(child)));
    return isUnobservable;
  }

  /** Whether each cell takes a few steps, as in a range, so that to make it again loses nothing. */
  isCheapPerCell(node: Expression, self?: string): boolean {
    const isCheap = (part: Expression): boolean => {
      if (part.kind === 'call' || part.kind === 'letrec') return false;
      let result = part.kind !== 'primitive' || PRIMITIVES[part.name].cheap;
      forEachChild(part, (child) => (result &&= isCheap(child)));
      return result;
    };
    const isCheapList = (tail: Expression): boolean => {
      if (isCons(tail)) return isCheap(tail.args[0]) && this.isCheapPerCell(tail.args[1]);
      const id = calleeOf(this.functions, tail);
      if (id === undefined || tail.kind !== 'call') return isCheap(tail);
      // A call of itself that gives no cell first may skip any number of them.
      if (id === self || !tail.args.every(isCheap)) return false;
      return this.analyse(this.cheap, id, true, (body) => this.isCheapPerCell(body, id));
    };
    return isCheap(mapTails(node, () => NIL)) && tailsOf(node).every(isCheapList);
  }

  /** Whether no loop that makes the list's cells is plainly endless. */
  mayEnd(node: Expression): boolean {
    return tailsOf(node).every((tail) => {
      if (isCons(tail)) return this.mayEnd(tail.args[1]);
      const id = calleeOf(this.functions, tail);
      return (
        id === undefined || this.analyse(this.ending, id, true, (body) => hasExit(body) && this.mayEnd(body))
      );
    });
  }

  /** Memoises an answer about a function. Its recursive calls get the `assumed` one meanwhile. */
  private analyse(
    answers: Map<string, boolean>,
    id: string,
    assumed: boolean,
    find: (body: Expression) => boolean,
  ): boolean {
    if (!answers.has(id)) {
      const earlier = answers.set(id, assumed).size;
      const answer = find(this.functions.get(id)!.body);
      answers.set(id, answer);
      // What was concluded from a wrong assumption must be worked out again.
      if (answer !== assumed)
        for (const [other, found] of [...answers].slice(earlier))
          if (found === assumed) answers.delete(other);
    }
    return answers.get(id)!;
  }
}

function hasExit(body: Expression): boolean {
  return tailsOf(body).some((tail) => !isCons(tail) || tail.args[1].kind !== 'call');
}
