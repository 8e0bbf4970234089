/** The primitives on numbers that cannot fail, each as one JavaScript expression. */
import { FLOAT_FUNCTIONS, WORD_SIZES } from '../../core/primitives.js';

/** A template uses each of its operands once. */
export const ARITHMETIC = new Map<string, (...operands: string[]) => string>();

const COMPARISONS = { EQ: '===', NE: '!==', LT: '<', LE: '<=', GT: '>', GE: '>=' };
for (const type of ['Int', 'Float', 'Time']) {
  for (const [name, operator] of Object.entries(COMPARISONS)) {
    ARITHMETIC.set(`prim${type}${name}`, (a, b) => `${a} ${operator} ${b}`);
  }
}

ARITHMETIC.set('primIntPlus', (a, b) => `${a} + ${b} | 0`);
ARITHMETIC.set('primIntMinus', (a, b) => `${a} - ${b} | 0`);
// `a * b | 0` would lose the low bits of a product above 2 ** 53.
ARITHMETIC.set('primIntTimes', (a, b) => `Math.imul(${a}, ${b})`);
ARITHMETIC.set('primIntNeg', (a) => `0 - ${a} | 0`);
ARITHMETIC.set('primIntToFloat', (a) => `Math.fround(${a})`);
ARITHMETIC.set('primIntToChar', (a) => a);
ARITHMETIC.set('primCharToInt', (a) => a);
ARITHMETIC.set('primShowInt', (a) => `listOfText(String(${a}))`);

for (const [name, operator] of Object.entries({ Plus: '+', Minus: '-', Times: '*', Div: '/' })) {
  ARITHMETIC.set(`primFloat${name}`, (a, b) => `Math.fround(${a} ${operator} ${b})`);
}
for (const name of FLOAT_FUNCTIONS) {
  ARITHMETIC.set(name, (a) => `Math.fround(Math.${name}(${a}))`);
}
ARITHMETIC.set('primFloatNeg', (a) => `-${a}`);
ARITHMETIC.set('primFloatToInt', (a) => `${a} | 0`);
ARITHMETIC.set('primShowFloat', (a) => `listOfText(formatFloat(${a}))`);

// A time is a whole number of microseconds. `|| 0` catches infinity minus infinity.
ARITHMETIC.set('infinity', () => 'Infinity');
ARITHMETIC.set('primTimePlus', (a, b) => `${a} + ${b}`);
ARITHMETIC.set('primTimeMinus', (a, b) => `Math.max(${a} - ${b}, 0) || 0`);
ARITHMETIC.set('primTimeMin', (a, b) => `Math.min(${a}, ${b})`);
ARITHMETIC.set('sec', (a) => `Math.max(${a}, 0) * 1000000`);
ARITHMETIC.set('millisec', (a) => `Math.max(${a}, 0) * 1000`);
ARITHMETIC.set('microsec', (a) => `Math.max(${a}, 0)`);
ARITHMETIC.set('nanosec', (a) => `Math.max(${a}, 0) / 1000 | 0`);
ARITHMETIC.set('secOf', (a) => `Math.min(${a} / 1000000, 0x7fffffff) | 0`);
ARITHMETIC.set('microsecOf', (a) => `${a} % 1000000 | 0`);

// A word of 32 bits is kept signed, like an `Int`. The shorter ones are kept unsigned.
for (const bits of WORD_SIZES) {
  const mask = (2 ** bits - 1) | 0;
  const spare = 32 - bits;
  ARITHMETIC.set(`primIntToBITS${bits}`, (a) => `${a} & ${mask}`);
  ARITHMETIC.set(`primBITS${bits}ToInt`, (a) => a);
  ARITHMETIC.set(`primAND${bits}`, (a, b) => `${a} & ${b}`);
  ARITHMETIC.set(`primOR${bits}`, (a, b) => `${a} | ${b}`);
  ARITHMETIC.set(`primEXOR${bits}`, (a, b) => `${a} ^ ${b}`);
  ARITHMETIC.set(`primNOT${bits}`, (a) => `~${a} & ${mask}`);
  ARITHMETIC.set(`primSHIFTL${bits}`, (a, count) => `${a} << ${count} & ${mask}`);
  ARITHMETIC.set(`primSHIFTR${bits}`, (a, count) => `${a} >>> ${count} | 0`);
  ARITHMETIC.set(`primSHIFTRA${bits}`, (a, count) => `${a} << ${spare} >> ${spare} >> ${count} & ${mask}`);
  ARITHMETIC.set(`primSET${bits}`, (a, bit) => `(${a} | 1 << ${bit}) & ${mask}`);
  ARITHMETIC.set(`primCLR${bits}`, (a, bit) => `${a} & ~(1 << ${bit})`);
  ARITHMETIC.set(`primTST${bits}`, (a, bit) => `(${a} >> ${bit} & 1) === 1`);
}

for (const [name, category] of Object.entries({ Letter: 'L', Upper: 'Lu', Lower: 'Ll', Punctuation: 'P' })) {
  ARITHMETIC.set(`primCharIs${name}`, (a) => `isInCategory(${a}, /\\p{${category}}/u)`);
}
ARITHMETIC.set('primCharToUpper', (a) => `upperCase(${a})`);
ARITHMETIC.set('primCharToLower', (a) => `lowerCase(${a})`);
