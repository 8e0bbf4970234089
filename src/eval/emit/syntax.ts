/** The only place where a user's names and text become JavaScript. */

/**
 * Makes identifiers. Each ends in `$` and a number, so none is a reserved word, a name of the runtime
 * or the same as another.
 */
export class Identifiers {
  private count = 0;

  fresh(hint: string): string {
    return `${stem(hint)}$${this.count++}`;
  }
}

/** What a core name, or an id such as `Prelude.map`, leaves to help a reader of the generated code. */
export function stem(name: string): string {
  return /[A-Za-z]\w{0,30}/.exec(name.replace(/^([A-Z]\w*\.)+/, ''))?.[0] ?? 'op';
}

/** Plain data: text, numbers, arrays and objects whose keys we chose. */
export function dataLiteral(data: unknown): string {
  return JSON.stringify(data);
}

export function numberLiteral(value: number): string {
  if (Object.is(value, -0)) return '(-0)';
  return value < 0 ? `(${value})` : String(value);
}

/** Whether an expression is a name or a number, which costs nothing to repeat. */
export function isAtom(js: string): boolean {
  return /^[\w$]+$/.test(js);
}
