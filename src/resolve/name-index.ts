/** Where each symbol is defined and mentioned in the text of a module. Only tools ask for this. */
import type { Span } from '../source/span.js';
import { append } from '../support/collections.js';
import type { Globals } from './globals.js';
import type { Local } from './scope.js';
import type { Id, Name, Namespace } from './symbols.js';

export interface Mention {
  readonly namespace: Namespace;
  readonly id: Id;
  readonly span: Span;
}

export class NameIndex {
  /** Definitions and uses alike, even those inside a rejected expression. */
  readonly mentions: Mention[] = [];
  /** The fields that `..` stands for. The variable of each is mentioned at the same span. */
  readonly stuffings: Mention[] = [];
  readonly locals = new Map<Id, Name>();
  /** The local variables but for `self` and fields, each with the place of the module's own variable that it hides. */
  readonly bound: { readonly variable: Name; readonly hides: Span | undefined }[] = [];
  /** Where each variable is used, as opposed to defined. */
  readonly uses = new Map<Id, Span[]>();
  /** The variables that equations define without a signature, each with the span of its first equation. */
  readonly unsigned: Name[] = [];
  /** What declared fixities make of the nodes of the surface tree, where they have a say. */
  readonly regrouped = new Map<object, object>();
  /** The innermost local in scope wherever a variable is written, by the offset of that variable. */
  private readonly scopes = new Map<number, Local | undefined>();

  constructor(readonly globals: Globals) {}

  mention(namespace: Namespace, id: Id, span: Span): void {
    this.mentions.push({ namespace, id, span });
  }

  use(namespace: Namespace, id: Id, span: Span): void {
    this.mention(namespace, id, span);
    if (namespace === 'value') append(this.uses, id, span);
  }

  /** A use somewhere in `span`, in a body that an editor's check leaves out. */
  useUnseen(id: Id, span: Span): void {
    append(this.uses, id, span);
  }

  noteScope({ start }: Span, innermost: Local | undefined): void {
    this.scopes.set(start, innermost);
  }

  /** The locals in scope at a variable, the nearest first; nothing if no variable was read there. */
  localsAt(offset: number): Name[] | undefined {
    if (!this.scopes.has(offset)) return undefined;
    const visible = new Map<string, Name>();
    for (let local = this.scopes.get(offset); local; local = local.previous) {
      if (!visible.has(local.variable.name)) visible.set(local.variable.name, local.variable);
    }
    return [...visible.values()];
  }

  /** The name under a cursor, or else the one that ends at it. A field wins over the binding that defines it. */
  at(offset: number): Mention | undefined {
    return (
      this.mentions.findLast(({ span }) => span.start <= offset && offset < span.end) ??
      this.mentions.findLast(({ span }) => span.end === offset)
    );
  }

  /** Where a symbol is defined, unless it is built in. A method and its selector have the same place. */
  definitionOf({ namespace, id }: Pick<Mention, 'namespace' | 'id'>): Span | undefined {
    return (this.locals.get(id) ?? this.globals.withId(namespace, id))?.span;
  }
}
