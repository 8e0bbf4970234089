/**
 * Takes an element out of a state array before the array could escape. Delayed work that holds the array, or that
 * reads it after an update, makes it shared, and the updates that follow must then log what they overwrite. A
 * delayed read that stands alone is speculated instead, and leaves the array with its owner.
 *
 *     let !a = get in let !_ = update in f (a ! i)        let !a = get in let x = a ! i in let !_ = update in f x
 */
import { bind, isAtom, local } from '../build.js';
import type { NameSupply } from '../names.js';
import { PRIMITIVES } from '../primitives.js';
import { forEachChild, mapChildren, mapProgram } from '../traverse.js';
import type { Expression, Let, Name, Program } from '../tree.js';
import { bindersOf, sizeOf } from './terms.js';

/** The pass searches the scope of each read, so it leaves huge definitions alone. */
const LARGEST_DEFINITION = 1500;

/** The variables that were read from the state, with no effect since. */
type Snapshots = ReadonlySet<Name>;
const NONE: Snapshots = new Set();

export function readEarly(program: Program, names: NameSupply): Program {
  const rewrite = (node: Expression, snapshots: Snapshots): Expression => {
    if (node.kind === 'let' && isStateRead(node.value))
      return { ...node, body: rewrite(node.body, new Set(snapshots).add(node.name)) };
    if (snapshots.size === 0 || node.kind === 'lambda' || node.kind === 'letrec')
      return mapChildren(node, (child) => rewrite(child, NONE));

    const reads = new Reads(snapshots, names);
    const delayed = (work: Expression): Expression =>
      isCheap(work) ? work : rewrite(reads.takeFrom(work), NONE);
    if (node.kind === 'call' || node.kind === 'construct' || node.kind === 'jump')
      return reads.before({ ...node, args: node.args.map(delayed) });
    if (node.kind !== 'let') return mapChildren(node, (child) => rewrite(child, snapshots));
    if (node.timing === 'lazy')
      return reads.before({ ...node, value: delayed(node.value), body: rewrite(node.body, snapshots) });
    const body = mayHaveEffect(node.value)
      ? rewrite(reads.takeFrom(node.body, node), NONE)
      : rewrite(node.body, snapshots);
    return reads.before({ ...node, value: rewrite(node.value, snapshots), body });
  };
  if (program.entry.kind === 'text') return program;
  return mapProgram(program, (value) => (sizeOf(value) <= LARGEST_DEFINITION ? rewrite(value, NONE) : value));
}

/** The reads that move to one place. */
class Reads {
  private readonly moved: [Name, Expression][] = [];

  constructor(
    private readonly snapshots: Snapshots,
    private readonly names: NameSupply,
  ) {}

  /** Puts a variable for each read in `root` that could be made outside it, and outside `enclosing`. */
  takeFrom(root: Expression, enclosing?: Let): Expression {
    const inner = new Set(enclosing && [enclosing.name]);
    const take = (node: Expression): Expression => {
      if (node.kind === 'lambda' || node.kind === 'letrec') return node;
      if (node.kind === 'primitive' && node.name === '!' && this.isInSnapshot(node)) {
        if (!isCheap(node, inner)) return { ...node, args: node.args.with(1, take(node.args[1])) };
        const name = this.names.fresh('element');
        this.moved.push([name, node]);
        return local(name);
      }
      for (const name of bindersOf(node)) inner.add(name);
      return mapChildren(node, take);
    };
    return take(root);
  }

  before(body: Expression): Expression {
    return this.moved.reduceRight((inside, [name, read]) => bind('lazy', name, read, inside), body);
  }

  private isInSnapshot(node: Expression): boolean {
    if (node.kind === 'local') return this.snapshots.has(node.name);
    return node.kind === 'primitive' && node.name === '!' && this.isInSnapshot(node.args[0]);
  }
}

function isStateRead(node: Expression): boolean {
  return node.kind === 'primitive' && node.name === 'primGetState';
}

/** Whether `node` is only quick primitives on atoms, none of which is `excluded`. */
function isCheap(node: Expression, excluded: ReadonlySet<Name> = NONE): boolean {
  if (node.kind === 'local') return !excluded.has(node.name);
  if (node.kind !== 'primitive') return isAtom(node);
  const { cheap, cheapOnceChecked } = PRIMITIVES[node.name];
  const operands = node.site ? [node.site, ...node.args] : node.args;
  return (cheap || cheapOnceChecked) && operands.every((each) => isCheap(each, excluded));
}

function mayHaveEffect(node: Expression): boolean {
  let found =
    node.kind === 'call' ||
    (node.kind === 'primitive' && PRIMITIVES[node.name].isEffect && !isStateRead(node));
  forEachChild(node, (child) => (found ||= mayHaveEffect(child)));
  return found;
}
