/**
 * What the compiler knows about the operations that the library declares `extern`.
 * `&&`, `||`, `seq` and `primSeq` are not among them: linking turns those into `case` and `let`.
 */

export interface PrimitiveFacts {
  readonly arity: number;
  /** It needs a site to blame. */
  readonly canFail: boolean;
  /** The positions of the operands that it only passes on. It looks into the others, left to right. */
  readonly passed: readonly number[];
  /** Given values, it ends in a few steps without failing or forcing anything, so it may be done early. */
  readonly cheap: boolean;
  /** It changes or reads the state of the world, so it may not be dropped, repeated or moved. */
  readonly isEffect: boolean;
}

const COMPARISONS = ['EQ', 'NE', 'LT', 'LE', 'GT', 'GE'];
export const FLOAT_FUNCTIONS = [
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
];
export const WORD_SIZES = [8, 16, 32] as const;

const facts = new Map<string, PrimitiveFacts>();

function declare(names: readonly string[], arity: number, traits: Partial<PrimitiveFacts> = {}): void {
  for (const name of names)
    facts.set(name, { arity, canFail: false, passed: [], cheap: false, isEffect: false, ...traits });
}

/** Commands. After their `arity` arguments they take the object that executes them. */
function effects(names: readonly string[], arity: number): void {
  declare(names, arity + 1, { isEffect: true });
}

function family(prefix: string, members: readonly string[], suffix: string | number = ''): string[] {
  return members.map((member) => `${prefix}${member}${suffix}`);
}

const cheap = { cheap: true };
const canFail = { canFail: true };

declare(family('primInt', ['Plus', 'Minus', 'Times', ...COMPARISONS]), 2, cheap);
declare(family('primInt', ['Div', 'Mod']), 2, canFail);
declare([...family('primInt', ['Neg', 'ToFloat', 'ToChar']), 'primCharToInt'], 1, cheap);

declare(family('primFloat', ['Plus', 'Minus', 'Times', 'Div', ...COMPARISONS]), 2, cheap);
declare(family('primFloat', ['Neg', 'ToInt']), 1, cheap);
declare(FLOAT_FUNCTIONS, 1, cheap);
declare(['primShowInt', 'primShowFloat'], 1);

declare(family('primTime', ['Plus', 'Minus', 'Min', ...COMPARISONS]), 2, cheap);
declare(['sec', 'millisec', 'microsec', 'nanosec', 'secOf', 'microsecOf'], 1, cheap);
declare(['infinity'], 0, cheap);

for (const bits of WORD_SIZES) {
  declare([`primIntToBITS${bits}`, `primBITS${bits}ToInt`, `primNOT${bits}`], 1, cheap);
  declare(
    family('prim', ['AND', 'OR', 'EXOR', 'SHIFTL', 'SHIFTR', 'SHIFTRA', 'SET', 'CLR', 'TST'], bits),
    2,
    cheap,
  );
}

declare(
  family('primChar', ['IsLetter', 'IsUpper', 'IsLower', 'IsPunctuation', 'ToUpper', 'ToLower']),
  1,
  cheap,
);

declare(['array'], 1);
declare(['size'], 1, cheap);
declare(['uniarray'], 2, { canFail: true, passed: [1] });
declare(['!'], 2, canFail);
declare(['primUpdateArray'], 3, { canFail: true, passed: [2] });

declare(['primNewObject', 'primGetState'], 2, { isEffect: true });
// `a!i!j := x` makes the state variable own `a`, makes `a` own its row, and overwrites an element of that.
declare(['primOwnState'], 2, { isEffect: true });
declare(['primOwnRow'], 2, { isEffect: true, canFail: true });
declare(['primOverwrite'], 3, { isEffect: true, canFail: true, passed: [2] });
declare(['primSetState'], 3, { isEffect: true, passed: [2] });
// Their site is the method, to be shown in a deadlock.
declare(['primSend', 'primRequest'], 2, { isEffect: true, canFail: true });
declare(['primAfter', 'primBefore'], 2, { passed: [1] });
declare(['primLater'], 1);
// A copy of a struct, with the fields of a second struct in place of its own.
declare(['primWithField'], 2);
// Whether a struct has a field. The second operand is the id of its selector, as a string.
declare(['primHasField'], 2, { cheap: true, passed: [1] });
// Values of an existential constructor that have the same origin hide the same types.
declare(['primOrigin'], 1);
declare(['primKeepOrigin'], 2);
declare(['primPidEQ', 'primPidNE'], 2, cheap);
effects(['abort'], 1);
effects(['primBaseline', 'primCreationBaseline'], 0);

effects(family('prim', ['Arguments', 'StartTime', 'StandardInput', 'StandardOutput']), 0);
effects(family('prim', ['Exit', 'OpenToRead', 'OpenToWrite', 'Read', 'Close']), 1);
effects(family('prim', ['Write', 'Seek', 'InstallR', 'InstallW', 'AtEnd', 'Listen']), 2);
effects(['primConnect'], 3);

// These only build a computation. `runEff` carries it out.
declare(['primEffReturn'], 1, { cheap: true, passed: [0] });
declare(['primEffBind'], 2, { cheap: true, passed: [0, 1] });
declare(['primEffRequest'], 2, { cheap: true, passed: [1] });
declare(['primEffHandle'], 4, { cheap: true, passed: [0, 1, 2, 3] });
declare(['runEff'], 1, { passed: [0] });

declare(['undefined'], 0, canFail);
declare(['error', 'primError', 'raise'], 1, canFail);
declare(['primNoMatch'], 2, canFail);
// Stands for an `extern` that is not listed here. Its operand is that name, as a string.
declare(['primMissingExtern'], 1, canFail);

export function primitiveFacts(name: string): PrimitiveFacts | undefined {
  return facts.get(name);
}
