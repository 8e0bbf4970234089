import { LIST } from '../../resolve/builtins.js';
import { isAlwaysTrue } from '../../resolve/parts.js';
import type { Id, Pattern } from '../../resolve/tree.js';
import { type AnyClause, type ShapeContext, ShapeReader } from './shapes.js';

/**
 * Most matches test one value, with one clause for each of its constructors or a last one for the rest.
 * This recognises those at a glance, which spares them the checker. False means only that it cannot tell.
 */
export function isPlainlyComplete(clauses: readonly AnyClause[], context: ShapeContext): boolean {
  const seen = new Set<Id>();
  let column = -1;
  for (const { patterns, guards } of clauses) {
    if (guards.length > 0 && !guards[guards.length - 1].qualifiers.every(isAlwaysTrue)) return false;
    const tested = patterns.findIndex((pattern) => !isOpen(pattern));
    if (tested < 0) break;
    const constructor = soleConstructor(patterns[tested]);
    if (constructor === undefined || seen.has(constructor) || (column >= 0 && tested !== column))
      return false;
    if (patterns.findLastIndex((pattern) => !isOpen(pattern)) !== tested) return false;
    seen.add(constructor);
    column = tested;
  }
  if (column < 0) return clauses.length === 1;
  const type = new ShapeReader(context).matchedType(clauses[0].patterns[column]);
  if (type === undefined) return false;
  const constructors = context.constructorsOf(type);
  // A pattern may be of a wider type than the value, and then it covers nothing.
  if (constructors.filter(({ id }) => seen.has(id)).length < seen.size) return false;
  return clauses.length - seen.size === (seen.size < constructors.length ? 1 : 0);
}

export function isOpen({ kind }: Pattern): boolean {
  return kind === 'variable' || kind === 'wildcard';
}

/** The constructor that a pattern tests for, if it tests nothing else. */
function soleConstructor(pattern: Pattern): Id | undefined {
  if (pattern.kind === 'list') return pattern.elements.length === 0 ? LIST : undefined;
  return pattern.kind === 'constructor' && pattern.args.every(isOpen) ? pattern.constructor.id : undefined;
}
