/** Finds the code of a strict program that takes a few steps and cannot fail, so that nobody can tell when it runs. */
import { memoise } from '../../support/collections.js';
import { isAtom } from '../build.js';
import { PRIMITIVES } from '../primitives.js';
import { bindingsOf, forEachChild, isFunction, walk } from '../traverse.js';
import type { Binding, Expression, Lambda, Program } from '../tree.js';
import { calleeOf } from './list-loops.js';
import { mayFail, variableOf } from './terms.js';

export class Quickness {
  private readonly functions = new Map<string, Lambda>();
  private readonly quickFunctions = new Map<string, boolean>();
  /** The variables whose values are computed on first use, even in strict mode. */
  private readonly delayed = new Set<string>();
  /** Then to look into any value might be to look into a forward reference. */
  private hasRecursiveValues = false;

  constructor({ definitions, entry }: Program) {
    for (const definition of definitions) {
      if (definition.kind === 'group' || definition.timing === 'lazy')
        this.noteDelayed(bindingsOf(definition));
    }
    const bindings = definitions.flatMap(bindingsOf);
    for (const { name, value } of bindings.filter(isFunction)) this.functions.set(name, value);
    for (const { value } of [...bindings, entry]) {
      walk(value, (node) => {
        if (node.kind === 'letrec') this.noteDelayed(node.bindings);
        if (node.kind === 'let' && node.timing === 'lazy') this.noteDelayed([node]);
      });
    }
  }

  isQuick(node: Expression): boolean {
    let isQuick = this.isQuickByItself(node);
    if (node.kind !== 'lambda') forEachChild(node, (child) => (isQuick &&= this.isQuick(child)));
    return isQuick;
  }

  private isQuickByItself(node: Expression): boolean {
    if (mayFail(node) || node.kind === 'select' || node.kind === 'letrec') return false;
    if (node.kind === 'case') return !this.hasRecursiveValues;
    if (node.kind === 'call') return this.isQuickFunction(calleeOf(this.functions, node));
    if (node.kind !== 'primitive') return !this.delayed.has(variableOf(node) ?? '');
    const { cheap, isDivision = false, passed } = PRIMITIVES[node.name];
    const looksIntoData = node.args.some(({ kind }, at) => kind !== 'construct' && !passed.includes(at));
    return (cheap || isDivision) && !(looksIntoData && this.hasRecursiveValues);
  }

  private isQuickFunction(id: string | undefined): boolean {
    if (id === undefined) return false;
    return memoise(this.quickFunctions, id, () => {
      // A recursive call finds this.
      this.quickFunctions.set(id, false);
      return this.isQuick(this.functions.get(id)!.body);
    });
  }

  private noteDelayed(bindings: readonly Binding[]): void {
    for (const { name, value, ordered } of bindings) {
      if (ordered) this.hasRecursiveValues = true;
      else if (value.kind !== 'lambda' && !isBareRequest(value)) this.delayed.add(name);
    }
  }
}

/** Whether it is an operation without arguments, such as `get`. */
export function isBareRequest(node: Expression): boolean {
  return node.kind === 'primitive' && node.name === 'primEffRequest' && node.args.every(isAtom);
}
