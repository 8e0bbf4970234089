import type * as Surface from '../parser/tree.js';
import type { Context } from './context.js';
import type { ConstructorDefinition } from './exports.js';
import { stuffingSpan } from './fields.js';
import { regroupPattern } from './fixities.js';
import type { Id } from './symbols.js';

export interface PatternVariable extends Surface.Name {
  /** Set if it is bound by `..`. */
  readonly isStuffed?: true;
}

/**
 * The variables that a pattern will bind, stuffed ones included. A sequence of bindings needs them before
 * it resolves anything, since every right side sees them all. Mistakes in the pattern are not reported here.
 * `prepare` is told of each constructor or named pattern before its definition is read.
 */
export function patternVariables(
  context: Context,
  root: Surface.Pattern,
  prepare?: (constructor: Id) => void,
): PatternVariable[] {
  const names: PatternVariable[] = [];

  function visit(written: Surface.Pattern): void {
    const pattern = regroupPattern(context, written);
    switch (pattern.kind) {
      case 'variable':
      case 'mut':
        return void names.push(pattern.name);
      case 'invalid':
        return pattern.binds.forEach((name) => names.push(name));
      case 'constructor':
        return visitArguments(pattern);
      case 'tuple':
      case 'list':
      case 'array':
        return pattern.elements.forEach(visit);
      case 'annotation':
      case 'view':
      case 'payload':
        return visit(pattern.pattern);
      case 'as':
        names.push(pattern.name);
        return visit(pattern.pattern);
      case 'and':
      case 'or':
      case 'split':
        return [pattern.left, pattern.right].forEach(visit);
      case 'guarded':
        visit(pattern.pattern);
        return pattern.guards.forEach(visitQualifier);
      case 'struct':
        return visitStruct(pattern);
      case 'wildcard':
      case 'literal':
      case 'predicate':
      case 'range':
      case 'type-value':
      case 'pinned-default':
        return;
    }
  }

  function visitArguments({ name, args }: Surface.ConstructorPattern): void {
    const find = (): ConstructorDefinition | undefined => context.globals.find('constructor', name)[0];
    const id = find()?.id;
    if (id !== undefined) prepare?.(id);
    const takes = find()?.takes;
    args.filter((_, at) => takes?.[at] !== 'expression').forEach(visit);
  }

  function visitQualifier(qualifier: Surface.Qualifier): void {
    switch (qualifier.kind) {
      case 'generator':
        return visit(qualifier.pattern);
      case 'let':
        return qualifier.bindings.forEach(visitBinding);
      case 'condition':
        return;
    }
  }

  function visitBinding(binding: Surface.Binding): void {
    switch (binding.kind) {
      case 'pattern-binding':
        return visit(binding.pattern);
      case 'equation':
      case 'instance':
        if (binding.name) names.push(binding.name);
        return;
      case 'signature':
        return;
    }
  }

  function visitStruct({ type, fields, stuffed, span }: Surface.Braces<Surface.Pattern>): void {
    for (const field of fields) visit(field.value);
    const struct = stuffed && type && context.structs.asStruct(context.globals.find('type', type)[0]);
    if (!struct) return;
    const written = new Set(fields.map((field) => context.structs.selectorFor(struct, field.name)));
    for (const [text, namesakes] of context.structs.selectorsOf(struct)) {
      if (namesakes.some((id) => !written.has(id)))
        names.push({ text, span: stuffingSpan(span), isStuffed: true });
    }
  }

  visit(root);
  return names;
}
