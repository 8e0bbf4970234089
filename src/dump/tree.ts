/**
 * The dump `tree`: the surface tree as an outline, one node a line. It prints whatever fields a node has, under
 * their names in `parser/tree.ts`, so a new kind of node shows up without a change here.
 *
 *     double n = n + n        equation double  (line 1)
 *                               parameters: variable n
 *                               rightSide: binary
 *                                 operator: variable +
 *                                 left: variable n
 *                                 right: variable n
 */
import type { Module, Name, RightSide } from '../parser/tree.js';
import type { SourceFile } from '../source/source-file.js';
import type { Span } from '../source/span.js';
import { indented } from './text.js';

/** Places, and the second readings that the parser keeps for the resolver to choose from. */
const HIDDEN_FIELDS = new Set(['kind', 'span', 'parenthesised', 'written', 'asCall', 'chain', 'diagnostic']);

/** `regrouped` has the nodes to show in place of those that were grouped by spelling. */
export function printTree(
  file: SourceFile,
  module: Module,
  regrouped: ReadonlyMap<object, object>,
): string[] {
  const outline = new Outline(file, regrouped);
  if (module.name) outline.lines.push(`module ${module.name.text}`);
  for (const item of [...module.imports, ...module.declarations]) outline.declaration(item);
  if (module.privateDeclarations.length > 0) outline.lines.push('private');
  for (const item of module.privateDeclarations) outline.declaration(item);
  return outline.lines;
}

class Outline {
  readonly lines: string[] = [];

  constructor(
    private readonly file: SourceFile,
    private readonly regrouped: ReadonlyMap<object, object>,
  ) {}

  declaration(node: { readonly span: Span }): void {
    const first = this.lines.length;
    this.add('', node, 0);
    this.lines[first] += `  (line ${this.file.lineAt(node.span.start)})`;
  }

  private add(label: string, value: unknown, depth: number): void {
    if (typeof value !== 'object' || value === null) return this.write([label, String(value)], depth);
    if (Array.isArray(value)) return this.list(label, value, depth);
    if (isName(value)) return this.write([label, printName(value)], depth);
    if (isPlainRightSide(value)) return this.add(label, value.branches[0].body, depth);
    if ('literal' in value && 'span' in value) return this.write([label, this.literal(value)], depth);
    this.node(label, this.regrouped.get(value) ?? value, depth);
  }

  private list(label: string, items: readonly unknown[], depth: number): void {
    if (items.length === 1) return this.add(label, items[0], depth);
    if (items.length > 1) this.write([label], depth);
    for (const item of items) this.add('-', item, depth + 1);
  }

  /** The node's kind and its name share a line, and its other fields stand beneath. */
  private node(label: string, node: object, depth: number): void {
    const kind = 'kind' in node ? String(node.kind) : '';
    const name = 'name' in node && isName(node.name) ? printName(node.name) : '';
    this.write([label, kind, name], depth);
    for (const [field, value] of Object.entries(node)) {
      const isShown = !HIDDEN_FIELDS.has(field) && !(field === 'name' && name);
      if (isShown && value !== undefined && value !== false) this.add(`${field}:`, value, depth + 1);
    }
  }

  private literal(node: object): string {
    const { literal, span } = node as { literal: { kind: string }; span: Span };
    return `${literal.kind} ${this.file.text.slice(span.start, span.end).replace(/\n\s*/g, ' ')}`;
  }

  private write(words: readonly string[], depth: number): void {
    this.lines.push(indented(words.filter((word) => word !== '').join(' '), depth));
  }
}

function isName(value: unknown): value is Name {
  return typeof value === 'object' && value !== null && 'text' in value;
}

function printName({ qualifier, text }: Name): string {
  return qualifier ? `${qualifier}.${text}` : text;
}

/** A right side without guards or `where` is shown as its body alone. */
function isPlainRightSide(node: object): node is RightSide<unknown> {
  if (!('branches' in node)) return false;
  const { branches, wheres } = node as RightSide<unknown>;
  return wheres.length === 0 && branches.length === 1 && branches[0].guards.length === 0;
}
