/** The JavaScript for each primitive that `core/primitives.ts` describes. */
import { primitiveFacts, WORD_SIZES } from '../../core/primitives.js';
import type { Primitive } from '../../core/tree.js';
import { lookInto, pass } from './expressions.js';
import type { Frame } from './frame.js';
import { EVALUATED, ready, READY, type Operand, type Representation } from './operand.js';
import { STATE_OPERATIONS } from './state.js';

/** Makes an expression from the operands. The site comes first, if the primitive can fail. */
type Template = (...operands: string[]) => string;

interface Operation {
  /** Of the operands that are looked into. The last one stands for all that follow. */
  readonly representations: readonly Representation[];
  readonly write: (frame: Frame, operands: string[]) => Operand;
}

const OPERATIONS = new Map<string, Operation>();

export function evaluatePrimitive(frame: Frame, node: Primitive): Operand {
  const { name, args, site } = node;
  const onState = STATE_OPERATIONS.get(name);
  if (onState) return onState(frame, node);

  const { representations, write } = OPERATIONS.get(name) ?? effect(name);
  const { passed, isEffect } = primitiveFacts(name)!;
  const operands = args.map((argument, position) =>
    passed.includes(position)
      ? pass(frame, argument).js
      : lookInto(frame, argument, representations[position] ?? representations.at(-1)).js,
  );
  if (isEffect) frame.effects++;
  return write(frame, site ? [pass(frame, site).js, ...operands] : operands);
}

/** Stops the program. The operand that it gives is never reached. */
export function writeThrow(frame: Frame, stop: string): Operand {
  frame.write(frame.failure(stop));
  return ready('NIL');
}

/** A command that the runtime function of the same name carries out. The last operand, `self`, is not needed. */
function effect(name: string): Operation {
  return {
    representations: ['object'],
    write: (frame, operands) => frame.store(`${name}(${operands.slice(0, -1).join(', ')})`, READY),
  };
}

/** An operation on numbers that cannot fail. Its template uses each operand once. */
function arithmetic(name: string, template: Template): void {
  OPERATIONS.set(name, {
    representations: ['scalar'],
    write: (frame, operands) => frame.pure(`(${template(...operands)})`),
  });
}

/** An operation that the runtime function `callee` does. */
function inRuntime(
  name: string,
  callee: string,
  representations: Representation[],
  givesElement = false,
): void {
  OPERATIONS.set(name, {
    representations,
    write: (frame, operands) =>
      frame.store(`${callee}(${operands.join(', ')})`, givesElement ? frame.unit.passed : READY),
  });
}

function failing(name: string, callee: string, representation: Representation): void {
  OPERATIONS.set(name, {
    representations: [representation],
    write: (frame, operands) => writeThrow(frame, `${callee}(${operands.join(', ')})`),
  });
}

function division(name: string, operator: string): void {
  OPERATIONS.set(name, {
    representations: ['scalar'],
    write(frame, [site, ...operands]) {
      const [dividend, divisor] = operands.map((js) => frame.atom(ready(js)).js);
      const isNonZero = /^[1-9]/.test(divisor);
      if (!isNonZero)
        frame.write(`if (${divisor} === 0) ${frame.failure(`divisionByZero(${site}, ${dividend})`)}`);
      return frame.pure(`(${dividend} ${operator} ${divisor} | 0)`);
    },
  });
}

const COMPARISONS = { EQ: '===', NE: '!==', LT: '<', LE: '<=', GT: '>', GE: '>=' };
for (const type of ['Int', 'Float', 'Time']) {
  for (const [name, operator] of Object.entries(COMPARISONS)) {
    arithmetic(`prim${type}${name}`, (a, b) => `${a} ${operator} ${b}`);
  }
}

arithmetic('primIntPlus', (a, b) => `${a} + ${b} | 0`);
arithmetic('primIntMinus', (a, b) => `${a} - ${b} | 0`);
// `a * b | 0` would lose the low bits of a product above 2 ** 53.
arithmetic('primIntTimes', (a, b) => `Math.imul(${a}, ${b})`);
arithmetic('primIntNeg', (a) => `0 - ${a} | 0`);
arithmetic('primIntToFloat', (a) => `Math.fround(${a})`);
arithmetic('primIntToChar', (a) => a);
arithmetic('primCharToInt', (a) => a);
arithmetic('primShowInt', (a) => `listOfText(String(${a}))`);
division('primIntDiv', '/');
division('primIntMod', '%');

for (const [name, operator] of Object.entries({ Plus: '+', Minus: '-', Times: '*', Div: '/' })) {
  arithmetic(`primFloat${name}`, (a, b) => `Math.fround(${a} ${operator} ${b})`);
}
for (const name of [
  'sqrt',
  'log',
  'log10',
  'exp',
  'sin',
  'cos',
  'tan',
  'asin',
  'acos',
  'atan',
  'sinh',
  'cosh',
]) {
  arithmetic(name, (a) => `Math.fround(Math.${name}(${a}))`);
}
arithmetic('primFloatNeg', (a) => `-${a}`);
arithmetic('primFloatToInt', (a) => `${a} | 0`);
arithmetic('primShowFloat', (a) => `listOfText(formatFloat(${a}))`);

// A time is a whole number of microseconds. `|| 0` catches infinity minus infinity.
arithmetic('infinity', () => 'Infinity');
arithmetic('primTimePlus', (a, b) => `${a} + ${b}`);
arithmetic('primTimeMinus', (a, b) => `Math.max(${a} - ${b}, 0) || 0`);
arithmetic('primTimeMin', (a, b) => `Math.min(${a}, ${b})`);
arithmetic('sec', (a) => `Math.max(${a}, 0) * 1000000`);
arithmetic('millisec', (a) => `Math.max(${a}, 0) * 1000`);
arithmetic('microsec', (a) => `Math.max(${a}, 0)`);
arithmetic('nanosec', (a) => `Math.max(${a}, 0) / 1000 | 0`);
arithmetic('secOf', (a) => `Math.min(${a} / 1000000, 0x7fffffff) | 0`);
arithmetic('microsecOf', (a) => `${a} % 1000000 | 0`);

// A word of 32 bits is kept signed, like an `Int`. The shorter ones are kept unsigned.
for (const bits of WORD_SIZES) {
  const mask = (2 ** bits - 1) | 0;
  const spare = 32 - bits;
  arithmetic(`primIntToBITS${bits}`, (a) => `${a} & ${mask}`);
  arithmetic(`primBITS${bits}ToInt`, (a) => a);
  arithmetic(`primAND${bits}`, (a, b) => `${a} & ${b}`);
  arithmetic(`primOR${bits}`, (a, b) => `${a} | ${b}`);
  arithmetic(`primEXOR${bits}`, (a, b) => `${a} ^ ${b}`);
  arithmetic(`primNOT${bits}`, (a) => `~${a} & ${mask}`);
  arithmetic(`primSHIFTL${bits}`, (a, count) => `${a} << ${count} & ${mask}`);
  arithmetic(`primSHIFTR${bits}`, (a, count) => `${a} >>> ${count} | 0`);
  arithmetic(`primSHIFTRA${bits}`, (a, count) => `${a} << ${spare} >> ${spare} >> ${count} & ${mask}`);
  arithmetic(`primSET${bits}`, (a, bit) => `(${a} | 1 << ${bit}) & ${mask}`);
  arithmetic(`primCLR${bits}`, (a, bit) => `${a} & ~(1 << ${bit})`);
  arithmetic(`primTST${bits}`, (a, bit) => `(${a} >> ${bit} & 1) === 1`);
}

for (const [name, category] of Object.entries({ Letter: 'L', Upper: 'Lu', Lower: 'Ll', Punctuation: 'P' })) {
  arithmetic(`primCharIs${name}`, (a) => `isInCategory(${a}, /\\p{${category}}/u)`);
}
arithmetic('primCharToUpper', (a) => `upperCase(${a})`);
arithmetic('primCharToLower', (a) => `lowerCase(${a})`);

inRuntime('array', 'elementsOf', ['object']);
inRuntime('uniarray', 'uniformArray', ['scalar']);
inRuntime('primOwnState', 'ownState', ['object', 'scalar']);
inRuntime('primOwnRow', 'ownRow', ['object', 'scalar']);
inRuntime('primOverwrite', 'overwrite', ['object', 'scalar']);
inRuntime('primUpdateArray', 'updatedArray', ['object', 'scalar']);

OPERATIONS.set('primWithField', {
  representations: ['object'],
  write: (frame, [struct, changes]) => frame.pure(`{ ...${struct}, ...${changes} }`),
});
OPERATIONS.set('primLater', {
  representations: ['object'],
  write: (frame, [select]) => frame.pure(`new LaterSelection(${select})`, EVALUATED),
});
for (const [name, operator] of Object.entries({ primPidEQ: '===', primPidNE: '!==' })) {
  OPERATIONS.set(name, {
    representations: ['object'],
    write: (frame, [a, b]) => frame.pure(`(${a} ${operator} ${b})`),
  });
}
inRuntime('primNewObject', 'new TimberObject', ['scalar']);
inRuntime('primSend', 'send', ['object']);
OPERATIONS.set('primRequest', {
  representations: ['object'],
  write: (frame, operands) => frame.store(`request(${operands.join(', ')})`, frame.unit.evaluated),
});
inRuntime('primAfter', 'after', ['scalar']);
inRuntime('primBefore', 'before', ['scalar']);

for (const name of ['Return', 'Bind', 'Request', 'Handle'])
  inRuntime(`primEff${name}`, `eff${name}`, ['object']);
inRuntime('runEff', 'runEff', ['object'], true);

failing('undefined', 'undefinedValue', 'object');
failing('error', 'userError', 'object');
failing('primError', 'userError', 'object');
failing('raise', 'raised', 'scalar');
failing('primNoMatch', 'noAnswer', 'object');
failing('primMissingExtern', 'missingExtern', 'object');
