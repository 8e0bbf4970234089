/** Grows an expression of a given type. */
import { Choices, written, type Scope, type Type } from './choices.js';

/** What the expressions may mention. */
export const PREAMBLE = `
import Abilities

data Round = Circle Int
data Shape > Round = Dot | Box Int Int
data Ring = Ring Int Ring
struct Named where tag :: Int
struct Pet < Named where legs :: Int

typeclass Sized a where weight :: a -> Int
instance sizedInt :: Sized Int where weight n = n
instance sizedList :: Sized [a] \\\\ Sized a where weight xs = foldl (\\n x -> n + weight x) 1 xs

front (Ring n _) = n
turn (Ring _ r) = r
twice f x = f (f x)

pattern Above limit n = n && (? (> limit))

ability Ask where ask :: Int -> Int

answering :: (Int -> Int) -> Eff {Ask | e} a -> Eff e a
answering f m = handle m of
  {ask n -> k} -> answering f (k (f n))
  {r} -> return r
`;

export class Expressions extends Choices {
  protected expression(needed: Type, scope: Scope, depth: number): string {
    const type = this.unlessMistaken(needed, () => this.type(1));
    const way = depth <= 0 ? this.below(3) : this.below(10);
    const fitting = scope.filter((variable) => written(variable.type) === written(type));
    if ((way === 1 || way === 2) && fitting.length > 0) return this.pick(fitting).name;
    if (way < 3) return `(${this.construction(type, scope, depth - 1)})`;
    const form = way < 5 ? this.operation : way < 8 ? this.control : way < 9 ? this.match : this.computation;
    return `(${form.call(this, type, scope, depth - 1)})`;
  }

  /** Builds a value directly. */
  private construction(type: Type, scope: Scope, depth: number): string {
    const of = (part: Type) => this.expression(part, scope, depth);
    if (typeof type === 'object') {
      if ('list' in type) return `[${Array.from({ length: this.below(4) }, () => of(type.list)).join(', ')}]`;
      if ('maybe' in type)
        return this.oneOf(
          () => 'Nothing',
          () => `Just ${of(type.maybe)}`,
        );
      if ('pair' in type) return type.pair.map(of).join(', ');
      const parameter = this.variable(type.from);
      return `\\${parameter.name} -> ${this.expression(type.to, [...scope, parameter], depth)}`;
    }
    switch (type) {
      case 'Int':
        return this.pick(['1', '0', '2', '7', '-3', '65537', '2147483647']);
      case 'Bool':
        return this.pick(['False', 'True']);
      case 'Char':
        return this.pick(["'a'", "'z'", "'é'"]);
      case 'Float':
        return this.pick(['0.5', '0.1', '-3.0e10']);
      case 'Shape':
        return this.oneOf(
          () => 'Dot',
          () => `Box ${of('Int')} ${of('Int')}`,
          () => `Circle ${of('Int')} :: Shape`,
        );
      case '(Array Int)':
        return this.oneOf(
          () => `uniarray 2 ${of('Int')}`,
          () => `array [${of('Int')}, ${of('Int')}, 3]`,
        );
      case 'Named':
        return this.oneOf(
          () => `Named {tag = ${of('Int')}}`,
          () => `(Pet {tag = ${of('Int')}, legs = ${of('Int')}}) :: Named`,
        );
      default: {
        const { name } = this.variable(type);
        return `let {${name} = Ring ${of('Int')} ${name}} in ${name}`;
      }
    }
  }

  /** Computes a value with the functions that belong to its type. Some of them can fail. */
  private operation(type: Type, scope: Scope, depth: number): string {
    const of = (part: Type) => this.expression(part, scope, depth);
    // An operand may be a variable whose type nothing else settles, which would leave the operator ambiguous.
    const stated = (part: Type) => `(${of(part)} :: ${written(part)})`;
    const other = this.type(1);
    if (type === 'Int') {
      return this.oneOf(
        () => `${stated('Int')} ${this.pick(['+', '-', '*', '+', '`div`', '`mod`'])} ${of('Int')}`,
        () => `length ${of({ list: other })}`,
        () => `front ${of('Ring')}`,
        () => `${of('Named')}.tag`,
        () => `ord ${of('Char')}`,
        () => `${of('(Array Int)')}!${this.below(2)}`,
        () => `weight ${stated({ list: { list: 'Int' } })}`,
        () => `sum [1 .. ${of('Int')} \`mod\` 9]`,
      );
    }
    if (type === 'Bool') {
      return this.oneOf(
        () => `${stated('Int')} ${this.pick(['==', '<', '>='])} ${of('Int')}`,
        () => `${of('Bool')} ${this.pick(['&&', '||'])} ${of('Bool')}`,
        () => `any ${of({ from: other, to: 'Bool' })} ${of({ list: other })}`,
      );
    }
    if (type === 'Float') return `${stated('Float')} ${this.pick(['+', '*', '/'])} ${of('Float')}`;
    if (type === 'Ring')
      return this.oneOf(
        () => `turn ${of('Ring')}`,
        () => `Ring ${of('Int')} ${of('Ring')}`,
      );
    if (typeof type === 'string' || !('list' in type)) return `fst ${of({ pair: [type, other] })}`;
    const element = this.variable(other);
    const inner = (part: Type) => this.expression(part, [...scope, element], depth);
    return this.oneOf(
      () => `${of(type.list)} : ${of(type)}`,
      () => `${of(type)} ++ ${of(type)}`,
      () => `map ${of({ from: other, to: type.list })} ${of({ list: other })}`,
      () => `filter ${of({ from: type.list, to: 'Bool' })} ${of(type)}`,
      () => `[${inner(type.list)} | ${element.name} <- ${of({ list: other })}, ${inner('Bool')}]`,
    );
  }

  /** Forms that can give a value of any type. */
  private control(type: Type, scope: Scope, depth: number): string {
    const of = (part: Type, ...more: Scope) => this.expression(part, [...scope, ...more], depth);
    const other = this.type(1);
    const [x, y] = [this.variable(other), this.variable(type)];
    const [m, n] = [this.variable('Int'), this.variable('Int')];
    const rest = this.variable({ list: other });
    const loop = this.variable('Int').name;
    return this.oneOf(
      () => `if ${of('Bool')} then ${of(type)} else ${of(type)}`,
      () => `let {${x.name} = ${of(other)}} in ${of(type, x)}`,
      () => `let {(${x.name}, ${n.name}) = ${of({ pair: [other, 'Int'] })}} in ${of(type, x, n)}`,
      () => `${of({ from: other, to: type })} ${of(other)}`,
      () => `twice ${of({ from: type, to: type })} ${of(type)}`,
      () => `foldr (\\${x.name} ${y.name} -> ${of(type, x, y)}) ${of(type)} ${of({ list: other })}`,
      () =>
        `case ${of({ maybe: other })} of {Just ${x.name} | ${of('Bool', x)} -> ${of(type, x)}; _ -> ${of(type)}}`,
      () =>
        `case ${of({ list: other })} of {[] -> ${of(type)}; ${x.name} : ${rest.name} -> ${of(type, x, rest)}}`,
      () =>
        `case ${of('Shape')} of {Circle ${n.name} || Box 1 ${n.name} -> ${of(type, n)}; Dot -> ${of(type)}; Box ${m.name} _ -> ${of(type, m)}}`,
      // One loop is a tail call and one is not. Both count down, so they end.
      () =>
        `let {${loop} 0 ${y.name} = ${y.name}; ${loop} ${n.name} ${y.name} = ${loop} (${n.name} - 1) ${of(type, n, y)}} in ${loop} 3 ${of(type)}`,
      () =>
        `let {${loop} 0 = ${of(type)}; ${loop} ${n.name} = let {${y.name} = ${loop} (${n.name} - 1)} in ${of(type, n, y)}} in ${loop} 2`,
      () => this.recursiveValues(type, scope, depth),
      () => this.recursiveValues(type, scope, depth),
    );
  }

  /** The richer patterns. Each match ends in an alternative that takes everything. */
  private match(type: Type, scope: Scope, depth: number): string {
    const of = (part: Type, ...more: Scope) => this.expression(part, [...scope, ...more], depth);
    const other = this.type(1);
    const [m, n, x] = [this.variable('Int'), this.variable('Int'), this.variable(other)];
    const ns = this.variable({ list: 'Int' });
    const cases: (() => [Type, string, ...Scope])[] = [
      () => ['Int', `${n.name} && ((0 .. 2) || (7 ..))`, n],
      () => ['Int', `Above ${this.below(3)} ${n.name}`, n],
      () => ['Int', `(${of({ from: 'Int', to: { maybe: other } })} -> Just ${x.name})`, x],
      () => ['Int', `(${n.name} | ${of('Bool', n)})`, n],
      () => [ns.type, `${ns.name} :+ ${n.name}`, ns, n],
      () => [ns.type, `[${m.name}] ++ ${ns.name}@(_ : _)`, m, ns],
      () => [{ list: 'Char' }, `"a" ++ _`],
      () => ['(Array Int)', `array [${m.name}, ${n.name}]`, m, n],
      () => ['Named', `Named {tag = ${n.name} && (? even)}`, n],
      () => ['Shape', '(_ :: Round)'],
      () => [{ pair: ['Int', 'Int'] }, `(${n.name}, 1) || (0, ${n.name})`, n],
    ];
    const [matched, pattern, ...bound] = this.oneOf(...cases);
    return `case (${of(matched)} :: ${written(matched)}) of {${pattern} -> ${of(type, ...bound)}; _ -> ${of(type)}}`;
  }

  /** Blocks of statements, with abilities or in another monad. */
  private computation(type: Type, scope: Scope, depth: number): string {
    const of = (part: Type, ...more: Scope) => this.expression(part, [...scope, ...more], depth);
    const [m, n] = [this.variable('Int'), this.variable('Int')];
    const ending = () => `result ${of(type, m, n)}`;
    const stateful = (middle: string) => `(do {${m.name} <- get; ${middle}; ${n.name} <- get; ${ending()}})`;
    const int = (...more: Scope) => `(${of('Int', ...more)} :: Int)`;
    return this.oneOf(
      () => `runEff (evalState ${int()} ${stateful(`put ${int(m)}`)})`,
      () =>
        `runEff (answering ${of({ from: 'Int', to: 'Int' })} (evalState ${int()} ${stateful(`ask ${m.name} >>= put`)}))`,
      () =>
        `runEff (recover (\\_ -> return ${of(type)}) (evalState ${int()} ${stateful(`if ${of('Bool', m)} then {fail 'x'}`)}))`,
      () => `last (runEff (allResults (evalState ${int()} ${stateful(`choose [${int(m)}, 2] >>= put`)})))`,
      () =>
        `maybe ${of(type)} id (do {${m.name} <- Just ${int()}; ${n.name} <- ${of({ maybe: 'Int' }, m)}; ${ending()}})`,
    );
  }

  /** Values that refer to each other, and now and then look into each other, legally or not. */
  private recursiveValues(type: Type, scope: Scope, depth: number): string {
    const members = Array.from({ length: 2 + this.below(2) }, () => this.variable('Ring'));
    const inside = [...scope, ...members];
    const bindings = members.map(({ name }, i) => {
      const following = members[(i + 1) % members.length].name;
      const value = this.oneOf(
        () => this.expression('Int', scope, depth - 1),
        () => (i === 0 ? '1' : `(front ${members[this.below(i)].name} + 1)`),
        () => this.expression('Int', inside, depth),
      );
      return `${name} = Ring ${value} ${this.pick([following, `(id ${following})`])}`;
    });
    return `let {${bindings.join('; ')}} in ${this.expression(type, inside, depth)}`;
  }
}
