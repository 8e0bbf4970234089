/**
 * Dead code elimination. Keeps the definitions that the entry point reaches, and those that must be evaluated anyway
 * because they could fail. It then sorts them into strongly connected components again, since other passes change
 * what each one mentions.
 *
 *     square = \x -> x * x        entry = show 9
 *     entry  = show 9
 */
import { regroup } from '../regroup.js';
import type { Definition, Expression, Program } from '../tree.js';

export function prune(program: Program): Program {
  return { ...program, definitions: neededBy(program.entry.value, program.definitions) };
}

/** Those of `definitions` that `body` needs or that must run anyway, in dependency order. */
export function neededBy(body: Expression, definitions: readonly Definition[]): Definition[] {
  const pieces = definitions.flatMap(split);
  const start: Definition = { kind: 'single', timing: 'lazy', name: '', value: body };
  return regroup(pieces, [...pieces.filter(mustRun), start]).slice(0, -1);
}

/** Only the ordered members of a group have to stay together. */
function split(definition: Definition): Definition[] {
  if (definition.kind === 'single') return [definition];
  const ordered = definition.bindings.filter((binding) => binding.ordered);
  const singles = definition.bindings
    .filter((binding) => !binding.ordered)
    .map(({ name, value }): Definition => ({ kind: 'single', timing: 'lazy', name, value }));
  return ordered.length === 0 ? singles : [...singles, { kind: 'group', bindings: ordered }];
}

function mustRun(definition: Definition): boolean {
  if (definition.kind === 'group') return true;
  const { timing, value } = definition;
  return timing === 'strict' && value.kind !== 'lambda' && value.kind !== 'literal';
}
