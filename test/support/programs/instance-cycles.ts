/**
 * Random groups of lists that reach each other by name, through instances and through functions, at top level or
 * in a `where`. Each program has a twin with plain functions for its instances and `[Int]` for its overloaded
 * types, and the rule for forward references must treat the two alike.
 */
import fc from 'fast-check';
import { Choices } from './choices.js';

const PREAMBLE = `
typeclass Source a where
  source :: a -> [Int]

wrap :: [a] -> [a]
wrap xs = [head xs]
`;

/** A line of the program, and the same line of its twin. */
type Line = readonly [string, string];

class InstanceCycles extends Choices {
  private readonly size = 1 + this.below(4);
  private readonly indices = Array.from({ length: this.size }, (_, index) => index);
  private readonly isLocal = this.below(2) === 1;
  private readonly isOverloaded = this.indices.map(() => this.below(3) === 2);

  program() {
    const lines = this.indices.flatMap((index) => [...this.binding(index), ...this.ways(index)]);
    const keys = this.indices.map((index) => `data Key${index} = Key${index}`);
    // An overloaded value is set up only where it is used, so every list is used.
    const main = `main = [${this.indices.map((index) => `take 4 (list${index} :: [Int])`).join(', ')}]`;
    const text = (side: 0 | 1): string => {
      const bindings = lines.map((line) => (this.isLocal ? '    ' : '') + line[side]);
      return [PREAMBLE, ...keys, main, this.isLocal ? '  where' : '', ...bindings].join('\n');
    };
    return { source: text(0), twin: text(1) };
  }

  private binding(index: number): Line[] {
    const name = `list${index}`;
    const isOverloaded = this.isOverloaded[index];
    const use = (): string => this.use(isOverloaded);
    const value = this.oneOf(
      () => `${index} : ${use()}`,
      () => `${index} : id ${use()}`,
      () => `${index} : 9 : ${use()}`,
      () => `${index} : rest where rest = id ${use()}`,
      () => `${index} : rest () where rest _ = ${use()}`,
      () => `head ${use()} : ${use()}`,
      () => `wrap ${use()}`,
      () => `${index} : take 2 ${use()}`,
      use,
    );
    const plain = `${name} :: [Int]`;
    return [[isOverloaded ? `${name} :: [a] \\\\ IntLiteral a` : plain, plain], same(`${name} = ${value}`)];
  }

  /** The ways to reach a list other than by its name. */
  private ways(index: number): Line[] {
    const [list, key, instance] = [`list${index}`, `Key${index}`, `source${index}`];
    return [
      [`instance ${instance} :: Source ${key}`, `${instance} :: ${key} -> [Int]`],
      [`${instance} = struct source _ = ${list}`, `${instance} _ = ${list}`],
      same(`method${index} :: () -> [Int]`),
      [`method${index} _ = source ${key}`, `method${index} _ = ${instance} ${key}`],
      same(`lambda${index} :: () -> [Int]`),
      [`lambda${index} = \\_ -> get () where get _ = ${list}`, `lambda${index} _ = ${list}`],
    ];
  }

  /** A list of `Int`, or of any type of number. */
  private use(isOverloaded: boolean): string {
    const index = this.below(this.size);
    if (isOverloaded && this.isOverloaded[index]) return `list${index}`;
    const ints = this.pick([`(method${index} ())`, `list${index}`, `(lambda${index} ())`]);
    return isOverloaded ? `(map fromInt (take 2 ${ints}))` : ints;
  }
}

function same(line: string): Line {
  return [line, line];
}

export const instanceCycles = fc
  .array(fc.nat(999), { maxLength: 60, size: 'max' })
  .map((numbers) => new InstanceCycles(numbers).program());
