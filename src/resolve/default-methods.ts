/** The equations of a class. Each default method becomes a top-level binding that no program can name. */
import type * as Surface from '../parser/tree.js';
import { gatherBindings, mentionsOf } from './binding-rules.js';
import { resolveEquations } from './bindings.js';
import type { Context } from './context.js';
import { defaultMethodId, type Id } from './symbols.js';
import type { VariableBinding } from './tree.js';

/** `bound` holds the top-level variables that a binding can depend on. */
export function resolveDefaultMethods(
  context: Context,
  declaration: Surface.StructDeclaration,
  bound: ReadonlySet<Id>,
): VariableBinding[] {
  const struct = context.structs.asStruct(context.globals.own.type.get(declaration.name.text));
  if (struct?.span !== declaration.name.span) return [];
  const { entries } = gatherBindings(context, declaration.defaults);
  return [...entries.values()].flatMap((entry): VariableBinding[] => {
    const { name } = entry;
    const uses = (context.topLevel.uses = new Set());
    const value = resolveEquations(context, entry);
    context.unknownNames.finishDeclaration();
    const selector = context.structs.selectorFor(struct, name);
    if (selector === undefined) {
      const fields = [...context.structs.selectorsOf(struct).keys()];
      const near = context.unknownNames.near(name.text, () => fields);
      if (!context.structs.incomplete.has(struct.id))
        context.report({ kind: 'unknown-field', name, struct: struct.name, use: 'class', fields, near });
      return [];
    }
    for (const span of mentionsOf(entry)) context.index?.mention('selector', selector, span);
    const binder = { id: defaultMethodId(struct.id, selector), name: name.text, span: name.span };
    return [
      {
        kind: 'variable',
        binder,
        isInstance: false,
        defaultOf: { struct: context.global(declaration.name), selector: { ...binder, id: selector } },
        value,
        uses: [...uses].filter((used) => bound.has(used)),
        span: value.span,
      },
    ];
  });
}
