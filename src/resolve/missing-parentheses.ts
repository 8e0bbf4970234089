/**
 * Recovers from arguments that lack their parentheses, as in `f Just n = …` and `data Chain a = Link a Chain a`.
 * Each is reported and then read as it was meant, so that the wrong count of parameters or fields causes nothing more.
 */
import type * as Surface from '../parser/tree.js';
import { spanning, type Span } from '../source/span.js';
import type { Context } from './context.js';

/** Gives the same array if nothing is wrong. `arityOf` tells how many arguments a name lacks that stands alone. */
function regroup<Part extends { readonly span: Span }>(
  parts: readonly Part[],
  arityOf: (part: Part) => number,
  apply: (head: Part, args: readonly Part[], span: Span) => Part,
): readonly Part[] {
  const lacksArguments = (part: Part): boolean => arityOf(part) > 0;
  if (!parts.some(lacksArguments)) return parts;
  const groups: (readonly Part[])[] = [];
  for (let at = 0; at < parts.length; at += groups.at(-1)!.length) {
    const arity = arityOf(parts[at]);
    const args = parts.slice(at + 1, at + 1 + arity);
    // Then it is the arguments that are missing, and not just their parentheses.
    if (args.length < arity || args.some(lacksArguments)) return parts;
    groups.push([parts[at], ...args]);
  }
  return groups.map(([head, ...args]) =>
    args.length === 0 ? head : apply(head, args, spanning(head.span, args.at(-1)!.span)),
  );
}

/** `namedPatterns` are those of the same declarations, which are not in scope yet. */
export function regroupParameters(
  context: Context,
  parameters: readonly Surface.Pattern[],
  namedPatterns: ReadonlySet<string>,
): readonly Surface.Pattern[] {
  const arityOf = (pattern: Surface.Pattern): number => {
    if (pattern.kind !== 'constructor' || pattern.args.length > 0) return 0;
    const found = namedPatterns.has(pattern.name.text)
      ? []
      : context.globals.find('constructor', pattern.name);
    return found.length === 1 && !found[0].takes ? found[0].arity : 0;
  };
  return regroup(parameters, arityOf, (head, args, span) => {
    const constructor = head as Surface.ConstructorPattern;
    context.report({
      kind: 'missing-parentheses',
      of: 'pattern',
      name: constructor.name,
      arity: args.length,
      span,
    });
    return { ...constructor, args, span };
  });
}

export function regroupFields(context: Context, fields: readonly Surface.Type[]): readonly Surface.Type[] {
  const nameOf = (type: Surface.Type): Surface.Name | undefined =>
    type.kind === 'constructor' ? type.name : undefined;
  const arityOf = (type: Surface.Type): number => {
    const name = nameOf(type);
    const found = name ? context.globals.find('type', name) : [];
    return found.length === 1 ? (found[0].arity ?? 0) : 0;
  };
  return regroup(fields, arityOf, (head, args, span) => {
    context.report({
      kind: 'missing-parentheses',
      of: 'field',
      name: nameOf(head)!,
      arity: args.length,
      span,
    });
    return { kind: 'application', head, args, span };
  });
}
