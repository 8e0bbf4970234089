/**
 * Grows programs around subtype bounds, existentials, `Any` and `mut`. Each value ends up in a total function that
 * shows all of it, so a value of the wrong type is seen as a failure or as nonsense in the output.
 */
import { Choices, type Scope } from './choices.js';
import { mutants, steeringNumbers } from './mutants.js';

const PREAMBLE = `
data Round = Circle Int
data Shape > Round = Dot | Box Int Int
data Figure > Shape = Label String
data Place > (Int, Int) = Nowhere | Cube Int Int Int
struct Named where name :: String
struct Pet < Named where legs :: Int
struct Dog < Pet where tricks :: [String]

data Below a b = Proof \\\\ a < b | NoProof
data Packed b = Packed a (a -> b)
data Under b = Under a \\\\ a < b
data Shown = Shown a \\\\ Show a
struct Widener b where widen :: a -> b \\\\ a < b
struct Identity where same :: a -> a

seeInt :: Int -> String
seeInt n = show n
seeString :: String -> String
seeString s = show (map ord s)
seeRound :: Round -> String
seeRound (Circle r) = show r
seeShape :: Shape -> String
seeShape s = match s of {Dot -> "."; Box w h -> show (w, h); Circle r -> show r}
seeFigure :: Figure -> String
seeFigure f = match f of {Label s -> seeString s; (s :: Shape) -> seeShape s}
seePair :: (Int, Int) -> String
seePair p = show p
seePlace :: Place -> String
seePlace p = match p of {(x, y) -> show [x, y]; Nowhere -> "."; Cube x y z -> show [x, y, z]}
seeNamed :: Named -> String
seeNamed n = seeString n.name
seePet :: Pet -> String
seePet p = seeNamed p ++ show p.legs
seeDog :: Dog -> String
seeDog d = seePet d ++ concat (map seeString d.tricks)
seeAny :: Any -> String
seeAny a = case a of {(n :: Int) -> seeInt n; (s :: String) -> seeString s; (d :: Dog) -> seeDog d; _ -> "."}

type Pair = (Int, Int)
`;

/** What the functions above print for values of the right types. */
export const SENSIBLE_OUTPUT = /^[-\d\s.,()[\]"]*$/;

/** In each chain, a type is a subtype of those after it. */
const CHAINS = [
  ['Int'],
  ['String'],
  ['Any'],
  ['Round', 'Shape', 'Figure'],
  ['Dog', 'Pet', 'Named'],
  ['Pair', 'Place'],
];
const TYPES = CHAINS.flat();

const chainOf = (type: string) => CHAINS.find((chain) => chain.includes(type));
const indented = (lines: readonly string[]) => lines.map((line) => `  ${line}`);

class Subtyping extends Choices {
  pure() {
    const seen = [1, 2].map(() => this.seen(this.pick(TYPES), [], 3));
    return { source: [PREAMBLE, `main = [${seen.join(', ')}]`].join('\n'), files: {} };
  }

  /** A class that writes to its state through `mut`, and perhaps changes that state in between. */
  stateful() {
    const type = this.pick(TYPES);
    const value = () => this.value(this.subtype(type), [], 1);
    const part = this.unlessMistaken(type, () => this.pick(chainOf(type)));
    const holder = this.pick([
      { type, make: (inside) => inside, pattern: `((mut v) :: ${part})` },
      { type: `Maybe ${type}`, make: (inside) => `Just ${inside}`, pattern: 'Just (mut v)' },
      { type: `[${type}]`, make: (inside) => `[${inside}]`, pattern: '_ :+ (mut v)' },
      { type: 'Any', make: (inside) => `toAny (${inside} :: ${type})`, pattern: `((mut v) :: ${type})` },
    ]);
    const other = this.pick(TYPES);
    const replacement = holder.type === 'Any' ? `toAny ${this.value(other, [], 0)}` : holder.make(value());
    const reading = holder.pattern.replace('(mut v)', 'v').replace(`:: ${part}`, `:: ${type}`);
    const body = [
      'env = new posix world',
      `slot :: ${holder.type}`,
      `slot := ${holder.make(value())}`,
      `replace = do {slot := ${replacement}}`,
      'result action',
      '  case slot of',
      `    ${holder.pattern} ->`,
      ...this.pick([[], ['      replace']]),
      `      env.stdout.write (see${part} v)`,
      `      v := ${this.value(this.subtype(part), [{ name: 'v', type: part }], 1)}`,
      '    _ -> env.stdout.write "."',
      '  case slot of',
      `    ${reading} -> env.stdout.write (see${type} v)`,
      '    _ -> env.stdout.write "."',
    ];
    const lines = ['import POSIX', PREAMBLE, 'root :: RootType', 'root world = class', ...indented(body)];
    return { source: lines.join('\n'), files: {} };
  }

  private seen(type: string, scope: Scope, depth: number): string {
    return `see${type} ${this.value(this.subtype(type), scope, depth)}`;
  }

  private subtype(type: string): string {
    const chain = chainOf(type);
    const right = this.pick(chain.slice(0, chain.indexOf(type) + 1));
    return this.unlessMistaken(right, () => this.pick([chain.at(-1), chain.at(-1), ...TYPES]));
  }

  /** An expression of exactly this type. */
  private value(type: string, scope: Scope, depth: number): string {
    const fitting = scope.filter((variable) => variable.type === type);
    const way = depth <= 0 ? this.below(2) : this.below(8);
    if (way === 1 && fitting.length > 0) return this.pick(fitting).name;
    const form = way < 2 ? this.construction : way < 4 ? this.bounded : way < 6 ? this.stored : this.tested;
    return `((${form.call(this, type, scope, depth - 1)}) :: ${type})`;
  }

  private construction(type: string, scope: Scope, depth: number): string {
    const of = (part: string) => this.value(part, scope, depth);
    const ways: Record<string, () => string> = {
      Int: () => this.pick(['1', '2', '-3']),
      String: () => (depth < 0 ? '"ab"' : this.seen(this.pick(TYPES), scope, depth)),
      Any: () => `toAny ${of(this.pick(['Int', 'String', 'Dog', 'Shape']))}`,
      Round: () => `Circle ${of('Int')}`,
      Shape: () => this.pick(['Dot', `Box ${of('Int')} 2`]),
      Figure: () => `Label ${of('String')}`,
      Pair: () => `(${of('Int')}, 2)`,
      Place: () => this.pick(['Nowhere', `Cube ${of('Int')} 2 3`]),
      Named: () => `Named {name = ${of('String')}}`,
      Pet: () => `Pet {name = "p", legs = ${of('Int')}}`,
      Dog: () => `Dog {name = "d", legs = 4, tricks = [${of('String')}]}`,
    };
    return ways[type]();
  }

  /** Passes a value of a subtype through a function with a bound, which reaches its use in one of many ways. */
  private bounded(type: string, scope: Scope, depth: number): string {
    const argument = this.value(this.subtype(type), scope, depth);
    const bound = this.unlessMistaken(` \\\\ a < ${type}`, () => '');
    const full = `f :: a -> ${type}${bound}`;
    const widener = `(Widener {widen = \\x -> x} :: Widener ${type})`;
    return this.pick([
      `let {${full}; f x = x} in f ${argument}`,
      `let {${full}; f x = x; g = f} in g ${argument}`,
      `let {${full}; f x = x; g y = f y} in g ${argument}`,
      `let {${full}; f x = x; (g, _) = (f, ())} in g ${argument}`,
      `let {f :: a -> _${bound}; f x = (x :: ${type})} in f ${argument}`,
      `let {f :: a -> Bool -> _${bound}; f x True = (x :: ${type}); f x _ = g x; g y = f y True} in g ${argument}`,
      `let {f :: a -> b \\\\ a < b; f x = x} in f ${argument}`,
      `${widener}.widen ${argument}`,
      `let {Widener {widen = g} = ${widener}} in g ${argument}`,
      `case ${widener} of {Widener {..} -> widen ${argument}}`,
      `let {Identity {same = g} = Identity {same = id}} in g ${argument}`,
    ]);
  }

  /** Values that hide a type, or carry a fact about types. */
  private stored(type: string, scope: Scope, depth: number): string {
    const of = (part: string, ...more: Scope) => this.value(part, [...scope, ...more], depth);
    const [lower, other] = [this.subtype(type), this.pick(TYPES)];
    const hidden = this.variable(other);
    const packed = () => `Packed ${of(other)} (\\(${hidden.name} :: ${other}) -> ${of(type, hidden)})`;
    const withProof = (equations: string) => {
      const [proof, from] = this.pick([
        ['Proof', lower],
        ['NoProof', other],
      ]);
      const signature = 'f :: Below a b -> a -> b -> b';
      return `let {${signature}; ${equations}} in f (${proof} :: Below ${from} ${type}) ${of(from)} ${of(type)}`;
    };
    const unproved = () => this.unlessMistaken('y', () => 'x');
    return this.oneOf(
      () => withProof(`f Proof x _ = x; f NoProof x y = ${unproved()}`),
      () => withProof(`f w x y = case w of {Proof -> x; _ -> ${unproved()}}`),
      () => withProof(`f w x y = let {r = case w of {Proof -> x; NoProof -> ${unproved()}}} in r`),
      () => withProof(`f w x y | Proof <- w = x | otherwise = ${unproved()}`),
      () => withProof(`f w x y = snd (case w of {Proof -> 1; _ -> 0 :: Int}, ${unproved()})`),
      () => withProof(`f (Proof${this.unlessMistaken('', () => ' || NoProof')}) x _ = x; f _ _ y = y`),
      () => `case (Under ${of(lower)} :: Under ${type}) of {Under x -> (x :: ${type})}`,
      () =>
        `case (${packed()}, Packed "s" (\\_ -> ${of(type)})) of {(Packed x f, Packed y _) -> f ${this.unlessMistaken('x', () => 'y')}}`,
      () => `case Shown ${of('Int')} of {Shown x -> if null (show x) then ${of(type)} else ${of(type)}}`,
    );
  }

  /** Asks at run time which type a value has. */
  private tested(type: string, scope: Scope, depth: number): string {
    const of = (part: string, ...more: Scope) => this.value(part, [...scope, ...more], depth);
    const [held, asked] = [this.pick(TYPES), this.pick(TYPES)];
    const using = (found: string) => {
      const variable = this.variable(found);
      const body = `if null (see${found} ${variable.name}) then ${of(type)} else ${of(type, variable)}`;
      return `(${variable.name} :: ${found}) -> ${body}; _ -> ${of(type)}`;
    };
    const forger = () =>
      this.unlessMistaken(
        'unused = ()',
        () => `instance lie :: Typed ${held} = Typed {typeOf = \\_ -> (type ${asked})}`,
      );
    const rest = () => this.unlessMistaken(`; _ -> ${of(type)}`, () => '');
    return this.oneOf(
      () => `let {${forger()}} in case toAny ${of(held)} of {${using(asked)}}`,
      () => `case toAny ${of(held)} of {${using(held)}}`,
      () => `case ${of('Figure')} of {${using(this.pick(['Round', 'Shape']))}}`,
      () => `case ${of('Place')} of {${using('Pair')}}`,
      () => `case ${of('Place')} of {(x, y) | null (show [x, y]) -> ${of(type)}; _ -> ${of(type)}}`,
      () =>
        `let {f :: a -> ${type} \\\\ Round < a; f x = match x of {Circle _ -> ${of(type)}${rest()}}} in f ${of(this.pick(chainOf('Round')))}`,
    );
  }
}

export const subtypingPrograms = steeringNumbers.map((numbers) => new Subtyping(numbers).pure());
export const mutPrograms = steeringNumbers.map((numbers) => new Subtyping(numbers).stateful());
export const subtypingMutants = mutants(Subtyping, (generator) => generator.pure());
export const mutMutants = mutants(Subtyping, (generator) => generator.stateful());
