/** The generic walks over core, so that a pass mentions only the nodes it cares about. */
import type { Binding, Definition, Expression, Lambda, Program } from './tree.js';

type Rewrite = (expression: Expression) => Expression;

/** Visits the expressions directly inside `node`. */
export function forEachChild(node: Expression, visit: (child: Expression) => void): void {
  switch (node.kind) {
    case 'local':
    case 'global':
    case 'literal':
    case 'string':
    case 'site':
      return;
    case 'lambda':
      return visit(node.body);
    case 'call':
      visit(node.callee);
      for (const argument of node.args) visit(argument);
      return;
    case 'primitive':
      for (const argument of node.args) visit(argument);
      return node.site && visit(node.site);
    case 'construct':
    case 'jump':
      for (const argument of node.args) visit(argument);
      return;
    case 'list':
      for (const element of node.elements) visit(element);
      return;
    case 'struct':
      for (const field of node.fields) visit(field.value);
      return;
    case 'select':
      return visit(node.struct);
    case 'let':
      visit(node.value);
      return visit(node.body);
    case 'letrec':
      for (const binding of node.bindings) forEachInBinding(binding, visit);
      return visit(node.body);
    case 'case':
      visit(node.scrutinee);
      for (const alternative of node.alternatives) visit(alternative.body);
      return node.fallback && visit(node.fallback);
    case 'join':
      visit(node.body);
      return visit(node.target);
    case 'fail':
      visit(node.site);
      for (const value of node.values) visit(value);
      return;
  }
  return node satisfies never;
}

/** A copy of `node` with the expressions directly inside it rewritten. */
export function mapChildren(node: Expression, rewrite: Rewrite): Expression {
  const all = (nodes: readonly Expression[]): Expression[] => nodes.map((child) => rewrite(child));
  switch (node.kind) {
    case 'local':
    case 'global':
    case 'literal':
    case 'string':
    case 'site':
      return node;
    case 'lambda':
      return { ...node, body: rewrite(node.body) };
    case 'call':
      return { kind: 'call', callee: rewrite(node.callee), args: all(node.args) };
    case 'primitive':
      return { ...node, args: all(node.args), site: node.site && rewrite(node.site) };
    case 'construct':
    case 'jump':
      return { ...node, args: all(node.args) };
    case 'list':
      return { kind: 'list', elements: all(node.elements) };
    case 'struct':
      return { ...node, fields: node.fields.map((field) => ({ ...field, value: rewrite(field.value) })) };
    case 'select':
      return { ...node, struct: rewrite(node.struct) };
    case 'let':
      return { ...node, value: rewrite(node.value), body: rewrite(node.body) };
    case 'letrec': {
      const bindings = node.bindings.map((binding) => mapBinding(binding, rewrite));
      return { kind: 'letrec', bindings, body: rewrite(node.body) };
    }
    case 'case':
      return {
        kind: 'case',
        scrutinee: rewrite(node.scrutinee),
        alternatives: node.alternatives.map((each) => ({ ...each, body: rewrite(each.body) })),
        fallback: node.fallback && rewrite(node.fallback),
      };
    case 'join':
      return { ...node, body: rewrite(node.body), target: rewrite(node.target) };
    case 'fail':
      return { ...node, site: rewrite(node.site), values: all(node.values) };
  }
}

/** Visits `root` and everything inside it, parents first. */
export function walk(root: Expression, visit: (node: Expression) => void): void {
  const descend = (node: Expression): void => {
    visit(node);
    forEachChild(node, descend);
  };
  descend(root);
}

/** Visits every expression of a program. */
export function walkProgram({ definitions, entry }: Program, visit: (node: Expression) => void): void {
  for (const binding of definitions.flatMap(bindingsOf))
    forEachInBinding(binding, (value) => walk(value, visit));
  walk(entry.value, visit);
}

/** Visits the expressions in tail position, outer ones first. */
export function forEachTail(node: Expression, visit: (node: Expression) => void): void {
  visit(node);
  switch (node.kind) {
    case 'let':
    case 'letrec':
      return forEachTail(node.body, visit);
    case 'case':
      for (const alternative of node.alternatives) forEachTail(alternative.body, visit);
      return node.fallback && forEachTail(node.fallback, visit);
    case 'join':
      forEachTail(node.body, visit);
      return forEachTail(node.target, visit);
    case 'local':
    case 'global':
    case 'literal':
    case 'string':
    case 'site':
    case 'lambda':
    case 'call':
    case 'primitive':
    case 'construct':
    case 'list':
    case 'struct':
    case 'select':
    case 'jump':
    case 'fail':
      return;
  }
  return node satisfies never;
}

export function forEachInBinding(binding: Binding, visit: (child: Expression) => void): void {
  visit(binding.value);
  if (binding.ordered?.setUp) visit(binding.ordered.setUp);
}

export function mapBinding(binding: Binding, rewrite: Rewrite): Binding {
  const { name, ordered } = binding;
  const value = rewrite(binding.value);
  if (!ordered) return { name, value };
  return { name, value, ordered: { ...ordered, setUp: ordered.setUp && rewrite(ordered.setUp) } };
}

/** Whether a member of a group is a function binding, and so always ready. */
export function isFunction(binding: Binding): binding is Binding & { readonly value: Lambda } {
  return binding.value.kind === 'lambda' && !binding.ordered;
}

export function bindingsOf(definition: Definition): readonly Binding[] {
  return definition.kind === 'single' ? [definition] : definition.bindings;
}

export function mapDefinition(definition: Definition, rewrite: Rewrite): Definition {
  if (definition.kind === 'single') return { ...definition, value: rewrite(definition.value) };
  return { kind: 'group', bindings: definition.bindings.map((binding) => mapBinding(binding, rewrite)) };
}

export function mapProgram(program: Program, rewrite: Rewrite): Program {
  const definitions = program.definitions.map((definition) => mapDefinition(definition, rewrite));
  return { ...program, definitions, entry: { ...program.entry, value: rewrite(program.entry.value) } };
}
