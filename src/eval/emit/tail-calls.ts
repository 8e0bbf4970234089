/**
 * Decides which calls need the trampoline of `runtime/calls.ts`, so that the others cost nothing.
 *
 * A function's tail calls to itself become a loop. Any other chain of tail calls can grow without
 * bound only if it passes through an unknown function or goes round a cycle. Every cycle has a back
 * edge in a depth-first search, so only those edges and unknown calls use fuel.
 *
 * The trampoline also prevents a leak. V8 keeps the arguments of every frame alive, so the frames below a
 * loop over a lazy list would keep all of that list. Such a loop postpones itself now and then.
 */
import { bindingsOf, forEachChild, forEachInBinding, forEachTail, isFunction } from '../../core/traverse.js';
import { CONS, LIST } from '../../resolve/builtins.js';
import type { Binding, Call, Expression, Lambda, Program } from '../../core/tree.js';

export class CallGraph {
  private readonly lambdas = new Map<string, Lambda>();
  private readonly callees = new Map<Call, Lambda>();
  private readonly backEdges = new Set<Call>();
  private readonly postponing = new Map<Lambda, boolean | 'searching'>();
  private readonly walkers = new Set<Lambda>();
  private readonly leadingToWalk = new Set<Lambda>();
  private readonly isLazy: boolean;

  constructor(program: Program) {
    this.isLazy = program.mode === 'lazy';
    for (const definition of program.definitions) {
      const bindings = bindingsOf(definition);
      for (const binding of bindings) this.note(binding);
      for (const binding of bindings) forEachInBinding(binding, this.resolve);
    }
    this.resolve(program.entry.value);
  }

  /** The function that a call is sure to reach. */
  calleeOf(call: Call): Lambda | undefined {
    return this.callees.get(call);
  }

  /** Whether a tail call from `caller` to a known function has to use fuel. */
  closesCycle(caller: Lambda, call: Call): boolean {
    this.mayPostpone(caller);
    return this.backEdges.has(call);
  }

  /** Whether a function is a loop that goes down a lazy list. */
  walksList(lambda: Lambda): boolean {
    this.mayPostpone(lambda);
    return this.walkers.has(lambda);
  }

  /** Whether a function is such a loop, or reaches one by tail calls. */
  leadsToWalk(lambda: Lambda): boolean {
    this.mayPostpone(lambda);
    return this.leadingToWalk.has(lambda);
  }

  /** Whether a function may return without a value, leaving a call to be resumed. */
  mayPostpone(lambda: Lambda): boolean {
    const known = this.postponing.get(lambda);
    if (known !== undefined) return known !== false;

    this.postponing.set(lambda, 'searching');
    let postpones = false;
    let matchesList = false;
    forEachTail(lambda.body, (node) => {
      if (node.kind === 'case')
        matchesList ||= node.alternatives.some(({ tag }) => tag === CONS || tag === LIST);
      if (node.kind !== 'call') return;
      const callee = this.callees.get(node);
      if (!callee || node.args.length > callee.parameters.length) postpones = true;
      else if (node.args.length < callee.parameters.length) return;
      else if (callee !== lambda) {
        if (this.postponing.get(callee) === 'searching') this.backEdges.add(node);
        if (this.mayPostpone(callee) || callee.isContinuation) postpones = true;
        if (this.leadingToWalk.has(callee)) this.leadingToWalk.add(lambda);
      } else if (this.isLazy && matchesList) {
        this.walkers.add(lambda);
        this.leadingToWalk.add(lambda);
        postpones = true;
      }
    });
    this.postponing.set(lambda, postpones);
    return postpones;
  }

  private note(binding: Binding): void {
    if (isFunction(binding)) this.lambdas.set(binding.name, binding.value);
  }

  private lambdaNamedBy(node: Expression): Lambda | undefined {
    if (node.kind === 'local') return this.lambdas.get(node.name);
    return node.kind === 'global' ? this.lambdas.get(node.id) : undefined;
  }

  private readonly resolve = (node: Expression): void => {
    const bindings = node.kind === 'letrec' ? node.bindings : node.kind === 'let' ? [node] : [];
    for (const binding of bindings) this.note(binding);
    const callee = node.kind === 'call' && this.lambdaNamedBy(node.callee);
    if (callee) this.callees.set(node, callee);
    forEachChild(node, this.resolve);
    for (const { name } of bindings) this.lambdas.delete(name);
  };
}
