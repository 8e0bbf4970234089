/** Finds the code of a strict program that has no effect and cannot fail, so that nobody can tell when it runs. */
import { memoise } from '../../support/collections.js';
import { PRIMITIVES } from '../primitives.js';
import { bindingsOf, forEachChild, isFunction, walk } from '../traverse.js';
import type { Binding, Expression, Primitive, Program } from '../tree.js';
import { calleeOf, type Functions } from './list-loops.js';
import { mayFail } from './terms.js';

export class Totality {
  private readonly totalFunctions = new Set<string>();
  /** The variables and selectors whose values are computed on first use, even in strict mode. */
  private readonly delayed = new Set<string>();
  /** Then any `case` might look into a forward reference. */
  private hasRecursiveValues = false;
  private readonly answers = new Map<Expression, boolean>();

  constructor(
    { definitions }: Program,
    private readonly functions: Functions,
  ) {
    for (const definition of definitions) {
      const bindings = bindingsOf(definition);
      if (definition.kind === 'group' || definition.timing === 'lazy') this.noteDelayed(bindings);
      for (const { value } of bindings) walk(value, (node) => this.noteDelays(node));
    }
    if (this.hasRecursiveValues) return;
    for (const bindings of definitions.map(bindingsOf)) {
      if (!bindings.every(isFunction)) continue;
      // The recursive calls of a group are total if the rest of it is.
      for (const { name } of bindings) this.totalFunctions.add(name);
      if (!bindings.every(({ value }) => this.isTotal(value.body)))
        for (const { name } of bindings) this.totalFunctions.delete(name);
      this.answers.clear();
    }
  }

  isTotal(node: Expression): boolean {
    if (this.hasRecursiveValues) return false;
    return memoise(this.answers, node, () => {
      let isTotal = this.isTotalByItself(node);
      if (node.kind !== 'lambda') forEachChild(node, (child) => (isTotal &&= this.isTotal(child)));
      return isTotal;
    });
  }

  private isTotalByItself(node: Expression): boolean {
    if (node.kind === 'local') return !this.delayed.has(node.name);
    if (node.kind === 'global') return !this.delayed.has(node.id);
    if (node.kind === 'select') return !this.delayed.has(node.selector);
    if (node.kind === 'call') return this.totalFunctions.has(calleeOf(this.functions, node) ?? '');
    return !mayFail(node) && (node.kind !== 'primitive' || isPlain(node));
  }

  private noteDelays(node: Expression): void {
    if (node.kind === 'letrec') this.noteDelayed(node.bindings);
    if (node.kind === 'let' && node.timing === 'lazy') this.noteDelayed([node]);
    if (node.kind === 'struct' && node.lazy)
      for (const { selector } of node.fields) this.delayed.add(selector);
  }

  private noteDelayed(bindings: readonly Binding[]): void {
    for (const { name, value, ordered } of bindings) {
      if (value.kind !== 'lambda') this.delayed.add(name);
      if (ordered) this.hasRecursiveValues = true;
    }
  }
}

/** Whether it only computes with its operands. */
function isPlain({ name }: Primitive): boolean {
  const { cheap, cheapOnceChecked } = PRIMITIVES[name];
  return cheap || cheapOnceChecked || name.startsWith('primShow');
}
