/**
 * Where code builds again the value that it has just taken apart, uses the original. That saves the allocation, and
 * leaves packed text packed.
 *
 *     case a of c : cs -> span isDigit (c : cs)        case a of c : cs -> span isDigit a
 */
import { mapChildren, mapProgram } from '../traverse.js';
import type { Expression, Program } from '../tree.js';
import { usesPrimitive, variableOf } from './terms.js';

export function reuseConstructors(program: Program): Program {
  // `mut` tells the values of an existential constructor apart by their identity.
  if (usesPrimitive(program, 'primOrigin')) return program;
  /** The variables that have been matched, by their constructor and the names of its fields. */
  const matched = new Map<string, Expression>();
  const rewrite = (node: Expression): Expression => {
    if (node.kind === 'construct' && node.args.length > 0 && node.args.every(({ kind }) => kind === 'local'))
      return matched.get([node.id, ...node.args.map(variableOf)].join(' ')) ?? node;
    // A global may be a forward reference, which would be checked again at the next look.
    if (node.kind === 'case' && node.scrutinee.kind === 'local')
      for (const { tag, fields } of node.alternatives)
        matched.set([tag, ...fields].join(' '), node.scrutinee);
    return mapChildren(node, rewrite);
  };
  return mapProgram(program, (value) => {
    matched.clear();
    return rewrite(value);
  });
}
