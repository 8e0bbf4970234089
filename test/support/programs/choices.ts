/** The list of numbers that steers a generated program. Running out of them gives the simplest choice everywhere. */
export type Type =
  string | { list: Type } | { maybe: Type } | { pair: [Type, Type] } | { from: Type; to: Type };
export type Scope = readonly { name: string; type: Type }[];

const PRINTABLE = ['Int', 'Bool', 'Char', 'Float'];
const OPAQUE = ['Shape', 'Named', 'Ring', '(Array Int)'];

export function written(type: Type): string {
  if (typeof type === 'string') return type;
  if ('list' in type) return `[${written(type.list)}]`;
  if ('maybe' in type) return `(Maybe ${written(type.maybe)})`;
  if ('pair' in type) return `(${type.pair.map(written).join(', ')})`;
  return `(${written(type.from)} -> ${written(type.to)})`;
}

export class Choices {
  private next = 0;
  private names = 0;
  /** How many places have been passed at which a mistake could be made. */
  chances = 0;

  /** `mistakeAt` is the one such place at which a mistake is made. Without it the program is well typed. */
  constructor(
    private readonly choices: readonly number[],
    private readonly mistakeAt?: number,
  ) {}

  protected unlessMistaken<Result>(right: Result, wrong: () => Result): Result {
    return this.chances++ === this.mistakeAt ? wrong() : right;
  }

  protected below(limit: number): number {
    return (this.choices[this.next++] ?? 0) % limit;
  }

  protected pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  protected oneOf<Result>(...ways: (() => Result)[]): Result {
    return this.pick(ways)();
  }

  protected variable(type: Type) {
    return { name: `v${this.names++}`, type };
  }

  protected type(depth: number, isPrinted = false): Type {
    if (depth === 0 || this.below(2) === 0)
      return this.pick(['Int', 'Int', ...PRINTABLE, ...(isPrinted ? [] : OPAQUE)]);
    const part = () => this.type(depth - 1, isPrinted);
    return this.oneOf<Type>(
      () => ({ list: part() }),
      () => ({ maybe: part() }),
      () => ({ pair: [part(), part()] }),
      () => (isPrinted ? part() : { from: part(), to: part() }),
    );
  }
}
