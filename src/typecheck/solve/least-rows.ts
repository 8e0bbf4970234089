/**
 * An unknown row that must fit into another is usually made equal to it. But a row with conditions on it (see
 * `row-conditions.ts`) should have no ability that it does not need: `guarded (return 1)` cannot fail, so it may
 * stand under any handler for `Fail`. Such a row waits until its binding ends, and then takes only what was put in it.
 */
import type { RowInclusion } from '../constraint.js';
import { asRow, collectMetas, rowType } from '../type-operations.js';
import { resolve, type MetaVariable, type Type } from '../types.js';
import type { Solver } from './solver.js';

/** Decides the inclusions that have waited since `mark`. `types` are those of the bindings being generalised. */
export function settleRows(solver: Solver, mark: number, level: number, types: readonly Type[]): void {
  const waiting = solver.waitingRows.splice(mark);
  while (waiting.length > 0) {
    const visible = new Set<MetaVariable>();
    for (const type of types) collectMetas(type, visible);
    /** The unknown end of a row, unless code outside the binding can still add to it. */
    const ownTail = ({ found }: RowInclusion): MetaVariable | undefined => {
      const { rest } = asRow(found);
      return rest?.kind === 'meta' && rest.level > level && !visible.has(rest) ? rest : undefined;
    };
    const growing = new Set<Type | undefined>(waiting.map(({ expected }) => asRow(expected).rest));
    const shared = waiting.filter((inclusion) => ownTail(inclusion) === undefined);
    const complete = shared.length > 0 ? [] : waiting.filter((inclusion) => !growing.has(ownTail(inclusion)));
    for (const inclusion of complete) {
      const tail = ownTail(inclusion);
      if (tail) solver.settle(tail, variableBelow(tail) ?? rowType([], undefined), inclusion.subsumption);
    }
    // Where rows only wait for each other, any of them may go first.
    const ready = new Set(shared.length + complete.length > 0 ? [...shared, ...complete] : [waiting[0]]);
    for (const inclusion of ready) solver.includeNow(inclusion);
    const left = waiting.splice(0).filter((inclusion) => !ready.has(inclusion));
    for (const inclusion of [...left, ...solver.waitingRows.splice(mark)]) waiting.push(inclusion);
  }
}

/** The row variable that has to fit into `tail`, if there is one. */
function variableBelow(tail: MetaVariable): Type | undefined {
  return tail.waiting?.find(({ sub, woken }) => !woken && resolve(sub).kind === 'rigid')?.sub;
}
