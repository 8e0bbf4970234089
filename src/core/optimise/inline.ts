/**
 * Inlining (Peyton Jones and Marlow, "Secrets of the Glasgow Haskell Compiler inliner", 2002). Runs the simplifier of
 * `simplify.ts` over the definitions in dependency order, so that each is simplified before it is inlined anywhere.
 * A recursive function is never inlined, but `static-arguments.ts` may give it a wrapper that is.
 *
 *     square = \x -> x * x        square = \x -> x * x
 *     area   = square 3           area   = 9
 */
import { global } from '../build.js';
import type { NameSupply } from '../names.js';
import { mapBinding } from '../traverse.js';
import type { Definition, Expression, Program } from '../tree.js';
import { Simplifier } from './simplify.js';
import { dropStaticArguments } from './static-arguments.js';
import { sizeOf } from './terms.js';

type Single = Extract<Definition, { kind: 'single' }>;

const MOST_ROUNDS = 5;
/** Inlining may add this much to a definition, and this many times its size, up to a limit. */
const GROWTH = { fixed: 400, factor: 3, most: 5000 };

/** The values in `finished` are simple already. */
export function inline(
  program: Program,
  names: NameSupply,
  finished: ReadonlySet<Expression> = new Set(),
): Program {
  const simplifier = new Simplifier(names, program.mode);
  const { knowledge } = simplifier;

  const simplify = (value: Expression): Expression =>
    finished.has(value) ? value : simplifyFully(simplifier, value);

  const define = (definition: Definition): Definition[] => {
    if (definition.kind === 'single') {
      const parts = nameWrappedLambda(names, { ...definition, value: simplify(definition.value) });
      for (const { name, value, timing } of parts) knowledge.learn(name, value, timing === 'strict');
      return parts;
    }
    for (const binding of definition.bindings) knowledge.learnRecursive(binding);
    const bindings = definition.bindings.map((binding) => mapBinding(binding, simplify));
    for (const binding of bindings) knowledge.learnRecursive(binding);

    const [{ name, value, ordered }] = bindings;
    const isLoop = bindings.length === 1 && !ordered && value.kind === 'lambda';
    const wrapper = isLoop ? dropStaticArguments(names, name, value) : undefined;
    return wrapper
      ? define({ kind: 'single', timing: 'lazy', name, value: wrapper })
      : [{ kind: 'group', bindings }];
  };

  const definitions = program.definitions.flatMap(define);
  return { ...program, definitions, entry: { ...program.entry, value: simplify(program.entry.value) } };
}

/**
 * Gives the function in a value such as `item = Parser (\s -> …)` a definition of its own, so that code which
 * unwraps `item` calls a known function.
 */
function nameWrappedLambda(names: NameSupply, definition: Single): Single[] {
  const { name, value } = definition;
  if (value.kind !== 'construct' || value.args.length !== 1 || value.args[0].kind !== 'lambda')
    return [definition];
  const id = names.global(name);
  return [
    { kind: 'single', timing: 'lazy', name: id, value: value.args[0] },
    { ...definition, value: { ...value, args: [global(id)] } },
  ];
}

/** Simplifies the value of one definition until nothing more comes of it. */
export function simplifyFully(simplifier: Simplifier, original: Expression): Expression {
  simplifier.inliningBudget = Math.min(GROWTH.fixed + GROWTH.factor * sizeOf(original), GROWTH.most);
  let value = original;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    simplifier.progressed = false;
    value = simplifier.run(value);
    if (!simplifier.progressed) break;
  }
  return value;
}
