/** Works out primitive operations on literals. */
import { FALSE, literal, TRUE } from '../build.js';
import type { Expression, Primitive } from '../tree.js';

const OPERATIONS: Readonly<Partial<Record<string, (a: number, b: number) => number | boolean>>> = {
  primIntPlus: (a, b) => (a + b) | 0,
  primIntMinus: (a, b) => (a - b) | 0,
  primIntTimes: Math.imul,
  primIntNeg: (a) => -a | 0,
  primIntEQ: (a, b) => a === b,
  primIntNE: (a, b) => a !== b,
  primIntLT: (a, b) => a < b,
  primIntLE: (a, b) => a <= b,
  primIntGT: (a, b) => a > b,
  primIntGE: (a, b) => a >= b,
  primIntToFloat: Math.fround,
  primCharToInt: (a) => a,
};

export function fold(node: Primitive): Expression {
  const operation = OPERATIONS[node.name];
  if (!operation || !node.args.every((operand) => operand.kind === 'literal')) return node;
  const [a, b] = node.args.map(({ value }) => value);
  const result = operation(a, b);
  return typeof result === 'number' ? literal(result) : result ? TRUE : FALSE;
}
