/**
 * Makes a failure inside a library point at the user's call.
 *
 * A library function that can fail gets one more parameter, the site to blame. User code passes the
 * place where it names the function, and library code passes on what it was given:
 *
 *     head = \xs -> … fail <Prelude.t:80>        head = \site xs -> … fail site
 *     main = map head rows                       main = map (head <Main.t:3>) rows
 *
 * A method that fails in a library instance becomes such a function too, wherever the instance is known.
 *
 * A site is an ordinary value from here on, so neither laziness nor the optimiser can lose it.
 */
import { nameOf } from '../../resolve/symbols.js';
import type { Span } from '../../source/span.js';
import { call, local } from '../build.js';
import { NameSupply } from '../names.js';
import { bindingsOf, mapBinding, mapChildren, walk } from '../traverse.js';
import type { Binding, Definition, Expression, Field, Global } from '../tree.js';

/** A definition binds it at most once, so one name serves them all. */
const CALLER = new NameSupply('b').fresh('site');

/** Joins a method to its instance. No name that a user writes has a space. */
const IN_INSTANCE = ' of ';

export class Blame {
  private readonly failing = new Set<string>();

  constructor(private readonly isLibrary: (id: string) => boolean) {}

  /** Takes definitions in dependency order. */
  definition(definition: Definition): Definition[] {
    return this.liftFailingMethods(definition).map((each) => this.passSites(each));
  }

  /** Gives each method that fails a definition of its own, before that of its instance. */
  private liftFailingMethods(instance: Definition): Definition[] {
    if (instance.kind !== 'single' || instance.value.kind !== 'struct' || !this.isLibrary(instance.name))
      return [instance];
    const lifted: Definition[] = [];
    const lift = (field: Field): Field => {
      const span = field.value.kind === 'lambda' ? firstSiteIn(field.value) : undefined;
      if (!span) return field;
      const id = liftedId(instance.name, field.selector);
      lifted.push({ ...instance, name: id, value: field.value });
      return { ...field, value: { kind: 'global', id, span } };
    };
    const fields = instance.value.lazy ? instance.value.fields.map(lift) : instance.value.fields;
    return [...lifted, { ...instance, value: { ...instance.value, fields } }];
  }

  private passSites(definition: Definition): Definition {
    this.findFailing(bindingsOf(definition).filter((binding) => this.canTakeSite(binding)));
    if (definition.kind === 'single') return { ...definition, value: this.binding(definition).value };
    return { kind: 'group', bindings: definition.bindings.map((binding) => this.binding(binding)) };
  }

  /** Rewrites code that has no caller to blame, so that it blames itself. */
  expression(node: Expression): Expression {
    return this.rewrite(node, ({ id, span }) => ({
      kind: 'site',
      span: span!,
      callee: nameOf(id).split(IN_INSTANCE)[0],
    }));
  }

  private binding(binding: Binding): Binding {
    if (!this.failing.has(binding.name)) return mapBinding(binding, (value) => this.expression(value));
    const value = this.rewrite(blameCaller(binding.value), () => local(CALLER));
    return {
      name: binding.name,
      value:
        value.kind === 'lambda'
          ? { ...value, parameters: [CALLER, ...value.parameters] }
          : { kind: 'lambda', parameters: [CALLER], body: value },
    };
  }

  private rewrite(root: Expression, siteOf: (use: Global) => Expression): Expression {
    const rewrite = (node: Expression): Expression => {
      if (node.kind === 'global') return this.failing.has(node.id) ? call(node, [siteOf(node)]) : node;
      const method = this.asLiftedMethod(node);
      if (method) return rewrite(method);
      if (node.kind !== 'call' || node.callee.kind !== 'global' || !this.failing.has(node.callee.id)) {
        return mapChildren(node, rewrite);
      }
      return call(node.callee, [siteOf(node.callee), ...node.args.map(rewrite)]);
    };
    return rewrite(root);
  }

  private asLiftedMethod(node: Expression): Expression | undefined {
    if (node.kind !== 'call' || node.callee.kind !== 'global' || node.args[0]?.kind !== 'global')
      return undefined;
    const id = liftedId(node.args[0].id, node.callee.id);
    return node.callee.span && this.failing.has(id)
      ? call({ ...node.callee, id }, node.args.slice(1))
      : undefined;
  }

  /** Only functions, aliases and values like `undefined` can. With a parameter, any other value would be recomputed. */
  private canTakeSite({ name, value, ordered }: Binding): boolean {
    if (ordered || !this.isLibrary(name)) return false;
    if (value.kind === 'lambda') return !value.instance;
    return value.kind === 'global' || (value.kind === 'primitive' && value.site !== undefined);
  }

  private findFailing(candidates: readonly Binding[]): void {
    const found = candidates.filter(({ value }) => this.canFail(value));
    for (const { name } of found) this.failing.add(name);
    if (found.length > 0) this.findFailing(candidates.filter(({ name }) => !this.failing.has(name)));
  }

  private canFail(value: Expression): boolean {
    let fails = false;
    walk(value, (node) => {
      fails ||= node.kind === 'site' || (node.kind === 'global' && this.failing.has(node.id));
    });
    return fails;
  }
}

function liftedId(instance: string, method: string): string {
  return method + IN_INSTANCE + instance;
}

function firstSiteIn(value: Expression): Span | undefined {
  let span: Span | undefined;
  walk(value, (node) => {
    if (node.kind === 'site') span ??= node.span;
  });
  return span;
}

function blameCaller(node: Expression): Expression {
  return node.kind === 'site' ? local(CALLER) : mapChildren(node, blameCaller);
}
