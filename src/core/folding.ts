/** How the table of primitives says what an operation gives for literal operands. */

type Constant = number | bigint | boolean;

/**
 * Takes the values of literals, and gives nothing if it declines. It declines operands of the wrong type,
 * which a branch that a type test rules out may have.
 */
export type Fold = (operands: readonly (number | string)[]) => Constant | undefined;

/** Without a limit, a chain of squarings would fill the compiler's memory. */
const MOST_FOLDED_DIGITS = 100;

export function onNumbers(operation: (...operands: number[]) => Constant): Fold {
  return (operands) =>
    operands.every((operand) => typeof operand === 'number') ? operation(...operands) : undefined;
}

export function onIntegers(operation: (...operands: bigint[]) => Constant): Fold {
  return (operands) =>
    operands.every((operand) => typeof operand === 'string' && operand.length <= MOST_FOLDED_DIGITS)
      ? operation(...operands.map(BigInt))
      : undefined;
}
