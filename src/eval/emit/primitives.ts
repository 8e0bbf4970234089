/** The JavaScript for each primitive that `core/primitives.ts` describes. */
import { primitiveFacts } from '../../core/primitives.js';
import type { Primitive, StringLiteral } from '../../core/tree.js';
import { ARITHMETIC } from './arithmetic.js';
import { lookInto, pass } from './expressions.js';
import type { Frame } from './frame.js';
import { EVALUATED, ready, READY, type Operand, type Representation } from './operand.js';
import { STATE_OPERATIONS } from './state.js';

interface Operation {
  /** Of the operands that are looked into. The last one stands for all that follow. */
  readonly representations: readonly Representation[];
  /** The site comes first among the operands, if the primitive can fail. */
  readonly write: (frame: Frame, operands: string[]) => Operand;
}

const OPERATIONS = new Map<string, Operation>();

export function evaluatePrimitive(frame: Frame, node: Primitive): Operand {
  const { name, args, site } = node;
  const onState = STATE_OPERATIONS.get(name);
  if (onState) return onState(frame, node);
  if (name === 'primHasField') return hasField(frame, node);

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

function hasField(frame: Frame, { args: [struct, selector] }: Primitive): Operand {
  const property = frame.unit.data.property((selector as StringLiteral).value);
  return frame.pure(`(${lookInto(frame, struct, 'object').js}.${property} !== undefined)`);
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

for (const [name, template] of ARITHMETIC) {
  OPERATIONS.set(name, {
    representations: ['scalar'],
    write: (frame, operands) => frame.pure(`(${template(...operands)})`),
  });
}
division('primIntDiv', '/');
division('primIntMod', '%');

inRuntime('array', 'arrayOf', ['object']);
inRuntime('uniarray', 'uniformArray', ['scalar']);
inRuntime('primOwnState', 'ownState', ['object', 'scalar']);
inRuntime('primOwnRow', 'ownRow', ['object', 'scalar']);
inRuntime('primOverwrite', 'overwrite', ['object', 'scalar']);
inRuntime('primUpdateArray', 'updatedArray', ['object', 'scalar']);

OPERATIONS.set('primWithField', {
  representations: ['object'],
  write: (frame, [struct, changes]) => frame.pure(`{ ...${struct}, ...${changes} }`),
});
inRuntime('primOrigin', 'originOf', ['object']);
inRuntime('primKeepOrigin', 'keepOrigin', ['object', 'object']);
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
