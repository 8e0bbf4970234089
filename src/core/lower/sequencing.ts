/** The two meanings of a sequence of statements: effects on an object, or the operations of a monad. */
import { preludeId } from '../../resolve/builtins.js';
import type * as Source from '../../resolve/tree.js';
import { bind, call, lambda, local, named, select } from '../build.js';
import type { Expression, Name } from '../tree.js';
import type { Context } from './context.js';
import { dictionariesFor } from './dictionaries.js';

/** A *step* is the code for some statements: it does their work and yields a value. */
export interface Sequencing {
  /** The step that runs a command. */
  run(command: Expression): Expression;
  /** The step that only yields `value`. */
  result(value: Expression): Expression;
  /** One step, and then another that is given its value. */
  bind(first: Expression, second: (value: Expression) => Expression): Expression;
  /** Lowers one statement. */
  statement(lower: () => Expression): Expression;
}

/** Lowers a `do` or `forall`, which is monadic if the checker gave it a `Monad` dictionary. */
export function lowerSequence(
  context: Context,
  node: Source.Expression,
  steps: (runner?: Name) => Expression,
): Expression {
  const monad = dictionariesFor(context, node).at(0);
  if (!monad) return procedure(context, steps);
  return named(context.names, 'lazy', monad, (name) => context.sequencedBy(inMonad(context, name), steps));
}

/** A function of the object that runs the steps. */
export function procedure(context: Context, steps: (runner: Name) => Expression): Expression {
  const runner = context.names.fresh('self');
  return lambda(
    [runner],
    context.sequencedBy(onObject(context, runner), () => steps(runner)),
  );
}

export function onObject(context: Context, runner: Name): Sequencing {
  return {
    run: (command) => call(command, [local(runner)]),
    result: (value) => value,
    bind: (first, second) => {
      const name = context.names.fresh('v');
      return bind('strict', name, first, second(local(name)));
    },
    statement: (lower) => context.state.snapshot(lower),
  };
}

function inMonad({ names }: Context, dictionary: Name): Sequencing {
  const method = (name: string): Expression => select(local(dictionary), preludeId(name));
  return {
    run: (command) => command,
    result: (value) => call(method('return'), [value]),
    bind: (first, second) => {
      const name = names.fresh('v');
      return call(method('>>='), [first, lambda([name], second(local(name)))]);
    },
    statement: (lower) => lower(),
  };
}
