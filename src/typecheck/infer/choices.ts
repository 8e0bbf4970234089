/**
 * Some code means one thing or another according to a type: `do` is monadic or a procedure, and `(n :: Int)` is a
 * test or an annotation. While that type is unknown the choice waits, at most until its binding ends, so that
 * the order of operands and statements does not matter.
 */
import type { Type } from '../types.js';
import type { Context, Scope } from './context.js';

export interface Choice {
  /** For an annotated pattern, the type of the value that it matches. */
  readonly annotates?: Type;
  /** Whether the types now say what is meant. */
  isClear(): boolean;
  /** Takes the usual meaning if they do not. */
  make(): void;
}

export interface WaitingChoice extends Choice {
  readonly scope: Scope;
}

export function choose(context: Context, choice: Choice): void {
  if (choice.isClear()) choice.make();
  else context.choices.push({ ...choice, scope: context.scope() });
}

/** Makes all of `choices`. Each may clear up others, so those that need no guess go first. */
export function makeChoices(context: Context, choices: readonly WaitingChoice[]): void {
  const present = context.scope();
  const waiting = new Set(choices);
  const make = (choice: WaitingChoice): void => {
    if (!waiting.delete(choice)) return;
    context.leave(choice.scope);
    choice.make();
  };
  const makeClearOnes = (): void => {
    for (let before = Infinity; waiting.size < before;) {
      before = waiting.size;
      for (const choice of waiting) if (choice.isClear()) make(choice);
    }
  };
  makeClearOnes();
  choices.filter(({ annotates }) => annotates).forEach(make);
  makeClearOnes();
  // A block is listed after those inside it, which may depend on what its statements yield.
  [...waiting].reverse().forEach(make);
  context.leave(present);
}
