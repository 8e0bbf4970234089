// Calls the parser in Formula.t. To run it:
//
//     timber build --library Formula.t -o formula.mjs
//     npx tsc --strict --module nodenext formulas.mts
//     node formulas.mjs
import { evaluate, parseFormula, type Expr } from './formula.mjs';

const sizes = new Map([
  ['width', 4],
  ['height', 2.5],
]);

function bracketed(expr: Expr): string {
  switch (expr.tag) {
    case 'Number':
    case 'Variable':
      return String(expr.args[0]);
    case 'Binary': {
      const [operator, left, right] = expr.args;
      return `(${bracketed(left)} ${operator} ${bracketed(right)})`;
    }
  }
}

for (const text of ['2 * (width + height)', 'width * depth', '10 - 3 - 2', '(1 + 2']) {
  const parsed = parseFormula(text);
  if (parsed.tag === 'Failed') {
    const [{ column, expected }] = parsed.args;
    console.log(`${text}: expected ${expected} at column ${column}`);
    continue;
  }
  const [expr] = parsed.args;
  try {
    console.log(`${bracketed(expr)} = ${evaluate((name) => sizes.get(name), expr)}`);
  } catch (error) {
    console.log(`${bracketed(expr)}: ${(error as Error).message}`);
  }
}
