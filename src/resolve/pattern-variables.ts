import type * as Surface from '../parser/tree.js';
import type { Context } from './context.js';
import { stuffingSpan } from './fields.js';

/**
 * The variables that a pattern will bind, stuffed ones included. A sequence of bindings needs them before
 * it resolves anything, since every right side sees them all. Mistakes in the pattern are not reported here.
 */
export function patternVariables(context: Context, root: Surface.Pattern): Surface.Name[] {
  const names: Surface.Name[] = [];

  function visit(pattern: Surface.Pattern): void {
    switch (pattern.kind) {
      case 'variable':
        return void names.push(pattern.name);
      case 'invalid':
        return pattern.binds.forEach((name) => names.push(name));
      case 'constructor':
        return pattern.args.forEach(visit);
      case 'tuple':
      case 'list':
        return pattern.elements.forEach(visit);
      case 'annotation':
        return visit(pattern.pattern);
      case 'struct':
        return visitStruct(pattern);
    }
  }

  function visitStruct({ type, fields, stuffed, span }: Surface.Braces<Surface.Pattern>): void {
    for (const field of fields) visit(field.value);
    const struct = stuffed && type && context.structs.behind(context.globals.find('type', type)[0]);
    if (!struct) return;
    const written = new Set(fields.map((field) => field.name.text));
    for (const text of context.structs.selectorsOf(struct).keys()) {
      if (!written.has(text)) names.push({ text, span: stuffingSpan(span) });
    }
  }

  visit(root);
  return names;
}
