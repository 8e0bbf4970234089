/**
 * Random programs that handle two abilities at several types, directly and inside functions of type
 * `Eff e Int -> Eff e Int`. Each comes with the number that it must print, worked out here by a model of
 * "a request goes to the nearest handler". The one mistake is to let a request past a handler of another type.
 */
import { Choices } from './choices.js';
import { mutants, steeringNumbers } from './mutants.js';

const ABILITIES = ['Ask', 'Peek'];

/** For each type, a value of it that `weigh…` turns into the number `n`. */
const VALUES: Record<string, (n: number) => string> = {
  Int: (n) => `(${n} :: Int)`,
  Char: (n) => `(chr ${n})`,
  String: (n) => `"${'x'.repeat(n)}"`,
};

const PREAMBLE = [
  ...ABILITIES.map(
    (ability) => `
ability ${ability} t where ${ability.toLowerCase()} :: t

with${ability} :: t -> Eff {${ability} t | e} a -> Eff e a
with${ability} t m = handle m of
  {${ability.toLowerCase()} -> k} -> with${ability} t (k t)
  {r} -> return r`,
  ),
  'weighInt :: Int -> Int\nweighInt n = n',
  'weighChar :: Char -> Int\nweighChar = ord',
  'weighString :: String -> Int\nweighString = length',
];

interface Handler {
  readonly ability: string;
  readonly type: string;
  readonly answer: number;
}

/** Gives a result under handlers, nearest first. It is `NaN` if a request reaches one of the wrong type. */
type Meaning = (handlers: readonly Handler[], parameter: Parameter) => number;
type Parameter = (handlers: readonly Handler[]) => number;

interface Computation {
  readonly text: string;
  readonly meaning: Meaning;
  /** The handlers that stand between it and a use of the parameter `m`. */
  readonly between: readonly Handler[];
}

/** A function of type `Eff e Int -> Eff e Int`. */
interface Wrapper extends Omit<Computation, 'text'> {
  readonly name: string;
}

interface Place {
  /** The handlers that a request made here may go to. */
  readonly usable: readonly Handler[];
  readonly wrappers: readonly Wrapper[];
  readonly hasParameter: boolean;
}

class HandlerPrograms extends Choices {
  program() {
    const wrappers: Wrapper[] = [];
    const [inBase, inRoot] = [this.definitions(wrappers), this.definitions(wrappers)];
    const place = { usable: [], wrappers, hasParameter: false };
    const main = this.handled(place, (outer) => this.handled(outer, (inner) => this.computation(inner, 4)));
    return {
      source: ['import Base', ...inRoot, `main = runEff ${main.text}`].join('\n'),
      files: { 'Base.t': ['module Base where', ...PREAMBLE, ...inBase].join('\n') },
      result: main.meaning([], () => NaN),
    };
  }

  private definitions(wrappers: Wrapper[]): string[] {
    return Array.from({ length: 1 + this.below(2) }, () => {
      const place = { usable: [], wrappers: [...wrappers], hasParameter: true };
      const { text, ...body } = this.handled(place, (inner) => this.computation(inner, 2));
      const { name } = this.variable('Int');
      wrappers.push({ name, ...body });
      const type = 'Eff e Int -> Eff e Int';
      return this.pick([
        `${name} :: ${type}\n${name} m = ${text}`,
        `${name} outer = go outer\n  where go :: ${type}\n        go m = ${text}`,
        `${name} = ((\\m -> ${text}) :: (${type}))`,
        `${name} :: ${type}\n${name} m = ${name}' True m\n${name}' :: Bool -> ${type}\n` +
          `${name}' ends m = if ends then ${text} else ${name} m`,
      ]);
    });
  }

  private computation(place: Place, depth: number): Computation {
    if (depth === 0) return this.leaf(place);
    const part = (inner: Place) => this.computation(inner, depth - 1);
    return this.oneOf(
      () => this.leaf(place),
      () => this.handled(place, part),
      () => this.sum(part(place), part(place)),
      () => this.wrapped(place, part),
      () => this.wrapped(place, part),
    );
  }

  private leaf({ usable, hasParameter }: Place): Computation {
    if (hasParameter && this.below(3) < 2)
      return { text: 'm', meaning: (handlers, m) => m(handlers), between: [] };
    if (usable.length === 0) return { text: '(return (1 :: Int))', meaning: () => 1, between: [] };
    const { ability, type } = this.pick(usable);
    const meaning: Meaning = (handlers) => {
      const nearest = handlers.find((handler) => handler.ability === ability);
      return nearest?.type === type ? nearest.answer : NaN;
    };
    return { text: `(weigh${type} $^ ${ability.toLowerCase()})`, meaning, between: [] };
  }

  private sum(first: Computation, second: Computation): Computation {
    const [x, y] = [this.variable('Int').name, this.variable('Int').name];
    return {
      text: this.pick([
        `(do { ${x} <- ${first.text}; ${y} <- ${second.text}; result ${x} + ${y} })`,
        `(${first.text} >>= \\${x} -> (${x} +) $^ ${second.text})`,
      ]),
      meaning: (handlers, m) => first.meaning(handlers, m) + second.meaning(handlers, m),
      between: [...first.between, ...second.between],
    };
  }

  private handled(place: Place, grow: (inner: Place) => Computation): Computation {
    const handler = {
      ability: this.pick(ABILITIES),
      type: this.pick(Object.keys(VALUES)),
      answer: this.below(9),
    };
    const usable = [handler, ...place.usable.filter(({ ability }) => ability !== handler.ability)];
    const { text, meaning, between } = grow({ ...place, usable });
    return {
      text: `(with${handler.ability} ${VALUES[handler.type](handler.answer)} ${text})`,
      meaning: (handlers, m) => meaning([handler, ...handlers], m),
      between: [handler, ...between],
    };
  }

  private wrapped(place: Place, grow: (inner: Place) => Computation): Computation {
    if (place.wrappers.length === 0) return grow(place);
    const { name, meaning, between } = this.pick(place.wrappers);
    const getsThrough = ({ ability, type }: Handler): boolean =>
      between.every((other) => other.ability !== ability || other.type === type) ||
      this.unlessMistaken(false, () => true);
    const argument = grow({ ...place, usable: place.usable.filter(getsThrough) });
    return {
      text: `(${this.pick([name, `head [${name}]`, `(let alias = ${name} in alias)`])} ${argument.text})`,
      meaning: (handlers, m) => meaning(handlers, (inside) => argument.meaning(inside, m)),
      between: [...between, ...argument.between],
    };
  }
}

export const handlerPrograms = steeringNumbers.map((numbers) => new HandlerPrograms(numbers).program());
export const handlerMutants = mutants(HandlerPrograms, (generator) => generator.program());
