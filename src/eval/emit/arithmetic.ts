/** The primitives on numbers and characters that cannot fail, each as one JavaScript expression. */
import type { PrimitiveName } from '../../core/primitives.js';
import type { RuntimeName } from './unit.js';

/** A template uses each of its operands once. */
export interface Template {
  (...operands: string[]): string;
  /** The names of the runtime that it mentions. */
  readonly uses?: readonly RuntimeName[];
}

const WORD8 = wordOperations(8);
const WORD16 = wordOperations(16);
const WORD32 = wordOperations(32);

export const ARITHMETIC = {
  primIntPlus: (a, b) => `${a} + ${b} | 0`,
  primIntMinus: (a, b) => `${a} - ${b} | 0`,
  // `a * b | 0` would lose the low bits of a product above 2 ** 53.
  primIntTimes: (a, b) => `Math.imul(${a}, ${b})`,
  primIntNeg: (a) => `0 - ${a} | 0`,
  primIntEQ: infix('==='),
  primIntNE: infix('!=='),
  primIntLT: infix('<'),
  primIntLE: infix('<='),
  primIntGT: infix('>'),
  primIntGE: infix('>='),
  primIntToFloat: (a) => `Math.fround(${a})`,
  primShowInt: calling('showInt'),

  primIntegerPlus: infix('+'),
  primIntegerMinus: infix('-'),
  primIntegerNeg: (a) => `-${a}`,
  primIntegerEQ: infix('==='),
  primIntegerNE: infix('!=='),
  primIntegerLT: infix('<'),
  primIntegerLE: infix('<='),
  primIntegerGT: infix('>'),
  primIntegerGE: infix('>='),
  primIntToInteger: (a) => `BigInt(${a})`,
  primIntegerToInt: (a) => `Number(BigInt.asIntN(32, ${a})) | 0`,
  primIntegerToFloat: calling('integerToFloat'),
  primIntegerToDouble: (a) => `Number(${a})`,
  primShowInteger: using(['listOfText'], (a) => `listOfText(String(${a}))`),

  primFloatPlus: rounded(infix('+')),
  primFloatMinus: rounded(infix('-')),
  primFloatTimes: rounded(infix('*')),
  primFloatDiv: rounded(infix('/')),
  primFloatEQ: infix('==='),
  primFloatNE: infix('!=='),
  primFloatLT: infix('<'),
  primFloatLE: infix('<='),
  primFloatGT: infix('>'),
  primFloatGE: infix('>='),
  primFloatNeg: (a) => `-${a}`,
  primFloatToInt: (a) => `${a} | 0`,
  primShowFloat: using(['listOfText', 'formatFloat'], (a) => `listOfText(formatFloat(${a}))`),

  primDoublePlus: infix('+'),
  primDoubleMinus: infix('-'),
  primDoubleTimes: infix('*'),
  primDoubleDiv: infix('/'),
  primDoubleEQ: infix('==='),
  primDoubleNE: infix('!=='),
  primDoubleLT: infix('<'),
  primDoubleLE: infix('<='),
  primDoubleGT: infix('>'),
  primDoubleGE: infix('>='),
  primDoubleNeg: (a) => `-${a}`,
  primDoublePower: math('pow'),
  primDoubleAtan2: math('atan2'),
  primDoubleSqrt: math('sqrt'),
  primDoubleLog: math('log'),
  primDoubleLog10: math('log10'),
  primDoubleExp: math('exp'),
  primDoubleSin: math('sin'),
  primDoubleCos: math('cos'),
  primDoubleTan: math('tan'),
  primDoubleAsin: math('asin'),
  primDoubleAcos: math('acos'),
  primDoubleAtan: math('atan'),
  primDoubleSinh: math('sinh'),
  primDoubleCosh: math('cosh'),
  primDoubleTanh: math('tanh'),
  primDoubleFloor: math('floor'),
  primDoubleCeiling: math('ceil'),
  primDoubleRound: calling('roundHalfToEven'),
  primDoubleIsNaN: (a) => `Number.isNaN(${a})`,
  primDoubleIsInfinite: (a) => `Math.abs(${a}) === Infinity`,
  primDoubleToInt: (a) => `${a} | 0`,
  primDoubleToFloat: rounded(unchanged),
  primIntToDouble: unchanged,
  primFloatToDouble: unchanged,
  primShowDouble: using(['listOfText', 'formatDouble'], (a) => `listOfText(formatDouble(${a}))`),
  primShowFixed: using(['listOfText', 'formatFixed'], (n, a) => `listOfText(formatFixed(${n}, ${a}))`),

  primCharToInt: unchanged,
  primIntToChar: unchanged,
  primCharIsLetter: calling('isLetter'),
  primCharIsUpper: calling('isUpper'),
  primCharIsLower: calling('isLower'),
  primCharIsPunctuation: calling('isPunctuation'),
  primCharToUpper: calling('upperCase'),
  primCharToLower: calling('lowerCase'),

  // A time is a whole number of microseconds. `|| 0` catches infinity minus infinity.
  primTimePlus: infix('+'),
  primTimeMinus: (a, b) => `Math.max(${a} - ${b}, 0) || 0`,
  primTimeMin: math('min'),
  primTimeEQ: infix('==='),
  primTimeNE: infix('!=='),
  primTimeLT: infix('<'),
  primTimeLE: infix('<='),
  primTimeGT: infix('>'),
  primTimeGE: infix('>='),
  sec: (a) => `Math.max(${a}, 0) * 1000000`,
  millisec: (a) => `Math.max(${a}, 0) * 1000`,
  microsec: (a) => `Math.max(${a}, 0)`,
  nanosec: (a) => `Math.max(${a}, 0) / 1000 | 0`,
  secOf: (a) => `Math.min(${a} / 1000000, 0x7fffffff) | 0`,
  microsecOf: (a) => `${a} % 1000000 | 0`,
  infinity: () => 'Infinity',

  primIntToBITS8: WORD8.fromInt,
  primBITS8ToInt: unchanged,
  primNOT8: WORD8.not,
  primAND8: infix('&'),
  primOR8: infix('|'),
  primEXOR8: infix('^'),
  primSHIFTL8: WORD8.shiftLeft,
  primSHIFTR8: WORD8.shiftRight,
  primSHIFTRA8: WORD8.shiftRightArithmetic,
  primSET8: WORD8.setBit,
  primCLR8: WORD8.clearBit,
  primTST8: WORD8.testBit,

  primIntToBITS16: WORD16.fromInt,
  primBITS16ToInt: unchanged,
  primNOT16: WORD16.not,
  primAND16: infix('&'),
  primOR16: infix('|'),
  primEXOR16: infix('^'),
  primSHIFTL16: WORD16.shiftLeft,
  primSHIFTR16: WORD16.shiftRight,
  primSHIFTRA16: WORD16.shiftRightArithmetic,
  primSET16: WORD16.setBit,
  primCLR16: WORD16.clearBit,
  primTST16: WORD16.testBit,

  primIntToBITS32: WORD32.fromInt,
  primBITS32ToInt: unchanged,
  primNOT32: WORD32.not,
  primAND32: infix('&'),
  primOR32: infix('|'),
  primEXOR32: infix('^'),
  primSHIFTL32: WORD32.shiftLeft,
  primSHIFTR32: WORD32.shiftRight,
  primSHIFTRA32: WORD32.shiftRightArithmetic,
  primSET32: WORD32.setBit,
  primCLR32: WORD32.clearBit,
  primTST32: WORD32.testBit,
} satisfies Partial<Record<PrimitiveName, Template>>;

function unchanged(a: string): string {
  return a;
}

function using(uses: readonly RuntimeName[], template: Template): Template {
  return Object.assign(template, { uses });
}

export function calling(name: RuntimeName): Template {
  return using([name], (...operands) => `${name}(${operands.join(', ')})`);
}

function infix(operator: string): Template {
  return (a, b) => `${a} ${operator} ${b}`;
}

function math(name: keyof Math & string): Template {
  return (...operands) => `Math.${name}(${operands.join(', ')})`;
}

/** A `Float` has single precision. */
function rounded(template: Template): Template {
  return (...operands) => `Math.fround(${template(...operands)})`;
}

type WordOperation =
  'fromInt' | 'not' | 'shiftLeft' | 'shiftRight' | 'shiftRightArithmetic' | 'setBit' | 'clearBit' | 'testBit';

/** A word of 32 bits is kept signed, like an `Int`. The shorter ones are kept unsigned. */
function wordOperations(bits: number): Record<WordOperation, Template> {
  const mask = (2 ** bits - 1) | 0;
  const spare = 32 - bits;
  return {
    fromInt: (a) => `${a} & ${mask}`,
    not: (a) => `~${a} & ${mask}`,
    shiftLeft: (a, count) => `${a} << ${count} & ${mask}`,
    shiftRight: (a, count) => `${a} >>> ${count} | 0`,
    shiftRightArithmetic: (a, count) => `${a} << ${spare} >> ${spare} >> ${count} & ${mask}`,
    setBit: (a, bit) => `(${a} | 1 << ${bit}) & ${mask}`,
    clearBit: (a, bit) => `${a} & ~(1 << ${bit})`,
    testBit: (a, bit) => `(${a} >> ${bit} & 1) === 1`,
  };
}
