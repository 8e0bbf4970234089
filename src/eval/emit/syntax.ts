/** The only place where a user's names and text become JavaScript. */
import * as runtime from '../runtime/index.js';

const KEYWORDS = `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new null package
  private protected public return static super switch this throw true try typeof var void while with yield`;
/** The globals of JavaScript that generated code mentions. */
const GLOBALS = ['undefined', 'Infinity', 'NaN', 'Array', 'BigInt', 'Math', 'Number', 'String'];
const RESERVED = new Set([...KEYWORDS.split(/\s+/), ...GLOBALS, ...Object.keys(runtime)]);

class Scope {
  /** The identifiers without a number. */
  readonly taken = new Set<string>();
  /** The highest number that each stem has been given. */
  readonly numbers = new Map<string, number>();
}

/**
 * Makes identifiers, so that none is reserved and none hides another. A variable keeps its Timber name if it can,
 * and is numbered if not: `xs`, `xs$1`. Each top-level definition starts afresh with its local names.
 *
 * The emitter's fixed names, such as `$thunk`, start with `$`, which these never do.
 */
export class Identifiers {
  private readonly program = new Scope();
  private current = this.program;

  /** For the core variable `name`. */
  variable(name: string): string {
    return this.unnumbered(stem(name), this.current) ?? this.numbered(name, this.current);
  }

  /** For a temporary or a label. It is always numbered, to leave the plain name to the user. */
  temporary(hint: string): string {
    return this.numbered(hint, this.current);
  }

  /**
   * For a function or a constant, which the whole program can see: `map$`, `map$1`.
   * The `$` tells generated functions from those of the runtime in the trace of a stack overflow.
   */
  global(hint: string): string {
    return this.unnumbered(`${stem(hint)}$`, this.program) ?? this.numbered(hint, this.program);
  }

  /** Runs `write`, which writes a function. An inner function shares the scope, since it copies outer variables. */
  inFunction<Result>(write: () => Result): Result {
    if (this.current !== this.program) return write();
    this.current = new Scope();
    const result = write();
    this.current = this.program;
    return result;
  }

  private unnumbered(identifier: string, scope: Scope): string | undefined {
    if (RESERVED.has(identifier) || this.program.taken.has(identifier) || this.current.taken.has(identifier))
      return undefined;
    scope.taken.add(identifier);
    return identifier;
  }

  private numbered(hint: string, scope: Scope): string {
    const base = stem(hint);
    const number = 1 + Math.max(this.program.numbers.get(base) ?? 0, this.current.numbers.get(base) ?? 0);
    scope.numbers.set(base, number);
    return `${base}$${number}`;
  }
}

/** The part of a name that JavaScript can spell: `Prelude.foldl'` gives `foldl`, and an operator gives `op`. */
export function stem(name: string): string {
  return /[A-Za-z]\w{0,30}/.exec(name.replace(/^([A-Z]\w*\.)+/, ''))?.[0] ?? 'op';
}

/** Plain data: text, numbers, arrays and objects whose keys we chose. */
export function dataLiteral(data: unknown): string {
  return JSON.stringify(data);
}

export function numberLiteral(value: number | string): string {
  if (typeof value === 'string') return value.startsWith('-') ? `(${value}n)` : `${value}n`;
  if (Object.is(value, -0)) return '(-0)';
  return value < 0 ? `(${value})` : String(value);
}

/** Whether an expression is a name or a number, which costs nothing to repeat. */
export function isAtom(js: string): boolean {
  return /^[\w$]+$/.test(js);
}
