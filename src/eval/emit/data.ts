/** How constructors and structs are represented in JavaScript, as `runtime/values.ts` describes them. */
import type { ConstructorLayout, Program } from '../../core/tree.js';
import { CONS, LIST, UNIT } from '../../resolve/builtins.js';
import type { Layouts } from '../runtime/layouts.js';
import { CONS_TAG, fieldName, NIL_TAG, UNIT_TAG } from '../runtime/values.js';
import { stem } from './syntax.js';

/** The constructors that the runtime builds too. */
const FIXED_TAGS = new Map([
  [LIST, NIL_TAG],
  [CONS, CONS_TAG],
  [UNIT, UNIT_TAG],
]);

export function booleanOf(constructor: string | number): boolean | undefined {
  return constructor === 'True' ? true : constructor === 'False' ? false : undefined;
}

export class DataRepresentation {
  private readonly byTag: ConstructorLayout[] = [];
  private readonly tags = new Map<string, number>();
  private readonly widestArity = new Map<string, number>();
  private readonly properties = new Map<string, string>();
  private readonly propertiesTaken = new Set<string>();
  private readonly structs: Program['structs'];

  constructor({ constructors, structs }: Program) {
    this.structs = structs;
    let nextTag = FIXED_TAGS.size;
    for (const layout of constructors) {
      const { id, type, dictionaries, fields } = layout;
      const tag = FIXED_TAGS.get(id) ?? nextTag++;
      this.tags.set(id, tag);
      this.byTag[tag] = layout;
      this.widestArity.set(type, Math.max(this.widestArity.get(type) ?? 0, dictionaries + fields.length));
    }
  }

  tag(constructor: string): number {
    return this.tags.get(constructor)!;
  }

  construct(constructor: string, args: readonly string[]): string {
    return `{ tag: ${this.tag(constructor)}${args.map((js, index) => `, ${fieldName(index)}: ${js}`).join('')} }`;
  }

  /** A constructor without arguments is padded to share the hidden class of its widest sibling. */
  constant(constructor: string): string {
    const arity = this.widestArity.get(this.byTag[this.tag(constructor)].type)!;
    return this.construct(constructor, new Array<string>(arity).fill('0'));
  }

  /** It starts with `$`, so it is never `tag`, `constructor` or `__proto__`. */
  property(selector: string): string {
    let property = this.properties.get(selector);
    if (property === undefined) {
      property = `$${stem(selector)}`;
      if (this.propertiesTaken.has(property)) property += `$${this.properties.size}`;
      this.properties.set(selector, property);
      this.propertiesTaken.add(property);
    }
    return property;
  }

  /** Every literal lists its properties in the same order, so that one struct type has one hidden class. */
  struct(fields: readonly { readonly selector: string; readonly js: string }[]): string {
    const entries = fields.map(({ selector, js }) => ({ property: this.property(selector), js }));
    entries.sort((left, right) => (left.property < right.property ? -1 : 1));
    return `{ ${entries.map(({ property, js }) => `${property}: ${js}`).join(', ')} }`;
  }

  /** The selectors of each struct type that the program builds and that has all of these. */
  structsWith(selectors: readonly string[]): string[][] {
    return this.structs
      .map(({ fields }) => fields.map(({ selector }) => selector))
      .filter((own) => selectors.every((selector) => own.includes(selector)));
  }

  layouts(): Omit<Layouts, 'origins'> {
    return {
      constructors: this.byTag,
      structs: this.structs.map(({ id, name, fields }) => ({
        id,
        name,
        fields: fields.map(({ selector, name, shape }) => ({
          property: this.property(selector),
          name,
          shape,
        })),
      })),
    };
  }
}
