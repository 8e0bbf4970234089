/**
 * `it` stands for the last expression whose value was shown, wherever nothing else has that name. Each use is tied
 * to the expression of its time, so `total = it` keeps its meaning when `it` moves on.
 */
import { equation } from '../driver/expression.js';
import type { CheckedModule } from '../driver/module.js';
import { parseExpression } from '../parser/parse.js';
import type { Declaration, Equation, Name } from '../parser/tree.js';
import { SourceFile } from '../source/source-file.js';
import { memoise } from '../support/collections.js';

export const IT = 'it';

/** What the user has typed: an expression, or declarations. */
export interface Typed {
  readonly path: string;
  readonly text: string;
  readonly usesOfIt?: readonly { readonly start: number; readonly result: Typed }[];
}

/** The offsets at which an input has an `it` that nothing defines. */
export function unknownIts({ path, text }: Typed, { earlyDiagnostics }: CheckedModule): number[] {
  return earlyDiagnostics.flatMap(({ code, span }) =>
    code === 'unknown-name' && span?.file === path && text.slice(span.start, span.end) === IT
      ? span.start
      : [],
  );
}

/** No program can write such a name, so none can clash with it. */
function nameOfResult({ path }: Typed): string {
  return `${IT} from ${path}`;
}

export function isResultName(name: string): boolean {
  return name.startsWith(`${IT} from `);
}

/** The tree of an input, with the name of its result in the place of each `it`. */
export function withResultsNamed<Tree>(tree: Tree, { usesOfIt = [] }: Typed): Tree {
  if (usesOfIt.length === 0) return tree;
  // A node may be reached in several ways, as through the chain of its operators.
  const copies = new Map<object, unknown>();
  const copyOf = (node: object): unknown => {
    if (Array.isArray(node)) return node.map(visit);
    const use = isIt(node) && usesOfIt.find(({ start }) => start === node.span.start);
    if (use) return { ...node, text: nameOfResult(use.result) };
    return Object.fromEntries(Object.entries(node).map(([key, part]) => [key, visit(part)]));
  };
  const visit = (part: unknown): unknown =>
    typeof part === 'object' && part !== null ? memoise(copies, part, () => copyOf(part)) : part;
  return visit(tree) as Tree;
}

function isIt(node: object): node is Name {
  return 'text' in node && node.text === IT && 'span' in node;
}

/** These inputs, and the results that they use, directly or not. */
export function withResults(inputs: readonly Typed[]): Typed[] {
  const found = new Map(inputs.map((input) => [input.path, input]));
  for (const { usesOfIt = [] } of found.values())
    for (const { result } of usesOfIt) found.set(result.path, result);
  return [...found.values()];
}

/** The definitions of the results that these declarations use. A result that none uses cannot stand in the way. */
export function resultsFor(declarations: readonly Declaration[], inputs: readonly Typed[]): Equation[] {
  const used = inputs.flatMap(({ path, usesOfIt = [] }) =>
    usesOfIt.filter(({ start }) =>
      declarations.some(({ span }) => span.file === path && span.start <= start && start < span.end),
    ),
  );
  return withResults(used.map(({ result }) => result)).map((result) => {
    const { expression } = parseExpression(new SourceFile(result.path, result.text));
    return equation(nameOfResult(result), withResultsNamed(expression!, result));
  });
}
