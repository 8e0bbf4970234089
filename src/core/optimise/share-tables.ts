/**
 * Gives a list that is written out in a function, and depends on no variable, a definition of its own. It is then built
 * once, and not by every call. It is no longer than its source, so to keep it costs little.
 *
 *     day n = words "Mon Tue Wed" !! n        table = words "Mon Tue Wed"
 *                                             day n = table !! n
 */
import { global } from '../build.js';
import type { NameSupply } from '../names.js';
import { mapChildren, mapProgram } from '../traverse.js';
import type { Definition, Expression, Program } from '../tree.js';
import { usesPrimitive } from './terms.js';

export function shareTables(program: Program, names: NameSupply): Program {
  // This one can tell a value from an equal one.
  if (usesPrimitive(program, 'primOrigin')) return program;

  const tables: Definition[] = [];
  const inFunction = (node: Expression): Expression => {
    if (!isTable(node)) return mapChildren(node, inFunction);
    const name = names.global('table');
    tables.push({ kind: 'single', timing: 'strict', name, value: node });
    return global(name);
  };
  const outside = (node: Expression): Expression =>
    mapChildren(node, node.kind === 'lambda' ? inFunction : outside);
  const rewritten = mapProgram(program, outside);
  return { ...rewritten, definitions: [...tables, ...rewritten.definitions] };
}

function isTable(node: Expression): boolean {
  if (node.kind === 'list') return node.elements.length > 1 && node.elements.every(isConstant);
  const isSplit = node.kind === 'primitive' && (node.name === 'primWords' || node.name === 'primLines');
  return isSplit && node.args[0].kind === 'string';
}

function isConstant(node: Expression): boolean {
  if (node.kind === 'construct') return node.args.every(isConstant);
  if (node.kind === 'list') return node.elements.every(isConstant);
  return node.kind === 'literal' || node.kind === 'string';
}
