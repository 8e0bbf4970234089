/**
 * The table of primitives: the operations that the library declares `extern`, and those that lowering uses.
 *
 * To add one, give it a row here. The compiler then does not type-check until `eval/emit/primitives.ts`
 * has a row of the same name, which says what code it becomes.
 *
 * `&&`, `||`, `seq` and `primSeq` are not primitives: linking turns those into `case` and `let`.
 */

import { onIntegers, onNumbers, type Fold } from './folding.js';

export type PrimitiveName = keyof typeof PRIMITIVES;

export interface PrimitiveFacts {
  readonly arity: number;
  /** It needs a site to blame. */
  readonly canFail: boolean;
  /** It never returns. */
  readonly alwaysFails: boolean;
  /** The positions of the operands that it only passes on. It looks into the others, left to right. */
  readonly passed: readonly number[];
  /** Given values, it ends in a few steps without failing or forcing anything, so it may be done early. */
  readonly cheap: boolean;
  /** Given finite values, it ends without failing and runs none of the program's code. All that is cheap is total. */
  readonly isTotal: boolean;
  /** It may fail or take long, but a simple test of its operands tells whether it will. */
  readonly cheapOnceChecked: boolean;
  /** It works on lazy lists, and has a version for speculation that forces nothing and does only a little. */
  readonly hasReadyVersion?: boolean;
  /** It changes or reads the state of the world, so it may not be dropped, repeated or moved. */
  readonly isEffect: boolean;
  /** It fails only if its second operand is zero. */
  readonly isDivision?: boolean;
  /** Constant folding: its result when all its operands are literals. */
  readonly fold?: Fold;
}

type Traits = Partial<Omit<PrimitiveFacts, 'arity'>>;

function pure(arity: number, traits: Traits = {}): PrimitiveFacts {
  return {
    arity,
    canFail: false,
    alwaysFails: false,
    passed: [],
    cheap: false,
    isTotal: false,
    cheapOnceChecked: false,
    isEffect: false,
    ...traits,
  };
}

function total(arity: number, traits: Traits = {}): PrimitiveFacts {
  return pure(arity, { isTotal: true, ...traits });
}

function cheap(arity: number, traits: Traits = {}): PrimitiveFacts {
  return total(arity, { cheap: true, ...traits });
}

function checked(arity: number): PrimitiveFacts {
  return pure(arity, { canFail: true, cheapOnceChecked: true });
}

function division(): PrimitiveFacts {
  return { ...checked(2), isDivision: true };
}

function failing(arity: number): PrimitiveFacts {
  return pure(arity, { canFail: true, alwaysFails: true });
}

function effect(arity: number, traits: Traits = {}): PrimitiveFacts {
  return pure(arity, { isEffect: true, ...traits });
}

/** A step of direct style, across which other evaluation may move. Such steps never stand in delayed work. */
function quickEffect(arity: number, traits: Traits = {}): PrimitiveFacts {
  return effect(arity, { cheap: true, isTotal: true, ...traits });
}

/** After its own arguments, a command takes the object that executes it. */
function command(argumentCount: number): PrimitiveFacts {
  return effect(argumentCount + 1);
}

function fallibleCommand(argumentCount: number): PrimitiveFacts {
  return { ...command(argumentCount), canFail: true };
}

export const PRIMITIVES = {
  // Int
  primIntPlus: cheap(2, { fold: onNumbers((a, b) => (a + b) | 0) }),
  primIntMinus: cheap(2, { fold: onNumbers((a, b) => (a - b) | 0) }),
  primIntTimes: cheap(2, { fold: onNumbers(Math.imul) }),
  primIntDiv: division(),
  primIntMod: division(),
  primIntFloorDiv: division(),
  primIntFloorMod: division(),
  primIntNeg: cheap(1, { fold: onNumbers((a) => -a | 0) }),
  primIntEQ: cheap(2, { fold: onNumbers((a, b) => a === b) }),
  primIntNE: cheap(2, { fold: onNumbers((a, b) => a !== b) }),
  primIntLT: cheap(2, { fold: onNumbers((a, b) => a < b) }),
  primIntLE: cheap(2, { fold: onNumbers((a, b) => a <= b) }),
  primIntGT: cheap(2, { fold: onNumbers((a, b) => a > b) }),
  primIntGE: cheap(2, { fold: onNumbers((a, b) => a >= b) }),
  primIntToFloat: cheap(1, { fold: onNumbers(Math.fround) }),
  primShowInt: cheap(1),

  // Integer
  primIntegerPlus: cheap(2, { fold: onIntegers((a, b) => a + b) }),
  primIntegerMinus: cheap(2, { fold: onIntegers((a, b) => a - b) }),
  primIntegerTimes: pure(2, { cheapOnceChecked: true, fold: onIntegers((a, b) => a * b) }),
  primIntegerDiv: division(),
  primIntegerMod: division(),
  primIntegerFloorDiv: division(),
  primIntegerFloorMod: division(),
  primIntegerNeg: cheap(1, { fold: onIntegers((a) => -a) }),
  primIntegerEQ: cheap(2, { fold: onIntegers((a, b) => a === b) }),
  primIntegerNE: cheap(2, { fold: onIntegers((a, b) => a !== b) }),
  primIntegerLT: cheap(2, { fold: onIntegers((a, b) => a < b) }),
  primIntegerLE: cheap(2, { fold: onIntegers((a, b) => a <= b) }),
  primIntegerGT: cheap(2, { fold: onIntegers((a, b) => a > b) }),
  primIntegerGE: cheap(2, { fold: onIntegers((a, b) => a >= b) }),
  primIntToInteger: cheap(1, { fold: onNumbers((a) => BigInt(a | 0)) }),
  primIntegerToInt: cheap(1, { fold: onIntegers((a) => Number(BigInt.asIntN(32, a))) }),
  primIntegerToFloat: cheap(1),
  primIntegerToDouble: cheap(1, { fold: onIntegers(Number) }),
  primShowInteger: total(1),
  primParseInteger: total(1),

  // Float
  primFloatPlus: cheap(2),
  primFloatMinus: cheap(2),
  primFloatTimes: cheap(2),
  primFloatDiv: cheap(2),
  primFloatEQ: cheap(2),
  primFloatNE: cheap(2),
  primFloatLT: cheap(2),
  primFloatLE: cheap(2),
  primFloatGT: cheap(2),
  primFloatGE: cheap(2),
  primFloatNeg: cheap(1),
  primFloatToInt: cheap(1),
  primShowFloat: total(1),
  primParseFloat: total(1),

  // Double
  primDoublePlus: cheap(2, { fold: onNumbers((a, b) => a + b) }),
  primDoubleMinus: cheap(2, { fold: onNumbers((a, b) => a - b) }),
  primDoubleTimes: cheap(2, { fold: onNumbers((a, b) => a * b) }),
  primDoubleDiv: cheap(2, { fold: onNumbers((a, b) => a / b) }),
  primDoublePower: cheap(2),
  primDoubleAtan2: cheap(2),
  primDoubleEQ: cheap(2, { fold: onNumbers((a, b) => a === b) }),
  primDoubleNE: cheap(2, { fold: onNumbers((a, b) => a !== b) }),
  primDoubleLT: cheap(2, { fold: onNumbers((a, b) => a < b) }),
  primDoubleLE: cheap(2, { fold: onNumbers((a, b) => a <= b) }),
  primDoubleGT: cheap(2, { fold: onNumbers((a, b) => a > b) }),
  primDoubleGE: cheap(2, { fold: onNumbers((a, b) => a >= b) }),
  primDoubleNeg: cheap(1, { fold: onNumbers((a) => -a) }),
  primDoubleSqrt: cheap(1),
  primDoubleLog: cheap(1),
  primDoubleLog10: cheap(1),
  primDoubleExp: cheap(1),
  primDoubleSin: cheap(1),
  primDoubleCos: cheap(1),
  primDoubleTan: cheap(1),
  primDoubleAsin: cheap(1),
  primDoubleAcos: cheap(1),
  primDoubleAtan: cheap(1),
  primDoubleSinh: cheap(1),
  primDoubleCosh: cheap(1),
  primDoubleTanh: cheap(1),
  primDoubleFloor: cheap(1),
  primDoubleCeiling: cheap(1),
  primDoubleRound: cheap(1),
  primDoubleIsNaN: cheap(1),
  primDoubleIsInfinite: cheap(1),
  primDoubleToInt: cheap(1),
  primDoubleToFloat: cheap(1, { fold: onNumbers(Math.fround) }),
  primDoubleToInteger: checked(1),
  primIntToDouble: cheap(1, { fold: onNumbers((a) => a) }),
  primFloatToDouble: cheap(1, { fold: onNumbers((a) => a) }),
  primShowDouble: total(1),
  primShowFixed: total(2),
  primParseDouble: total(1),

  // Char
  primCharToInt: cheap(1, { fold: onNumbers((a) => a) }),
  primIntToChar: cheap(1),
  primCharIsLetter: cheap(1),
  primCharIsUpper: cheap(1),
  primCharIsLower: cheap(1),
  primCharIsPunctuation: cheap(1),
  primCharToUpper: cheap(1),
  primCharToLower: cheap(1),

  // Text. All but the first two take a list as it is, without evaluating it. Most are for `skipTextRuns`.
  primLines: total(1, { hasReadyVersion: true }),
  primWords: total(1, { hasReadyVersion: true }),
  primPackReady: cheap(1, { passed: [0] }),
  primRunLength: cheap(1, { passed: [0] }),
  primSharedLength: cheap(2, { passed: [0, 1] }),
  primFirstDifference: cheap(2, { passed: [0, 1] }),
  primTextOrder: cheap(2, { passed: [0, 1] }),
  primTextEquality: cheap(2, { passed: [0, 1] }),
  primLengthBefore: cheap(2, { passed: [0, 1] }),
  primDropPacked: cheap(2, { passed: [1] }),
  primTakePacked: cheap(2, { passed: [1] }),
  primRunBefore: cheap(2, { passed: [0, 1] }),
  primMapRun: cheap(2, { passed: [1] }),
  primIsFinished: cheap(1, { passed: [0] }),
  // These take an offset into a run, and a list that has been matched against `:`.
  primHeadAt: cheap(2),
  primNextOffset: cheap(2),
  primNextRun: cheap(2),

  // Time
  primTimePlus: cheap(2),
  primTimeMinus: cheap(2),
  primTimeMin: cheap(2),
  primTimeEQ: cheap(2),
  primTimeNE: cheap(2),
  primTimeLT: cheap(2),
  primTimeLE: cheap(2),
  primTimeGT: cheap(2),
  primTimeGE: cheap(2),
  sec: cheap(1),
  millisec: cheap(1),
  microsec: cheap(1),
  nanosec: cheap(1),
  secOf: cheap(1),
  microsecOf: cheap(1),
  infinity: cheap(0),

  // BITS8
  primIntToBITS8: cheap(1),
  primBITS8ToInt: cheap(1),
  primNOT8: cheap(1),
  primAND8: cheap(2),
  primOR8: cheap(2),
  primEXOR8: cheap(2),
  primSHIFTL8: cheap(2),
  primSHIFTR8: cheap(2),
  primSHIFTRA8: cheap(2),
  primSET8: cheap(2),
  primCLR8: cheap(2),
  primTST8: cheap(2),

  // BITS16
  primIntToBITS16: cheap(1),
  primBITS16ToInt: cheap(1),
  primNOT16: cheap(1),
  primAND16: cheap(2),
  primOR16: cheap(2),
  primEXOR16: cheap(2),
  primSHIFTL16: cheap(2),
  primSHIFTR16: cheap(2),
  primSHIFTRA16: cheap(2),
  primSET16: cheap(2),
  primCLR16: cheap(2),
  primTST16: cheap(2),

  // BITS32
  primIntToBITS32: cheap(1),
  primBITS32ToInt: cheap(1),
  primNOT32: cheap(1),
  primAND32: cheap(2),
  primOR32: cheap(2),
  primEXOR32: cheap(2),
  primSHIFTL32: cheap(2),
  primSHIFTR32: cheap(2),
  primSHIFTRA32: cheap(2),
  primSET32: cheap(2),
  primCLR32: cheap(2),
  primTST32: cheap(2),

  // Arrays
  array: pure(1),
  size: cheap(1),
  uniarray: pure(2, { canFail: true, passed: [1] }),
  '!': checked(2),
  primUpdateArray: pure(3, { canFail: true, passed: [2] }),
  /** Each lengthens an array that nothing else has seen yet, by an element or by a list, and gives it back. */
  primPush: pure(2, { passed: [1] }),
  primPushAll: pure(2),
  /** The array of `f i j` for a range of `i` and one of `j`, each given by its first and last number. */
  primTabulate: pure(5),

  // The private state of `sortBy` and of `Data.Map.fromListWith`
  primTournament: effect(1),
  primNextPlayers: effect(1),
  primDecide: effect(2),
  primNewTally: effect(1),
  primSlotOf: effect(2, { passed: [1] }),
  primRememberSlot: effect(3, { passed: [2] }),
  primReadSlot: effect(2),
  primWriteSlot: effect(3),

  // Structs and constructors
  primAppend: pure(2, { passed: [1], hasReadyVersion: true }),
  primStrictAppend: total(2, { passed: [0, 1] }),
  /** Evaluates a variable, and puts off any failure: see `optimise/accumulators.ts`. */
  primForceAhead: pure(1, { passed: [0], hasReadyVersion: true }),
  /** A copy of a struct, with the fields of a second struct in place of its own. */
  primWithField: cheap(2),
  /** Whether a struct has a field. The second operand is the id of its selector, as a string. */
  primHasField: cheap(2, { passed: [1] }),
  /** A selection from a member of a recursive group, put off until that member exists. */
  primLater: pure(1),
  /** Values of an existential constructor that have the same origin hide the same types. */
  primOrigin: pure(1),
  primKeepOrigin: pure(2),

  // State. `a!i!j := x` makes the state variable own `a`, makes `a` own its row, and overwrites an element of that.
  primGetState: effect(2),
  primSetState: effect(3, { passed: [2] }),
  primOwnState: effect(2),
  primOwnRow: effect(2, { canFail: true }),
  primOverwrite: effect(3, { canFail: true, passed: [2] }),

  // Objects and messages. The site of a send or a request is the method, to be shown in a deadlock.
  primNewObject: effect(2),
  // Given a site and a class, it is that class. A timeline names the objects that it creates after the site.
  primNameObjects: pure(2),
  primSend: effect(2, { canFail: true }),
  primRequest: effect(2, { canFail: true }),
  primAfter: pure(2, { passed: [1] }),
  primBefore: pure(2, { passed: [1] }),
  primPidEQ: cheap(2),
  primPidNE: cheap(2),
  abort: command(1),
  primBaseline: command(0),
  primCreationBaseline: command(0),

  // The POSIX environment
  primArguments: command(0),
  primStartTime: command(0),
  primStandardInput: command(0),
  primStandardOutput: command(0),
  primExit: command(1),
  primOpenToRead: command(1),
  primOpenToWrite: command(1),
  primRead: command(1),
  primClose: command(1),
  primWrite: command(2),
  primSeek: command(2),
  primInstallR: command(2),
  primInstallW: command(2),
  primAtEnd: command(2),
  primListen: command(2),
  primConnect: command(3),

  // Scripts
  primPutPiece: command(3),
  primTrace: effect(1, { canFail: true }),
  primGetLine: fallibleCommand(0),
  primGetContents: fallibleCommand(0),
  primAtEndOfInput: command(1),
  primReadFile: fallibleCommand(1),
  primReadBytes: fallibleCommand(1),
  primNewBuffer: command(0),
  primBufferPiece: command(2),
  primWriteFile: fallibleCommand(2),
  primAppendFile: fallibleCommand(2),
  primWriteBytes: fallibleCommand(2),
  primGetEnv: command(1),
  primCatchIO: command(2),

  // Abilities. The cheap ones only build a computation, and `runEff` carries it out.
  primEffReturn: cheap(1, { passed: [0] }),
  primEffBind: cheap(2, { passed: [0, 1] }),
  primEffRequest: cheap(2, { passed: [1] }),
  primEffHandle: cheap(4, { passed: [0, 1, 2, 3] }),
  runEff: pure(1, { passed: [0] }),
  // Only the optimiser writes these.
  primEffRunner: pure(1),
  primEffThen: cheap(2, { passed: [0, 1] }),
  primEffDirectBind: cheap(2, { passed: [0, 1] }),
  primEffHandleWithState: cheap(8, { passed: [0, 1, 2, 3, 4, 5, 6, 7] }),
  // Direct style. `primEffFinish` makes an outcome of a result without evaluating it, and `primEffResult` undoes that.
  primEffFinish: quickEffect(1, { passed: [0] }),
  primEffResult: cheap(1, { passed: [0] }),
  primEffIsSuspended: cheap(1, { passed: [0] }),
  primEffHasFuel: quickEffect(0),
  primEffRun: effect(1),
  primEffPerform: effect(2, { passed: [1] }),
  primEffSuspend: effect(1),
  primEffSuspendBefore: effect(1),
  primEffTakeLeftover: effect(0),
  primEffEnter: quickEffect(1),
  primEffSuspendUnder: effect(1),
  // A handler's segment of the stack. What a slot holds is read as an outcome.
  primEffSegmentFor: quickEffect(1),
  primEffSlot: quickEffect(2),
  primEffSetSlot: quickEffect(3, { passed: [2] }),
  primEffCapture: effect(2),
  primEffStepOutside: quickEffect(1),
  primEffSetHandlers: quickEffect(1),

  // `--trace`. Each takes a site and the calls so far, and gives one more call, or a site that knows its calls.
  primCall: cheap(2),
  primSiteIn: cheap(2),

  // The user's externs. The operand is an index into the program's `foreign`. The extern's arguments follow it,
  // however many they are, and then a command has the object that executes it.
  primForeignCall: pure(1, { canFail: true }),
  primForeignCommand: fallibleCommand(1),

  // Failures
  undefined: failing(0),
  error: failing(1),
  primError: failing(1),
  raise: failing(1),
  primNoMatch: failing(2),
  /** Stands for an `extern` that is not listed here. Its operand is that name, as a string. */
  primMissingExtern: failing(1),
} satisfies Record<string, PrimitiveFacts>;

export function isPrimitiveName(name: string): name is PrimitiveName {
  return Object.hasOwn(PRIMITIVES, name);
}

/** In lazy mode, these primitives yield a list that is made as it is needed. */
export const TEXT_READERS: ReadonlySet<string> = new Set(['primGetContents', 'primReadFile']);
