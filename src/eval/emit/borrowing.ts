/**
 * Finds the calls that a state array can stay borrowed through (see `state.ts`). Otherwise a statement such as
 * `a!i := sum [a!j | j <- js]` would share `a` with the loop of `sum`, and then have to make a new version of it.
 */
import { PRIMITIVES } from '../../core/primitives.js';
import { bindingsOf, walk } from '../../core/traverse.js';
import type { Call, Expression, Lambda, Name, Program } from '../../core/tree.js';
import { memoise } from '../../support/collections.js';
import type { CallGraph } from './tail-calls.js';

export class Borrowing {
  /** For the parameters that some call gives a state array: whether the function borrows it. */
  private readonly parameters = new Map<Lambda, Map<number, boolean>>();
  private readonly updating = new Map<Lambda, boolean>();

  constructor(
    program: Program,
    private readonly calls: CallGraph,
    private readonly arraySlots: ReadonlySet<number>,
  ) {
    if (arraySlots.size === 0) return;
    for (const { value } of [...program.definitions.flatMap(bindingsOf), program.entry])
      this.follow(value, new Set());
  }

  /** Whether it is left to a function to share an argument, if need be. */
  borrows(lambda: Lambda, position: number): boolean {
    return this.parameters.get(lambda)?.get(position) ?? false;
  }

  /** Whether a call of a function may update a state array. */
  mayUpdate(lambda: Lambda): boolean {
    if (this.arraySlots.size === 0) return true;
    return memoise(this.updating, lambda, () => {
      const reached = new Set([lambda]);
      for (const each of reached) {
        if (this.updating.get(each) ?? this.updatesItself(each, reached)) return true;
      }
      for (const each of reached) this.updating.set(each, false);
      return false;
    });
  }

  /** It also adds the functions that it calls to `callees`. An unknown one may be a command. */
  private updatesItself({ body }: Lambda, callees: Set<Lambda>): boolean {
    let updates = false;
    walk(body, (node) => {
      const callee = node.kind === 'call' && this.calleeOf(node);
      if (callee) callees.add(callee);
      else if (node.kind === 'call') updates = true;
      else if (node.kind === 'primitive' && node.name !== 'primGetState')
        updates ||= PRIMITIVES[node.name].isEffect;
    });
    return updates;
  }

  /** Follows `arrays`, and those read from the state, into calls. Tells whether anything indexes one. */
  private follow(root: Expression, arrays: Set<Name>): boolean {
    const isArray = (node: Expression): boolean =>
      node.kind === 'local' ? arrays.has(node.name) : this.readsArray(node);
    let isIndexed = false;
    walk(root, (node) => {
      if (node.kind === 'let' && isArray(node.value)) arrays.add(node.name);
      if (node.kind === 'primitive' && (node.name === '!' || node.name === 'size'))
        isIndexed ||= isArray(node.args[0]);
      const callee = node.kind === 'call' && node.callee.kind === 'global' && this.calleeOf(node);
      if (!callee) return;
      node.args.forEach((argument, position) => {
        if (isArray(argument) && this.offer(callee, position)) isIndexed = true;
      });
    });
    return isIndexed;
  }

  /** Any function could borrow safely, but only one that indexes the array gains by it. */
  private offer(lambda: Lambda, position: number): boolean {
    const answers = memoise(this.parameters, lambda, () => new Map<number, boolean>());
    if (!answers.has(position)) {
      // A recursive call finds this.
      answers.set(position, true);
      answers.set(position, this.follow(lambda.body, new Set([lambda.parameters[position]])));
    }
    return answers.get(position)!;
  }

  private readsArray(node: Expression): boolean {
    const slot = node.kind === 'primitive' && node.name === 'primGetState' ? node.args[1] : undefined;
    return slot?.kind === 'literal' && this.arraySlots.has(Number(slot.value));
  }

  private calleeOf(node: Call): Lambda | undefined {
    const lambda = this.calls.calleeOf(node);
    return lambda?.parameters.length === node.args.length ? lambda : undefined;
  }
}
