/** Turns each class of a `deriving (…)` clause into an unnamed instance, such as `Eq (Tree a)`. */
import type * as Surface from '../parser/tree.js';
import type { Context } from './context.js';
import { UNNAMED, type Id } from './symbols.js';
import type { DerivedInstance, Type, TypeDeclaration } from './tree.js';

export interface ClauseInstances {
  readonly instances: DerivedInstance[];
  /** Those whose type or class is private. */
  readonly hidden: Id[];
}

export function resolveDerivingClauses(
  context: Context,
  declarations: readonly Surface.Declaration[],
  types: readonly TypeDeclaration[],
): ClauseInstances {
  const result: ClauseInstances = { instances: [], hidden: [] };
  const privateTypes = new Set(
    types.filter((type) => type.visibility === 'private').map(({ name }) => name.id),
  );
  for (const declaration of declarations) {
    if (declaration.kind !== 'data' && declaration.kind !== 'struct') continue;
    const type = context.globals.own.type.get(declaration.name.text);
    if (type?.span !== declaration.name.span) continue;
    for (const className of declaration.deriving) {
      const { text, span } = className;
      const classId = context.lookUp('type', className)?.id;
      const args = declaration.parameters.map(({ name }): Type => ({
        kind: 'variable',
        name: name.text,
        args: [],
        span,
      }));
      const subject: Type = { kind: 'named', id: type.id, name: type.name, args, span };
      const signature: Type =
        classId === undefined
          ? { kind: 'error', span }
          : { kind: 'named', id: classId, name: text, args: [subject], span };
      const name = context.global({ text: `${UNNAMED}-derived-${result.instances.length}`, span });
      result.instances.push({ ...name, signature, isFromClause: true });
      if (privateTypes.has(type.id) || privateTypes.has(classId ?? '')) result.hidden.push(name.id);
    }
  }
  return result;
}
