/**
 * Decides which calls need the trampoline of `runtime/calls.ts`, so that the others cost nothing.
 *
 * A function's tail calls to itself become a loop. Any other chain of tail calls can grow without
 * bound only if it passes through an unknown function or goes round a cycle. Every cycle has a back
 * edge in a depth-first search, so only those edges and unknown calls burn fuel.
 */
import { bindingsOf, forEachChild, forEachInBinding } from '../../core/traverse.js';
import type { Binding, Call, Expression, Lambda, Program } from '../../core/tree.js';

export class CallGraph {
  private readonly lambdas = new Map<string, Lambda>();
  private readonly callees = new Map<Call, Lambda>();
  private readonly backEdges = new Set<Call>();
  private readonly postponing = new Map<Lambda, boolean | 'searching'>();

  constructor(program: Program) {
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

  /** Whether a tail call from `caller` to a known function has to burn fuel. */
  closesCycle(caller: Lambda, call: Call): boolean {
    this.mayPostpone(caller);
    return this.backEdges.has(call);
  }

  /** Whether a function may return without a value, leaving a call to be resumed. */
  mayPostpone(lambda: Lambda): boolean {
    const known = this.postponing.get(lambda);
    if (known !== undefined) return known !== false;

    this.postponing.set(lambda, 'searching');
    let postpones = false;
    forEachTailCall(lambda.body, (call) => {
      const callee = this.callees.get(call);
      if (!callee || call.args.length > callee.parameters.length) postpones = true;
      else if (callee !== lambda && call.args.length === callee.parameters.length) {
        if (this.postponing.get(callee) === 'searching') this.backEdges.add(call);
        if (this.mayPostpone(callee)) postpones = true;
      }
    });
    this.postponing.set(lambda, postpones);
    return postpones;
  }

  private note({ name, value, ordered }: Binding): void {
    if (value.kind === 'lambda' && !ordered) this.lambdas.set(name, value);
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

function forEachTailCall(node: Expression, visit: (call: Call) => void): void {
  switch (node.kind) {
    case 'call':
      return visit(node);
    case 'let':
    case 'letrec':
      return forEachTailCall(node.body, visit);
    case 'case':
      for (const alternative of node.alternatives) forEachTailCall(alternative.body, visit);
      return node.fallback && forEachTailCall(node.fallback, visit);
    case 'join':
      forEachTailCall(node.body, visit);
      return forEachTailCall(node.target, visit);
    default:
      return;
  }
}
