/** The JavaScript for each primitive in the table of `core/primitives.ts`. */
import { PRIMITIVES, type PrimitiveName } from '../../core/primitives.js';
import type { Construct, Literal, Primitive, StringLiteral } from '../../core/tree.js';
import { fieldName } from '../runtime/values.js';
import type { Tally } from '../runtime/tally.js';
import type { Tournament } from '../runtime/tournament.js';
import { ARITHMETIC, calling, type Template } from './arithmetic.js';
import { lookInto, pass } from './expressions.js';
import { argumentRepresentations, foreignCaller } from './foreign-calls.js';
import type { Frame } from './frame.js';
import { isThunk, EVALUATED, ready, READY, type Operand, type Representation } from './operand.js';
import {
  arrayElement,
  arraySize,
  getState,
  newObject,
  overwrite,
  ownRow,
  ownState,
  push,
  setState,
} from './state.js';
import { updateStruct } from './struct-update.js';
import type { RuntimeName } from './unit.js';

type Emitter = (frame: Frame, node: Primitive) => Operand;

const EMITTERS: Readonly<Record<PrimitiveName, Emitter>> = {
  ...fromTemplates(ARITHMETIC),
  primIntDiv: division('0', (a, b) => `${a} / ${b} | 0`),
  primIntMod: division('0', (a, b) => `${a} % ${b} | 0`),
  primIntFloorDiv: division('0', (a, b) => `Math.floor(${a} / ${b}) | 0`),
  primIntFloorMod: division('0', (a, b) => `${a} - Math.floor(${a} / ${b}) * ${b} | 0`),
  primIntegerTimes: withOperands(['scalar'], (frame, operands) =>
    fill(frame, (a, b) => `${a} * ${b}`, smallIfSpeculating(frame, operands)),
  ),
  primIntegerDiv: division('0n', (a, b) => `${a} / ${b}`),
  primIntegerMod: division('0n', (a, b) => `${a} % ${b}`),
  primIntegerFloorDiv: division('0n', calling('floorDivide')),
  primIntegerFloorMod: division('0n', calling('floorModulo')),
  primDoubleToInteger: withOperands(['scalar'], truncateToInteger),
  primParseInteger: runtimeCall('parseInteger', ['object']),
  primParseFloat: runtimeCall('parseSingle', ['object']),
  primParseDouble: runtimeCall('parseDouble', ['object']),

  primLines: splitting('LINES'),
  primWords: splitting('WORDS'),
  primPackReady: runtimeCall('packReady', ['object'], 'passed'),
  primRunLength: inline('object', calling('runLength')),
  primSharedLength: inline('object', calling('sharedLength')),
  primFirstDifference: runtimeCall('firstDifference', ['object']),
  primTextOrder: runtimeCall('textOrder', ['object']),
  primTextEquality: runtimeCall('textEquality', ['object']),
  primLengthBefore: inline('object', calling('lengthBefore')),
  primDropPacked: runtimeCall('dropPacked', ['scalar'], 'passed'),
  primTakePacked: runtimeCall('takePacked', ['scalar']),
  primRunBefore: runtimeCall('runBefore', ['object']),
  primMapRun: runtimeCall('mapRun', ['object']),
  primIsFinished: runtimeCall('isFinished', ['object']),
  primHeadAt: runtimeCall('headAt', ['scalar', 'object'], 'passed'),
  primNextOffset: runtimeCall('nextOffset', ['scalar', 'object']),
  primNextRun: runtimeCall('nextRun', ['scalar', 'object'], 'passed'),

  array: runtimeCall('arrayOf', ['object']),
  size: arraySize,
  uniarray: runtimeCall('uniformArray', ['scalar']),
  '!': arrayElement,
  primUpdateArray: runtimeCall('updatedArray', ['object', 'scalar']),
  primPush: withOperands(['object'], push),
  primTabulate: runtimeCall('tabulate', ['scalar', 'scalar', 'scalar', 'scalar', 'object']),
  primPushAll: runtimeCall('pushAll', ['object']),

  primTournament: runtimeCall('newTournament', ['object']),
  primNextPlayers: methodCall('nextPlayers', ['object']),
  primDecide: methodCall('decide', ['object', 'scalar']),
  primNewTally: withOperands(['object'], (frame) =>
    frame.store(`new ${frame.unit.runtime('Tally')}()`, READY),
  ),
  primSlotOf: methodCall('slotOf', ['object']),
  primRememberSlot: methodCall('remember', ['object', 'scalar']),
  primReadSlot: methodCall('read', ['object', 'scalar']),
  primWriteSlot: methodCall('write', ['object', 'scalar', 'object']),

  primAppend: (frame, node) =>
    (frame.speculating
      ? runtimeCall('appendReady', ['object'], 'passed')
      : runtimeCall('append', ['object'], 'evaluated'))(frame, node),
  primStrictAppend: runtimeCall('strictAppend', ['object'], 'evaluated'),
  primForceAhead: forceAhead,
  primWithField: updateStruct,
  primHasField: hasField,
  primLater: withOperands(['object'], (frame, [select]) =>
    frame.pure(`new ${frame.unit.runtime('LaterSelection')}(${select})`, EVALUATED),
  ),
  primOrigin: runtimeCall('originOf', ['object']),
  primKeepOrigin: runtimeCall('keepOrigin', ['object']),

  primGetState: getState,
  primSetState: setState,
  primOwnState: withOperands(['object', 'scalar'], ownState),
  primOwnRow: withOperands(['object', 'scalar'], ownRow),
  primOverwrite: withOperands(['object', 'scalar'], overwrite),

  primNewObject: withOperands(['scalar'], newObject),
  primNameObjects: runtimeCall('nameObjects', ['object'], 'evaluated'),
  primSend: runtimeCall('send', ['object']),
  primRequest: runtimeCall('request', ['object'], 'evaluated'),
  primAfter: runtimeCall('after', ['scalar']),
  primBefore: runtimeCall('before', ['scalar']),
  primPidEQ: inline('object', (a, b) => `${a} === ${b}`),
  primPidNE: inline('object', (a, b) => `${a} !== ${b}`),
  abort: command('abort'),
  primBaseline: command('primBaseline'),
  primCreationBaseline: command('primCreationBaseline'),

  primArguments: command('primArguments'),
  primStartTime: command('primStartTime'),
  primStandardInput: command('primStandardInput'),
  primStandardOutput: command('primStandardOutput'),
  primExit: command('primExit'),
  primOpenToRead: command('primOpenToRead'),
  primOpenToWrite: command('primOpenToWrite'),
  primRead: command('primRead'),
  primClose: command('primClose'),
  primWrite: command('primWrite'),
  primSeek: command('primSeek'),
  primInstallR: command('primInstallR'),
  primInstallW: command('primInstallW'),
  primAtEnd: command('primAtEnd'),
  primListen: command('primListen'),
  primConnect: command('primConnect'),

  primPutPiece: command('primPutPiece'),
  primTrace: runtimeCall('primTrace', ['object']),
  primGetLine: command('primGetLine'),
  primGetContents: byMode(command('readAllInput'), command('streamInput', 'evaluated')),
  primAtEndOfInput: command('primAtEndOfInput'),
  primReadFile: byMode(command('readWholeFile'), command('readPackedFile')),
  primReadBytes: command('primReadBytes'),
  primNewBuffer: command('primNewBuffer'),
  primBufferPiece: command('primBufferPiece'),
  primWriteFile: command('primWriteFile'),
  primAppendFile: command('primAppendFile'),
  primWriteBytes: command('primWriteBytes'),
  primGetEnv: command('primGetEnv'),
  primCatchIO: command('primCatchIO', 'evaluated'),

  primEffReturn: runtimeCall('effReturn', ['object']),
  primEffBind: runtimeCall('effBind', ['object']),
  primEffRequest: runtimeCall('effRequest', ['object']),
  primEffHandle: runtimeCall('effHandle', ['object']),
  primEffRunner: runtimeCall('effRunner', ['object']),
  primEffThen: runtimeCall('effThen', ['object']),
  primEffDirectBind: runtimeCall('effDirectBind', ['object']),
  primEffHandleWithState: runtimeCall('effHandleWithState', ['object']),
  primEffFinish: withOperands(['object'], (frame, [result]) => frame.pure(result)),
  primEffResult: withOperands(['object'], (frame, [outcome]) => frame.store(outcome, frame.unit.passed)),
  primEffIsSuspended: withOperands(['object'], (frame, [outcome]) =>
    frame.pure(`(${outcome} === ${frame.unit.runtime('SUSPENDED')})`),
  ),
  primEffHasFuel: (frame) => frame.store(`--${frame.unit.runtime('runningEff')}.fuel > 0`, READY),
  primEffRun: runtimeCall('effRun', ['object']),
  primEffPerform: runtimeCall('effPerform', ['object']),
  primEffSuspend: runtimeCall('effSuspend', ['object']),
  primEffSuspendBefore: runtimeCall('effSuspendBefore', ['object']),
  primEffTakeLeftover: runtimeCall('effTakeLeftover', []),
  primEffEnter: runtimeCall('effEnter', ['object']),
  primEffSuspendUnder: runtimeCall('effSuspendUnder', ['object']),
  primEffSegmentFor: (frame, { args: [marker] }) =>
    frame.store(
      `${frame.unit.runtime('effSegmentFor')}(${frame.unit.data.tag((marker as Construct).id)})`,
      READY,
    ),
  primEffSlot: withOperands(['object', 'scalar'], (frame, [segment, slot]) =>
    frame.store(`${segment}.${fieldName(Number(slot))}`, READY),
  ),
  primEffSetSlot: withOperands(['object', 'scalar'], (frame, [segment, slot, value]) => {
    frame.write(`${segment}.${fieldName(Number(slot))} = ${value};`);
    return ready('0');
  }),
  primEffCapture: runtimeCall('effCapture', ['object']),
  primEffStepOutside: runtimeCall('effStepOutside', ['object']),
  primEffSetHandlers: runtimeCall('effSetHandlers', ['object']),
  runEff: runtimeCall('runEff', ['object'], 'passed'),

  primCall: runtimeCall('recordCall', ['object']),
  primSiteIn: runtimeCall('siteIn', ['object']),

  primForeignCall: callForeign,
  primForeignCommand: callForeign,

  undefined: failing('undefinedValue', 'object'),
  error: failing('userError', 'object'),
  primError: failing('userError', 'object'),
  raise: failing('raised', 'scalar'),
  primNoMatch: failing('noAnswer', 'object'),
  primMissingExtern: failing('missingExtern', 'object'),
};

export function evaluatePrimitive(frame: Frame, node: Primitive): Operand {
  return EMITTERS[node.name](frame, node);
}

/** Stops the program. The operand that it gives is never reached. */
export function writeThrow(frame: Frame, stop: string): Operand {
  frame.write(frame.failure(stop));
  return ready(frame.unit.runtime('NIL'));
}

/**
 * Computes the operands, and hands them to `write`. The site comes first, if the primitive can fail.
 * `representations` describes the operands by position, and its last entry stands for all that follow.
 */
function withOperands(
  representations: readonly Representation[],
  write: (frame: Frame, operands: string[]) => Operand,
): Emitter {
  return (frame, { name, args, site }) => {
    const { passed, isEffect } = PRIMITIVES[name];
    const operands = args.map((argument, position) =>
      passed.includes(position)
        ? pass(frame, argument).js
        : lookInto(frame, argument, representations[position] ?? representations.at(-1)).js,
    );
    if (isEffect) frame.effects++;
    return write(frame, site ? [pass(frame, site).js, ...operands] : operands);
  };
}

function inline(representation: Representation, template: Template): Emitter {
  return withOperands([representation], (frame, operands) => fill(frame, template, operands));
}

function fill(frame: Frame, template: Template, operands: readonly string[]): Operand {
  for (const name of template.uses ?? []) frame.unit.runtime(name);
  return frame.pure(`(${template(...operands)})`);
}

function fromTemplates<Name extends PrimitiveName>(templates: Record<Name, Template>): Record<Name, Emitter> {
  const entries = Object.entries<Template>(templates).map(([name, template]) => [
    name,
    inline(/^prim(Float|Double)/.test(name) ? 'float' : 'scalar', template),
  ]);
  return Object.fromEntries(entries) as Record<Name, Emitter>;
}

/** The result is ready, unless `result` says that it is only known to be like a call's value or like an argument. */
function runtimeCall(
  callee: RuntimeName,
  representations: readonly Representation[],
  result?: 'evaluated' | 'passed',
): Emitter {
  return withOperands(representations, (frame, operands) =>
    frame.store(`${frame.unit.runtime(callee)}(${operands.join(', ')})`, result ? frame.unit[result] : READY),
  );
}

/** Calls a method of the first operand, which is an object of the runtime's. */
function methodCall(
  method: keyof Tournament | keyof Tally,
  representations: readonly Representation[],
): Emitter {
  return withOperands(representations, (frame, [object, ...operands]) =>
    frame.store(`${object}.${method}(${operands.join(', ')})`, READY),
  );
}

/** The last operand of a command is the object that executes it, which the runtime knows already. */
function command(callee: RuntimeName, result?: 'evaluated'): Emitter {
  return withOperands(['object'], (frame, operands) =>
    frame.store(
      `${frame.unit.runtime(callee)}(${operands.slice(0, -1).join(', ')})`,
      result ? frame.unit[result] : READY,
    ),
  );
}

/** Its operand is a variable, which may still hold a thunk afterwards. The twins of a small stack cannot catch. */
function forceAhead(frame: Frame, { args: [variable] }: Primitive): Operand {
  const { unit } = frame;
  const { js } = pass(frame, variable);
  if (!frame.speculating && !unit.hasSmallStack)
    frame.write(`if (${isThunk(js, 'object')}) ${js} = ${unit.runtime('forceAhead')}(${js});`);
  return ready('0');
}

function callForeign(frame: Frame, node: Primitive): Operand {
  const foreign = frame.unit.foreign[Number((node.args[0] as Literal).value)];
  const representations = argumentRepresentations(foreign);
  return withOperands(['scalar', ...representations, 'object'], (_, [site, , ...operands]) => {
    const args = [site, ...operands.slice(0, representations.length)];
    return frame.store(`${foreignCaller(frame.unit, foreign)}(${args.join(', ')})`, READY);
  })(frame, node);
}

function byMode(strict: Emitter, lazy: Emitter): Emitter {
  return (frame, node) => (frame.unit.isStrict ? strict : lazy)(frame, node);
}

function splitting(splitter: 'LINES' | 'WORDS'): Emitter {
  return withOperands(['object'], (frame, [text]) => {
    const { unit, speculating } = frame;
    const split = unit.runtime(unit.isStrict ? 'splitNow' : speculating ? 'splitReady' : 'splitLazily');
    const pieces = frame.store(`${split}(${unit.runtime(splitter)}, ${text})`, READY);
    if (speculating) frame.write(`if (${pieces.js} === undefined) ${frame.abortSpeculation()}`);
    return pieces;
  });
}

function failing(callee: RuntimeName, representation: Representation): Emitter {
  return withOperands([representation], (frame, operands) =>
    writeThrow(frame, `${frame.unit.runtime(callee)}(${operands.join(', ')})`),
  );
}

/** Its template may use an operand twice. */
function division(zero: '0' | '0n', template: Template): Emitter {
  return withOperands(['scalar'], (frame, [site, ...operands]) => {
    const [dividend, divisor] = operands.map((js) => frame.atom(ready(js)).js);
    const isNonZero = /^[1-9]/.test(divisor);
    if (!isNonZero)
      frame.write(
        `if (${divisor} === ${zero}) ${frame.failure(`${frame.unit.runtime('divisionByZero')}(${site}, ${dividend})`)}`,
      );
    if (zero === '0n') smallIfSpeculating(frame, [dividend]);
    return fill(frame, template, [dividend, divisor]);
  });
}

/** To multiply or divide large `Integer`s takes too long to be done on the chance that the result is needed. */
function smallIfSpeculating(frame: Frame, operands: readonly string[]): readonly string[] {
  if (!frame.speculating) return operands;
  const atoms = operands.map((js) => frame.atom(ready(js)).js);
  const tests = atoms
    .filter((js) => !/^\d/.test(js))
    .map((js) => `${frame.unit.runtime('isLargeInteger')}(${js})`);
  if (tests.length > 0) frame.write(`if (${tests.join(' || ')}) ${frame.abortSpeculation()}`);
  return atoms;
}

function truncateToInteger(frame: Frame, [site, operand]: string[]): Operand {
  const { js } = frame.atom(ready(operand));
  const failure = frame.failure(`${frame.unit.runtime('notFinite')}(${site}, ${js})`);
  frame.write(`if (!Number.isFinite(${js})) ${failure}`);
  return frame.pure(`BigInt(Math.trunc(${js}))`);
}

function hasField(frame: Frame, { args: [struct, selector] }: Primitive): Operand {
  const property = frame.unit.data.property((selector as StringLiteral).value);
  return frame.pure(`(${lookInto(frame, struct, 'object').js}.${property} !== undefined)`);
}
