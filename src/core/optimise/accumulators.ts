/**
 * Evaluates the accumulator of a loop on every turn, where it would otherwise grow into a long chain of thunks.
 *
 *     go z []       = z                    go z xs = let !_ = #primForceAhead z in case xs of …
 *     go z (x : xs) = go (insert x z) xs
 *
 * The loop is sure to need `z`, but only after all of the list. Strictness analysis leaves it alone, because a failure
 * in the list must be reported before one in `insert`. So a failure here is put off: see `runtime/ahead.ts`.
 */
import { andThen, local, primitive } from '../build.js';
import type { NameSupply } from '../names.js';
import { bindingsOf, isFunction, walk } from '../traverse.js';
import type { Binding, Expression, Lambda, Name, Program } from '../tree.js';
import { EVENTUALLY } from './demand.js';
import { demandsOfFunctions } from './strictness.js';
import { freeVariables, tailsOf, usesPrimitive, variableOf } from './terms.js';

/** The first two let a user see the order of evaluation. A cell of a memo table cannot remember a failure. */
const OBSTACLES = ['primTrace', 'primForeignCall', 'primTabulate'] as const;

export function evaluateAccumulators(program: Program, names: NameSupply): Program {
  const loops = program.definitions.flatMap(bindingsOf).filter(isFunction);
  const candidates = new Map(loops.map(({ name, value }) => [name, lazyAccumulators(name, value)]));
  if ([...candidates.values()].every(({ length }) => length === 0)) return program;
  if (usesPrimitive(program, ...OBSTACLES)) return program;

  const demandOf = demandsOfFunctions(program, names, EVENTUALLY);
  const rewrite = (binding: Binding): Binding => {
    if (!isFunction(binding)) return binding;
    const { name, value } = binding;
    const body = candidates
      .get(name)!
      .filter((parameter) => demandOf(name).names.includes(parameter))
      .reduceRight(
        (rest, each) => andThen(names, primitive('primForceAhead', [local(each)]), rest),
        value.body,
      );
    return { ...binding, value: { ...value, body } };
  };
  const definitions = program.definitions.map((definition) =>
    definition.kind === 'group' ? { ...definition, bindings: definition.bindings.map(rewrite) } : definition,
  );
  return { ...program, definitions };
}

/** The parameters for which some turn of the loop passes delayed work that mentions their old value. */
function lazyAccumulators(id: string, { parameters, evaluated = [], body }: Lambda): Name[] {
  const turns = tailsOf(body).flatMap((tail) =>
    tail.kind === 'call' && variableOf(tail.callee) === id ? [tail.args] : [],
  );
  if (turns.length === 0) return [];

  const delayed = new Map<Name, Expression>();
  walk(body, (node) => {
    if (node.kind === 'let' && node.timing === 'lazy') delayed.set(node.name, node.value);
  });
  const buildsOn = (parameter: Name, argument: Expression | undefined): boolean => {
    const work = argument?.kind === 'local' ? delayed.get(argument.name) : argument;
    if (work === undefined || work.kind === 'construct' || work.kind === 'lambda') return false;
    const mentioned = freeVariables(work);
    for (const name of mentioned)
      if (delayed.has(name)) for (const inner of freeVariables(delayed.get(name)!)) mentioned.add(inner);
    return mentioned.has(parameter);
  };
  return parameters.filter(
    (name, position) => !evaluated.includes(name) && turns.some((args) => buildsOn(name, args[position])),
  );
}
