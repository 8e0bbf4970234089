/** Picks out the constructors and structs that a program uses. */
import { CONS, LIST, preludeId, tupleId, tupleSize } from '../../resolve/builtins.js';
import { typesIn, type ForeignSignature } from '../foreign/types.js';
import type { CoreModule } from '../module.js';
import type { ConstructorLayout, Expression, TypeOutline, StructLayout } from '../tree.js';

/** Primitives build these, so every program has them. */
const BUILTIN_LAYOUTS = [
  builtin('False', 'Bool', []),
  builtin('True', 'Bool', []),
  builtin(LIST, LIST, []),
  builtin(CONS, LIST, [0, { type: LIST, args: [0] }]),
  builtin('Left', 'Either', [0]),
  builtin('Right', 'Either', [1]),
];

export class Layouts {
  private readonly usedConstructors = new Set<string>();
  private readonly usedStructs = new Set<string>();

  constructor(private readonly modules: readonly CoreModule[]) {}

  note(node: Expression): void {
    if (node.kind === 'construct') this.usedConstructors.add(node.id);
    else if (node.kind === 'struct') this.usedStructs.add(node.id);
    else if (node.kind === 'case') {
      for (const { tag } of node.alternatives) if (typeof tag === 'string') this.usedConstructors.add(tag);
    }
  }

  /** JavaScript may build any value of a type that crosses. */
  noteForeign(signature: ForeignSignature): void {
    for (const type of typesIn(signature)) {
      if (type.kind === 'tuple') this.usedConstructors.add(tupleId(type.elements.length));
      if (type.kind === 'maybe') this.usedConstructors.add(preludeId('Nothing')).add(preludeId('Just'));
    }
    for (const definition of signature.definitions) {
      if (definition.kind === 'struct') this.usedStructs.add(definition.id);
      else for (const { id } of definition.constructors) this.usedConstructors.add(id);
    }
  }

  constructors(): ConstructorLayout[] {
    const declared = this.modules.flatMap((module) => module.constructors);
    const tuples = [...this.usedConstructors].flatMap((id) => {
      const length = tupleSize(id);
      return length === undefined
        ? []
        : builtin(
            id,
            id,
            Array.from({ length }, (_, index) => index),
          );
    });
    return [...BUILTIN_LAYOUTS, ...tuples, ...declared.filter(({ id }) => this.usedConstructors.has(id))];
  }

  structs(): StructLayout[] {
    return this.modules.flatMap((module) => module.structs).filter(({ id }) => this.usedStructs.has(id));
  }
}

function builtin(id: string, type: string, fields: readonly TypeOutline[]): ConstructorLayout {
  return { id, name: id, type, dictionaries: 0, fields };
}
